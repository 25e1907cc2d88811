package org.whittle.core.internal.rules.variables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Sets;

/**
 * Finds the steps of {@code polyhedron-K}, and of {@code ae-btp}, which is the case K = 2. Every consistent assignment to K
 * - 1 neighbours must extend by a value that is the apex of no broken polyhedron on it.
 */
public final class PolyhedronElimination extends VariableFinder {
    public PolyhedronElimination(Rule rule, FinderContext context, Deadline deadline) {
        super(rule, context, deadline, Reach.NEIGHBOURS);
    }

    @Override
    @Nullable
    Step test(int x) {
        Neighbourhood around = Neighbourhood.ifSupported(domains, x);
        return around != null && holds(around, 0, around.restricting, domains.bits(x), List.of()) ? stepOn(x) : null;
    }

    /**
     * Tests every way to extend an assignment by the neighbours from {@code from} on.
     *
     * @param open for each neighbour, its values compatible with the assignment
     * @param common the values of the variable that fit the assignment
     * @param apexes for each assigned value, those of the variable that fit all the others but not it
     */
    private boolean holds(Neighbourhood around, int from, long[][] open, long[] common, List<long[]> apexes) {
        deadline.check("eliminating");
        if (apexes.size() == rule.fewestVariables() - 1) {
            return hasSafeValue(around, open, common, apexes);
        }
        for (int i = from; i < open.length; i++) {
            for (int c : Bits.members(open[i])) {
                long[] supports = around.supports[i][c];
                if (!Sets.meet(common, supports)) {
                    return false;
                }
                // A value with no apex of its own is in no broken polyhedron, and rules out nothing that the others
                // allow.
                if (!Sets.isSubset(common, supports) && meetsAll(supports, apexes)) {
                    List<long[]> narrowed = new ArrayList<>();
                    apexes.forEach(apex -> narrowed.add(Sets.and(apex, supports)));
                    narrowed.add(Sets.minus(common, supports));
                    if (!holds(around, i + 1, compatible(around, i, c, open), Sets.and(common, supports), narrowed)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static long[][] compatible(Neighbourhood around, int i, int c, long[][] open) {
        long[][] left = new long[open.length][];
        Arrays.setAll(left, j -> around.compatible(i, c, j, open[j]));
        return left;
    }

    private static boolean hasSafeValue(Neighbourhood around, long[][] open, long[] common, List<long[]> apexes) {
        long[] safe = common;
        for (int j = 0; j < open.length; j++) {
            for (int d = Bits.next(open[j], 0); d >= 0; d = Bits.next(open[j], d + 1)) {
                long[] supports = around.supports[j][d];
                if (!Sets.isSubset(safe, supports) && meetsAll(supports, apexes)) {
                    safe = Sets.and(safe, supports);
                    if (Sets.isEmpty(safe)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean meetsAll(long[] supports, List<long[]> apexes) {
        for (long[] apex : apexes) {
            if (!Sets.meet(supports, apex)) {
                return false;
            }
        }
        return true;
    }
}
