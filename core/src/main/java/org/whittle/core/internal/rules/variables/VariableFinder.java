package org.whittle.core.internal.rules.variables;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.Worklist;
import org.whittle.core.internal.util.Bits;

/**
 * What the finders share that remove variables: their common preconditions, and which variables to test again after a
 * change.
 */
abstract class VariableFinder implements Finder {
    final Rule rule;
    final Domains domains;
    final Network network;
    final Deadline deadline;
    private final Reach reach;
    private final Worklist worklist;
    // Changes are spread only when somebody asks, since value steps come in long runs.
    private final BitSet changed = new BitSet();
    private final BitSet near = new BitSet();

    /** Which changes can make a variable eliminable, besides those to itself and its neighbours. */
    enum Reach {
        NEIGHBOURS,
        /** Any change to a neighbour's neighbour except its elimination. */
        VALUES_TWO_AWAY,
        ALL_TWO_AWAY
    }

    VariableFinder(Rule rule, FinderContext context, Deadline deadline, Reach reach) {
        this.rule = rule;
        this.domains = context.present;
        this.network = context.network;
        this.deadline = deadline;
        this.reach = reach;
        this.worklist = new Worklist(network.variableCount(), x -> 1);
        suspectAll();
    }

    /** The step, if the rule's own property holds for a variable that has a neighbour. */
    abstract @Nullable Step test(int x);

    final Step stepOn(int x) {
        return new Step(x, Step.NONE, rule, Step.NONE, Step.NONE);
    }

    @Override
    public final @Nullable Step find(int x, int slot) {
        deadline.check("eliminating");
        if (isUnconstrained(x)) {
            return stepOn(x);
        }
        return domains.activeCount() < rule.fewestVariables() ? null : test(x);
    }

    private boolean isUnconstrained(int x) {
        long[] values = domains.bits(x);
        for (Arc arc : network.arcs(x)) {
            for (int a = Bits.next(values, 0); a >= 0 && domains.isActive(arc.to); a = Bits.next(values, a + 1)) {
                if (!Supports.allowsAll(arc.relation, a, domains.bits(arc.to))) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public final Worklist worklist() {
        for (int x = changed.nextSetBit(0); x >= 0; x = changed.nextSetBit(x + 1)) {
            suspectAround(x);
            if (reach == Reach.ALL_TWO_AWAY || (reach == Reach.VALUES_TWO_AWAY && domains.isActive(x))) {
                for (Arc arc : network.arcs(x)) {
                    near.set(arc.to, domains.isActive(arc.to));
                }
            }
        }
        near.stream().forEach(this::suspectAround);
        changed.clear();
        near.clear();
        return worklist;
    }

    private void suspectAround(int x) {
        worklist.add(x, 0);
        for (Arc arc : network.arcs(x)) {
            worklist.add(arc.to, 0);
        }
    }

    private void suspectAll() {
        for (int x = 0; x < network.variableCount(); x++) {
            worklist.add(x, 0);
        }
    }

    @Override
    public final void removed(int x, int value) {
        changed.set(x);
    }

    @Override
    public final void disturbed(int x) {
        changed.set(x);
        if (domains.activeCount() == rule.fewestVariables()) {
            // An undo may just have made the instance large enough again.
            suspectAll();
        }
    }
}
