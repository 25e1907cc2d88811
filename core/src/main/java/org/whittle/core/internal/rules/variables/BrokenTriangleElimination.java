package org.whittle.core.internal.rules.variables;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Sets;

/**
 * Finds the steps of {@code btp} and {@code 1-fbtp}. They are sound because no solution of the other variables contains the
 * base of a broken triangle. So the sets of supports that its values have at the variable form a chain, and any value of
 * the smallest set is compatible with them all.
 */
public final class BrokenTriangleElimination extends VariableFinder {
    private final boolean flexible;

    /** A flexible rule tolerates a base that some fourth variable cannot extend. */
    public BrokenTriangleElimination(Rule rule, FinderContext context, Deadline deadline, boolean flexible) {
        super(rule, context, deadline, flexible ? Reach.VALUES_TWO_AWAY : Reach.NEIGHBOURS);
        this.flexible = flexible;
    }

    @Override
    @Nullable
    Step test(int x) {
        Neighbourhood around = Neighbourhood.ifSupported(domains, x);
        if (around == null) {
            return null;
        }
        Arc[] arcs = around.arcs;
        Neighbourhood.BaseTest tolerated = (i, c, j, d) ->
                flexible && (isDeadEnd(x, arcs[i].to, c, arcs[j].to, d) || isDeadEnd(x, arcs[j].to, d, arcs[i].to, c));
        return around.allBases(deadline, tolerated) ? stepOn(x) : null;
    }

    /** Whether a neighbour of {@code y} other than {@code x} has no value that fits both {@code y = c} and {@code z = d}. */
    private boolean isDeadEnd(int x, int y, int c, int z, int d) {
        for (Arc arc : network.arcs(y)) {
            if (arc.to != x && arc.to != z && domains.isActive(arc.to)) {
                long[] supports = arc.relation.supports(c, domains.bits(arc.to));
                Arc other = network.arc(z, arc.to);
                if (other == null ? Sets.isEmpty(supports) : !other.relation.meets(d, supports)) {
                    return true;
                }
            }
        }
        return false;
    }
}
