package org.whittle.formats.internal.xcsp.syntax;

import java.util.Map;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Tokens;

/** The kinds of global constraint that may be carried along, with the parts that each has. */
final class CarriedKinds {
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

    private CarriedKinds() {}

    /** The names of the parts of all those kinds. */
    static Stream<String> partNames() {
        return PARTS.values().stream().flatMap(CarriedKinds::names);
    }

    private static Stream<String> names(String parts) {
        return Tokens.split(parts.replaceAll("[\\[\\]]", "")).stream();
    }

    /** Refuses a constraint of another kind, and one with a part that is unknown or missing. */
    static void check(Element constraint) {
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
    }
}
