package org.whittle.formats.internal.xcsp.expressions;

import java.util.Arrays;
import java.util.List;
import org.whittle.core.Domain;

/**
 * Finds numbers other than 0 and 1 in the place of Booleans, so that the reader can give a notice. XCSP3 gives them no
 * meaning, and tools differ on them.
 */
public final class Booleans {
    private Booleans() {}

    /** Whether a condition, or an operand of a connective in it, may be neither 0 nor 1. */
    public static boolean areMisused(Expression condition, List<Domain> domains) {
        return !isBoolean(condition, domains) || hasMisuse(condition, domains);
    }

    private static boolean hasMisuse(Expression expression, List<Domain> domains) {
        if (!(expression instanceof Expression.Call call)) {
            return false;
        }
        int conditions = switch (call.operator()) {
            case NOT, AND, OR, XOR, IFF, IMP -> call.operands().length;
            case IF -> 1;
            default -> 0;
        };
        for (int index = 0; index < call.operands().length; index++) {
            Expression operand = call.operands()[index];
            if (index < conditions ? areMisused(operand, domains) : hasMisuse(operand, domains)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBoolean(Expression expression, List<Domain> domains) {
        if (expression instanceof Expression.Variable variable) {
            Domain domain = domains.get(variable.index());
            return !domain.isSymbolic() && domain.value(0) >= 0 && domain.value(domain.size() - 1) <= 1;
        } else if (expression instanceof Expression.Call call) {
            return switch (call.operator()) {
                case NOT, AND, OR, XOR, IFF, IMP, LT, LE, GE, GT, EQ, NE, IN, NOTIN -> true;
                case IF, MUL, MIN, MAX, DIST ->
                    Arrays.stream(call.operands()).allMatch(operand -> isBoolean(operand, domains));
                default -> false;
            };
        }
        return expression.evaluate(new long[0]) >>> 1 == 0;
    }
}
