package org.whittle.core.internal.rules.substitution;

import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.rules.FinderContext;

/**
 * The filter of {@code ns} and {@code cns}: a substitute must be compatible with every support of the value that it
 * replaces.
 */
public final class PlainFilter extends Filter {
    private static final int MOST_SUPPORTS_ONE_BY_ONE = 10;

    private final FinderContext context;

    public PlainFilter(FinderContext context) {
        super(context);
        this.context = context;
    }

    @Override
    long narrowWord(Arc arc, long supports, long candidates) {
        int count = Long.bitCount(supports);
        long kept = candidates;
        if (Long.bitCount(candidates) * 8 <= count) {
            for (long rest = candidates; rest != 0; rest &= rest - 1) {
                if ((supports & ~arc.relation.row(Long.numberOfTrailingZeros(rest))) != 0) {
                    kept &= ~(rest & -rest);
                }
            }
            return kept;
        } else if (count > Math.min(MOST_SUPPORTS_ONE_BY_ONE, 3 + arc.relation.columns / 4)) {
            return kept & arc.reverse.relation.allowedByAll(supports);
        }
        Relation columns = arc.reverse.relation;
        for (long rest = supports; rest != 0; rest &= rest - 1) {
            kept &= columns.row(Long.numberOfTrailingZeros(rest));
        }
        return kept;
    }

    @Override
    boolean strike(Arc arc, int c, long[] candidates) {
        Relation columns = arc.reverse.relation;
        if (columns.hasFewRuns()) {
            boolean conflicts = columns.nextIn(c, candidates, 0, false) >= 0;
            columns.clear(c, candidates, false);
            return conflicts;
        }
        long conflicts = 0;
        for (int w = 0; w < columns.words; w++) {
            long struck = candidates[w] & ~columns.word(c, w);
            conflicts |= struck;
            candidates[w] ^= struck;
        }
        return conflicts != 0;
    }

    @Override
    long[] blockers(Arc arc) {
        return context.present.bits(arc.to);
    }

    @Override
    boolean neighboursMove() {
        return false;
    }

    @Override
    boolean covers(Arc arc, int c, long[] substitutes) {
        return arc.reverse.relation.meets(c, substitutes);
    }
}
