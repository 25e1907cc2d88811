package org.whittle.core.internal.finders;

import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.View;
import org.whittle.core.internal.rules.replaceability.Replaceability;
import org.whittle.core.internal.rules.substitution.ArcConsistency;
import org.whittle.core.internal.rules.substitution.ConditionedSubstitution;
import org.whittle.core.internal.rules.substitution.NeighbourhoodSubstitution;
import org.whittle.core.internal.rules.substitution.SnakeConditionedSubstitution;
import org.whittle.core.internal.rules.substitution.SnakeSubstitution;
import org.whittle.core.internal.rules.substitution.TableSupport;
import org.whittle.core.internal.rules.variables.BrokenTriangleElimination;
import org.whittle.core.internal.rules.variables.BtDegreeElimination;
import org.whittle.core.internal.rules.variables.PolyhedronElimination;
import org.whittle.core.internal.rules.variables.SnakeElimination;
import org.whittle.core.internal.rules.variables.TriangleElimination;

/** Makes the fast form of each rule. A rule that has none, as a user's own, finds its steps by its definition. */
public final class Finders {
    private Finders() {}

    public static Finder create(Rule rule, View view, Deadline deadline, long budget) {
        return switch (rule.isBuiltIn() ? rule.declaration().family() : "") {
            case "ac" -> view.network.tables().isEmpty() ? new ArcConsistency(view) : new TableSupport(view);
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
            case "ae-btp", "polyhedron" -> new PolyhedronElimination(rule, view, deadline);
            default -> new DefinitionFinder(rule, view, deadline, budget);
        };
    }
}
