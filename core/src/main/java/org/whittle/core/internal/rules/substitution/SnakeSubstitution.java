package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.FinderContext;

/**
 * Finds the steps of {@code ss}. They are sound because, in any solution, the value can be swapped for its substitute while
 * each neighbour that conflicts with that moves to a value that is at least as good on all its other constraints.
 */
public final class SnakeSubstitution extends SubstitutionFinder {
    public SnakeSubstitution(FinderContext context) {
        super(context, new SnakeFilter(context), false);
    }

    @Override
    public @Nullable Step find(int x, int b) {
        int substitute = search.substitute(x, b);
        return substitute < 0 ? null : new Step(x, b, Rule.SS, substitute, Step.NONE);
    }
}
