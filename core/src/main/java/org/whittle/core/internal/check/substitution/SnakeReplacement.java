package org.whittle.core.internal.check.substitution;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.whittle.core.internal.check.PlainState;

/**
 * Snake replacement, as in {@code ss} and {@code scss}: a neighbour that conflicts with the substitute may move to a value
 * that plainly replaces its own at every third variable.
 */
public final class SnakeReplacement extends Replacement {
    private static final int MOST_REMEMBERED = 100_000;

    private final PlainReplacement plain;
    private Map<Long, BitSet> moves = new HashMap<>();
    private int version;

    public SnakeReplacement(PlainState state) {
        super(state);
        this.plain = new PlainReplacement(state);
    }

    @Override
    public int partner(int x, int a, int y, int d) {
        if (state.instance().allows(x, a, y, d)) {
            return d;
        }
        BitSet moves = moves(y, d, x);
        int e = moves.nextSetBit(0);
        while (e >= 0 && !state.instance().allows(x, a, y, e)) {
            e = moves.nextSetBit(e + 1);
        }
        return e;
    }

    /** The values that replace {@code y = d} at every variable other than {@code x}. */
    private BitSet moves(int y, int d, int x) {
        if (state.neighbours(y).length == 1 && !state.tables().binds(y)) {
            return state.values(y);
        }
        if (version != state.version() || moves.size() > MOST_REMEMBERED) {
            moves = new HashMap<>();
            version = state.version();
        }
        long key = (long) state.instance().network().valueId(y, d)
                        * state.instance().variableCount()
                + x;
        return moves.computeIfAbsent(key, unknown -> {
            BitSet found = new BitSet();
            state.tables().permitted(y, d).stream()
                    .filter(e -> plain.worksExcept(y, d, e, x))
                    .forEach(found::set);
            return found;
        });
    }

    @Override
    String conflict(int x, int a) {
        return "and cannot move for " + state.instance().describe(x, a);
    }
}
