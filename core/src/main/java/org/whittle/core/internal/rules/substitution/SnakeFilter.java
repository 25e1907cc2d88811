package org.whittle.core.internal.rules.substitution;

import java.util.Arrays;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;

/**
 * The filter of {@code ss} and {@code scss}: every support of the replaced value must be compatible with the substitute, or
 * be able to move to a value that is.
 */
public final class SnakeFilter extends Filter {
    private final FinderContext context;
    private final Dominance dominance;
    private final long[] stuck;
    private final long[] targets;

    public SnakeFilter(FinderContext context) {
        super(context);
        this.context = context;
        this.dominance = Dominance.in(context);
        this.stuck = new long[context.mostWords];
        this.targets = new long[context.mostWords];
    }

    @Override
    void strike(Arc arc, int c, long[] candidates) {
        findStuck(arc.reverse, c, candidates);
        for (int v = 0; v < arc.reverse.relation.words; v++) {
            candidates[v] &= ~stuck[v];
        }
    }

    @Override
    long narrowWord(Arc arc, long supports, long candidates) {
        Arc back = arc.reverse;
        long[] columns = back.relation.bits;
        long kept = candidates;
        for (long rest = supports; rest != 0 && kept != 0; rest &= rest - 1) {
            int d = Long.numberOfTrailingZeros(rest);
            long conflicts = kept & ~columns[d];
            if (conflicts != 0) {
                long[] moves = dominance.movesOf(back, d);
                long open = moves == null ? 0 : moves[0] & context.usable.bits(back.from)[0];
                for (; open != 0 && conflicts != 0; open &= open - 1) {
                    conflicts &= ~columns[Long.numberOfTrailingZeros(open)];
                }
                kept &= ~conflicts;
            }
        }
        return kept;
    }

    @Override
    boolean covers(Arc arc, int c, long[] substitutes) {
        Relation columns = arc.reverse.relation;
        if (columns.meets(c, substitutes)) {
            return true;
        }
        findStuck(arc.reverse, c, substitutes);
        return !Arrays.equals(stuck, 0, columns.words, substitutes, 0, columns.words);
    }

    /** Sets {@link #stuck} to the candidates for which {@code d} cannot move. */
    private void findStuck(Arc back, int d, long[] candidates) {
        Relation columns = back.relation;
        int conflicts = 0;
        for (int v = 0; v < columns.words; v++) {
            stuck[v] = candidates[v] & ~columns.bits[d * columns.words + v];
            conflicts += Long.bitCount(stuck[v]);
        }
        long[] moves = conflicts == 0 ? null : dominance.movesOf(back, d);
        if (moves == null) {
            return;
        }
        long[] usable = context.usable.bits(back.from);
        int open = 0;
        for (int w = 0; w < usable.length; w++) {
            targets[w] = moves[w] & usable[w];
            open += Long.bitCount(targets[w]);
        }
        if (open < conflicts) {
            freeByTarget(columns, usable.length);
        } else {
            freeByCandidate(back.reverse.relation, columns.words);
        }
    }

    private void freeByTarget(Relation columns, int targetWords) {
        for (int w = 0; w < targetWords; w++) {
            for (long rest = targets[w]; rest != 0; rest &= rest - 1) {
                int column = Bits.lowest(w, rest) * columns.words;
                for (int v = 0; v < columns.words; v++) {
                    stuck[v] &= ~columns.bits[column + v];
                }
            }
        }
    }

    private void freeByCandidate(Relation rows, int candidateWords) {
        for (int v = 0; v < candidateWords; v++) {
            for (long rest = stuck[v]; rest != 0; rest &= rest - 1) {
                if (rows.meets(Bits.lowest(v, rest), targets)) {
                    stuck[v] &= ~(rest & -rest);
                }
            }
        }
    }
}
