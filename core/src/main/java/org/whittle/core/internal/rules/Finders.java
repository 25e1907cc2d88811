package org.whittle.core.internal.rules;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;

/** Which finders a rule set needs. */
public final class Finders {
    private Finders() {}

    /** The finder of any rule, on an instance of any arity that the rule allows. */
    static Finder create(Rule rule, View view, Deadline deadline, long budget) {
        if (!view.present.instance().isBinary()) {
            return rule == Rule.AC ? new TableSupport(view) : new TableSubstitution(view, deadline);
        }
        return switch (rule.toString()) {
            case "ac" -> new ArcConsistency(view);
            case "ns" -> new NeighbourhoodSubstitution(view);
            case "ss" -> new SnakeSubstitution(view);
            case "cns" -> new ConditionedSubstitution(view);
            case "scss" -> new SnakeConditionedSubstitution(view);
            case "nsac", "nic", "cnr" -> new Replaceability(rule, view, deadline, budget);
            case "exists-snake" -> new SnakeElimination(rule, view, deadline, true);
            case "de-snake" -> new SnakeElimination(rule, view, deadline, false);
            case "triangle" -> new TriangleElimination(rule, view, deadline);
            case "btp" -> new BrokenTriangleElimination(rule, view, deadline, false);
            case "1-fbtp" -> new BrokenTriangleElimination(rule, view, deadline, true);
            case "bt-degree" -> new BtDegreeElimination(rule, view, deadline);
            default -> new PolyhedronElimination(rule, view, deadline);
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
