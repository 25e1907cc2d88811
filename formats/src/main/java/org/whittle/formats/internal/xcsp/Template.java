package org.whittle.formats.internal.xcsp;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whittle.core.InputException;

/** A constraint element with the arguments that fill its {@code %0}, {@code %1} and {@code %...}. */
final class Template {
    private static final Pattern PARAMETER = Pattern.compile("%(\\d{1,6})");

    final Element element;

    private final Declarations declarations;
    private final int numbered;
    private final boolean variadic;
    private List<Expression> arguments = List.of();

    Template(Element element, Declarations declarations) {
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

    Expression expression(String text) {
        return ExpressionParser.parse(text, this::leaves);
    }

    List<Expression> items(String text) {
        return ExpressionParser.parseList(text, this::leaves);
    }

    /** The items of a child element. */
    List<Expression> list(String child) {
        return items(element.only(child).text());
    }

    /** The items of {@code <list>}, whose tags may be left out when there is nothing else. */
    List<Expression> mainList() {
        return element.children().isEmpty() ? items(element.text()) : list("list");
    }

    List<List<Expression>> matrix() {
        return declarations.rows(element.only("matrix").text(), this::leaves);
    }
}
