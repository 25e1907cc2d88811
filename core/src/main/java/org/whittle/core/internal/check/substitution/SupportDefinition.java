package org.whittle.core.internal.check.substitution;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.Definition;
import org.whittle.core.internal.check.PlainState;

/** Defines {@code ac}: a value goes if it has no support at some variable, or in some table. */
public final class SupportDefinition implements Definition {
    private final PlainState state;

    public SupportDefinition(PlainState state) {
        this.state = state;
    }

    @Override
    public @Nullable Step prove(Claim claim) {
        int x = claim.variable();
        for (int y : claim.given() == Step.NONE ? state.neighbours(x) : new int[] {claim.given()}) {
            if (claim.by() == Step.NONE && !state.hasSupport(x, claim.value(), y)) {
                return new Step(x, claim.value(), Rule.AC, Step.NONE, y);
            }
        }
        boolean bare = claim.by() == Step.NONE && claim.given() == Step.NONE;
        return bare && state.tables().lackOfSupport(x, claim.value()) != null
                ? new Step(x, claim.value(), Rule.AC, Step.NONE, Step.NONE)
                : null;
    }

    @Override
    public List<String> obstacles(Claim claim) {
        if (claim.by() != Step.NONE) {
            return List.of("the rule has no substitute");
        } else if (claim.given() == Step.NONE) {
            return List.of("it has a support in every constraint");
        }
        int support =
                state.supports(claim.variable(), claim.value(), claim.given()).nextSetBit(0);
        return List.of("it has the support " + state.instance().describe(claim.given(), support));
    }

    @Override
    public List<String> reasons(Step step) {
        if (step.given() == Step.NONE) {
            return List.of(requireNonNull(state.tables().lackOfSupport(step.variable(), step.value())));
        }
        return List.of("no value of " + state.instance().name(step.given()) + " is compatible with it");
    }
}
