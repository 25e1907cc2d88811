package org.whittle.formats.internal.xcsp.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.Operator;

/** Finds the variables of a constraint without knowing what it means. Every word is read, so that none is missed. */
public final class Scopes {
    /** The parts of each kind that may be carried along. One in brackets may be missing. */
    private static final Map<String, String> PARTS = Map.ofEntries(
            Map.entry("regular", "list transitions start final"),
            Map.entry("mdd", "list transitions"),
            Map.entry("allDifferent", "[list] [except]"),
            Map.entry("allEqual", "[list] [except]"),
            Map.entry("lex", "[list] [matrix] operator"),
            Map.entry("precedence", "[list] [values]"),
            Map.entry("nValues", "list [except] condition"),
            Map.entry("cardinality", "list values occurs"),
            Map.entry("minimum", "list index [condition]"),
            Map.entry("maximum", "list index [condition]"),
            Map.entry("minimumArg", "list condition"),
            Map.entry("maximumArg", "list condition"),
            Map.entry("element", "[list] [matrix] index [value] [condition]"),
            Map.entry("channel", "list [value]"),
            Map.entry("stretch", "list values widths [patterns]"),
            Map.entry("noOverlap", "origins lengths"),
            Map.entry("cumulative", "origins lengths [ends] heights condition"),
            Map.entry("binPacking", "list sizes [condition] [conditions] [limits] [loads]"),
            Map.entry("knapsack", "list weights profits [condition] [limit]"),
            Map.entry("flow", "list balance arcs [capacities] [weights] [condition]"),
            Map.entry("circuit", "[list] [size]"));

    /** These hold states, tuples and names of operators, and never a variable. */
    private static final Set<String> LITERAL =
            Set.of("transitions", "start", "final", "operator", "supports", "conflicts");

    private static final Pattern COMPARISON =
            Pattern.compile("(?:^|\\))\\s*\\(\\s*(?:lt|le|ge|gt|eq|ne|in|notin)\\s*,");
    private static final Pattern WORD = Pattern.compile("([^\\s(),{}]+)(\\s*\\()?");

    private Scopes() {}

    /** The names of the parts of all those kinds. */
    static Stream<String> partNames() {
        return PARTS.values().stream().flatMap(Scopes::names);
    }

    private static Stream<String> names(String parts) {
        return Tokens.split(parts.replaceAll("[\\[\\]]", "")).stream();
    }

    /** As {@link #of}, after checking that the constraint is of a kind that may be carried along, and has its parts. */
    public static int[] ofCarried(Template template) {
        Element constraint = template.element;
        String parts = PARTS.get(constraint.name());
        if (parts == null) {
            throw new InputException("this kind of constraint is not supported");
        }
        constraint.allowOnly(names(parts).toArray(String[]::new));
        for (String part : Tokens.split(parts)) {
            if (!part.startsWith("[") && !constraint.has(part)) {
                throw new InputException("<" + constraint.name() + "> needs a <" + part + ">");
            }
        }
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
