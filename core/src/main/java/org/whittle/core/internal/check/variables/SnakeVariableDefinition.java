package org.whittle.core.internal.check.variables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.substitution.PlainReplacement;
import org.whittle.core.internal.check.substitution.SnakeReplacement;

/**
 * Defines {@code exists-snake} and {@code de-snake}. A variable goes if it has a value for which every neighbour can move
 * out of the way. The step records that value as its witness "by".
 */
public final class SnakeVariableDefinition extends VariableDefinition {
    private final boolean everyMoveMustWork;
    private final PlainReplacement plain;
    private final SnakeReplacement snake;

    public SnakeVariableDefinition(Rule rule, PlainState state, boolean everyMoveMustWork) {
        super(rule, state);
        this.everyMoveMustWork = everyMoveMustWork;
        this.plain = new PlainReplacement(state);
        this.snake = new SnakeReplacement(state);
    }

    @Override
    boolean takes(int by, int given) {
        return given == Step.NONE;
    }

    @Override
    Stream<Step> alternatives(int x) {
        return state.values(x).stream().mapToObj(a -> new Step(x, Step.NONE, rule, a, Step.NONE));
    }

    private int[] conflicts(Step step, int y) {
        return state.values(y).stream()
                .filter(d -> !instance.allows(step.variable(), step.by(), y, d))
                .toArray();
    }

    @Override
    @Nullable
    String obstacle(Step step) {
        int x = step.variable();
        for (int y : state.neighbours(x)) {
            BitSet targets = state.supports(x, step.by(), y);
            for (int d : conflicts(step, y)) {
                state.checkClock();
                // Definition 3 holds vacuously for a value with no support, which is why it presumes arc consistency.
                if (targets.stream().noneMatch(plain.substitutes(y, d, x)::get)) {
                    return conflict(step, y, d) + " and cannot move";
                }
                OptionalInt lossy = targets.stream()
                        .filter(e ->
                                everyMoveMustWork && !plain.substitutes(y, d, x).get(e))
                        .findFirst();
                if (lossy.isPresent()) {
                    return conflict(step, y, d) + ", and " + plain.objection(y, d, lossy.getAsInt(), x);
                }
            }
        }
        return null;
    }

    private String conflict(Step step, int y, int d) {
        return instance.describe(y, d) + " conflicts with " + instance.describe(step.variable(), step.by());
    }

    @Override
    List<String> property(Step step) {
        List<String> reasons = new ArrayList<>();
        reasons.add("every solution of the rest can be made to fit " + instance.describe(step.variable(), step.by()));
        for (int y : state.neighbours(step.variable())) {
            for (int d : conflicts(step, y)) {
                reasons.add(conflict(step, y, d) + " but can move to "
                        + instance.describe(y, snake.partner(step.variable(), step.by(), y, d)));
            }
        }
        return reasons;
    }
}
