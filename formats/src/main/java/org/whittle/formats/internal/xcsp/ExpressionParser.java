package org.whittle.formats.internal.xcsp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.whittle.core.InputException;
import org.whittle.core.internal.Limits;
import org.whittle.formats.internal.io.Source;

/** Parses functional notation, such as {@code ne(dist(x,y),3)}, refusing anything left over. */
final class ExpressionParser {
    private static final int MOST_NESTING = 500;

    private final String text;
    private final Function<String, List<Expression>> leaves;
    private int position;

    private ExpressionParser(String text, Function<String, List<Expression>> leaves) {
        this.text = text;
        this.leaves = leaves;
    }

    /** A leaf may stand for several operands, as {@code %...} and {@code x[]} do. */
    static Expression parse(String text, Function<String, List<Expression>> leaves) {
        List<Expression> parsed = parseList(text, leaves);
        if (parsed.size() != 1) {
            throw new InputException("expected one expression, found " + Source.quote(text));
        }
        return parsed.get(0);
    }

    /** Expressions separated by white space. */
    static List<Expression> parseList(String text, Function<String, List<Expression>> leaves) {
        ExpressionParser parser = new ExpressionParser(text, leaves);
        List<Expression> parsed = new ArrayList<>();
        while (parser.peek() != 0) {
            parser.operand(parsed, 0);
            Limits.checkCount(parsed.size(), Limits.VARIABLES, "items in one list");
        }
        return parsed;
    }

    private void operand(List<Expression> into, int depth) {
        if (depth > MOST_NESTING) {
            throw new InputException("an expression is nested past the limit of " + MOST_NESTING);
        }
        String word = word();
        if (peek() != '(') {
            into.addAll(leaves.apply(word));
            return;
        }
        Operator operator = Operator.named(word);
        List<Expression> operands = new ArrayList<>();
        expect('(');
        if (operator == Operator.IN || operator == Operator.NOTIN) {
            operand(operands, depth + 1);
            expect(',');
            if (operands.size() != 1 || !word().equals("set")) {
                throw malformed("set(...)");
            }
            expect('(');
            operands(operands, depth);
            expect(')');
        } else {
            operands(operands, depth);
        }
        into.add(Expression.call(operator, operands.toArray(Expression[]::new)));
    }

    /** Reads operands up to and including the closing parenthesis. */
    private void operands(List<Expression> into, int depth) {
        for (boolean first = true; peek() != ')'; first = false) {
            if (!first) {
                expect(',');
            }
            operand(into, depth + 1);
            Limits.checkCount(into.size(), Limits.VARIABLES, "operands");
        }
        expect(')');
    }

    private String word() {
        peek();
        int start = position;
        while (position < text.length() && text.charAt(position) > ' ' && "(),".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        if (start == position) {
            throw malformed("an operand");
        }
        return text.substring(start, position);
    }

    private char peek() {
        while (position < text.length() && text.charAt(position) <= ' ') {
            position++;
        }
        return position < text.length() ? text.charAt(position) : 0;
    }

    private void expect(char wanted) {
        if (peek() != wanted) {
            throw malformed("'" + wanted + "'");
        }
        position++;
    }

    private InputException malformed(String wanted) {
        return new InputException(
                "expected " + wanted + " in " + Source.quote(text) + " at character " + (position + 1));
    }
}
