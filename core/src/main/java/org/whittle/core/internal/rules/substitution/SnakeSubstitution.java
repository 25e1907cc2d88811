package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.View;

/**
 * {@code ss}: in any solution, {@code b} can be swapped for a substitute, while each neighbour that conflicts with it
 * moves to a value that is at least as good on all its other constraints.
 */
public final class SnakeSubstitution extends SieveFinder {
    public SnakeSubstitution(View view) {
        super(view, new SnakeFilter(view));
        wakeWhenBlockersCanMove();
    }

    @Override
    public @Nullable Step find(int x, int b) {
        int substitute = sieve.substitute(x, b);
        return substitute < 0 ? null : new Step(x, b, Rule.SS, substitute, Step.NONE);
    }
}
