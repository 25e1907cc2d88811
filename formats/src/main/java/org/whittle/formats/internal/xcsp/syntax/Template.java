package org.whittle.formats.internal.xcsp.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.ExpressionParser;
import org.whittle.formats.internal.xcsp.expressions.Operator;

/** A constraint element with the arguments that fill its {@code %0}, {@code %1} and {@code %...}. */
public final class Template {
    private static final Pattern PARAMETER = Pattern.compile("%(\\d{1,6})");

    public final Element element;

    public final Declarations declarations;
    private final int numbered;
    private final boolean variadic;
    private List<Expression> arguments = List.of();

    public Template(Element element, Declarations declarations) {
        this.element = element;
        this.declarations = declarations;
        int highest = -1;
        boolean rest = false;
        for (Element part : element.children().isEmpty() ? List.of(element) : element.children()) {
            if (part.text().indexOf('%') >= 0) {
                rest |= part.text().contains("%...");
                for (Matcher parameter = PARAMETER.matcher(part.text()); parameter.find(); ) {
                    highest = Math.max(highest, Integer.parseInt(parameter.group(1)));
                }
            }
        }
        this.numbered = highest + 1;
        this.variadic = rest;
    }

    /** How many arguments the numbered parameters take. */
    int arity() {
        return numbered;
    }

    List<Expression> arguments() {
        return arguments;
    }

    void bind(List<Expression> arguments) {
        if (variadic ? arguments.size() < numbered : arguments.size() != numbered) {
            throw new InputException("it takes " + numbered + " argument(s), not " + arguments.size());
        }
        this.arguments = arguments;
    }

    private List<Expression> leaves(String word) {
        if (word.equals("%...")) {
            return arguments.subList(numbered, arguments.size());
        } else if (word.charAt(0) == '%') {
            long index = Symbols.integer(word.substring(1));
            if (index < 0 || index >= arguments.size()) {
                throw new InputException("there is no argument " + word);
            }
            return List.of(arguments.get((int) index));
        }
        return declarations.leaves(word);
    }

    public Expression expression(String text) {
        return ExpressionParser.parse(text, this::leaves);
    }

    /** The condition of an {@code <intension>}. */
    public Expression function() {
        element.allowOnly("function");
        return expression((element.children().isEmpty() ? element : element.only("function")).text());
    }

    /** The {@code <supports>} or {@code <conflicts>} of an {@code <extension>}. */
    public Element table() {
        String kind = element.has("supports") ? "supports" : "conflicts";
        element.allowOnly("list", kind);
        return element.only(kind);
    }

    /** The numbers of a list, with each range of constants written out. */
    public List<Expression> items(String text) {
        List<Expression> items = new ArrayList<>();
        for (Expression item : collections(text)) {
            if (item instanceof Expression.Call range
                    && range.operator() == Operator.RANGE
                    && range.operands()[0] instanceof Expression.Constant first
                    && range.operands()[1] instanceof Expression.Constant last
                    && first.value() <= last.value()) {
                Limits.checkCount(
                        (long) (items.size() + 1.0 + last.value() - first.value()),
                        Limits.VARIABLES,
                        "items in one list");
                LongStream.rangeClosed(first.value(), last.value())
                        .mapToObj(Expression.Constant::new)
                        .forEach(items::add);
            } else {
                item.requireNumber();
                items.add(item);
            }
        }
        return items;
    }

    /** Numbers, sets and ranges, for {@link Expression#member}. */
    public List<Expression> collections(String text) {
        return ExpressionParser.parseList(text, this::leaves);
    }

    /** The items of a child element. */
    public List<Expression> list(String child) {
        return items(element.only(child).text());
    }

    /** The items of {@code <list>}, whose tags may be left out when there is nothing else. */
    public List<Expression> mainList() {
        return element.children().isEmpty() ? items(element.text()) : list("list");
    }

    /** The rows of a child element that holds a matrix or tuples. */
    public List<List<Expression>> rows(String child) {
        return declarations.rows(element.only(child).text(), this::leaves);
    }
}
