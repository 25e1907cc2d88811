package org.whittle.core.internal.rules;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;

/** {@code scss}: conditioned substitution in which every neighbour, the conditioning one too, may move as in {@code ss}. */
final class SnakeConditionedSubstitution extends SieveFinder {
    private final Conditioning conditioning;

    SnakeConditionedSubstitution(View view) {
        super(view, new SnakeFilter(view));
        conditioning = new Conditioning(view, filter, Rule.SCSS);
        wakeWhenBlockersCanMove();
    }

    @Override
    public @Nullable Step find(int x, int b) {
        return conditioning.find(x, b, sieve.nearSubstitutes(x, b));
    }
}
