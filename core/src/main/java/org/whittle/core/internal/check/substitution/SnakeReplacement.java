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

    private Map<Long, BitSet> moves = new HashMap<>();
    private int version;

    public SnakeReplacement(PlainState state) {
        super(state);
    }

    @Override
    public int partner(int x, int a, int y, int d) {
        if (state.instance().allows(x, a, y, d)) {
            return d;
        }
        BitSet compatible = state.supports(x, a, y);
        compatible.and(moves(y, d, x));
        return compatible.nextSetBit(0);
    }

    /** The values that are compatible with all supports of {@code y = d}, at every variable other than {@code x}. */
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
            BitSet found = state.tables().permitted(y, d);
            for (int z : state.neighbours(y)) {
                if (z != x && !found.isEmpty()) {
                    state.keepCompatibleWithAll(y, found, z, state.supports(y, d, z));
                }
            }
            if (state.tables().binds(y)) {
                for (int e = found.nextSetBit(0); e >= 0; e = found.nextSetBit(e + 1)) {
                    found.set(e, state.tables().allows(y, d, e));
                }
            }
            return found;
        });
    }

    @Override
    String conflict(int x, int a) {
        return "and cannot move for " + state.instance().describe(x, a);
    }
}
