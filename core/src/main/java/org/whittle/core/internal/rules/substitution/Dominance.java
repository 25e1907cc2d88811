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
 * replace it in a conditioned step. An entry stays right until one of the supports that struck a substitute out is removed.
 */
public final class Dominance implements FinderContext.Cache {
    // Past this, entries are recomputed on each use: a table of all pairs would rule out large domains.
    private static final long MOST_WORDS = Limits.TABLE_BYTES / 8 / Long.BYTES;

    private final FinderContext context;
    private final SubstituteSearch search;
    private final @Nullable NearSubstitutes[] cache;
    private final List<Watches.Sink> listeners = new ArrayList<>();
    private final Watches.Sink forget = this::forget;
    private long words;

    public static Dominance in(FinderContext context) {
        return (Dominance) context.cache(Dominance::new);
    }

    private Dominance(FinderContext context) {
        this.context = context;
        this.search = new SubstituteSearch(context, new PlainFilter(context));
        this.cache = new NearSubstitutes[context.network.valueCount()];
    }

    /** Tells the listener of present values whose near-substitutes may have changed. */
    void onChange(Watches.Sink listener) {
        listeners.add(listener);
    }

    NearSubstitutes of(int x, int b) {
        int id = context.network.valueId(x, b);
        NearSubstitutes near = cache[id];
        if (near == null) {
            near = search.nearSubstitutes(x, b);
            if (words + near.words() <= MOST_WORDS) {
                words += near.words();
                cache[id] = near;
            }
        }
        return near;
    }

    /** The values that {@code d} can move to when the arc out of its variable is ignored, or null if there are none. */
    public long @Nullable [] movesOf(Arc ignored, int d) {
        if (context.network.arcs(ignored.from).length == 1 && !context.isRestrained(ignored.from)) {
            return context.usable.bits(ignored.from);
        }
        return of(ignored.from, d).ignoring(ignored);
    }

    @Override
    public void removed(int x, int value) {
        drop(x, value);
        search.watches.wake(x, value, forget);
        forgetMates(x);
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
        for (int w = 0; w < context.present.bits(x).length; w++) {
            forget(x, w, -1L);
        }
    }

    private void forget(int x, int w, long values) {
        long changed = values & context.present.bits(x)[w];
        for (long rest = changed; rest != 0; rest &= rest - 1) {
            drop(x, Bits.lowest(w, rest));
        }
        for (int index = 0; changed != 0 && index < listeners.size(); index++) {
            listeners.get(index).addWord(x, w, changed);
        }
    }

    private void drop(int x, int value) {
        int id = context.network.valueId(x, value);
        NearSubstitutes near = cache[id];
        if (near != null) {
            words -= near.words();
            cache[id] = null;
        }
    }
}
