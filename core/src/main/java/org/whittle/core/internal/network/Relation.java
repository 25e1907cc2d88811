package org.whittle.core.internal.network;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.PairPredicate;
import org.whittle.core.internal.runs.Axis;
import org.whittle.core.internal.runs.Diagonals;
import org.whittle.core.internal.runs.ListedRuns;
import org.whittle.core.internal.runs.Runs;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.Limits;

/**
 * The immutable set of allowed pairs of value indices, held as a {@link BitMatrix} or as {@link Runs}. It is always a matrix
 * if either domain fits one word. The transpose is stored too, so that the supports of a value are a row in either direction.
 *
 * <p>Relations are equal if they hold the same pairs in the same form. Only the sharing of memory depends on that.
 */
public final class Relation {
    private static final long[] NO_BITS = {};

    public final int rows;
    public final int columns;

    /** Words per row. */
    public final int words;

    /** The number of allowed pairs. */
    public final long pairs;

    /** The most columns that any one row forbids. */
    public final int mostConflicts;

    /** Not null if the rows are a few runs, and so are the columns. */
    private final @Nullable Runs few;

    private final @Nullable Runs bands;

    // One of these two holds the pairs.
    private final @Nullable Runs runs;
    private final long[] bits;

    private final int hash;
    private final Relation transposed;

    // For each four rows, the columns common to every subset of them; built on first use.
    private volatile long @Nullable [] commonColumns;

    private Relation(int rows, int columns, long[] bits, @Nullable Runs runs, UnaryOperator<Relation> transposition) {
        this.rows = rows;
        this.columns = columns;
        this.words = Bits.words(columns);
        this.bits = bits;
        this.runs = runs;
        this.few = runs != null && runs.areFew() ? runs : null;
        this.hash = runs == null ? Arrays.hashCode(bits) : runs.hashCode();
        long allowed = 0;
        int fewest = columns;
        for (int a = 0; a < rows; a++) {
            int inRow = runs == null ? BitMatrix.count(bits, a * words, words) : runs.count(a);
            allowed += inRow;
            fewest = Math.min(fewest, inRow);
        }
        this.pairs = allowed;
        this.mostConflicts = columns - fewest;
        this.transposed = transposition.apply(this);
        this.bands =
                few != null && few.areBands() && requireNonNull(transposed.few).areBands() ? few : null;
    }

    private static Relation of(int rows, int columns, long[] bits) {
        return new Relation(
                rows,
                columns,
                bits,
                null,
                made -> new Relation(
                        columns, rows, BitMatrix.transpose(bits, rows, columns, made.pairs), null, back -> made));
    }

    private static Relation of(Runs forward, Runs backward) {
        if (!isWide(forward.rows, forward.columns)) {
            return of(forward.rows, forward.columns, forward::allows);
        }
        return new Relation(
                forward.rows,
                forward.columns,
                NO_BITS,
                forward,
                made -> new Relation(backward.rows, backward.columns, NO_BITS, backward, back -> made));
    }

    public static Relation of(Diagonals diagonals) {
        return of(diagonals, diagonals.transposed());
    }

    /** Tabulates a predicate on value indices. */
    public static Relation of(int rows, int columns, PairPredicate allowed) {
        Limits.checkTableBytes(bytes(rows, columns));
        Builder builder = new Builder(rows, columns, false);
        for (int a = 0; a < rows; a++) {
            for (int b = 0; b < columns; b++) {
                if (allowed.test(a, b)) {
                    builder.set(a, b, true);
                }
            }
        }
        return builder.build();
    }

    /** Whether neither domain fits one word. Otherwise even a matrix grows only with the sum of their sizes. */
    public static boolean isWide(int rows, int columns) {
        return Math.min(rows, columns) > Long.SIZE;
    }

    /** The memory of a matrix of this shape with its transpose. */
    public static long bytes(int rows, int columns) {
        return Long.BYTES * ((long) rows * Bits.words(columns) + (long) columns * Bits.words(rows));
    }

    /** The memory of this relation with its transpose. */
    public long bytes() {
        return runs == null
                ? bytes(rows, columns)
                : runs.bytes() + requireNonNull(transposed.runs).bytes();
    }

    public Relation transposed() {
        return transposed;
    }

    /** Whether the rows are held as a few runs each, so that {@link #next} is the quick way to read them. */
    public boolean hasFewRuns() {
        return few != null;
    }

    /** The rows as {@linkplain Runs bands}, if they and the columns are; otherwise null. */
    public @Nullable Runs bands() {
        return bands;
    }

    public boolean allows(int a, int b) {
        return runs == null ? (bits[a * words + (b >>> 6)] & (1L << b)) != 0 : runs.allows(a, b);
    }

    /** Word {@code w} of row {@code a} as a bit set. */
    public long word(int a, int w) {
        return runs == null ? bits[a * words + w] : runs.word(a, w);
    }

    /** Row {@code a} of a relation with at most 64 columns. */
    public long row(int a) {
        return bits[a];
    }

    /** The first column at or after {@code from} that row {@code a} allows, or forbids; {@link #columns} if none is. */
    public int next(int a, int from, boolean allowed) {
        if (few != null) {
            return few.next(a, from, allowed);
        }
        long mask = -1L << from;
        for (int w = from >>> 6; w < words; w++, mask = -1L) {
            long found = (allowed ? word(a, w) : ~word(a, w)) & mask;
            if (found != 0) {
                return Math.min(columns, Bits.lowest(w, found));
            }
        }
        return columns;
    }

    /** The first member of a set, at or after {@code from}, that row {@code a} allows, or forbids; -1 if there is none. */
    public int nextIn(int a, long[] set, int from, boolean allowed) {
        if (few != null) {
            return few.nextIn(a, set, from, allowed);
        }
        long mask = -1L << from;
        for (int w = from >>> 6; w < words; w++, mask = -1L) {
            long found = set[w] & mask & (allowed ? word(a, w) : ~word(a, w));
            if (found != 0) {
                return Bits.lowest(w, found);
            }
        }
        return -1;
    }

    /** Whether row {@code a} allows some member of a set of columns. */
    public boolean meets(int a, long[] set) {
        return words == 1 ? (bits[a] & set[0]) != 0 : nextIn(a, set, 0, true) >= 0;
    }

    /** The last member of a set of columns, below {@code end}, that row {@code a} forbids; -1 if there is none. */
    public int lastConflictIn(int a, long[] set, int end) {
        if (few != null) {
            return few.lastConflictIn(a, set, end);
        }
        long mask = -1L >>> -end;
        for (int w = Bits.words(end) - 1; w >= 0; w--, mask = -1L) {
            long found = set[w] & mask & ~word(a, w);
            if (found != 0) {
                return Bits.highest(w, found);
            }
        }
        return -1;
    }

    /** The first member of a set, at or after {@code from}, that row {@code b} allows and row {@code a} does not; or -1. */
    public int nextBlocker(int b, int a, long[] set, int from) {
        if (few != null) {
            return few.nextBlocker(b, a, set, from);
        }
        long mask = -1L << from;
        for (int w = from >>> 6; w < words; w++, mask = -1L) {
            long found = set[w] & mask & word(b, w) & ~word(a, w);
            if (found != 0) {
                return Bits.lowest(w, found);
            }
        }
        return -1;
    }

    /** Takes out of a set the columns that row {@code a} allows, or those that it forbids. */
    public void clear(int a, long[] set, boolean allowed) {
        if (few != null) {
            few.clear(a, set, allowed);
            return;
        }
        long flip = allowed ? -1 : 0;
        for (int w = 0; w < words; w++) {
            set[w] &= word(a, w) ^ flip;
        }
    }

    /** The members of a set of columns that row {@code a} allows, as a new set. */
    public long[] supports(int a, long[] among) {
        long[] supports = Arrays.copyOf(among, words);
        clear(a, supports, false);
        return supports;
    }

    /** The columns that every row of a set allows, for a relation of at most 64 rows and 64 columns. */
    public long allowedByAll(long rowSet) {
        long[] table = commonColumns;
        if (table == null) {
            table = BitMatrix.commonColumns(bits);
            commonColumns = table;
        }
        long common = -1;
        long rest = rowSet;
        for (int start = 0; start < table.length; start += 16, rest >>>= 4) {
            common &= table[start + (int) (rest & 15)];
        }
        return common;
    }

    public boolean isComplete() {
        return pairs == (long) rows * columns;
    }

    public Relation and(Relation other) {
        if (runs instanceof Diagonals own && other.runs instanceof Diagonals others && own.hasAxesOf(others)) {
            return of(own.and(others));
        }
        Builder both = new Builder(rows, columns, true);
        if (few != null && other.few != null) {
            forbidConflictsIn(both);
            other.forbidConflictsIn(both);
        } else {
            Arrays.setAll(both.matrix(), at -> word(at / words, at % words) & other.word(at / words, at % words));
        }
        return both.build();
    }

    private void forbidConflictsIn(Builder builder) {
        for (int a = 0; a < rows; a++) {
            for (int from = next(a, 0, false), to; from < columns; from = next(a, to, false)) {
                to = next(a, from, true);
                builder.set(a, from, to, false);
            }
        }
    }

    /** The relation between the rows and the columns that two axes select. */
    public Relation keep(Axis keptRows, Axis keptColumns) {
        return runs == null
                ? of(keptRows.size, keptColumns.size, (a, b) -> allows(keptRows.position(a), keptColumns.position(b)))
                : of(
                        runs.keep(keptRows, keptColumns),
                        requireNonNull(transposed.runs).keep(keptColumns, keptRows));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Relation that
                        && rows == that.rows
                        && columns == that.columns
                        && Objects.equals(runs, that.runs)
                        && Arrays.equals(bits, that.bits));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /**
     * Fills a relation in any order, and chooses its form. It lists the runs that it is given, and takes the memory of a matrix
     * only once those are many. It must not be used after {@link #build}.
     */
    public static final class Builder {
        private static final int MOST_RUNS_PER_VALUE = 8;

        /** A matrix is quicker to read, so runs that are no bands have to be this many times smaller. */
        private static final int LEAST_SAVING = 4;

        private final int rows;
        private final int columns;
        private final boolean restAllowed;
        private final long mostRuns;

        /** The row, start and end of each run. */
        private final IntList listed = new IntList();

        /** For each row, the place in that list after its latest run, or 0. */
        private final int[] latest;

        private long @Nullable [] bits;

        /** Starts with every pair allowed, or with none. */
        public Builder(int rows, int columns, boolean allowed) {
            this.rows = rows;
            this.columns = columns;
            this.restAllowed = allowed;
            this.mostRuns = isWide(rows, columns) ? (long) MOST_RUNS_PER_VALUE * (rows + columns) : 0;
            this.latest = new int[mostRuns == 0 ? 0 : rows];
        }

        public void set(int a, int b, boolean allowed) {
            set(a, b, b + 1, allowed);
        }

        /** Sets the columns from {@code from} up to {@code to}, which is excluded, in one row. */
        public void set(int a, int from, int to, boolean allowed) {
            if (!isListing() || allowed == restAllowed) {
                BitMatrix.set(matrix(), a * Bits.words(columns), from, to, allowed);
            } else if (latest[a] > 0 && listed.get(latest[a] - 1) == from) {
                listed.set(latest[a] - 1, Math.max(from, to));
            } else if (from < to) {
                listed.add(a);
                listed.add(from);
                listed.add(to);
                latest[a] = listed.size();
            }
        }

        /** False once a further run would take the memory of a matrix. */
        public boolean isListing() {
            return bits == null && listed.size() < 3 * mostRuns;
        }

        private long[] matrix() {
            if (bits == null) {
                Limits.checkTableBytes(bytes(rows, columns));
                bits = BitMatrix.filled(rows, columns, restAllowed);
                for (int at = 0; at < listed.size(); at += 3) {
                    int row = listed.get(at) * Bits.words(columns);
                    BitMatrix.set(bits, row, listed.get(at + 1), listed.get(at + 2), !restAllowed);
                }
            }
            return bits;
        }

        public Relation build() {
            Relation relation = buildAsRuns();
            return relation != null ? relation : of(rows, columns, matrix());
        }

        /** Null if a matrix serves better. */
        public @Nullable Relation buildAsRuns() {
            IntList runs = mostRuns == 0 ? null : bits == null ? listed : BitMatrix.runs(bits, rows, columns, mostRuns);
            ListedRuns forward = runs == null ? null : ListedRuns.of(rows, columns, bits == null && restAllowed, runs);
            ListedRuns backward = forward == null ? null : forward.transposed(mostRuns);
            if (forward == null || backward == null) {
                return null;
            }
            boolean small = LEAST_SAVING * (forward.bytes() + backward.bytes()) <= bytes(rows, columns);
            return small || (forward.areBands() && backward.areBands()) ? of(forward, backward) : null;
        }
    }
}
