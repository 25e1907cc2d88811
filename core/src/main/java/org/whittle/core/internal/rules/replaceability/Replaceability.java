package org.whittle.core.internal.rules.replaceability;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.Worklist;
import org.whittle.core.internal.rules.variables.Neighbourhood;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Limits;
import org.whittle.core.internal.util.Sets;

/**
 * {@code cnr}, {@code nic} and {@code nsac}. A value stays while some solution of its neighbourhood fits it and, for
 * {@code cnr}, no other value; {@code nsac} asks only whether arc consistency refutes all of them. The worklist is the
 * queue of Wallace's CNRQ: a removal puts back the neighbours.
 */
public final class Replaceability implements Finder {
    private final Rule rule;
    private final FinderContext context;
    private final Domains domains;
    private final Deadline deadline;
    private final long budget;
    private final Worklist worklist;
    private final Worklist undecided;
    /** For each value, the neighbourhood solution that kept it last time. Most tests end on finding it intact. */
    private final int[] @Nullable [] keepers;

    private long keeperBytes;
    private @Nullable NeighbourhoodSearch search;
    private Arc[] arcs = {};
    private int centre = -1;

    public Replaceability(Rule rule, FinderContext context, Deadline deadline, long budget) {
        this.rule = rule;
        this.context = context;
        this.domains = context.present;
        this.deadline = deadline;
        this.budget = budget;
        this.worklist = Worklist.allValues(domains);
        this.undecided = Worklist.noValues(context.network);
        this.keepers = new int[context.network.valueCount()][];
    }

    @Override
    public Worklist worklist() {
        return worklist;
    }

    @Override
    public @Nullable Step find(int x, int b) {
        if (search == null || centre != x) {
            arcs = Neighbourhood.arcs(domains, x);
            search = new NeighbourhoodSearch(context.network, arcs, deadline);
            centre = x;
        }
        boolean goes = rule == Rule.NSAC ? !search.isArcConsistent(b, domains::bits) : isReplaceable(search, x, b);
        return goes ? new Step(x, b, rule, Step.NONE, Step.NONE) : null;
    }

    private boolean isReplaceable(NeighbourhoodSearch around, int x, int b) {
        int id = context.network.valueId(x, b);
        long[] rivals = rule == Rule.CNR ? domains.bits(x).clone() : new long[domains.bits(x).length];
        Bits.clear(rivals, b);
        undecided.remove(x, b);
        int[] keeper = keepers[id];
        if (keeper != null && isIntact(keeper, rivals)) {
            return false;
        }
        NeighbourhoodSearch.Outcome outcome = around.search(b, domains::bits, rivals, budget);
        if (outcome == NeighbourhoodSearch.Outcome.UNDECIDED) {
            undecided.add(x, b);
        } else if (outcome == NeighbourhoodSearch.Outcome.FOUND
                && (keeper != null || keeperBytes < Limits.TABLE_BYTES)) {
            keeperBytes += keeper == null ? (long) Integer.BYTES * arcs.length : 0;
            keepers[id] = around.solution();
        }
        return outcome == NeighbourhoodSearch.Outcome.NONE;
    }

    /** A keeper has a value for each arc, so only those made with no neighbour eliminated are known to line up. */
    private boolean isIntact(int[] keeper, long[] rivals) {
        if (keeper.length != arcs.length || arcs.length != context.network.arcs(centre).length) {
            return false;
        }
        long[] fitting = rivals;
        for (int i = 0; i < arcs.length; i++) {
            if (!domains.contains(arcs[i].to, keeper[i])) {
                return false;
            }
            fitting = arcs[i].reverse.relation.supports(keeper[i], fitting);
        }
        return Sets.isEmpty(fitting);
    }

    @Override
    public List<Claim> undecided() {
        List<Claim> open = new ArrayList<>();
        for (int x = undecided.nextVariable(0); x >= 0; x = undecided.nextVariable(x + 1)) {
            for (int b = undecided.nextSlot(x, 0); b >= 0; b = undecided.nextSlot(x, b + 1)) {
                if (domains.isActive(x) && domains.contains(x, b)) {
                    open.add(Claim.of(x, b));
                }
            }
        }
        return open;
    }

    @Override
    public void removed(int x, int value) {
        // The other values of x have only lost a rival, which makes none of them replaceable.
        for (Arc arc : context.network.arcs(x)) {
            worklist.addAll(arc.to, domains.bits(arc.to));
        }
    }

    @Override
    public void disturbed(int x) {
        context.suspectAround(x, worklist);
        centre = -1;
    }
}
