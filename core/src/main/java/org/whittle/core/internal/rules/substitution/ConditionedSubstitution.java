package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.Suspects;
import org.whittle.core.internal.rules.View;

/**
 * {@code cns}: whichever value one other variable takes in a solution, {@code b} has a substitute compatible with that
 * value and with all of its supports elsewhere.
 */
public final class ConditionedSubstitution implements Finder {
    private final Dominance dominance;
    private final Conditioning conditioning;
    private final Suspects suspects;

    public ConditionedSubstitution(View view) {
        dominance = Dominance.in(view);
        conditioning = new Conditioning(view, new PlainFilter(view), Rule.CNS);
        suspects = Suspects.allValues(view.present);
        dominance.onChange(suspects::addWord);
    }

    @Override
    public Suspects suspects() {
        return suspects;
    }

    @Override
    public @Nullable Step find(int x, int b) {
        return conditioning.find(x, b, dominance.of(x, b));
    }

    @Override
    public void removed(int x, int value) {
        // An uncovered support lies on an arc that struck substitutes out, so the dominance cache reports its removal.
    }

    @Override
    public void disturbed(int x) {
        // The dominance cache reports every value around x.
    }
}
