package org.whittle.core.internal.rules;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;

/** Which finders a rule set needs. */
public final class Finders {
    private Finders() {}

    public static Finder create(Rule rule, View view) {
        return switch (rule.toString()) {
            case "ac" -> new ArcConsistency(view);
            case "ns" -> new NeighbourhoodSubstitution(view);
            case "ss" -> new SnakeSubstitution(view);
            case "cns" -> new ConditionedSubstitution(view);
            case "scss" -> new SnakeConditionedSubstitution(view);
            default -> throw new IllegalArgumentException("no finder for " + rule);
        };
    }

    /** The rules of a set, and those of the given rules that it includes, cheapest first. */
    static List<Rule> withIncluded(RuleSet rules, Rule... wanted) {
        Set<Rule> all = new TreeSet<>(rules.list());
        for (Rule rule : wanted) {
            if (rules.includes(rule)) {
                all.add(rule);
            }
        }
        return List.copyOf(all);
    }
}
