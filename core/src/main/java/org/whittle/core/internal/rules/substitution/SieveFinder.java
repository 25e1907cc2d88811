package org.whittle.core.internal.rules.substitution;

import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.Suspects;
import org.whittle.core.internal.rules.View;
import org.whittle.core.internal.util.Bits;

/** The bookkeeping of the rules that run a {@link Sieve} of their own. */
abstract class SieveFinder implements Finder {
    final View view;
    final Filter filter;
    final Sieve sieve;

    private final Suspects suspects;
    private final Watches.Sink suspect;

    SieveFinder(View view, Filter filter) {
        this.view = view;
        this.filter = filter;
        this.sieve = new Sieve(view, filter);
        this.suspects = Suspects.allValues(view.present);
        this.suspect =
                (x, w, values) -> suspects.addWord(x, w, values & view.present.bits(x)[w]);
    }

    /** For the snake rules, where a blocker also stops blocking when it becomes able to move. */
    final void wakeWhenBlockersCanMove() {
        Dominance.in(view).onChange((y, w, values) -> {
            for (long rest = values; rest != 0; rest &= rest - 1) {
                sieve.watches.wake(y, Bits.lowest(w, rest), suspect);
            }
        });
    }

    @Override
    public final Suspects suspects() {
        return suspects;
    }

    @Override
    public void removed(int x, int value) {
        sieve.watches.wake(x, value, suspect);
        view.suspectMates(x, suspects);
    }

    @Override
    public final void disturbed(int x) {
        view.suspectAround(x, suspects);
    }
}
