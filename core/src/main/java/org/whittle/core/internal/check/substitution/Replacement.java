package org.whittle.core.internal.check.substitution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Instance;
import org.whittle.core.internal.check.PlainState;

/**
 * Decides for the checker whether one value can replace another on a constraint. The subclasses differ in what a neighbour
 * may do: keep its value (→ in the docs), or move to another (⇝).
 */
abstract class Replacement {
    final PlainState state;

    /** For each variable, its neighbours with those first that last left no substitute, and the list that this reorders. */
    private final int[] @Nullable [] failFirst;

    private final int[] @Nullable [] reordered;

    Replacement(PlainState state) {
        this.state = state;
        this.failFirst = new int[state.instance().variableCount()][];
        this.reordered = new int[failFirst.length][];
    }

    /** The value that {@code y = d} takes when {@code x} takes {@code a}, or -1 if it cannot go along. */
    abstract int partner(int x, int a, int y, int d);

    /** Keeps the candidates for which every support of {@code x = b} at the neighbour {@code y} has a {@link #partner}. */
    abstract void keepWorkingAt(int x, int b, int y, BitSet candidates);

    /** As {@link #keepWorkingAt}, but may keep more if that is quicker. */
    abstract void keepLikelyAt(int x, int b, int y, BitSet candidates);

    /** Permitted values, among them all that can replace {@code b} at every variable but one. The set must not be written. */
    BitSet shortlist(int x, int b) {
        state.checkClock();
        BitSet left = state.tables().permitted(x, b);
        BitSet unopposed = (BitSet) left.clone();
        int[] neighbours = state.neighbours(x);
        for (int index = 0; index < neighbours.length && !left.isEmpty(); index++) {
            keepLikelyAt(x, b, neighbours[index], left);
            BitSet stillUnopposed = (BitSet) unopposed.clone();
            stillUnopposed.and(left);
            left.or(unopposed);
            unopposed = stillUnopposed;
        }
        return left;
    }

    /** The candidates that can replace {@code b} at every variable other than {@code ignored}, as a new set. */
    final BitSet substitutes(int x, int b, BitSet candidates, int ignored) {
        BitSet left = (BitSet) candidates.clone();
        int[] neighbours = failFirst[x];
        if (neighbours == null || reordered[x] != state.neighbours(x)) {
            reordered[x] = state.neighbours(x);
            neighbours = state.neighbours(x).clone();
            failFirst[x] = neighbours;
        }
        for (int index = 0; index < neighbours.length && !left.isEmpty(); index++) {
            int y = neighbours[index];
            if (y != ignored) {
                keepWorkingAt(x, b, y, left);
            }
            if (left.isEmpty()) {
                System.arraycopy(neighbours, 0, neighbours, 1, index);
                neighbours[0] = y;
            }
        }
        for (int a = state.tables().binds(x) ? left.nextSetBit(0) : -1; a >= 0; a = left.nextSetBit(a + 1)) {
            state.checkClock();
            left.set(a, state.tables().allows(x, b, a));
        }
        return left;
    }

    /** Completes "y=d is compatible with x=b ..." for a {@code d} that has no partner. */
    abstract String conflict(int x, int a);

    /** A support of {@code x = b} at {@code y} that cannot go along with {@code a}, or -1. */
    final int blocker(int x, int b, int a, int y) {
        BitSet blockers = state.blockers(x, b, a, y);
        for (int d = blockers.nextSetBit(0); d >= 0; d = blockers.nextSetBit(d + 1)) {
            if (partner(x, a, y, d) < 0) {
                return d;
            }
        }
        return -1;
    }

    /** Whether {@code a} can replace {@code b} at every other variable. */
    final boolean works(int x, int b, int a) {
        for (int y : state.neighbours(x)) {
            if (blocker(x, b, a, y) >= 0) {
                return false;
            }
        }
        return !state.tables().binds(x) || state.tables().allows(x, b, a);
    }

    /** In words, a table or something carried that forbids the change, whatever the neighbours do; null if nothing does. */
    final @Nullable String nonBinaryObjection(int x, int b, int a) {
        return state.tables().binds(x) ? state.tables().objection(x, b, a) : null;
    }

    /** In words, the first support of {@code b} outside {@code ignored} that stops {@code a} from replacing it. */
    public final String objection(int x, int b, int a, int ignored) {
        String nonBinary = nonBinaryObjection(x, b, a);
        if (nonBinary != null) {
            return nonBinary;
        }
        Instance instance = state.instance();
        for (int y : state.neighbours(x)) {
            int d = y == ignored ? -1 : blocker(x, b, a, y);
            if (d >= 0) {
                return instance.describe(y, d) + " is compatible with " + instance.describe(x, b) + " "
                        + conflict(x, a);
            }
        }
        throw new IllegalArgumentException("nothing objects");
    }

    /** In words, each support of {@code b} outside {@code ignored} that has to move for {@code a}. */
    final List<String> moves(int x, int b, int a, int ignored) {
        Instance instance = state.instance();
        List<String> moves = new ArrayList<>();
        for (int y : state.neighbours(x)) {
            if (y != ignored) {
                state.blockers(x, b, a, y).stream()
                        .forEach(d -> moves.add(instance.describe(y, d) + " conflicts with " + instance.describe(x, a)
                                + " but can move to " + instance.describe(y, partner(x, a, y, d))));
            }
        }
        return moves;
    }
}
