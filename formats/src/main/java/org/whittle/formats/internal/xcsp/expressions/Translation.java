package org.whittle.formats.internal.xcsp.expressions;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Works out from its operators what happens to an expression when the same number t is added to every variable. Its
 * <em>slope</em> is s if its value then grows by s times t. A condition of slope 0 on two variables depends only on their
 * difference. That rests on numbers having no width, which {@link ExactValue} ensures.
 */
public final class Translation {
    private Translation() {}

    /** False where it cannot tell. */
    public static boolean leavesUnchanged(Expression expression) {
        try {
            return Long.valueOf(0).equals(slope(expression));
        } catch (ArithmeticException | Operator.Undefined unknown) {
            return false;
        }
    }

    /** Null if none is known. */
    private static @Nullable Long slope(Expression expression) {
        if (!(expression instanceof Expression.Call call)) {
            return expression instanceof Expression.Variable ? 1L : 0L;
        }
        long[] slopes = new long[call.operands().length];
        boolean level = true;
        boolean parallel = true;
        for (int index = 0; index < slopes.length; index++) {
            Long slope = slope(call.operands()[index]);
            if (slope == null) {
                return null;
            }
            slopes[index] = slope;
            level &= slope == 0;
            parallel &= slope == slopes[0];
        }
        if (level) {
            return 0L;
        }
        return switch (call.operator()) {
            case NEG -> Math.negateExact(slopes[0]);
            case ADD, SUB ->
                Arrays.stream(slopes).reduce(call.operator()::combine).orElseThrow();
            case MUL -> slopeOfProduct(call.operands(), slopes);
            case MIN, MAX -> parallel ? (Long) slopes[0] : null;
            case LT, LE, GE, GT, EQ, NE, DIST, IN, NOTIN -> parallel ? (Long) 0L : null;
            case IF -> slopes[0] == 0 && slopes[1] == slopes[2] ? (Long) slopes[1] : null;
            default -> null;
        };
    }

    /** Known if only one factor has a variable. */
    private static @Nullable Long slopeOfProduct(Expression[] factors, long[] slopes) {
        long product = 1;
        int varying = 0;
        for (int index = 0; index < factors.length; index++) {
            boolean varies = Expression.variablesOf(factors[index]).length > 0;
            varying += varies ? 1 : 0;
            product = Math.multiplyExact(product, varies ? slopes[index] : factors[index].evaluate(new long[0]));
        }
        return varying == 1 ? product : null;
    }
}
