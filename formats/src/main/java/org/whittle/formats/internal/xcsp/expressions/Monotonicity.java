package org.whittle.formats.internal.xcsp.expressions;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.whittle.core.internal.network.SafeDirection;

/**
 * Works out, from the operators of an expression and bounds on its operands, in which direction each variable can change
 * without harm to the expression. Where it cannot tell, it holds the variable, which is always safe.
 */
public final class Monotonicity {
    private final IntFunction<Range> bounds;
    private final Map<Integer, SafeDirection> directions;

    /** What is found is added to the map. */
    public Monotonicity(IntFunction<Range> bounds, Map<Integer, SafeDirection> directions) {
        this.bounds = bounds;
        this.directions = directions;
    }

    /** The condition must stay true. */
    public void keepTrue(Expression condition) {
        keep(condition, Range.exists(condition, bounds) ? forTruth(condition, SafeDirection.UP) : SafeDirection.HELD);
    }

    /** The value may only change in this way. One that might be undefined somewhere has all its variables held. */
    public void keep(Expression value, SafeDirection way) {
        Arrays.stream(Expression.variablesOf(value)).forEach(x -> directions.putIfAbsent(x, SafeDirection.FREE));
        walk(value, Range.exists(value, bounds) ? way : SafeDirection.HELD);
    }

    /** Truth follows the value only where that is never negative. */
    private SafeDirection forTruth(Expression operand, SafeDirection way) {
        return Range.of(operand, bounds).low() >= 0 ? way : SafeDirection.HELD;
    }

    private void walk(Expression expression, SafeDirection way) {
        if (way == SafeDirection.HELD || !(expression instanceof Expression.Call call)) {
            Arrays.stream(Expression.variablesOf(expression))
                    .forEach(x -> directions.merge(x, way, SafeDirection::and));
            return;
        }
        Range range = Range.of(call, bounds);
        for (int index = 0; index < call.operands().length && range.low() < range.high(); index++) {
            walk(call.operands()[index], wayOf(call, index, way));
        }
    }

    private SafeDirection wayOf(Expression.Call call, int index, SafeDirection way) {
        Expression operand = call.operands()[index];
        boolean first = index == 0;
        SafeDirection rising = first ? way.reversed() : index == call.operands().length - 1 ? way : SafeDirection.HELD;
        return switch (call.operator()) {
            case ADD, MIN, MAX -> way;
            case NEG -> way.reversed();
            case SUB, GE, GT -> rising.reversed();
            case LE, LT -> rising;
            case ABS, SQR -> scaled(way, Range.of(operand, bounds));
            case MUL ->
                IntStream.range(0, call.operands().length)
                        .filter(other -> other != index)
                        .boxed()
                        .reduce(
                                way,
                                (sofar, other) -> scaled(sofar, Range.of(call.operands()[other], bounds)),
                                SafeDirection::and);
            case DIV -> first ? scaled(way, Range.of(call.operands()[1], bounds)) : SafeDirection.HELD;
            case AND, OR -> forTruth(operand, way);
            case NOT, IMP -> forTruth(operand, rising);
            case IF -> first ? SafeDirection.HELD : way;
            case EQ, IN -> towards(call, index, way);
            case NE -> towards(call, index, way.reversed());
            default -> SafeDirection.HELD;
        };
    }

    private static SafeDirection scaled(SafeDirection way, Range factor) {
        return factor.low() >= 0 ? way : factor.high() <= 0 ? way.reversed() : SafeDirection.HELD;
    }

    /** Being equal to a number at one end of the operand's range is monotone. */
    private SafeDirection towards(Expression.Call equality, int index, SafeDirection way) {
        if (equality.operands().length != 2
                || !(equality.operands()[1 - index] instanceof Expression.Constant number)) {
            return SafeDirection.HELD;
        }
        Range range = Range.of(equality.operands()[index], bounds);
        return number.value() >= range.high()
                ? way
                : number.value() <= range.low() ? way.reversed() : SafeDirection.HELD;
    }
}
