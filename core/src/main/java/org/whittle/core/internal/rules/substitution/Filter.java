package org.whittle.core.internal.rules.substitution;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.runs.Runs;
import org.whittle.core.internal.util.Bits;

/**
 * Strikes out the substitutes that one binary constraint does not allow, and watches what struck them. This is the only part of
 * the test in which plain and snake substitution differ.
 */
abstract class Filter {
    final Watches watches;

    private final Domains present;
    private final long[] unused;

    Filter(FinderContext context) {
        this.watches = new Watches(context.network);
        this.present = context.present;
        this.unused = new long[context.mostWords];
    }

    /** As {@link #narrow} where both domains fit one word, given the supports; returns the candidates kept. */
    abstract long narrowWord(Arc arc, long supports, long candidates);

    /** Removes the candidates that {@code c}, a value of the arc's target, cannot go along with; says whether it did. */
    abstract boolean strike(Arc arc, int c, long[] candidates);

    /** Whether {@code c}, a value of the arc's target, can go along with one of the substitutes. */
    abstract boolean covers(Arc arc, int c, long[] substitutes);

    /** For an arc of bands: values of its target that go along only with what they are compatible with; or null. */
    abstract long @Nullable [] blockers(Arc arc);

    /** Whether a value may go along with a substitute that it conflicts with. */
    abstract boolean neighboursMove();

    /** The part of {@link #narrow} that treats the {@link #blockers} of bands a run at a time; returns those blockers. */
    final long @Nullable [] narrowByBands(Arc arc, int b, long[] candidates) {
        Runs rows = arc.relation.bands();
        Runs columns = arc.reverse.relation.bands();
        long[] blockers = rows == null ? null : blockers(arc);
        if (rows != null && columns != null && blockers != null) {
            rows.clearConflictsOfSupports(b, blockers, columns, candidates);
        }
        return blockers;
    }

    /**
     * Removes from the candidates those that cannot stand in for {@code b} along the arc. Only the words that the arc's
     * source variable needs are read or written.
     */
    final void narrow(Arc arc, int b, long[] candidates) {
        if (!arc.fitsOneWord) {
            narrowWords(arc, b, candidates);
            return;
        }
        long kept = narrowWord(arc, arc.relation.row(b) & present.bits(arc.to)[0], candidates[0]);
        if (kept != candidates[0]) {
            watches.watch(arc, b);
            candidates[0] = kept;
        }
    }

    private void narrowWords(Arc arc, int b, long[] candidates) {
        Relation rows = arc.relation;
        long[] others = present.bits(arc.to);
        long[] done = narrowByBands(arc, b, candidates);
        if (done == others) {
            return;
        }
        for (int w = 0; w < rows.words; w++) {
            unused[w] = done == null ? others[w] : others[w] & ~done[w];
        }
        rows.clear(b, unused, false);
        if (rows.bands() != null) {
            narrowInTurn(arc, b, candidates);
        } else {
            narrowByCandidate(arc, b, candidates);
        }
    }

    /** Lets each unused support strike, from the first conflict of a candidate to the last. */
    private void narrowInTurn(Arc arc, int b, long[] candidates) {
        Runs bands = requireNonNull(arc.relation.bands());
        int c = -1;
        for (int lowest; (lowest = Bits.first(candidates, 0, bands.rows)) >= 0; ) {
            int highest = Bits.last(candidates, 0, bands.rows);
            int end = bands.endOfConflictsBetween(lowest, highest);
            c = Bits.first(unused, Math.max(c + 1, bands.startOfConflictsBetween(lowest, highest)), end);
            while (c >= 0 && !strike(arc, c, candidates)) {
                c = Bits.first(unused, c + 1, end);
            }
            if (c < 0) {
                return;
            }
            watches.watch(arc, b, c);
        }
    }

    /**
     * Only a support that conflicts with a live candidate can strike one out, so the others are never looked at. The highest
     * such support of the lowest candidate tends to take the most others with it.
     */
    private void narrowByCandidate(Arc arc, int b, long[] candidates) {
        Relation rows = arc.relation;
        int end = Bits.last(unused, 0, rows.columns) + 1;
        for (int a = Bits.first(candidates, 0, rows.rows);
                a >= 0 && end > 0;
                a = Bits.first(candidates, a + 1, rows.rows)) {
            for (int c = rows.lastConflictIn(a, unused, end); c >= 0; c = rows.lastConflictIn(a, unused, c)) {
                Bits.clear(unused, c);
                end = c + 1 == end ? Bits.last(unused, 0, c) + 1 : end;
                if (strike(arc, c, candidates)) {
                    watches.watch(arc, b, c);
                }
                if (!Bits.get(candidates, a)) {
                    break;
                }
            }
        }
    }
}
