package org.whittle.core.internal.rules;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;

/** {@code ns}: in any solution, {@code b} can be swapped for a value compatible with all of its supports. */
final class NeighbourhoodSubstitution extends SieveFinder {
    NeighbourhoodSubstitution(View view) {
        super(view, new PlainFilter(view));
    }

    @Override
    public @Nullable Step find(int x, int b) {
        int substitute = sieve.substitute(x, b);
        return substitute < 0 ? null : new Step(x, b, Rule.NS, substitute, Step.NONE);
    }
}
