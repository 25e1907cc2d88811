package org.whittle.core.internal.check;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.network.Relation;

/**
 * The checker's view of one direction of a relation. It asks the relation only what single rows allow, and finds out for itself
 * where it may treat many rows at once.
 */
final class PlainRows {
    private final Relation relation;
    private final Runnable clock;

    /** Null where rows are a few runs, which are read again on each use. */
    private final @Nullable BitSet @Nullable [] tabulated;

    /** For forbidden and allowed runs, and for rising and falling ones: the rows that {@link #slide} into the next. */
    private final @Nullable BitSet[] sliding = new BitSet[4];

    PlainRows(Relation relation, Runnable clock) {
        this.relation = relation;
        this.clock = clock;
        this.tabulated = relation.hasFewRuns() ? null : new BitSet[relation.rows];
    }

    /** Takes out of a set the columns that a row allows, or forbids. */
    void clear(BitSet set, int row, boolean allowed) {
        if (tabulated == null) {
            clearHulls(set, row, row, allowed);
        } else if (allowed) {
            set.andNot(row(tabulated, row));
        } else {
            set.and(row(tabulated, row));
        }
    }

    /** Whether a row allows some member of a set. */
    boolean meets(int row, BitSet set) {
        if (tabulated != null) {
            return set.intersects(row(tabulated, row));
        }
        int column = set.nextSetBit(0);
        while (column >= 0 && !relation.allows(row, column)) {
            column = set.nextSetBit(relation.next(row, column, true));
        }
        return column >= 0;
    }

    /** Takes out of a set the columns that any of some rows allows, or forbids. */
    void clear(BitSet set, BitSet rows, boolean allowed) {
        for (int first = rows.nextSetBit(0), last; first >= 0 && !set.isEmpty(); first = rows.nextSetBit(last + 1)) {
            last = first;
            if (tabulated == null && rows.get(first + 1)) {
                int rising = sliding(allowed, true).nextClearBit(first);
                int falling = sliding(allowed, false).nextClearBit(first);
                last = Math.min(rows.nextClearBit(first) - 1, Math.max(rising, falling));
                clearHulls(set, first, last, allowed);
            } else {
                clear(set, first, allowed);
            }
        }
    }

    /** Runs that slide one way from the first row to the last sweep out just what lies between their outer ends. */
    private void clearHulls(BitSet set, int first, int last, boolean allowed) {
        int from = relation.next(first, 0, allowed);
        int otherFrom = relation.next(last, 0, allowed);
        while (from < relation.columns) {
            int to = relation.next(first, from, !allowed);
            int otherTo = relation.next(last, otherFrom, !allowed);
            set.clear(Math.min(from, otherFrom), Math.max(to, otherTo));
            from = relation.next(first, to, allowed);
            otherFrom = relation.next(last, otherTo, allowed);
        }
    }

    private BitSet sliding(boolean allowed, boolean rising) {
        int index = (allowed ? 2 : 0) + (rising ? 1 : 0);
        BitSet rows = sliding[index];
        if (rows == null) {
            clock.run();
            rows = new BitSet();
            for (int row = 0; row + 1 < relation.rows; row++) {
                rows.set(row, rising ? slide(row, row + 1, allowed) : slide(row + 1, row, allowed));
            }
            sliding[index] = rows;
        }
        return rows;
    }

    /** Whether two rows have equally many runs, and each of the second is that of the first moved up, but not beyond it. */
    private boolean slide(int lower, int upper, boolean allowed) {
        int from = relation.next(lower, 0, allowed);
        int otherFrom = relation.next(upper, 0, allowed);
        while (from < relation.columns && otherFrom < relation.columns) {
            int to = relation.next(lower, from, !allowed);
            int otherTo = relation.next(upper, otherFrom, !allowed);
            if (otherFrom < from || otherFrom > to || otherTo < to) {
                return false;
            }
            from = relation.next(lower, to, allowed);
            otherFrom = relation.next(upper, otherTo, allowed);
        }
        return from == otherFrom;
    }

    private BitSet row(@Nullable BitSet[] known, int a) {
        BitSet row = known[a];
        if (row == null) {
            clock.run();
            row = new BitSet();
            for (int b = 0; b < relation.columns; b++) {
                if (relation.allows(a, b)) {
                    row.set(b);
                }
            }
            known[a] = row;
        }
        return row;
    }
}
