package org.whittle.formats.internal.xcsp;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An integer or Boolean expression. Equal expressions over equal domains share one table. */
sealed interface Expression {
    /** The value when the variables are numbered by their position in {@code values}. */
    long evaluate(long[] values);

    /** The same expression with each variable replaced. */
    Expression substitute(IntFunction<Expression> replacement);

    static Expression call(Operator operator, Expression... operands) {
        return new Call(operator, operands);
    }

    record Constant(long value) implements Expression {
        @Override
        public long evaluate(long[] values) {
            return value;
        }

        @Override
        public Expression substitute(IntFunction<Expression> replacement) {
            return this;
        }
    }

    record Variable(int index) implements Expression {
        @Override
        public long evaluate(long[] values) {
            return values[index];
        }

        @Override
        public Expression substitute(IntFunction<Expression> replacement) {
            return replacement.apply(index);
        }
    }

    record Call(Operator operator, Expression[] operands) implements Expression {
        public Call {
            operator.checkArity(operands.length);
        }

        @Override
        public long evaluate(long[] values) {
            return operator.apply(operands, values);
        }

        @Override
        public Expression substitute(IntFunction<Expression> replacement) {
            Expression[] replaced = new Expression[operands.length];
            for (int index = 0; index < replaced.length; index++) {
                replaced[index] = operands[index].substitute(replacement);
            }
            return new Call(operator, replaced);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Call that && operator == that.operator && Arrays.equals(operands, that.operands);
        }

        @Override
        public int hashCode() {
            return 1_000_003 * Arrays.hashCode(operands) + operator.name().hashCode();
        }
    }
}
