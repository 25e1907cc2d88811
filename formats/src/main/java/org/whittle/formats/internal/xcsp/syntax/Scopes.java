package org.whittle.formats.internal.xcsp.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whittle.core.InputException;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.Operator;

/** Finds the variables of a constraint without knowing what it means. Every word is read, so that none is missed. */
public final class Scopes {
    /** These hold states, tuples and names of operators, and never a variable. */
    private static final Set<String> LITERAL =
            Set.of("transitions", "start", "final", "operator", "supports", "conflicts");

    private static final Pattern COMPARISON =
            Pattern.compile("(?:^|\\))\\s*\\(\\s*(?:lt|le|ge|gt|eq|ne|in|notin)\\s*,");
    private static final Pattern WORD = Pattern.compile("([^\\s(),{}]+)(\\s*\\()?");

    private Scopes() {}

    /** As {@link #of}, after checking that the constraint is of a kind that may be carried along, and has its parts. */
    public static int[] ofCarried(Template template) {
        CarriedKinds.check(template.element);
        int[] scope = of(template);
        if (scope.length == 0) {
            throw new InputException("it has no variable");
        }
        return scope;
    }

    /** The distinct variables that the constraint mentions. */
    public static int[] of(Template template) {
        Element constraint = template.element;
        List<Expression> found = new ArrayList<>(template.arguments());
        for (Element part : constraint.children().isEmpty() ? List.of(constraint) : constraint.children()) {
            if (!LITERAL.contains(part.name())) {
                read(
                        part.name().startsWith("condition")
                                ? COMPARISON.matcher(part.text()).replaceAll(" ")
                                : part.text(),
                        template,
                        found);
            }
        }
        return found.stream()
                .flatMapToInt(item -> Arrays.stream(Expression.variablesOf(item)))
                .distinct()
                .toArray();
    }

    private static void read(String text, Template template, List<Expression> found) {
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            if (word.group(2) != null) {
                Operator.named(word.group(1));
            } else if (!word.group(1).equals("*")) {
                found.addAll(template.collections(word.group(1)));
            }
        }
    }
}
