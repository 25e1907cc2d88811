package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.FinderContext;

/**
 * Finds the steps of {@code scss}. That is conditioned substitution in which every neighbour, the conditioning variable
 * too, may move as it may under {@code ss}.
 */
public final class SnakeConditionedSubstitution extends SubstitutionFinder {
    private final Conditioning conditioning;

    public SnakeConditionedSubstitution(FinderContext context) {
        super(context, new SnakeFilter(context), true);
        conditioning = new Conditioning(context, filter, filter.watches, Rule.SCSS);
    }

    @Override
    public @Nullable Step find(int x, int b) {
        return conditioning.find(x, b, search.nearSubstitutes(x, b));
    }
}
