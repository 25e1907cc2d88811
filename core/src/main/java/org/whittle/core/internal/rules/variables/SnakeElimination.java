package org.whittle.core.internal.rules.variables;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Sets;

/**
 * Finds the steps of {@code exists-snake} and {@code de-snake}. They are sound because the variable has a value to which
 * every neighbour can adapt, by moving to a value that loses nothing at any third variable.
 */
public final class SnakeElimination extends VariableFinder {
    private final boolean everyMoveMustWork;

    public SnakeElimination(Rule rule, FinderContext context, Deadline deadline, boolean everyMoveMustWork) {
        super(rule, context, deadline, Reach.ALL_TWO_AWAY);
        this.everyMoveMustWork = everyMoveMustWork;
    }

    @Override
    @Nullable
    Step test(int x) {
        long[] candidates = domains.bits(x);
        for (Arc arc : network.arcs(x)) {
            long[] values = domains.bits(arc.to);
            for (int d = Bits.next(values, 0); d >= 0 && domains.isActive(arc.to); d = Bits.next(values, d + 1)) {
                if (!Supports.allowsAll(arc.reverse.relation, d, candidates)) {
                    candidates = Sets.minus(candidates, blockedBy(arc.reverse, d, candidates));
                    if (Sets.isEmpty(candidates)) {
                        return null;
                    }
                }
            }
        }
        return new Step(x, Step.NONE, rule, Bits.next(candidates, 0), Step.NONE);
    }

    /** The candidates that conflict with a neighbour's value {@code d}, and for which it cannot move. */
    private long[] blockedBy(Arc back, int d, long[] candidates) {
        deadline.check("eliminating");
        long[] conflicting = Sets.minus(candidates, back.relation.supports(d, candidates));
        long[] moves = Supports.substitutes(domains, back.from, d, back.to);
        long[] stranded = Supports.allowedByNone(conflicting, back.relation, moves);
        if (!everyMoveMustWork) {
            return stranded;
        }
        long[] noSnake = Supports.allowedByNone(conflicting, back.relation, Sets.minus(domains.bits(back.from), moves));
        return Sets.minus(conflicting, Sets.minus(noSnake, stranded));
    }
}
