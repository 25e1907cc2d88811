package org.whittle.core.internal.runs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntList;

/** A relation as the cuts of each row, one row after another. */
public final class ListedRuns extends Runs {
    /** Where the cuts of each row start, and where the last ones end. */
    private final int[] firstCut;

    private final int[] cuts;
    private final boolean bands;
    private final boolean adjoining;

    private ListedRuns(int columns, boolean startsAllowed, int[] firstCut, int[] cuts, boolean bands) {
        super(firstCut.length - 1, columns, startsAllowed);
        this.firstCut = firstCut;
        this.cuts = cuts;
        this.bands = bands;
        boolean gapless = bands;
        for (int at = 0; gapless && at + 2 < cuts.length; at += 2) {
            gapless = Math.max(cuts[at], cuts[at + 2]) <= Math.min(cuts[at + 1], cuts[at + 3]);
        }
        this.adjoining = gapless;
    }

    /**
     * Makes a relation in which some runs differ from the rest. Each is three numbers in the list: its row, its first column
     * and the column after its last. They may come in any order and overlap, but none may be empty.
     */
    public static ListedRuns of(int rows, int columns, boolean restAllowed, IntList runs) {
        int[] next = new int[rows + 1];
        for (int at = 0; at < runs.size(); at += 3) {
            next[runs.get(at) + 1]++;
        }
        accumulate(next);
        long[] byRow = new long[next[rows]];
        for (int at = 0; at < runs.size(); at += 3) {
            byRow[next[runs.get(at)]++] = (long) runs.get(at + 1) << Integer.SIZE | runs.get(at + 2);
        }
        int[] firstCut = new int[rows + 1];
        IntList cuts = new IntList();
        for (int a = 0, at = 0; a < rows; a++) {
            Arrays.sort(byRow, at, next[a]);
            for (; at < next[a]; at++) {
                int from = (int) (byRow[at] >>> Integer.SIZE);
                int to = (int) byRow[at];
                if (cuts.size() > firstCut[a] && from <= cuts.get(cuts.size() - 1)) {
                    cuts.add(Math.max(to, cuts.pop()));
                } else {
                    cuts.add(from);
                    cuts.add(to);
                }
            }
            firstCut[a + 1] = cuts.size();
        }
        return new ListedRuns(columns, restAllowed, firstCut, cuts.toArray(), false).asBandsIfPossible();
    }

    private static void accumulate(int[] counts) {
        for (int index = 1; index < counts.length; index++) {
            counts[index] += counts[index - 1];
        }
    }

    /** There are bands if each row has at most one run of conflicts, or of supports, and its ends are monotone. */
    private ListedRuns asBandsIfPossible() {
        for (int way = 0; way < 4; way++) {
            boolean outsideAllowed = way < 2;
            int[] band = monotoneRuns(outsideAllowed, way % 2 == 0);
            if (band != null) {
                int[] pairs = new int[rows + 1];
                Arrays.setAll(pairs, a -> 2 * a);
                return new ListedRuns(columns, outsideAllowed, pairs, band, true);
            }
        }
        return this;
    }

    /** The ends of each row's one run, or null. A row without one gets an empty run where the last row's left off. */
    private int @Nullable [] monotoneRuns(boolean outsideAllowed, boolean rising) {
        int[] ends = new int[2 * rows];
        int from = rising ? 0 : columns;
        int to = from;
        for (int a = 0; a < rows; a++) {
            int start = next(a, 0, !outsideAllowed);
            int end = next(a, start, outsideAllowed);
            if (start == columns) {
                start = rising ? to : from;
                end = start;
            } else if (next(a, end, !outsideAllowed) < columns) {
                return null;
            }
            if (rising ? start < from || end < to : start > from || end > to) {
                return null;
            }
            from = start;
            to = end;
            ends[2 * a] = from;
            ends[2 * a + 1] = to;
        }
        return ends;
    }

    /** Null if the columns have more than so many runs together, as they may although the rows have few. */
    public @Nullable ListedRuns transposed(long mostRuns) {
        IntList found = new IntList();
        // For each column, the row from which on it has differed from the rest, or -1.
        int[] since = new int[columns];
        Arrays.fill(since, -1);
        for (int a = 0; a <= rows && found.size() <= 3 * mostRuns; a++) {
            // A column changes between two rows if an odd number of their cuts lie at or below it.
            int[] merged = Arrays.copyOfRange(cuts, firstCut[Math.max(0, a - 1)], firstCut[Math.min(rows, a + 1)]);
            Arrays.sort(merged);
            for (int at = 0; at < merged.length; at += 2) {
                for (int b = merged[at]; b < merged[at + 1]; b++) {
                    if (since[b] >= 0) {
                        found.add(b);
                        found.add(since[b]);
                        found.add(a);
                    }
                    since[b] = since[b] >= 0 ? -1 : a;
                }
            }
        }
        return found.size() > 3 * mostRuns ? null : of(columns, rows, startsAllowed, found);
    }

    @Override
    public ListedRuns keep(Axis keptRows, Axis keptColumns) {
        IntList runs = new IntList();
        for (int a = 0; a < keptRows.size; a++) {
            for (int at = firstCut[keptRows.position(a)]; at < firstCut[keptRows.position(a) + 1]; at += 2) {
                int from = keptColumns.rank(cuts[at]);
                int to = keptColumns.rank(cuts[at + 1]);
                if (from < to) {
                    runs.add(a);
                    runs.add(from);
                    runs.add(to);
                }
            }
        }
        return of(keptRows.size, keptColumns.size, startsAllowed, runs);
    }

    @Override
    int cutCount(int a) {
        return firstCut[a + 1] - firstCut[a];
    }

    @Override
    int start(int a, int run) {
        return run == 0 ? 0 : run > cutCount(a) ? columns : cuts[firstCut[a] + run - 1];
    }

    @Override
    public boolean areBands() {
        return bands;
    }

    @Override
    public boolean areFew() {
        return true;
    }

    @Override
    boolean adjoin(int first, int last) {
        return adjoining;
    }

    @Override
    public long bytes() {
        return (long) Integer.BYTES * (firstCut.length + cuts.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ListedRuns that
                && columns == that.columns
                && startsAllowed == that.startsAllowed
                && Arrays.equals(firstCut, that.firstCut)
                && Arrays.equals(cuts, that.cuts);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(firstCut) + Arrays.hashCode(cuts);
    }
}
