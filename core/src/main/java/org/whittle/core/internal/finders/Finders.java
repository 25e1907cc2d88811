package org.whittle.core.internal.finders;

import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.consistency.ArcConsistency;
import org.whittle.core.internal.rules.consistency.TableSupport;
import org.whittle.core.internal.rules.replaceability.Replaceability;
import org.whittle.core.internal.rules.substitution.ConditionedSubstitution;
import org.whittle.core.internal.rules.substitution.NeighbourhoodSubstitution;
import org.whittle.core.internal.rules.substitution.SnakeConditionedSubstitution;
import org.whittle.core.internal.rules.substitution.SnakeSubstitution;
import org.whittle.core.internal.rules.variables.BrokenTriangleElimination;
import org.whittle.core.internal.rules.variables.BtDegreeElimination;
import org.whittle.core.internal.rules.variables.PolyhedronElimination;
import org.whittle.core.internal.rules.variables.SnakeElimination;
import org.whittle.core.internal.rules.variables.TriangleElimination;

/** Makes the fast form of each rule. A rule that has none, as a user's own, finds its steps by its definition. */
public final class Finders {
    private Finders() {}

    public static Finder create(Rule rule, FinderContext context, Deadline deadline, long budget) {
        return switch (rule.isBuiltIn() ? rule.declaration().family() : "") {
            case "ac" -> context.network.tables().isEmpty() ? new ArcConsistency(context) : new TableSupport(context);
            case "ns" -> new NeighbourhoodSubstitution(context);
            case "ss" -> new SnakeSubstitution(context);
            case "cns" -> new ConditionedSubstitution(context);
            case "scss" -> new SnakeConditionedSubstitution(context);
            case "nsac", "nic", "cnr" -> new Replaceability(rule, context, deadline, budget);
            case "exists-snake" -> new SnakeElimination(rule, context, deadline, true);
            case "de-snake" -> new SnakeElimination(rule, context, deadline, false);
            case "triangle" -> new TriangleElimination(rule, context, deadline);
            case "btp" -> new BrokenTriangleElimination(rule, context, deadline, false);
            case "1-fbtp" -> new BrokenTriangleElimination(rule, context, deadline, true);
            case "bt-degree" -> new BtDegreeElimination(rule, context, deadline);
            case "ae-btp", "polyhedron" -> new PolyhedronElimination(rule, context, deadline);
            default -> new DefinitionFinder(rule, context, deadline, budget);
        };
    }
}
