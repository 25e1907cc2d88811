package org.whittle.core.internal.network;

import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.IntList;

/** Operations on a matrix of bits in one array, in which each row starts a new word. */
final class BitMatrix {
    private BitMatrix() {}

    static long[] filled(int rows, int columns, boolean allowed) {
        long[] row = Bits.full(columns);
        long[] matrix = new long[rows * row.length];
        for (int a = 0; allowed && a < rows; a++) {
            System.arraycopy(row, 0, matrix, a * row.length, row.length);
        }
        return matrix;
    }

    /** Sets a range of columns in the row that starts at word {@code row}. */
    static void set(long[] matrix, int row, int from, int to, boolean allowed) {
        for (int w = from >>> 6; w << 6 < to; w++) {
            long run = Bits.range(w, from, to);
            matrix[row + w] = allowed ? matrix[row + w] | run : matrix[row + w] & ~run;
        }
    }

    static int count(long[] matrix, int row, int words) {
        int count = 0;
        for (int w = 0; w < words; w++) {
            count += Long.bitCount(matrix[row + w]);
        }
        return count;
    }

    /** Flips the rarer kind of bit, starting from a matrix full of the other. */
    static long[] transpose(long[] matrix, int rows, int columns, long ones) {
        boolean mostlyAllowed = 2 * ones > (long) rows * columns;
        long[] other = filled(columns, rows, mostlyAllowed);
        long[] usual = filled(1, columns, mostlyAllowed);
        int otherWords = Bits.words(rows);
        for (int a = 0; a < rows; a++) {
            for (int w = 0; w < usual.length; w++) {
                for (long rest = matrix[a * usual.length + w] ^ usual[w]; rest != 0; rest &= rest - 1) {
                    other[Bits.lowest(w, rest) * otherWords + (a >>> 6)] ^= 1L << a;
                }
            }
        }
        return other;
    }

    /** The row, start and end of each run of ones; null if there are more runs than wanted. */
    static @Nullable IntList runs(long[] matrix, int rows, int columns, long mostRuns) {
        IntList runs = new IntList();
        int words = Bits.words(columns);
        for (int a = 0; a < rows && runs.size() <= 3 * mostRuns; a++) {
            long carry = 0;
            for (int w = 0; w <= words; w++) {
                long word = w < words ? matrix[a * words + w] : 0;
                for (long cuts = word ^ (word << 1 | carry); cuts != 0; cuts &= cuts - 1) {
                    if (runs.size() % 3 == 0) {
                        runs.add(a);
                    }
                    runs.add(Bits.lowest(w, cuts));
                }
                carry = word >>> 63;
            }
        }
        return runs.size() > 3 * mostRuns ? null : runs;
    }

    /** For a matrix of one word a row, and each four rows: the columns common to every subset of them. */
    static long[] commonColumns(long[] matrix) {
        long[] table = new long[16 * ((matrix.length + 3) / 4)];
        for (int entry = 0; entry < table.length; entry++) {
            int subset = entry & 15;
            int row = entry / 16 * 4 + Integer.numberOfTrailingZeros(subset);
            table[entry] = subset == 0 || row >= matrix.length ? -1 : table[entry & (entry - 1)] & matrix[row];
        }
        return table;
    }
}
