package org.whittle.core.internal.check;

import org.whittle.core.Claim;
import org.whittle.core.Instance;
import org.whittle.core.Rule;

/** Says that the checker's search for one claim ran out of its budget, so the claim is neither accepted nor rejected. */
public final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int variable;
    private final int value;

    public Undecided(Instance instance, Rule rule, Claim claim) {
        super("the test of " + instance.describe(claim.variable(), claim.value()) + " under " + rule
                + " ran out of its budget");
        this.variable = claim.variable();
        this.value = claim.value();
    }

    public Claim subject() {
        return Claim.of(variable, value);
    }
}
