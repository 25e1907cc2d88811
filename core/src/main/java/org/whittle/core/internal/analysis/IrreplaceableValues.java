package org.whittle.core.internal.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.rules.replaceability.NeighbourhoodSearch;
import org.whittle.core.internal.util.Bits;

/**
 * Finds values that no sequence of {@code cnr} steps, or of weaker ones, can eliminate.
 *
 * <p>They form a set in which each value has a solution of its neighbourhood that lies within the set and fits no other
 * present value of its variable. The first of them to go would still have that solution, and so could not go. Hence none
 * goes.
 */
public final class IrreplaceableValues {
    // A value whose test runs out is only left out of the set.
    private static final long DEAD_ENDS = 100;

    private final Domains present;
    private final Network network;
    private final Deadline deadline;
    private final Map<Integer, NeighbourhoodSearch> searches = new HashMap<>();

    /** No variable may ever be eliminated from these domains. */
    public IrreplaceableValues(Domains present, Deadline deadline) {
        this.present = present;
        this.network = present.instance().network();
        this.deadline = deadline;
    }

    /** The survivors of each variable now. Those of an earlier state on the same path are taken as proven. */
    public long[][] find(long @Nullable [][] earlier) {
        long[][] kept = new long[network.variableCount()][];
        Arrays.setAll(kept, x -> present.bits(x).clone());
        BitSet due = new BitSet();
        due.set(0, kept.length);
        for (int x = due.nextSetBit(0); x >= 0; x = due.nextSetBit(0)) {
            due.clear(x);
            for (int b : Bits.members(kept[x])) {
                if ((earlier == null || !Bits.get(earlier[x], b)) && !isHeld(x, b, kept)) {
                    Bits.clear(kept[x], b);
                    Arrays.stream(network.arcs(x)).forEach(arc -> due.set(arc.to));
                }
            }
        }
        return kept;
    }

    private boolean isHeld(int x, int b, long[][] kept) {
        long[] rivals = present.bits(x).clone();
        Bits.clear(rivals, b);
        return searches.computeIfAbsent(x, key -> new NeighbourhoodSearch(network, network.arcs(x), deadline))
                        .search(b, y -> kept[y], rivals, DEAD_ENDS)
                == NeighbourhoodSearch.Outcome.FOUND;
    }
}
