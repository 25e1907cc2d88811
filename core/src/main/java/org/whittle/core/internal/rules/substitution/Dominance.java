package org.whittle.core.internal.rules.substitution;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Limits;

/**
 * Caches the plain {@link NearSubstitutes} of each value. They say where the value can move in a snake step, and what can
 * replace it in a conditioned step. An entry stays right until the {@link Watches} or the {@link Reach} report its value.
 */
public final class Dominance implements FinderContext.Cache {
    // Past this, entries are recomputed on each use: a table of all pairs would rule out large domains.
    private static final long MOST_WORDS = Limits.TABLE_BYTES / 8 / Long.BYTES;

    final Immovable immovable;

    private final FinderContext context;
    private final Filter filter;
    private final Reach reach;
    private final Reach reachOfReturns;
    private final SubstituteSearch search;
    private final @Nullable NearSubstitutes[] cache;
    /** By variable: those of its first 64 values whose entry is empty, as most are. This spares reading the entries. */
    private final long[] withoutSubstitute;

    private final List<Watches.Sink> listeners = new ArrayList<>();
    private final Watches.Sink recompute = this::recompute;
    private long words;

    public static Dominance in(FinderContext context) {
        return (Dominance) context.cache(Dominance::new);
    }

    private Dominance(FinderContext context) {
        this.context = context;
        this.filter = new PlainFilter(context);
        this.search = new SubstituteSearch(context, filter);
        this.immovable = new Immovable(context);
        this.reachOfReturns = new Reach(context, filter::blockers, true, this::drop);
        this.reach = new Reach(context, filter::blockers, true, new Reach.Listener() {
            @Override
            public void reached(int x, int w, long values, @Nullable Arc objector) {
                forget(x, w, values);
                immovable.remove(x, w, values, objector);
            }

            @Override
            public void addWord(int x, int w, long values) {
                recompute(x, w, values);
            }
        });
        this.cache = new NearSubstitutes[context.network.valueCount()];
        this.withoutSubstitute = new long[context.network.variableCount()];
    }

    /** Tells the listener of present values whose near-substitutes may have changed. */
    void onChange(Watches.Sink listener) {
        listeners.add(listener);
    }

    Watches watches() {
        return filter.watches;
    }

    NearSubstitutes of(int x, int b) {
        int id = context.network.valueId(x, b);
        NearSubstitutes near = cache[id];
        if (near == null) {
            near = search.nearSubstitutes(x, b);
            if (words + near.words() <= MOST_WORDS) {
                words += near.words();
                cache[id] = near;
                withoutSubstitute[x] |= near == NearSubstitutes.NONE && b < Long.SIZE ? 1L << b : 0;
            }
            if (immovable.isTracked(x) && context.present.contains(x, b)) {
                immovable.add(x, b, near);
            }
        }
        return near;
    }

    /** The values that {@code d} can move to when the arc out of its variable is ignored, or null if there are none. */
    public long @Nullable [] movesOf(Arc ignored, int d) {
        if (movesFreely(ignored.from)) {
            return context.usable.bits(ignored.from);
        }
        return of(ignored.from, d).ignoring(ignored);
    }

    /** Some of the first 64 values of a variable, which have no move whichever arc is ignored. */
    long withoutMoves(int x) {
        return movesFreely(x) ? 0 : withoutSubstitute[x];
    }

    private boolean movesFreely(int x) {
        return context.network.arcs(x).length == 1 && !context.isRestrained(x);
    }

    /** See {@link Immovable}. Null where each step on a table would start the set afresh, or where it would be empty. */
    long @Nullable [] immovableOf(Arc ignored) {
        int x = ignored.from;
        if (!immovable.isTracked(x) && !movesFreely(x) && context.mates(x).length == 0) {
            immovable.track(x);
            for (int value : context.present.values(x)) {
                NearSubstitutes known = cache[context.network.valueId(x, value)];
                if (known != null) {
                    immovable.add(x, value, known);
                } else {
                    of(x, value);
                }
            }
        }
        return immovable.of(ignored);
    }

    @Override
    public void removed(int x, int value) {
        drop(x, value >>> 6, 1L << value);
        immovable.remove(x, value >>> 6, 1L << value, null);
        filter.watches.wake(x, value, recompute);
        reportObjectionsOf(x, value, reach);
        forgetMates(x);
    }

    /** The objections that a value makes on its return are those that went with it, so the same entries are in doubt. */
    @Override
    public void restoring(int x, int value) {
        reach.substituteGained(x, value);
        reportObjectionsOf(x, value, reachOfReturns);
    }

    private void reportObjectionsOf(int x, int value, Reach to) {
        for (Arc arc : context.bandedArcs(x)) {
            if (search.hasTested(arc.to)) {
                to.blockerLost(arc.reverse, value);
            }
        }
    }

    /** Forgets entries. Where immovable values are tracked, it has to find out at once whether these still are. */
    private void recompute(int x, int w, long values) {
        forget(x, w, values);
        for (long rest = immovable.isTracked(x) ? values & context.present.bits(x)[w] : 0;
                rest != 0;
                rest &= rest - 1) {
            NearSubstitutes near = of(x, Bits.lowest(w, rest));
            if (near.free() != null) {
                immovable.remove(x, w, rest & -rest, null);
            }
            for (Arc arc : near.arcs()) {
                immovable.remove(x, w, rest & -rest, arc);
            }
        }
    }

    @Override
    public void disturbed(int x) {
        forgetAll(x);
        forgetMates(x);
        for (Arc arc : context.network.arcs(x)) {
            forgetAll(arc.to);
        }
    }

    private void forgetMates(int x) {
        for (int y : context.mates(x)) {
            forgetAll(y);
        }
    }

    private void forgetAll(int x) {
        immovable.untrack(x);
        for (int w = 0; w < context.present.bits(x).length; w++) {
            forget(x, w, -1L);
        }
    }

    private void forget(int x, int w, long values) {
        long changed = values & context.present.bits(x)[w];
        drop(x, w, changed);
        for (int index = 0; changed != 0 && index < listeners.size(); index++) {
            listeners.get(index).addWord(x, w, changed);
        }
    }

    private void drop(int x, int w, long values) {
        withoutSubstitute[x] &= w == 0 ? ~values : -1;
        for (long rest = values; rest != 0; rest &= rest - 1) {
            int id = context.network.valueId(x, Bits.lowest(w, rest));
            NearSubstitutes near = cache[id];
            if (near != null) {
                words -= near.words();
                cache[id] = null;
            }
        }
    }
}
