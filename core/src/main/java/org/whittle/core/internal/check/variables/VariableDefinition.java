package org.whittle.core.internal.check.variables;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.Definition;
import org.whittle.core.internal.check.PlainState;

/**
 * What the definitions share that remove variables: their common preconditions, and the search among possible witnesses.
 */
abstract class VariableDefinition implements Definition {
    final Rule rule;
    final PlainState state;
    final Instance instance;

    VariableDefinition(Rule rule, PlainState state) {
        this.rule = rule;
        this.state = state;
        this.instance = state.instance();
    }

    /** The step once for each witness that the rule could use. */
    abstract Stream<Step> alternatives(int x);

    /** In words, what stops a step with its witness; null if nothing does. */
    abstract @Nullable String obstacle(Step step);

    /** Why the rule's own property holds for a step. */
    abstract List<String> property(Step step);

    /** Whether a stated witness is of the kind that the rule has. */
    abstract boolean takes(int by, int given);

    private static boolean isBare(Claim claim) {
        return claim.by() == Step.NONE && claim.given() == Step.NONE;
    }

    private Step asStated(Claim claim) {
        return new Step(claim.variable(), Step.NONE, rule, claim.by(), claim.given());
    }

    private Stream<Step> candidates(Claim claim) {
        return isBare(claim) ? alternatives(claim.variable()) : Stream.of(asStated(claim));
    }

    private boolean isUnconstrained(int x) {
        return Arrays.stream(state.neighbours(x))
                .allMatch(y -> state.values(x).stream()
                        .allMatch(a -> state.supports(x, a, y).equals(state.values(y))));
    }

    private @Nullable String unmetPrecondition(Claim claim) {
        if (!isBare(claim) && !takes(claim.by(), claim.given())) {
            return "the rule has no witness of that kind";
        }
        return state.activeVariables().stream().limit(rule.fewestVariables()).count() < rule.fewestVariables()
                        && !isUnconstrained(claim.variable())
                ? "the rule needs at least " + rule.fewestVariables() + " variables"
                : null;
    }

    @Override
    public final @Nullable Step prove(Claim claim) {
        if (isBare(claim) && isUnconstrained(claim.variable())) {
            return asStated(claim);
        }
        return unmetPrecondition(claim) != null
                ? null
                : candidates(claim)
                        .filter(step -> obstacle(step) == null)
                        .findFirst()
                        .orElse(null);
    }

    @Override
    public final List<String> obstacles(Claim claim) {
        String unmet = unmetPrecondition(claim);
        return unmet != null
                ? List.of(unmet)
                : candidates(claim).map(step -> requireNonNull(obstacle(step))).toList();
    }

    @Override
    public final List<String> reasons(Step step) {
        return isUnconstrained(step.variable()) ? List.of("no other variable constrains it") : property(step);
    }
}
