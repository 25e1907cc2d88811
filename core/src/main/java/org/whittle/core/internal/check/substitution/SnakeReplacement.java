package org.whittle.core.internal.check.substitution;

import java.util.BitSet;
import org.whittle.core.internal.check.PlainState;

/**
 * Snake replacement, as in {@code ss} and {@code scss}: a neighbour that conflicts with the substitute may move to a value
 * that plainly replaces its own at every third variable.
 */
public final class SnakeReplacement extends Replacement {
    final PlainReplacement plain;

    private final Memo immovable;

    /** For each variable, how often its moves have been asked for, and in which state. */
    private final int[] questions;

    private final int[] versions;

    public SnakeReplacement(PlainState state) {
        super(state);
        this.plain = new PlainReplacement(state);
        this.immovable = new Memo(state);
        this.questions = new int[state.instance().variableCount()];
        this.versions = new int[questions.length];
    }

    @Override
    public int partner(int x, int a, int y, int d) {
        if (state.instance().allows(x, a, y, d)) {
            return d;
        }
        BitSet compatible = state.supports(x, a, y);
        compatible.and(plain.substitutes(y, d, x));
        return compatible.nextSetBit(0);
    }

    @Override
    void keepWorkingAt(int x, int b, int y, BitSet candidates) {
        keepLikelyAt(x, b, y, candidates);
        BitSet open = state.supports(x, b, y);
        open.andNot(knownImmovable(y, x));
        BitSet harmless = (BitSet) open.clone();
        state.keepCompatibleWithAll(y, harmless, x, candidates);
        open.andNot(harmless);
        for (int d = open.nextSetBit(0); d >= 0 && !candidates.isEmpty(); d = open.nextSetBit(d + 1)) {
            BitSet conflicts = (BitSet) candidates.clone();
            conflicts.andNot(state.supports(y, d, x));
            if (!conflicts.isEmpty()) {
                state.checkClock();
                questions[y] = versions[y] == state.version() ? questions[y] + 1 : 1;
                versions[y] = state.version();
                candidates.andNot(state.unsupported(x, conflicts, y, plain.substitutes(y, d, x)));
            }
        }
    }

    /** A support that has no move at all must be compatible with the substitute. */
    @Override
    void keepLikelyAt(int x, int b, int y, BitSet candidates) {
        BitSet known = knownImmovable(y, x);
        if (!known.isEmpty()) {
            BitSet blockers = state.supports(x, b, y);
            blockers.and(known);
            state.keepCompatibleWithAll(x, candidates, y, blockers);
        }
    }

    /** Listing the values without a move pays only once a state has seen more questions than there are values. */
    private BitSet knownImmovable(int y, int x) {
        if (versions[y] != state.version()
                || questions[y] <= state.instance().domain(y).size()) {
            return new BitSet(0);
        }
        return immovable.get((long) y * questions.length + x, () -> {
            BitSet values = new BitSet();
            state.values(y).stream()
                    .filter(d -> plain.substitutes(y, d, x).isEmpty())
                    .forEach(values::set);
            return values;
        });
    }

    @Override
    String conflict(int x, int a) {
        return "and cannot move for " + state.instance().describe(x, a);
    }
}
