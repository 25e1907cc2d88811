package org.whittle.core.internal.runs;

import org.whittle.core.internal.util.Bits;

/**
 * One direction of a relation, with each row as runs of columns that are in turn allowed and forbidden. A run may be empty.
 * A <em>cut</em> is a column at which one run ends and the next starts.
 *
 * <p>The runs are <em>bands</em> if every row has the same few cuts, and those all rise, or all fall, from row to row. That is
 * so for inequalities, distances and disjunctions of them. Bands answer a question about many rows from the first and the last.
 */
public abstract class Runs {
    private static final int MOST_CUTS_TO_SCAN = 8;

    public final int rows;
    public final int columns;

    /** Whether the first run of each row is allowed. */
    final boolean startsAllowed;

    Runs(int rows, int columns, boolean startsAllowed) {
        this.rows = rows;
        this.columns = columns;
        this.startsAllowed = startsAllowed;
    }

    abstract int cutCount(int a);

    /** Where a run starts, which is where the one before it ends. The run after the last starts at {@link #columns}. */
    abstract int start(int a, int run);

    public abstract boolean areBands();

    /** Whether rows have few enough runs that going through those beats going through their words. */
    public abstract boolean areFew();

    /** For bands: true only if in each band, every two consecutive rows from {@code first} to {@code last} leave no gap. */
    abstract boolean adjoin(int first, int last);

    /** The memory held, apart from what relations share. */
    public abstract long bytes();

    /** The relation between the rows and the columns that two axes select. */
    public abstract Runs keep(Axis keptRows, Axis keptColumns);

    /** The first run of each row that is allowed, or forbidden; every second run from there on is too. */
    private int firstRun(boolean allowed) {
        return allowed == startsAllowed ? 0 : 1;
    }

    /** The last forbidden run of a row, or -1. */
    private int lastConflicts(int a) {
        return cutCount(a) - ((cutCount(a) ^ firstRun(false)) & 1);
    }

    /** The run that holds a column. */
    private int runAt(int a, int column) {
        int low = 0;
        int high = cutCount(a);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start(a, middle + 1) <= column) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public boolean allows(int a, int b) {
        return (runAt(a, b) & 1) == firstRun(true);
    }

    /** The 64 columns of a row from {@code 64 * w} on, as bits. */
    public long word(int a, int w) {
        long word = 0;
        int run = runAt(a, w << 6);
        int end = Math.min(columns, (w + 1) << 6);
        for (int from = w << 6; from < end; run++) {
            int to = start(a, run + 1);
            word |= (run & 1) == firstRun(true) ? Bits.range(w, from, to) : 0;
            from = to;
        }
        return word;
    }

    /** The number of columns that a row allows. */
    public int count(int a) {
        int count = 0;
        for (int run = firstRun(true); run <= cutCount(a); run += 2) {
            count += start(a, run + 1) - start(a, run);
        }
        return count;
    }

    /** The first column at or after {@code from} that a row allows, or forbids; {@link #columns} if there is none. */
    public final int next(int a, int from, boolean allowed) {
        int before = cutCount(a) > MOST_CUTS_TO_SCAN ? runAt(a, from) & ~1 : 0;
        for (int run = before + firstRun(allowed); run <= cutCount(a); run += 2) {
            int column = Math.max(from, start(a, run));
            if (column < start(a, run + 1)) {
                return column;
            }
        }
        return columns;
    }

    /** The column after the last one that a row forbids, or 0. */
    public final int endOfConflicts(int a) {
        for (int run = lastConflicts(a); run >= 0; run -= 2) {
            int end = start(a, run + 1);
            if (start(a, run) < end) {
                return end;
            }
        }
        return 0;
    }

    /** For bands: a column before which no row from {@code first} to {@code last} has a conflict. */
    public final int startOfConflictsBetween(int first, int last) {
        return Math.min(start(first, firstRun(false)), start(last, firstRun(false)));
    }

    /** For bands: a column from which on no row from {@code first} to {@code last} has a conflict. */
    public final int endOfConflictsBetween(int first, int last) {
        int lastRun = lastConflicts(first);
        return Math.max(start(first, lastRun + 1), start(last, lastRun + 1));
    }

    /** For bands: whether a set may have a column that each of three rows forbids. It does not if this says no. */
    public final boolean mayAllForbid(int first, int second, int third, long[] set) {
        int lowest = Math.min(first, Math.min(second, third));
        int highest = Math.max(first, Math.max(second, third));
        int lastRun = lastConflicts(first);
        int from = Math.max(start(lowest, firstRun(false)), start(highest, firstRun(false)));
        int to = Math.min(start(lowest, lastRun + 1), start(highest, lastRun + 1));
        int column = Bits.first(set, from, to);
        // With several bands of conflicts, their hull says too little.
        while (column >= 0 && lastRun > 1) {
            int conflict = next(third, next(second, next(first, column, false), false), false);
            if (conflict == column) {
                break;
            }
            column = Bits.first(set, conflict, to);
        }
        return column >= 0;
    }

    /** The first member of a set, at or after {@code from}, that a row allows, or forbids; -1 if there is none. */
    public final int nextIn(int a, long[] set, int from, boolean allowed) {
        for (int run = firstRun(allowed); run <= cutCount(a); run += 2) {
            int member = Bits.first(set, Math.max(from, start(a, run)), start(a, run + 1));
            if (member >= 0) {
                return member;
            }
        }
        return -1;
    }

    /** The last member of a set, below {@code end}, that a row forbids; -1 if there is none. */
    public final int lastConflictIn(int a, long[] set, int end) {
        for (int run = lastConflicts(a); run >= 0; run -= 2) {
            int member = Bits.last(set, start(a, run), Math.min(end, start(a, run + 1)));
            if (member >= 0) {
                return member;
            }
        }
        return -1;
    }

    /** The first member of a set, at or after {@code from}, that row {@code b} allows and row {@code a} does not; or -1. */
    public final int nextBlocker(int b, int a, long[] set, int from) {
        for (int start = next(b, from, true); start < columns; ) {
            int conflict = next(a, start, false);
            int end = Math.min(next(b, conflict, false), next(a, conflict, true));
            int blocker = Bits.first(set, conflict, end);
            if (blocker >= 0) {
                return blocker;
            }
            start = next(b, end, true);
        }
        return -1;
    }

    /** Takes out of a set the columns that a row allows, or forbids. */
    public final void clear(int a, long[] set, boolean allowed) {
        for (int run = firstRun(allowed); run <= cutCount(a); run += 2) {
            Bits.clear(set, start(a, run), start(a, run + 1));
        }
    }

    /** For bands: takes out of a set the columns that any of some rows allows, or forbids. */
    public final void clearForAny(long[] rowSet, long[] set, boolean allowed) {
        clearForAny(rowSet, 0, rows, set, allowed);
    }

    /** For bands: takes out of a set of rows those that conflict with any of some columns that row {@code b} allows. */
    public final void clearConflictsOfSupports(int b, long[] columnSet, Runs transposed, long[] rowSet) {
        for (int run = firstRun(true); run <= cutCount(b); run += 2) {
            transposed.clearForAny(columnSet, start(b, run), start(b, run + 1), rowSet, false);
        }
    }

    private void clearForAny(long[] rowSet, int from, int to, long[] set, boolean allowed) {
        int first = Bits.first(rowSet, from, to);
        int last = first < 0 ? -1 : Bits.last(rowSet, first, to);
        for (int run = firstRun(allowed); first >= 0 && run <= cutCount(first); run += 2) {
            clearBand(run, rowSet, first, last, set);
        }
    }

    /**
     * Bisection. The ends of a band are monotone, so the runs of the rows between two others lie within the hull of those two
     * runs. They fill that hull if the two runs touch, or if no row between is missing and each adjoins the next.
     */
    private void clearBand(int run, long[] rowSet, int first, int last, long[] set) {
        int firstStart = start(first, run);
        int firstEnd = start(first, run + 1);
        int lastStart = start(last, run);
        int lastEnd = start(last, run + 1);
        int from = Bits.first(set, Math.min(firstStart, lastStart), Math.max(firstEnd, lastEnd));
        if (from < 0) {
            return;
        }
        if (Math.max(firstStart, lastStart) <= Math.min(firstEnd, lastEnd)
                || (adjoin(first, last) && Bits.containsAll(rowSet, first, last))) {
            Bits.clear(set, from, Math.max(firstEnd, lastEnd));
        } else {
            int middle = (first + last + 1) >>> 1;
            clearBand(run, rowSet, first, Bits.last(rowSet, first, middle), set);
            clearBand(run, rowSet, Bits.first(rowSet, middle, last + 1), last, set);
        }
    }
}
