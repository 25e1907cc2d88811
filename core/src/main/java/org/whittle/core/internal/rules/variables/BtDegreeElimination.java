package org.whittle.core.internal.rules.variables;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Sets;

/**
 * Finds the steps of {@code bt-degree}, which holds where broken triangles are too sparse to form a broken tetrahedron. The
 * rule asks only whether a degree is 0, 1 or more. So two bit sets for each value of a neighbour are enough; they are made
 * when first read, and dropped after the test.
 */
public final class BtDegreeElimination extends VariableFinder {
    /** The values of the variable whose BT degree with one value of a neighbour is at least one, and at least two. */
    private record Degrees(long[] once, long[] twice) {}

    public BtDegreeElimination(Rule rule, FinderContext context, Deadline deadline) {
        super(rule, context, deadline, Reach.NEIGHBOURS);
    }

    @Override
    @Nullable
    Step test(int x) {
        Neighbourhood around = Neighbourhood.ifSupported(domains, x);
        if (around == null) {
            return null;
        }
        @Nullable Degrees[][] known = new Degrees[around.arcs.length][];
        Arrays.setAll(known, i -> new Degrees[around.supports[i].length]);
        // A pair that is the base of no broken triangle is 3-safe, and its nested support sets meet.
        Neighbourhood.BaseTest extendsSafely = (i, c, j, d) -> Sets.meet(around.supports[i][c], around.supports[j][d])
                && isSafe(
                        around.supports[i][c],
                        degrees(around, known, i, c),
                        around.supports[j][d],
                        degrees(around, known, j, d));
        return around.allBases(deadline, extendsSafely) ? stepOn(x) : null;
    }

    private static boolean isSafe(long[] first, Degrees ofFirst, long[] second, Degrees ofSecond) {
        long firstApexes = 0;
        long secondApexes = 0;
        for (int w = 0; w < first.length; w++) {
            if ((first[w] & second[w] & ~(ofFirst.once[w] & ofSecond.once[w])) != 0) {
                return true;
            }
            firstApexes |= first[w] & ~second[w] & ofSecond.twice[w];
            secondApexes |= second[w] & ~first[w] & ofFirst.twice[w];
        }
        return firstApexes == 0 || secondApexes == 0;
    }

    private Degrees degrees(Neighbourhood around, @Nullable Degrees[][] known, int i, int c) {
        Degrees degrees = known[i][c];
        if (degrees == null) {
            deadline.check("eliminating");
            long[] own = around.supports[i][c];
            degrees = new Degrees(new long[own.length], new long[own.length]);
            for (int j = 0; j < around.arcs.length; j++) {
                long[] apexes = apexes(around, i, c, j);
                for (int w = 0; w < own.length; w++) {
                    degrees.twice[w] |= degrees.once[w] & apexes[w];
                    degrees.once[w] |= apexes[w];
                }
            }
            known[i][c] = degrees;
        }
        return degrees;
    }

    private static long[] apexes(Neighbourhood around, int i, int c, int j) {
        long[] own = around.supports[i][c];
        long[] apexes = new long[own.length];
        long[] others = around.compatible(i, c, j, around.restricting[j]);
        for (int d = Bits.next(others, 0); d >= 0; d = Bits.next(others, d + 1)) {
            if (around.isBroken(i, c, j, d)) {
                for (int w = 0; w < own.length; w++) {
                    apexes[w] |= own[w] ^ around.supports[j][d][w];
                }
            }
        }
        return apexes;
    }
}
