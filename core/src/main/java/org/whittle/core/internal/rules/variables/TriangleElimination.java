package org.whittle.core.internal.rules.variables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Sets;

/**
 * Finds the steps of {@code triangle}. They are sound because, in any solution of the other variables, the value of one of
 * them is enough to choose a value that is compatible with all the rest.
 */
public final class TriangleElimination extends VariableFinder {
    public TriangleElimination(Rule rule, FinderContext context, Deadline deadline) {
        super(rule, context, deadline, Reach.VALUES_TWO_AWAY);
    }

    @Override
    @Nullable
    Step test(int x) {
        // A variable further away restricts no neighbour, so it works only where every neighbour does.
        Arc[] arcs = Neighbourhood.arcs(domains, x);
        Arc[] refutersFirst = arcs.clone();
        BitSet tried = new BitSet();
        tried.set(x);
        for (Arc arc : arcs) {
            tried.set(arc.to);
            if (justifies(arc.to, x, refutersFirst)) {
                return new Step(x, Step.NONE, rule, Step.NONE, arc.to);
            }
        }
        for (Arc arc : arcs) {
            for (Arc onward : network.arcs(arc.to)) {
                if (domains.isActive(onward.to) && !tried.get(onward.to) && justifies(onward.to, x, refutersFirst)) {
                    return new Step(x, Step.NONE, rule, Step.NONE, onward.to);
                }
                tried.set(onward.to);
            }
        }
        return null;
    }

    private boolean justifies(int y, int x, Arc[] arcs) {
        long[] values = domains.bits(y);
        for (int c = Bits.next(values, 0); c >= 0; c = Bits.next(values, c + 1)) {
            deadline.check("eliminating");
            long[] fitting = supports(y, c, x).clone();
            for (int k = 0; k < arcs.length; k++) {
                if (arcs[k].to != y
                        && !Supports.keepAllowedByAll(fitting, arcs[k].reverse.relation, supports(y, c, arcs[k].to))) {
                    // What refutes one justifying variable tends to refute the next.
                    Collections.swap(Arrays.asList(arcs), 0, k);
                    return false;
                }
            }
            if (Sets.isEmpty(fitting)) {
                return false;
            }
        }
        return true;
    }

    private long[] supports(int y, int c, int z) {
        Arc arc = network.arc(y, z);
        return arc == null ? domains.bits(z) : arc.relation.supports(c, domains.bits(z));
    }
}
