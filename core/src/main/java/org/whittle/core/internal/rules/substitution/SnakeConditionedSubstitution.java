package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.View;

/** {@code scss}: conditioned substitution in which every neighbour, the conditioning one too, may move as in {@code ss}. */
public final class SnakeConditionedSubstitution extends SieveFinder {
    private final Conditioning conditioning;

    public SnakeConditionedSubstitution(View view) {
        super(view, new SnakeFilter(view));
        conditioning = new Conditioning(view, filter, Rule.SCSS);
        wakeWhenBlockersCanMove();
    }

    @Override
    public @Nullable Step find(int x, int b) {
        return conditioning.find(x, b, sieve.nearSubstitutes(x, b));
    }
}
