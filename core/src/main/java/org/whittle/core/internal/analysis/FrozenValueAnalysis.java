package org.whittle.core.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.ActiveFinder;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.NonBinaryFilter;
import org.whittle.core.internal.orders.RoundRobin;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.substitution.Dominance;
import org.whittle.core.internal.rules.substitution.NearSubstitutes;
import org.whittle.core.internal.rules.substitution.PlainFilter;
import org.whittle.core.internal.rules.substitution.SnakeFilter;
import org.whittle.core.internal.rules.substitution.SubstituteSearch;

/**
 * Finds the frozen values, which are those that no sequence of substitutions can remove from a given state.
 *
 * <p>A step needs its blockers gone and its substitutes present. The analysis runs the rules optimistically: every value
 * found so far counts as gone when it would block, and as present when it would substitute. By induction over a real
 * sequence, that finds each of its steps, so the values that it does not find are frozen. Steps that hold only for want of
 * a support are not considered.
 */
public final class FrozenValueAnalysis {
    private final Domains start;
    private final Domains frozen;
    private final FinderContext context;
    private final SubstituteSearch plain;
    private final SubstituteSearch snake;

    /** Throws {@link org.whittle.core.DeadlineException} when time is up. The start must not change afterwards. */
    public FrozenValueAnalysis(Instance instance, List<Step> before, RuleSet rules, Deadline deadline) {
        start = Domains.after(instance, before);
        frozen = Domains.after(instance, before);
        context = new FinderContext(frozen, start);
        plain = new SubstituteSearch(context, new PlainFilter(context));
        snake = new SubstituteSearch(context, new SnakeFilter(context));
        removeAll(context, rules, deadline);
    }

    /**
     * Takes each value that passes a test out of the context's blockers, and returns how many did. The result does not depend on
     * the order, so the cheap rules come first. The finders hear of the removals only when they have no step left: until then
     * their caches miss some steps, but allow no wrong one, and are not computed again after every step.
     */
    private static int removeAll(FinderContext context, RuleSet rules, Deadline deadline) {
        List<ActiveFinder> activeFinders = Stream.of(Rule.NS, Rule.CNS, Rule.SS, Rule.SCSS)
                .filter(rule -> rules.list().contains(rule) || (rule == Rule.CNS && rules.includes(rule)))
                .map(rule -> new ActiveFinder(rule, rules, context, deadline))
                .toList();
        List<RoundRobin> sweeps =
                activeFinders.stream().map(one -> new RoundRobin(List.of(one))).toList();
        int removed = 0;
        for (int index = 0; index < sweeps.size(); ) {
            List<Step> batch = new ArrayList<>();
            for (Step step = sweeps.get(index).next();
                    step != null;
                    step = sweeps.get(index).next()) {
                context.present.apply(step);
                batch.add(step);
            }
            // Told one by one, in the state right after each, they have less to look at.
            batch.forEach(context.present::undo);
            for (Step step : batch) {
                context.present.apply(step);
                context.removed(step.variable(), step.value());
                activeFinders.forEach(one -> one.finder().removed(step.variable(), step.value()));
            }
            removed += batch.size();
            index = batch.isEmpty() ? index + 1 : 0;
        }
        return removed;
    }

    /**
     * The number of values that every convergent sequence removes, by the opposite analysis: only frozen values serve as
     * substitutes, and only the values found so far count as gone. While such a value is here, some step is left.
     */
    public int inevitable(RuleSet rules, Deadline deadline) {
        return removeAll(new FinderContext(start.copy(), frozen), rules, deadline);
    }

    /** The state that the analysis started from. */
    public Domains start() {
        return start;
    }

    public Domains frozen() {
        return frozen;
    }

    /** Null for a binary instance. */
    public @Nullable NonBinaryFilter nonBinary() {
        return context.nonBinary;
    }

    /** The substitutes of a value that frozen values object to on at most one constraint. */
    public Substitutes substitutes(int x, int b, boolean neighboursMove) {
        return new Substitutes((neighboursMove ? snake : plain).nearSubstitutes(x, b));
    }

    /** Sets of values, each null if it would be empty. */
    public static final class Substitutes {
        private final NearSubstitutes near;

        private Substitutes(NearSubstitutes near) {
            this.near = near;
        }

        /** Those that no constraint objects to. */
        public long @Nullable [] free() {
            return near.free();
        }

        /** Those that work everywhere except perhaps along one arc; the very array of {@link #free} if no more do. */
        public long @Nullable [] ignoring(Arc arc) {
            return near.ignoring(arc);
        }
    }

    /** The values that {@code d} might move to when the arc out of its variable is ignored, or null for none. */
    public long @Nullable [] moves(Arc ignored, int d) {
        return Dominance.in(context).movesOf(ignored, d);
    }
}
