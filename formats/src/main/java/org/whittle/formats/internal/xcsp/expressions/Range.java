package org.whittle.formats.internal.xcsp.expressions;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Interval arithmetic: bounds on the value of an expression, given bounds on each of its variables. */
public record Range(long low, long high) {
    private static final Range FALSE = new Range(0, 0);
    private static final Range TRUE = new Range(1, 1);
    private static final Range EITHER = new Range(0, 1);

    /** Whether every part has a 64-bit value throughout these bounds. Only then may {@link #of} be asked, on them or within. */
    public static boolean exists(Expression expression, IntFunction<Range> variables) {
        try {
            of(expression, variables);
            return true;
        } catch (Operator.Undefined | ArithmeticException unknown) {
            return false;
        }
    }

    public static Range of(Expression expression, IntFunction<Range> variables) {
        if (expression instanceof Expression.Variable variable) {
            return variables.apply(variable.index());
        } else if (expression instanceof Expression.Call call) {
            Range[] operands = new Range[call.operands().length];
            for (int index = 0; index < operands.length; index++) {
                operands[index] = of(call.operands()[index], variables);
            }
            return apply(call.operator(), operands);
        }
        long value = ((Expression.Constant) expression).value();
        return new Range(value, value);
    }

    public boolean isTrue() {
        return low > 0 || high < 0;
    }

    public boolean isFalse() {
        return low == 0 && high == 0;
    }

    private static Range truth(boolean surely, boolean surelyNot) {
        return surely ? TRUE : surelyNot ? FALSE : EITHER;
    }

    private static Range apply(Operator operator, Range[] operands) {
        Range first = operands[0];
        Range last = operands[operands.length - 1];
        return switch (operator) {
            case NEG -> FALSE.combine(Operator.SUB, first);
            case ABS -> first.absolute();
            case SQR -> first.absolute().combine(Operator.MUL, first.absolute());
            case NOT -> truth(first.isFalse(), first.isTrue());
            case IMP -> truth(first.isFalse() || last.isTrue(), first.isTrue() && last.isFalse());
            case IF ->
                first.isTrue()
                        ? operands[1]
                        : first.isFalse()
                                ? last
                                : new Range(Math.min(operands[1].low, last.low), Math.max(operands[1].high, last.high));
            case IN, NOTIN -> membership(operator, operands);
            case LT, LE, GE, GT, EQ, IFF -> chain(operator, operands);
            case NE -> operands.length == 2 ? chain(operator, operands) : EITHER;
            default -> {
                Range result = operator == Operator.AND || operator == Operator.OR
                        ? truth(first.isTrue(), first.isFalse())
                        : first;
                for (int index = 1; index < operands.length; index++) {
                    result = result.combine(operator, operands[index]);
                }
                yield result;
            }
        };
    }

    private Range absolute() {
        return new Range(
                low > 0 ? low : high < 0 ? Math.negateExact(high) : 0,
                Math.max(Math.absExact(low), Math.absExact(high)));
    }

    Range combine(Operator operator, Range other) {
        return switch (operator) {
            case ADD -> new Range(Math.addExact(low, other.low), Math.addExact(high, other.high));
            case SUB -> new Range(Math.subtractExact(low, other.high), Math.subtractExact(high, other.low));
            case DIST -> combine(Operator.SUB, other).absolute();
            case MIN -> new Range(Math.min(low, other.low), Math.min(high, other.high));
            case MAX -> new Range(Math.max(low, other.low), Math.max(high, other.high));
            case AND -> truth(isTrue() && other.isTrue(), isFalse() || other.isFalse());
            case OR -> truth(isTrue() || other.isTrue(), isFalse() && other.isFalse());
            case XOR -> EITHER;
            case MUL -> corners(operator, other);
            case DIV -> corners(operator, other.divisor());
            case MOD -> {
                long most = other.divisor().absolute().high - 1;
                yield new Range(low < 0 ? -most : 0, high > 0 ? most : 0);
            }
            default -> throw new Operator.Undefined();
        };
    }

    private Range divisor() {
        if (!isTrue()) {
            throw new Operator.Undefined();
        }
        return this;
    }

    /** For an operator that is monotone in each operand while the other is fixed. */
    private Range corners(Operator operator, Range other) {
        long[] values = {
            operator.combine(low, other.low),
            operator.combine(low, other.high),
            operator.combine(high, other.low),
            operator.combine(high, other.high)
        };
        Arrays.sort(values);
        return new Range(values[0], values[3]);
    }

    private static Range membership(Operator operator, Range[] operands) {
        Range found = FALSE;
        for (int index = 1; index < operands.length; index++) {
            found = found.combine(Operator.OR, operands[0].compare(Operator.EQ, operands[index]));
        }
        return operator == Operator.IN ? found : truth(found.isFalse(), found.isTrue());
    }

    private static Range chain(Operator operator, Range[] operands) {
        Range all = TRUE;
        for (int index = 1; index < operands.length; index++) {
            all = all.combine(Operator.AND, operands[index - 1].compare(operator, operands[index]));
        }
        return all;
    }

    private Range compare(Operator operator, Range other) {
        boolean same = low == high && equals(other);
        boolean apart = high < other.low || other.high < low;
        return switch (operator) {
            case LT -> truth(high < other.low, low >= other.high);
            case LE -> truth(high <= other.low, low > other.high);
            case GE -> other.compare(Operator.LE, this);
            case GT -> other.compare(Operator.LT, this);
            case EQ -> truth(same, apart);
            case NE -> truth(apart, same);
            default -> EITHER;
        };
    }
}
