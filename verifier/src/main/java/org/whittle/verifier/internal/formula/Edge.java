package org.whittle.verifier.internal.formula;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;

/**
 * A binary constraint, seen from one of its two variables. It asks the instance for each row of the relation once, when
 * that row is first needed.
 */
final class Edge {
    final int from;
    final int to;

    private final Instance instance;
    private final Deadline deadline;
    private final long[] @Nullable [] rows;

    Edge(Instance instance, int from, int to, Deadline deadline) {
        this.deadline = deadline;
        this.instance = instance;
        this.from = from;
        this.to = to;
        this.rows = new long[instance.domain(from).size()][];
    }

    boolean allows(int a, int c) {
        return (row(a)[c / Long.SIZE] >>> c & 1) != 0;
    }

    private long[] row(int a) {
        long[] row = rows[a];
        if (row == null) {
            deadline.check("verifying");
            int size = instance.domain(to).size();
            row = new long[size / Long.SIZE + 1];
            for (int c = 0; c < size; c++) {
                row[c / Long.SIZE] |= instance.allows(from, a, to, c) ? 1L << c : 0;
            }
            rows[a] = row;
        }
        return row;
    }

    /** Of some values of the other variable, those compatible with {@code b}. */
    BitSet supports(int b, BitSet among) {
        BitSet supports = BitSet.valueOf(row(b));
        supports.and(among);
        return supports;
    }

    /** The first value from {@code start} on that is compatible with {@code b} and not with {@code a}; -1 if none is. */
    int nextBlocker(int b, int a, int start) {
        long[] withB = row(b);
        long[] withA = row(a);
        for (int word = start / Long.SIZE; word < withB.length; word++) {
            long blockers = withB[word] & ~withA[word] & (word == start / Long.SIZE ? -1L << start : -1L);
            if (blockers != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(blockers);
            }
        }
        return -1;
    }
}
