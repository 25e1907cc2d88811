package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.SafeDirection;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;

/**
 * Finds the steps of {@code ns} (Freuder's neighbourhood substitution). They are sound because, in any solution, a value
 * can be swapped for one that is compatible with all of its supports.
 */
public final class NeighbourhoodSubstitution extends SubstitutionFinder {
    private static final int LARGE_DOMAIN = 4096;
    private static final int TRIED_FIRST = 4;

    public NeighbourhoodSubstitution(FinderContext context) {
        super(context, new PlainFilter(context), false);
    }

    @Override
    public @Nullable Step find(int x, int b) {
        int substitute =
                context.network.size(x) >= LARGE_DOMAIN && context.mates(x).length == 0 ? amongTheFirst(x, b) : -1;
        if (substitute < 0) {
            substitute = search.substitute(x, b);
        }
        return substitute < 0 ? null : new Step(x, b, Rule.NS, substitute, Step.NONE);
    }

    @Override
    public void removed(int x, int value) {
        // The random orders draw from the worklist, so with a shorter one a stored seed would give another sequence.
        if (!context.network.tables().isEmpty()) {
            context.suspectNeighbours(x, worklist());
        }
        super.removed(x, value);
    }

    /** The full search reads the whole domain for each step, which is quadratic where nearly any value will do. */
    private int amongTheFirst(int x, int b) {
        long[] values = context.usable.bits(x);
        SafeDirection direction = context.nonBinary == null ? SafeDirection.FREE : context.nonBinary.direction(x);
        int a = direction == SafeDirection.UP ? Bits.next(values, b) : context.usable.lowest(x);
        for (int tried = 0; tried < TRIED_FIRST && a >= 0; tried++, a = Bits.next(values, a + 1)) {
            if (a != b && direction.allows(b, a) && replaces(x, b, a)) {
                return a;
            }
        }
        return -1;
    }

    private boolean replaces(int x, int b, int a) {
        for (Arc arc : context.arcs(x)) {
            if (!Supports.allowsAll(arc.relation, a, arc.relation.supports(b, context.present.bits(arc.to)))) {
                return false;
            }
        }
        return true;
    }
}
