package org.whittle.core.internal.runs;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.IntList;

/**
 * A relation that depends only on the difference of two positions, the column's less the row's. Its matrix is a Toeplitz
 * matrix, or a selection from one, so every row is the same row shifted.
 */
public final class Diagonals extends Runs {
    private static final int MOST_CUTS_OF_BANDS = 8;

    private final Axis rowAxis;
    private final Axis columnAxis;

    /** The differences at which a run starts, ascending. */
    private final int[] cuts;

    /** The cuts, between two differences that lie beyond all others. */
    private final int[] starts;

    private final @Nullable Unrolled unrolled;

    /**
     * For many cuts: a bit for each difference from the least on, with the number of bits set before each word.
     */
    private static final class Unrolled {
        final long[] allowed;
        final int[] before;

        Unrolled(int least, int length, boolean startsAllowed, int[] cuts) {
            // The word to spare lets 64 bits be read from any place.
            allowed = new long[Bits.words(length) + 1];
            for (int run = startsAllowed ? 0 : 1; run <= cuts.length; run += 2) {
                Bits.set(
                        allowed, run == 0 ? 0 : cuts[run - 1] - least, run == cuts.length ? length : cuts[run] - least);
            }
            before = new int[allowed.length];
            for (int w = 1; w < allowed.length; w++) {
                before[w] = before[w - 1] + Long.bitCount(allowed[w - 1]);
            }
        }

        long bitsFrom(int bit) {
            return (allowed[bit >>> 6] >>> bit) | ((allowed[(bit >>> 6) + 1] << 1) << ~bit);
        }

        int countBelow(int bit) {
            return before[bit >>> 6] + Long.bitCount(allowed[bit >>> 6] & ~(-1L << bit));
        }
    }

    /**
     * The least difference, {@code 1 - rowAxis.span}, is allowed or not as stated. Each cut is a greater difference below
     * {@code columnAxis.span}, at which that changes.
     */
    public Diagonals(Axis rowAxis, Axis columnAxis, boolean startsAllowed, int[] cuts) {
        super(rowAxis.size, columnAxis.size, startsAllowed);
        this.rowAxis = rowAxis;
        this.columnAxis = columnAxis;
        this.cuts = cuts;
        this.starts = new int[cuts.length + 2];
        System.arraycopy(cuts, 0, starts, 1, cuts.length);
        starts[0] = -rowAxis.span;
        starts[cuts.length + 1] = columnAxis.span;
        this.unrolled = cuts.length <= MOST_CUTS_OF_BANDS
                ? null
                : new Unrolled(1 - rowAxis.span, rowAxis.span + columnAxis.span - 1, startsAllowed, cuts);
    }

    @Override
    int cutCount(int a) {
        return cuts.length;
    }

    @Override
    int start(int a, int run) {
        return columnAxis.rank(rowAxis.position(a) + starts[run]);
    }

    @Override
    public boolean areBands() {
        return unrolled == null;
    }

    @Override
    public boolean areFew() {
        return unrolled == null;
    }

    @Override
    boolean adjoin(int first, int last) {
        return rowAxis.isUnbroken(first, last);
    }

    private int bitOf(int a, int b) {
        return columnAxis.position(b) - rowAxis.position(a) + rowAxis.span - 1;
    }

    @Override
    public boolean allows(int a, int b) {
        return unrolled == null ? super.allows(a, b) : Bits.get(unrolled.allowed, bitOf(a, b));
    }

    @Override
    public long word(int a, int w) {
        if (unrolled == null) {
            return super.word(a, w);
        }
        long word = 0;
        int end = Math.min(columns, (w + 1) << 6);
        for (int from = w << 6, to; from < end; from = to) {
            to = endOfUnbroken(from, end);
            word |= (unrolled.bitsFrom(bitOf(a, from)) << from) & Bits.range(w, from, to);
        }
        return word;
    }

    @Override
    public int count(int a) {
        if (unrolled == null || cuts.length < columnAxis.span - columns) {
            return super.count(a);
        }
        int count = 0;
        for (int from = 0, to; from < columns; from = to) {
            to = endOfUnbroken(from, columns);
            count += unrolled.countBelow(bitOf(a, to - 1) + 1) - unrolled.countBelow(bitOf(a, from));
        }
        return count;
    }

    /** The first column past a hole after {@code from}, or {@code end} if that comes first. */
    private int endOfUnbroken(int from, int end) {
        int low = columnAxis.isUnbroken(from, end - 1) ? end : from + 1;
        for (int high = end; low < high; ) {
            int middle = (low + high) >>> 1;
            if (columnAxis.isUnbroken(from, middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public Diagonals transposed() {
        int[] mirrored = new int[cuts.length];
        Arrays.setAll(mirrored, index -> 1 - cuts[cuts.length - 1 - index]);
        return new Diagonals(columnAxis, rowAxis, startsAllowed == (cuts.length % 2 == 0), mirrored);
    }

    @Override
    public Diagonals keep(Axis keptRows, Axis keptColumns) {
        return new Diagonals(keptRows.on(rowAxis), keptColumns.on(columnAxis), startsAllowed, cuts);
    }

    public boolean hasAxesOf(Diagonals other) {
        return rowAxis.equals(other.rowAxis) && columnAxis.equals(other.columnAxis);
    }

    /** The intersection with a relation on the same axes. */
    public Diagonals and(Diagonals other) {
        boolean first = startsAllowed && other.startsAllowed;
        IntList changes = new IntList();
        IntStream.concat(Arrays.stream(cuts), Arrays.stream(other.cuts))
                .sorted()
                .forEach(cut -> {
                    if ((allowsDifference(cut) && other.allowsDifference(cut))
                            != (first == (changes.size() % 2 == 0))) {
                        changes.add(cut);
                    }
                });
        return new Diagonals(rowAxis, columnAxis, first, changes.toArray());
    }

    private boolean allowsDifference(int difference) {
        int found = Arrays.binarySearch(cuts, difference);
        int run = found >= 0 ? found + 1 : ~found;
        return startsAllowed == (run % 2 == 0);
    }

    @Override
    public long bytes() {
        return 2L * Integer.BYTES * cuts.length + (unrolled == null ? 0 : 12L * unrolled.allowed.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagonals that
                && startsAllowed == that.startsAllowed
                && Arrays.equals(cuts, that.cuts)
                && hasAxesOf(that);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rowAxis.hashCode() * 1_000_003, columnAxis, startsAllowed, Arrays.hashCode(cuts) * 8191);
    }
}
