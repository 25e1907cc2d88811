package org.whittle.core;

/**
 * The elimination of a value or a variable, with its witness. A part that does not apply is {@link #NONE}.
 *
 * @param variable the variable that loses a value or is eliminated
 * @param value the index of the value, or {@code NONE} when the variable is eliminated
 * @param rule the rule that allows the step
 * @param by the index of the substitute, for {@code ns}, {@code ss} and some {@code cnr} steps; for a snake rule that
 *     removes a variable, the value that it can always take
 * @param given the conditioning variable, which {@code triangle} has too; for {@code ac} on a binary constraint, the
 *     variable where the value has no support
 */
public record Step(int variable, int value, Rule rule, int by, int given) {
    public static final int NONE = -1;

    public boolean removesVariable() {
        return value == NONE;
    }
}
