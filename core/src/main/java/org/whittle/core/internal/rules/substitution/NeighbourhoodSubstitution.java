package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Drift;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.rules.View;
import org.whittle.core.internal.util.Bits;

/** {@code ns}: in any solution, {@code b} can be swapped for a value compatible with all of its supports. */
public final class NeighbourhoodSubstitution extends SieveFinder {
    private static final int LARGE_DOMAIN = 4096;
    private static final int TRIED_FIRST = 4;

    public NeighbourhoodSubstitution(View view) {
        super(view, new PlainFilter(view));
    }

    @Override
    public @Nullable Step find(int x, int b) {
        int substitute = view.network.size(x) >= LARGE_DOMAIN && view.mates(x).length == 0 ? amongTheFirst(x, b) : -1;
        if (substitute < 0) {
            substitute = sieve.substitute(x, b);
        }
        return substitute < 0 ? null : new Step(x, b, Rule.NS, substitute, Step.NONE);
    }

    @Override
    public void removed(int x, int value) {
        // The random orders draw from the suspects, so with fewer of them a stored seed would give another sequence.
        if (!view.network.tables().isEmpty()) {
            view.suspectNeighbours(x, suspects());
        }
        super.removed(x, value);
    }

    /** The sieve reads the whole domain for each step, which is quadratic where nearly any value will do. */
    private int amongTheFirst(int x, int b) {
        long[] values = view.usable.bits(x);
        Drift drift = view.restraints == null ? Drift.FREE : view.restraints.drift(x);
        int a = drift == Drift.UP ? Bits.next(values, b) : view.usable.lowest(x);
        for (int tried = 0; tried < TRIED_FIRST && a >= 0; tried++, a = Bits.next(values, a + 1)) {
            if (a != b && drift.allows(b, a) && replaces(x, b, a)) {
                return a;
            }
        }
        return -1;
    }

    private boolean replaces(int x, int b, int a) {
        for (Arc arc : view.arcs(x)) {
            if (!Supports.allowsAll(arc.relation, a, arc.relation.supports(b, view.present.bits(arc.to)))) {
                return false;
            }
        }
        return true;
    }
}
