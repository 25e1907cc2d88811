package org.whittle.core.internal.network;

import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.Bits;

/**
 * Strikes out the substitutes and the moves that the tables, the {@link CarriedConstraints} or the objective forbid.
 *
 * <p>A change of one variable is allowed only if it keeps all of those satisfied, whichever present values the other
 * variables have. So several such changes, made one after another, keep them satisfied too.
 */
public final class NonBinaryFilter {
    public final TableIndex tables;
    private final SafeDirection[] directions;
    private final int[] @Nullable [] mates;

    public NonBinaryFilter(Network network) {
        CarriedConstraints carried = network.carried();
        this.tables = new TableIndex(network);
        this.directions = carried == null
                ? Collections.nCopies(network.variableCount(), SafeDirection.FREE)
                        .toArray(SafeDirection[]::new)
                : carried.directions(network.variableCount());
        this.mates = new int[network.variableCount()][];
    }

    public boolean binds(int x) {
        return directions[x] != SafeDirection.FREE || !tables.of(x).isEmpty();
    }

    public SafeDirection direction(int x) {
        return directions[x];
    }

    /** The other variables of the tables on a variable. */
    public int[] mates(int x) {
        int[] known = mates[x];
        if (known == null) {
            known = tables.of(x).stream()
                    .flatMapToInt(column -> Arrays.stream(column.scope))
                    .filter(y -> y != x)
                    .distinct()
                    .toArray();
            mates[x] = known;
        }
        return known;
    }

    /** Keeps those of some other values that lie in a permitted direction from {@code b}, and says whether any does. */
    public boolean narrowByDrift(int x, int b, long[] values, int words) {
        long below = directions[x].allows(1, 0) ? -1 : 0;
        long above = directions[x].allows(0, 1) ? -1 : 0;
        long left = 0;
        for (int w = 0; w < words; w++) {
            long lower = w < b >>> 6 ? -1 : w > b >>> 6 ? 0 : (1L << b) - 1;
            values[w] &= (lower & below) | (~lower & above);
            left |= values[w];
        }
        return left != 0;
    }

    /** Keeps those of some values that can take the place of {@code b} in each of its present tuples. */
    public void narrowByTables(int x, int b, long[] values, int words, Domains present) {
        for (TableIndex.Column column : tables.of(x)) {
            int[] swapped = new int[column.scope.length];
            for (int[] tuple : column.with(b)) {
                if (column.isPresent(tuple, present)) {
                    System.arraycopy(tuple, 0, swapped, 0, tuple.length);
                    if (!keepFitting(column, swapped, values, words)) {
                        return;
                    }
                }
            }
        }
    }

    private static boolean keepFitting(TableIndex.Column column, int[] tuple, long[] values, int words) {
        long left = 0;
        for (int w = 0; w < words; w++) {
            for (long rest = values[w]; rest != 0; rest &= rest - 1) {
                tuple[column.position] = Bits.lowest(w, rest);
                if (!column.allows(tuple)) {
                    values[w] &= ~(rest & -rest);
                }
            }
            left |= values[w];
        }
        return left != 0;
    }
}
