package org.whittle.core.internal.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Tier;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Restraints;
import org.whittle.core.internal.orders.Sweep;
import org.whittle.core.internal.rules.View;
import org.whittle.core.internal.rules.substitution.Dominance;
import org.whittle.core.internal.rules.substitution.NearSubstitutes;
import org.whittle.core.internal.rules.substitution.PlainFilter;
import org.whittle.core.internal.rules.substitution.Sieve;
import org.whittle.core.internal.rules.substitution.SnakeFilter;

/**
 * Which values some sequence of substitutions might remove from a state; the others are frozen.
 *
 * <p>A step needs blockers gone and substitutes present. So the rules are run with every value found so far gone as a
 * blocker, and every value still present as a substitute. By induction over a real sequence, that finds each of its
 * steps. Steps that hold only for want of a support are not considered.
 */
public final class FrozenValueAnalysis {
    private final Domains start;
    private final Domains frozen;
    private final View view;
    private final Sieve plain;
    private final Sieve snake;

    /** Throws {@link org.whittle.core.DeadlineException} when time is up. The start must not change afterwards. */
    public FrozenValueAnalysis(Instance instance, List<Step> before, RuleSet rules, Deadline deadline) {
        start = Domains.after(instance, before);
        frozen = Domains.after(instance, before);
        view = new View(frozen, start);
        plain = new Sieve(view, new PlainFilter(view));
        snake = new Sieve(view, new SnakeFilter(view));
        List<Tier> tiers = rules.list().stream()
                .filter(rule -> rule != Rule.AC)
                .map(rule -> new Tier(rule, rules, view, deadline))
                .toList();
        Sweep sweep = new Sweep(tiers);
        for (Step step = sweep.next(); step != null; step = sweep.next()) {
            frozen.apply(step);
            view.removed(step.variable(), step.value());
            for (Tier tier : tiers) {
                tier.finder().removed(step.variable(), step.value());
            }
        }
    }

    /** The state that the analysis started from. */
    public Domains start() {
        return start;
    }

    public Domains frozen() {
        return frozen;
    }

    /** Null for a binary instance. */
    public @Nullable Restraints restraints() {
        return view.restraints;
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
        return Dominance.in(view).movesOf(ignored, d);
    }
}
