package org.whittle.core.internal.rules.substitution;

import org.whittle.core.internal.network.Arc;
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
    private final Reach.Listener retest;
    private final Reach reach;

    SubstitutionFinder(FinderContext context, Filter filter, boolean conditioned) {
        this.context = context;
        this.filter = filter;
        this.search = new SubstituteSearch(context, filter);
        this.worklist = Worklist.allValues(context.present);
        this.retest = (x, w, values) ->
                worklist.addWord(x, w, values & context.present.bits(x)[w]);
        if (filter.neighboursMove()) {
            Dominance dominance = Dominance.in(context);
            this.reach = new Reach(context, arc -> dominance.immovable.of(arc.reverse), conditioned, retest);
            wakeWhenBlockersCanMove(dominance);
        } else {
            this.reach = new Reach(context, filter::blockers, conditioned, retest);
        }
    }

    /** Under the snake rules, a blocker also stops blocking when it becomes able to move. */
    private void wakeWhenBlockersCanMove(Dominance dominance) {
        dominance.onChange((y, w, values) -> {
            for (long rest = values; rest != 0; rest &= rest - 1) {
                filter.watches.wake(y, Bits.lowest(w, rest), retest);
            }
        });
        dominance.immovable.onLoss(new Immovable.Listener() {
            @Override
            public void lost(Arc ignored, int value) {
                blockerLost(ignored.reverse, value);
            }

            @Override
            public void lostAll(Arc ignored) {
                worklist.addAll(ignored.to, context.present.bits(ignored.to));
            }
        });
    }

    private void blockerLost(Arc arc, int c) {
        if (search.hasTested(arc.from)) {
            reach.blockerLost(arc, c);
        }
    }

    @Override
    public final Worklist worklist() {
        return worklist;
    }

    @Override
    public void removed(int x, int value) {
        filter.watches.wake(x, value, retest);
        for (Arc arc : context.bandedArcs(x)) {
            if (!filter.neighboursMove()) {
                blockerLost(arc.reverse, value);
            }
        }
        context.suspectMates(x, worklist);
    }

    @Override
    public final boolean restoring(int x, int value) {
        worklist.add(x, value);
        reach.substituteGained(x, value);
        return true;
    }

    @Override
    public final void disturbed(int x) {
        context.suspectAround(x, worklist);
    }
}
