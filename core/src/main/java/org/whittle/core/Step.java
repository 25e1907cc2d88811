package org.whittle.core;

/**
 * The elimination of a value or a variable, with its witness. A part that does not apply is {@link #NONE}.
 *
 * @param variable the variable that loses a value or is eliminated
 * @param value the index of the value, or {@code NONE} when the variable is eliminated
 * @param rule the rule that allows the step
 * @param by the index of the substitute, for {@code ns} and {@code ss}
 * @param given the conditioning variable, or for {@code ac} one where the value has no support
 */
public record Step(int variable, int value, Rule rule, int by, int given) {
    public static final int NONE = -1;

    public boolean removesVariable() {
        return value == NONE;
    }
}
