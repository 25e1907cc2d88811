package org.whittle.core.internal.rules.substitution;

import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;

/**
 * Strikes out the substitutes that one binary constraint does not allow. This is the only part of the test in which plain
 * and snake substitution differ.
 */
abstract class Filter {
    private final Domains present;
    private final long[] unused;

    Filter(FinderContext context) {
        this.present = context.present;
        this.unused = new long[context.mostWords];
    }

    /** As {@link #narrow} where both domains fit one word, given the supports; returns the candidates kept. */
    abstract long narrowWord(Arc arc, long supports, long candidates);

    /** Removes the candidates that {@code c}, a value of the arc's target, cannot go along with. */
    abstract void strike(Arc arc, int c, long[] candidates);

    /** Whether {@code c}, a value of the arc's target, can go along with one of the substitutes. */
    abstract boolean covers(Arc arc, int c, long[] substitutes);

    /**
     * Removes from the candidates those that cannot stand in for {@code b} along the arc. Only the words that the arc's
     * source variable needs are read or written.
     */
    final void narrow(Arc arc, int b, long[] candidates) {
        Relation rows = arc.relation;
        long[] others = present.bits(arc.to);
        int candidateWords = arc.reverse.relation.words;
        if (rows.words == 1 && candidateWords == 1) {
            candidates[0] = narrowWord(arc, rows.bits[b] & others[0], candidates[0]);
            return;
        }
        int supports = 0;
        for (int w = 0; w < rows.words; w++) {
            unused[w] = rows.bits[b * rows.words + w] & others[w];
            supports += Long.bitCount(unused[w]);
        }
        // Only a support that conflicts with a live candidate can strike one out, so the others are never looked at.
        // The highest such support of the lowest candidate tends to take the most others with it.
        for (int v = 0; v < candidateWords && supports > 0; v++) {
            for (long rest = candidates[v]; rest != 0 && supports > 0; rest &= (rest - 1) & candidates[v]) {
                supports -= challenge(arc, Bits.lowest(v, rest), candidates);
            }
        }
    }

    /** Lets the unused supports that conflict with {@code a} strike until it is out, and returns how many did. */
    private int challenge(Arc arc, int a, long[] candidates) {
        Relation rows = arc.relation;
        int used = 0;
        for (int w = rows.words - 1; w >= 0; w--) {
            for (long rest = unused[w] & ~rows.bits[a * rows.words + w]; rest != 0; rest &= unused[w]) {
                long highest = Long.highestOneBit(rest);
                unused[w] &= ~highest;
                used++;
                strike(arc, Bits.lowest(w, highest), candidates);
                if (!Bits.get(candidates, a)) {
                    return used;
                }
            }
        }
        return used;
    }
}
