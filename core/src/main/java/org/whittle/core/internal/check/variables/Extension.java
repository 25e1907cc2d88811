package org.whittle.core.internal.check.variables;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.whittle.core.CheckFailure;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.core.internal.check.OwnDefinition;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.substitution.SnakeReplacement;

/**
 * Extends a solution of a reduced instance to the variables that were eliminated, in the way that the soundness proofs of
 * the rules do.
 */
public final class Extension {
    private final PlainState state;
    private final SnakeReplacement snake;
    private final int[] solution;

    private Extension(PlainState state, int[] solution) {
        this.state = state;
        this.snake = new SnakeReplacement(state);
        this.solution = solution;
    }

    /** Turns a solution of the variables that a sequence leaves into one of all, in place. */
    public static void complete(Sequence sequence, int[] solution) {
        Extension extension = new Extension(new PlainState(sequence.instance()), solution);
        List<Step> steps = sequence.steps();
        steps.forEach(extension.state::apply);
        // A move is safe only for the domains of its own step, so value steps are taken back too.
        for (int index = steps.size() - 1; index >= 0; index--) {
            extension.state.undo(steps.get(index));
            if (steps.get(index).removesVariable()) {
                extension.repair(steps.get(index));
            }
        }
    }

    /** Takes back one step on a variable, in the state before it. */
    public static void repair(PlainState before, Step step, int[] solution) {
        new Extension(before, solution).repair(step);
    }

    private void repair(Step step) {

        State before = state.asState();
        if (!OwnDefinition.repair(step.rule(), before, step.variable(), solution)) {
            assign(step.variable());
        } else if (state.activeVariables().stream()
                .anyMatch(x -> solution[x] < 0 || !before.contains(x, solution[x]))) {
            throw new CheckFailure("the repair of " + step.rule() + " for "
                    + state.instance().name(step.variable()) + " uses a value that is not there");
        }
    }

    private void assign(int x) {
        int[] neighbours = state.neighbours(x);
        OptionalInt fitting = state.values(x).stream()
                .filter(a ->
                        Arrays.stream(neighbours).allMatch(y -> state.instance().allows(x, a, y, solution[y])))
                .findFirst();
        solution[x] = fitting.orElseGet(() -> state.values(x).stream()
                .filter(a -> Arrays.stream(neighbours).allMatch(y -> snake.partner(x, a, y, solution[y]) >= 0))
                .findFirst()
                .orElseThrow(() -> new CheckFailure("the solution does not extend to "
                        + state.instance().name(x) + ", so its elimination is wrong")));
        for (int y : neighbours) {
            solution[y] = snake.partner(x, solution[x], y, solution[y]);
        }
    }
}
