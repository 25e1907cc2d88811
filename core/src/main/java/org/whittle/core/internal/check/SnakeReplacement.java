package org.whittle.core.internal.check;

import java.util.BitSet;

/** A neighbour may move to a value that replaces its own plainly at every third variable. */
final class SnakeReplacement extends Replacement {
    private final PlainReplacement plain;

    SnakeReplacement(PlainState state) {
        super(state);
        this.plain = new PlainReplacement(state);
    }

    @Override
    int partner(int x, int a, int y, int d) {
        BitSet compatible = state.supports(x, a, y);
        if (compatible.get(d)) {
            return d;
        }
        for (int e = compatible.nextSetBit(0); e >= 0; e = compatible.nextSetBit(e + 1)) {
            if (plain.worksExcept(y, d, e, x)) {
                return e;
            }
        }
        return -1;
    }

    @Override
    String conflict(int x, int a) {
        return "and cannot move for " + state.instance().describe(x, a);
    }
}
