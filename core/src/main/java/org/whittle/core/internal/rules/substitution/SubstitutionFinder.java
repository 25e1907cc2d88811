package org.whittle.core.internal.rules.substitution;

import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.Worklist;
import org.whittle.core.internal.util.Bits;

/**
 * What the finders share that run a {@link SubstituteSearch} of their own: their worklist, and putting a value back on it
 * when a watched support goes.
 */
abstract class SubstitutionFinder implements Finder {
    final FinderContext context;
    final Filter filter;
    final SubstituteSearch search;

    private final Worklist worklist;
    private final Watches.Sink retest;

    SubstitutionFinder(FinderContext context, Filter filter) {
        this.context = context;
        this.filter = filter;
        this.search = new SubstituteSearch(context, filter);
        this.worklist = Worklist.allValues(context.present);
        this.retest = (x, w, values) ->
                worklist.addWord(x, w, values & context.present.bits(x)[w]);
    }

    /** For the snake rules, where a blocker also stops blocking when it becomes able to move. */
    final void wakeWhenBlockersCanMove() {
        Dominance.in(context).onChange((y, w, values) -> {
            for (long rest = values; rest != 0; rest &= rest - 1) {
                search.watches.wake(y, Bits.lowest(w, rest), retest);
            }
        });
    }

    @Override
    public final Worklist worklist() {
        return worklist;
    }

    @Override
    public void removed(int x, int value) {
        search.watches.wake(x, value, retest);
        context.suspectMates(x, worklist);
    }

    @Override
    public final void disturbed(int x) {
        context.suspectAround(x, worklist);
    }
}
