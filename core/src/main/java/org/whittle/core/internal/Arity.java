package org.whittle.core.internal;

import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;

/** Which rules apply to constraints on more than two variables. */
public final class Arity {
    private Arity() {}

    /** Throws {@link InputException} naming the first rule that is not defined on this instance. */
    public static void requireFit(Instance instance, RuleSet rules) {
        for (Rule rule : rules.list()) {
            if (rule != Rule.AC && rule != Rule.NS) {
                requireBinary(instance, rule.toString(), "; the rules ac and ns work on any arity");
            }
        }
    }

    /** Throws {@link InputException}, ending in the advice, unless every constraint is binary. */
    public static void requireBinary(Instance instance, String needer, String advice) {
        if (!instance.isBinary()) {
            int[] scope = instance.network().tables().get(0).scope();
            throw new InputException(needer + " needs a binary instance, but a constraint on " + instance.name(scope[0])
                    + " has " + scope.length + " variables" + advice);
        }
    }
}
