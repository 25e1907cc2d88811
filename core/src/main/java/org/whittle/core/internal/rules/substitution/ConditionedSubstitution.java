package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.Worklist;

/**
 * Finds the steps of {@code cns}. Whichever value the conditioning variable takes in a solution, the eliminated value has a
 * substitute that is compatible with that value and with all of its own supports elsewhere. So swapping the two keeps the
 * solution.
 */
public final class ConditionedSubstitution implements Finder {
    private final Dominance dominance;
    private final Conditioning conditioning;
    private final Worklist worklist;

    public ConditionedSubstitution(FinderContext context) {
        dominance = Dominance.in(context);
        conditioning = new Conditioning(context, new PlainFilter(context), dominance.watches(), Rule.CNS);
        worklist = Worklist.allValues(context.present);
        dominance.onChange(worklist::addWord);
    }

    @Override
    public Worklist worklist() {
        return worklist;
    }

    @Override
    public @Nullable Step find(int x, int b) {
        return conditioning.find(x, b, dominance.of(x, b));
    }

    @Override
    public void removed(int x, int value) {
        // The dominance cache watches the uncovered supports too, and reports their removal.
    }

    @Override
    public boolean restoring(int x, int value) {
        // The dominance cache reports the values that it may replace.
        worklist.add(x, value);
        return true;
    }

    @Override
    public void disturbed(int x) {
        // The dominance cache reports every value around x.
    }
}
