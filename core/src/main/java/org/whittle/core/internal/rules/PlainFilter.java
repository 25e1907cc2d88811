package org.whittle.core.internal.rules;

import org.whittle.core.internal.Arc;
import org.whittle.core.internal.Bits;
import org.whittle.core.internal.Domains;
import org.whittle.core.internal.Relation;

/** A substitute must be compatible with every support of the value it replaces. */
final class PlainFilter implements Filter {
    private static final int MOST_SUPPORTS_ONE_BY_ONE = 10;

    private final Domains present;

    PlainFilter(View view) {
        this.present = view.present;
    }

    @Override
    public void narrow(Arc arc, int b, long[] candidates) {
        Relation rows = arc.relation;
        Relation columns = arc.reverse.relation;
        long[] others = present.bits(arc.to);
        if (rows.words == 1 && columns.words == 1) {
            candidates[0] = narrowWord(rows, rows.bits[b] & others[0], candidates[0]);
            return;
        }
        int supports = 0;
        for (int w = 0; w < rows.words; w++) {
            supports += Long.bitCount(rows.bits[b * rows.words + w] & others[w]);
        }
        int left = 0;
        for (int v = 0; v < columns.words; v++) {
            left += Long.bitCount(candidates[v]);
        }
        // Each support removes what it conflicts with; once few candidates are left, testing those is cheaper.
        for (int w = 0; w < rows.words; w++) {
            for (long rest = rows.bits[b * rows.words + w] & others[w]; rest != 0; rest &= rest - 1) {
                if (4L * left * rows.words <= (long) supports-- * columns.words) {
                    testEach(rows, b, others, candidates);
                    return;
                }
                int column = Bits.lowest(w, rest) * columns.words;
                left = 0;
                for (int v = 0; v < columns.words; v++) {
                    candidates[v] &= columns.bits[column + v];
                    left += Long.bitCount(candidates[v]);
                }
            }
        }
    }

    private static long narrowWord(Relation rows, long supports, long candidates) {
        int count = Long.bitCount(supports);
        long kept = candidates;
        if (Long.bitCount(candidates) * 8 <= count) {
            for (long rest = candidates; rest != 0; rest &= rest - 1) {
                if ((supports & ~rows.bits[Long.numberOfTrailingZeros(rest)]) != 0) {
                    kept &= ~(rest & -rest);
                }
            }
            return kept;
        } else if (count > MOST_SUPPORTS_ONE_BY_ONE) {
            return kept & rows.transposed().allowedByAll(supports);
        }
        long[] columns = rows.transposed().bits;
        for (long rest = supports; rest != 0; rest &= rest - 1) {
            kept &= columns[Long.numberOfTrailingZeros(rest)];
        }
        return kept;
    }

    private static void testEach(Relation rows, int b, long[] others, long[] candidates) {
        for (int v = 0; v < rows.transposed().words; v++) {
            for (long rest = candidates[v]; rest != 0; rest &= rest - 1) {
                int a = Bits.lowest(v, rest);
                for (int w = 0; w < rows.words; w++) {
                    if ((rows.bits[b * rows.words + w] & others[w] & ~rows.bits[a * rows.words + w]) != 0) {
                        Bits.clear(candidates, a);
                        break;
                    }
                }
            }
        }
    }

    @Override
    public boolean covers(Arc arc, int c, long[] substitutes) {
        return arc.reverse.relation.meets(c, substitutes);
    }
}
