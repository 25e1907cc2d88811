package org.whittle.core.internal.rules.substitution;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.SafeDirection;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.runs.Runs;
import org.whittle.core.internal.util.Bits;

/**
 * Finds the values whose test may come out differently after a change on a constraint of {@linkplain Runs bands}.
 *
 * <p>There one blocker keeps a substitute from replacing nearly every value, so watching it would wake whole domains. This class
 * looks from the substitute instead. A blocker that conflicts with {@code a} lets it replace only values that the blocker
 * conflicts with too. So all that {@code a} can replace lies in an interval, its <em>reach</em>, which mostly ends next to it.
 *
 * <p>The invariant is that a pair of value and substitute either has too many objections from bands, or has been reported since
 * it last lost one of those.
 */
final class Reach {
    /** Receives the values that are in doubt. */
    @FunctionalInterface
    interface Listener extends Watches.Sink {
        /** These lie within the reach of a substitute, to which no bands object but those of the given arc, if there is one. */
        default void reached(int x, int w, long values, @Nullable Arc objector) {
            addWord(x, w, values);
        }
    }

    private final FinderContext context;
    private final Function<Arc, long @Nullable []> blockers;
    private final boolean conditioned;
    private final Listener listener;
    private final long[] targets;
    private final End below = new End();
    private final End above = new End();

    /** One end of a reach, as distances from the substitute. */
    private static final class End {
        /** The nearest value that is asked about. */
        int nearest;

        /** How far there is no objection, and how far at most one. */
        int free;

        int near;

        /** The arc that objects between those two. */
        @Nullable
        Arc objector;

        void start(int nearestTarget, int farthest) {
            nearest = nearestTarget;
            free = farthest;
            near = farthest;
        }

        void limit(int distance, Arc arc, boolean mayObject) {
            near = Math.min(near, mayObject ? Math.max(free, distance) : distance);
            if (distance < free) {
                free = distance;
                objector = arc;
            }
        }

        boolean isClosed() {
            return near < nearest;
        }
    }

    /**
     * @param blockers for an arc, the values of its target that stop each substitute they conflict with; null for none
     * @param conditioned whether a substitute is of use despite the objection of one constraint
     */
    Reach(FinderContext context, Function<Arc, long @Nullable []> blockers, boolean conditioned, Listener listener) {
        this.context = context;
        this.blockers = blockers;
        this.conditioned = conditioned;
        this.listener = listener;
        this.targets = new long[context.mostWords];
    }

    /**
     * Reports the values of an arc's source against which the arc may have lost an objection, now that {@code c} does not
     * block. Any other blocker {@code n} does not uphold that objection either, so it allows the substitute or forbids the
     * value. If {@code n} is the nearest one, few values tell it from {@code c}.
     */
    void blockerLost(Arc arc, int c) {
        Relation columns = arc.reverse.relation;
        int x = arc.from;
        long[] present = context.present.bits(x);
        long[] usable = context.usable.bits(x);
        long[] others = blockers.apply(arc);
        int n = others == null ? -1 : Bits.nearest(others, c, columns.rows);
        int a = n < 0 ? columns.nextIn(c, usable, 0, false) : columns.nextBlocker(n, c, usable, 0);
        if (a >= 0) {
            System.arraycopy(present, 0, targets, 0, present.length);
            columns.clear(c, targets, false);
        }
        for (; a >= 0; a = n < 0 ? columns.nextIn(c, usable, a + 1, false) : columns.nextBlocker(n, c, usable, a + 1)) {
            report(x, a, targets, arc);
        }
        for (int b = n < 0 ? -1 : columns.nextBlocker(c, n, present, 0);
                b >= 0;
                b = columns.nextBlocker(c, n, present, b + 1)) {
            listener.addWord(x, b >>> 6, 1L << b);
        }
    }

    /** Reports the values that a value may replace, once it is back. */
    void substituteGained(int x, int a) {
        report(x, a, context.present.bits(x), null);
    }

    /** Reports those of some values that lie within the reach of {@code a}, and to which one given arc does not object. */
    private void report(int x, int a, long[] among, @Nullable Arc changed) {
        int size = context.network.size(x);
        SafeDirection direction = context.nonBinary == null ? SafeDirection.FREE : context.nonBinary.direction(x);
        int lower = direction.allows(0, 1) ? Bits.last(among, 0, a) : -1;
        int higher = direction.allows(1, 0) ? Bits.first(among, a + 1, size) : -1;
        below.start(lower < 0 ? size : a - lower, a);
        above.start(higher < 0 ? size : higher - a, size - 1 - a);
        if (changed != null) {
            limit(changed, a, false);
        }
        Arc[] arcs = context.arcs(x);
        for (int position = 0; position < arcs.length && !(below.isClosed() && above.isClosed()); position++) {
            if (arcs[position] != changed) {
                limit(arcs[position], a, conditioned);
            }
        }
        if (!below.isClosed()) {
            report(x, among, a - below.free, a, null);
            report(x, among, a - below.near, a - below.free, below.objector);
        }
        if (!above.isClosed()) {
            report(x, among, a + 1, a + 1 + above.free, null);
            report(x, among, a + 1 + above.free, a + 1 + above.near, above.objector);
        }
    }

    /** The ends of bands are monotone, so the first and the last blocker of {@code a} limit it most. Any would be sound. */
    private void limit(Arc arc, int a, boolean mayObject) {
        Runs rows = arc.relation.bands();
        Runs columns = arc.reverse.relation.bands();
        long[] blocking = rows == null ? null : blockers.apply(arc);
        int first = rows == null || blocking == null ? -1 : rows.nextIn(a, blocking, 0, false);
        if (rows == null || columns == null || blocking == null || first < 0) {
            return;
        }
        int last = rows.lastConflictIn(a, blocking, rows.columns);
        below.limit(a - Math.max(columns.next(first, 0, false), columns.next(last, 0, false)), arc, mayObject);
        above.limit(Math.min(columns.endOfConflicts(first), columns.endOfConflicts(last)) - 1 - a, arc, mayObject);
    }

    private void report(int x, long[] among, int from, int to, @Nullable Arc objector) {
        for (int w = from >>> 6; w << 6 < to; w++) {
            long values = among[w] & Bits.range(w, from, to);
            if (values != 0) {
                listener.reached(x, w, values, objector);
            }
        }
    }
}
