package org.whittle.core.internal.rules;

import org.whittle.core.Rule;
import org.whittle.core.RuleSet;

/** The five rules {@code ac}, {@code ns}, {@code ss}, {@code cns} and {@code scss}, for which there are models and gadgets. */
public final class SubstitutionRules {
    private SubstitutionRules() {}

    /** Whether a set has no other rule. */
    public static boolean cover(RuleSet rules) {
        return rules.list().stream().allMatch(Rule.SCSS::includes);
    }
}
