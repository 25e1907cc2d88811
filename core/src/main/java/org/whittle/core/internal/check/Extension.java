package org.whittle.core.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.whittle.core.CheckFailure;
import org.whittle.core.Instance;
import org.whittle.core.Sequence;
import org.whittle.core.Step;

/** Gives eliminated variables their values back, as the proofs of the rules do. */
public final class Extension {
    private final PlainState state;
    private final SnakeReplacement snake;
    private final int[] solution;

    private Extension(Instance instance, int[] solution) {
        this.state = new PlainState(instance);
        this.snake = new SnakeReplacement(state);
        this.solution = solution;
    }

    /** Turns a solution of the variables that a sequence leaves into one of all, in place. */
    public static void complete(Sequence sequence, int[] solution) {
        Extension extension = new Extension(sequence.instance(), solution);
        List<Step> steps = sequence.steps();
        steps.forEach(extension.state::apply);
        // A move is safe only for the domains of its own step, so value steps are taken back too.
        for (int index = steps.size() - 1; index >= 0; index--) {
            extension.state.undo(steps.get(index));
            if (steps.get(index).removesVariable()) {
                extension.assign(steps.get(index).variable());
            }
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
