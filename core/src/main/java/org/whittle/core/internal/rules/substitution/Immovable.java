package org.whittle.core.internal.rules.substitution;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;

/**
 * For each arc of bands, values of its source that cannot move when that arc is ignored. They block as under the plain rules, a
 * run at a time, and only the others need a closer look. A set may leave such a value out, but never holds one that can move.
 */
final class Immovable {
    /** Hears that an arc's source has lost immovable values. */
    interface Listener {
        void lost(Arc ignored, int value);

        void lostAll(Arc ignored);
    }

    private final FinderContext context;
    private final long[] @Nullable [] byArc;
    private final boolean[] tracked;
    private final List<Listener> listeners = new ArrayList<>();

    Immovable(FinderContext context) {
        this.context = context;
        this.byArc = new long[context.network.arcCount()][];
        this.tracked = new boolean[context.network.variableCount()];
    }

    void onLoss(Listener listener) {
        listeners.add(listener);
    }

    /** Null until the arc's source is tracked. */
    long @Nullable [] of(Arc ignored) {
        return byArc[ignored.id];
    }

    boolean isTracked(int x) {
        return tracked[x];
    }

    /** Starts a variable's sets, empty. */
    void track(int x) {
        tracked[x] = true;
        for (Arc arc : context.bandedArcs(x)) {
            byArc[arc.id] = new long[context.present.bits(x).length];
        }
    }

    void untrack(int x) {
        if (tracked[x]) {
            tracked[x] = false;
            for (Arc arc : context.bandedArcs(x)) {
                byArc[arc.id] = null;
                listeners.forEach(listener -> listener.lostAll(arc));
            }
        }
    }

    /** Adds a present value to the set of each arc for which it has no move. */
    void add(int x, int value, NearSubstitutes moves) {
        for (Arc arc : context.bandedArcs(x)) {
            long[] values = byArc[arc.id];
            if (values != null && moves.ignoring(arc) == null) {
                Bits.set(values, value);
            }
        }
    }

    /** Takes values out of the set of one arc, or with null out of all sets of their variable. */
    void remove(int x, int w, long values, @Nullable Arc ignored) {
        if (ignored == null) {
            for (int index = 0; tracked[x] && index < context.bandedArcs(x).length; index++) {
                remove(x, w, values, context.bandedArcs(x)[index]);
            }
            return;
        }
        long[] set = byArc[ignored.id];
        for (long rest = set == null ? 0 : set[w] & values; set != null && rest != 0; rest &= rest - 1) {
            set[w] &= ~(rest & -rest);
            for (int index = 0; index < listeners.size(); index++) {
                listeners.get(index).lost(ignored, Bits.lowest(w, rest));
            }
        }
    }
}
