package org.whittle.core;

import org.jspecify.annotations.Nullable;

/**
 * A step as somebody states it, for the {@link Checker}. The parts are those of a {@link Step}; the rule may be null and
 * a witness {@link Step#NONE}, and the checker then searches for them.
 *
 * @param variable the variable that loses a value or is eliminated
 * @param value the index of the value, or {@link Step#NONE} for the variable itself
 * @param rule the rule, if stated
 * @param by the substitute, if stated
 * @param given the conditioning variable, if stated
 */
public record Claim(int variable, int value, @Nullable Rule rule, int by, int given) {
    /** A claim with no rule and no witness. */
    public static Claim of(int variable, int value) {
        return new Claim(variable, value, null, Step.NONE, Step.NONE);
    }

    public static Claim of(Step step) {
        return new Claim(step.variable(), step.value(), step.rule(), step.by(), step.given());
    }
}
