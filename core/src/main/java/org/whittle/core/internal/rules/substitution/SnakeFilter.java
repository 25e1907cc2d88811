package org.whittle.core.internal.rules.substitution;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.runs.Runs;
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
    boolean strike(Arc arc, int c, long[] candidates) {
        if (!findStuck(arc.reverse, c, candidates)) {
            return false;
        }
        for (int v = 0; v < arc.reverse.relation.words; v++) {
            candidates[v] &= ~stuck[v];
        }
        return true;
    }

    @Override
    long @Nullable [] blockers(Arc arc) {
        return dominance.immovableOf(arc.reverse);
    }

    @Override
    boolean neighboursMove() {
        return true;
    }

    @Override
    long narrowWord(Arc arc, long supports, long candidates) {
        Arc back = arc.reverse;
        Relation columns = back.relation;
        long kept = candidates;
        long withoutMoves = dominance.withoutMoves(arc.to);
        for (long rest = supports; rest != 0 && kept != 0; rest &= rest - 1) {
            int d = Long.numberOfTrailingZeros(rest);
            long conflicts = kept & ~columns.row(d);
            if ((withoutMoves & (1L << d)) != 0) {
                kept &= ~conflicts;
            } else if (conflicts != 0) {
                long[] moves = dominance.movesOf(back, d);
                long open = moves == null ? 0 : moves[0] & context.usable.bits(back.from)[0];
                for (; open != 0 && conflicts != 0; open &= open - 1) {
                    conflicts &= ~columns.row(Long.numberOfTrailingZeros(open));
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
        return !findStuck(arc.reverse, c, substitutes)
                || !Arrays.equals(stuck, 0, columns.words, substitutes, 0, columns.words);
    }

    /** Says whether {@code d} cannot move for some of the candidates, and if so sets {@link #stuck} to those. */
    private boolean findStuck(Arc back, int d, long[] candidates) {
        Relation columns = back.relation;
        if (columns.nextIn(d, candidates, 0, false) < 0) {
            return false;
        }
        long[] moves = dominance.movesOf(back, d);
        long[] usable = context.usable.bits(back.from);
        Runs bands = columns.bands();
        if (bands != null && moves != null) {
            // On bands, the two outermost moves mostly free every candidate.
            int first = Bits.firstCommon(moves, usable);
            if (first >= 0 && !bands.mayAllForbid(d, first, Bits.lastCommon(moves, usable), candidates)) {
                return false;
            }
        }
        System.arraycopy(candidates, 0, stuck, 0, columns.words);
        columns.clear(d, stuck, true);
        if (moves == null) {
            return true;
        }
        for (int w = 0; w < usable.length; w++) {
            targets[w] = moves[w] & usable[w];
        }
        if (bands != null || Bits.count(targets, usable.length) < Bits.count(stuck, columns.words)) {
            return Supports.clearForAny(stuck, columns, targets, true);
        }
        for (int a = Bits.first(stuck, 0, columns.columns); a >= 0; a = Bits.first(stuck, a + 1, columns.columns)) {
            if (back.reverse.relation.meets(a, targets)) {
                Bits.clear(stuck, a);
            }
        }
        return Bits.first(stuck, 0, columns.columns) >= 0;
    }
}
