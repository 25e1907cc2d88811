package org.whittle.core.internal.finders;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.Definition;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.rulesets.Definitions;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.Worklist;

/**
 * Finds the steps of a rule that has no fast form, by asking its definition about each value. A definition may look
 * anywhere in the instance, so after any change every failed test is made again.
 */
final class DefinitionFinder implements Finder {
    private final Domains present;
    private final boolean removesVariables;
    private final PlainState state;
    private final Definition definition;
    private final Worklist worklist;
    /** The variables with a slot that has left the worklist since the last change. */
    private final BitSet tested = new BitSet();

    DefinitionFinder(Rule rule, FinderContext context, Deadline deadline, long budget) {
        this.present = context.present;
        this.removesVariables = rule.removesVariables();
        this.state = new PlainState(present.instance(), deadline);
        this.definition = Definitions.create(rule, state, budget);
        this.worklist =
                new Worklist(context.network.variableCount(), x -> removesVariables ? 1 : context.network.size(x));
        for (int x = 0; x < context.network.variableCount(); x++) {
            disturbed(x);
        }
    }

    @Override
    public Worklist worklist() {
        return worklist;
    }

    @Override
    public @Nullable Step find(int x, int slot) {
        tested.set(x);
        state.checkClock();
        return definition.prove(Claim.of(x, removesVariables ? Step.NONE : slot));
    }

    @Override
    public void removed(int x, int value) {
        state.set(x, value, false);
        reopen();
    }

    @Override
    public void disturbed(int x) {
        for (int a = 0; a < present.instance().domain(x).size(); a++) {
            state.set(x, a, present.contains(x, a));
        }
        if (state.isActive(x) != present.isActive(x)) {
            state.set(x, Step.NONE, present.isActive(x));
        }
        tested.set(x);
        reopen();
    }

    private void reopen() {
        tested.stream().forEach(x -> worklist.addAll(x, removesVariables ? new long[] {1} : present.bits(x)));
        tested.clear();
    }
}
