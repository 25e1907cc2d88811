package org.whittle.formats.internal.xcsp.expressions;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;

/**
 * The value of an expression on which 64-bit evaluation has failed. Numbers have no width here, and an operand that
 * decides {@code and}, {@code or}, {@code imp} or {@code if} wins over any other that has no value.
 *
 * @param number null after a zero divisor, or past the size limit
 * @param tooLarge whether a number that was not computed might have given this one a value
 */
public record ExactValue(@Nullable BigInteger number, boolean tooLarge) {
    private static final int MOST_BITS = 1 << 16;
    private static final ExactValue UNDEFINED = new ExactValue(null, false);
    private static final ExactValue TOO_LARGE = new ExactValue(null, true);

    /** A condition that a zero divisor leaves without a value is false. */
    public static boolean holds(Expression condition, long[] values) {
        try {
            return condition.evaluate(values) != 0;
        } catch (Operator.Undefined | ArithmeticException failure) {
            ExactValue exact = of(condition, values);
            if (exact.tooLarge) {
                throw new InputException(
                        "an expression overflows the limit of " + MOST_BITS + " bits at "
                                + Arrays.stream(Expression.variablesOf(condition))
                                        .distinct()
                                        .mapToObj(x -> values[x])
                                        .toList(),
                        failure);
            }
            return exact.is(true);
        }
    }

    /** The value of any expression; throws {@link Operator.Undefined} if a zero divisor leaves it without one. */
    public static BigInteger number(Expression expression, long[] values) {
        ExactValue exact = of(expression, values);
        if (exact.tooLarge) {
            throw new InputException("an expression overflows the limit of " + MOST_BITS + " bits");
        } else if (exact.number == null) {
            throw new Operator.Undefined();
        }
        return exact.number;
    }

    /** An expression for a number, also for one that is too large for a constant. */
    public static Expression constant(BigInteger number) {
        if (number.bitLength() < Long.SIZE) {
            return new Expression.Constant(number.longValue());
        }
        int lowBits = number.bitLength() / 2;
        BigInteger high = number.shiftRight(lowBits);
        Expression scale = Expression.call(Operator.POW, new Expression.Constant(2), new Expression.Constant(lowBits));
        return Expression.call(
                Operator.ADD,
                Expression.call(Operator.MUL, constant(high), scale),
                constant(number.subtract(high.shiftLeft(lowBits))));
    }

    private static ExactValue of(long number) {
        return of(BigInteger.valueOf(number));
    }

    private static ExactValue of(BigInteger number) {
        return number.bitLength() > MOST_BITS ? TOO_LARGE : new ExactValue(number, false);
    }

    private static ExactValue of(Expression expression, long[] values) {
        if (!(expression instanceof Expression.Call call)) {
            return of(expression.evaluate(values));
        }
        List<ExactValue> operands = Arrays.stream(call.operands())
                .map(operand -> of(operand, values))
                .toList();
        ExactValue decided = decided(call.operator(), operands);
        if (decided != null) {
            return decided;
        } else if (operands.stream().anyMatch(operand -> operand.number == null)) {
            return operands.contains(TOO_LARGE) ? TOO_LARGE : UNDEFINED;
        }
        return apply(
                call.operator(),
                operands.stream().map(operand -> requireNonNull(operand.number)).toList());
    }

    private boolean is(boolean truth) {
        return number != null && (number.signum() != 0) == truth;
    }

    private static @Nullable ExactValue decided(Operator operator, List<ExactValue> operands) {
        ExactValue first = operands.get(0);
        return switch (operator) {
            case AND -> operands.stream().anyMatch(operand -> operand.is(false)) ? of(0) : null;
            case OR -> operands.stream().anyMatch(operand -> operand.is(true)) ? of(1) : null;
            case IMP -> first.is(false) || operands.get(1).is(true) ? of(1) : null;
            case IF -> first.number == null ? first : operands.get(first.is(true) ? 1 : 2);
            default -> null;
        };
    }

    private static ExactValue apply(Operator operator, List<BigInteger> numbers) {
        BigInteger first = numbers.get(0);
        BigInteger last = numbers.get(numbers.size() - 1);
        return switch (operator) {
            case NEG -> of(first.negate());
            case ABS -> of(first.abs());
            case SQR -> of(first.multiply(first));
            case SUB -> of(first.subtract(last));
            case DIST -> of(first.subtract(last).abs());
            case DIV -> last.signum() == 0 ? UNDEFINED : of(first.divide(last));
            case MOD -> last.signum() == 0 ? UNDEFINED : of(first.remainder(last));
            case POW -> power(first, last);
            case ADD -> of(numbers.stream().reduce(BigInteger.ZERO, BigInteger::add));
            case MUL -> of(numbers.stream().reduce(BigInteger.ONE, BigInteger::multiply));
            case MIN -> of(Collections.min(numbers));
            case MAX -> of(Collections.max(numbers));
            default -> of(operator.apply(ranks(numbers), new long[0]));
        };
    }

    /** The other operators see only order and sign, which ranks counted from zero keep. */
    private static Expression[] ranks(List<BigInteger> numbers) {
        List<BigInteger> sorted = Stream.concat(numbers.stream(), Stream.of(BigInteger.ZERO))
                .distinct()
                .sorted()
                .toList();
        int zero = sorted.indexOf(BigInteger.ZERO);
        return numbers.stream()
                .map(number -> new Expression.Constant((long) Collections.binarySearch(sorted, number) - zero))
                .toArray(Expression[]::new);
    }

    private static ExactValue power(BigInteger base, BigInteger exponent) {
        if (base.abs().equals(BigInteger.ONE) || exponent.signum() == 0) {
            return exponent.testBit(0) ? of(base) : of(1);
        } else if (base.signum() == 0 || exponent.signum() < 0) {
            return base.signum() == 0 && exponent.signum() < 0 ? UNDEFINED : of(0);
        }
        return exponent.doubleValue() * (base.abs().bitLength() - 1) > MOST_BITS
                ? TOO_LARGE
                : of(base.pow(exponent.intValueExact()));
    }
}
