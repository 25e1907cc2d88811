package org.whittle.core.internal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Step;

/**
 * One rule, tested exactly as its paper defines it and without regard to speed. The checker relies on these alone.
 *
 * <p>The caller has made sure that a claim's subject and witnesses are present. A rule whose test is a search throws {@link
 * Undecided} when that search runs out of its budget.
 */
public interface Definition {
    /** The claim as a witnessed step, or null if the rule does not allow it with the witnesses it states. */
    @Nullable
    Step prove(Claim claim);

    /** For a claim that {@link #prove} rejects: what blocks it, a clause for each alternative. Never empty. */
    List<String> obstacles(Claim claim);

    /** For a step that {@link #prove} returned: the values that stand in for the one that goes. */
    default int[] substitutes(Step step) {
        return step.by() == Step.NONE ? new int[0] : new int[] {step.by()};
    }

    /** For a step that {@link #prove} returned: why it is allowed, in clauses. Never empty. */
    List<String> reasons(Step step);
}
