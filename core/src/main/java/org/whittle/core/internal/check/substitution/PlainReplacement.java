package org.whittle.core.internal.check.substitution;

import java.util.BitSet;
import org.whittle.core.internal.check.PlainState;

/**
 * Plain replacement, as in {@code ns} and {@code cns}: every neighbour keeps its value, so the substitute must be
 * compatible with it.
 */
public final class PlainReplacement extends Replacement {
    private final Memo shortlists;
    private final Memo substitutes;

    public PlainReplacement(PlainState state) {
        super(state);
        this.shortlists = new Memo(state);
        this.substitutes = new Memo(state);
    }

    @Override
    int partner(int x, int a, int y, int d) {
        return state.instance().allows(x, a, y, d) ? d : -1;
    }

    @Override
    void keepWorkingAt(int x, int b, int y, BitSet candidates) {
        state.keepCompatibleWithAll(x, candidates, y, state.supports(x, b, y));
    }

    @Override
    void keepLikelyAt(int x, int b, int y, BitSet candidates) {
        keepWorkingAt(x, b, y, candidates);
    }

    @Override
    BitSet shortlist(int x, int b) {
        return shortlists.get(state.instance().network().valueId(x, b), () -> super.shortlist(x, b));
    }

    /** All values that can replace {@code b} at every variable other than {@code ignored}. The set must not be written. */
    public BitSet substitutes(int x, int b, int ignored) {
        int[] neighbours = state.neighbours(x);
        if (neighbours.length == 1
                && neighbours[0] == ignored
                && !state.tables().binds(x)) {
            return state.values(x);
        }
        BitSet shortlist = shortlist(x, b);
        if (shortlist.isEmpty()) {
            return shortlist;
        }
        long key = (long) state.instance().network().valueId(x, b)
                        * state.instance().variableCount()
                + ignored;
        return substitutes.get(key, () -> substitutes(x, b, shortlist, ignored));
    }

    @Override
    String conflict(int x, int a) {
        return "but not with " + state.instance().describe(x, a);
    }
}
