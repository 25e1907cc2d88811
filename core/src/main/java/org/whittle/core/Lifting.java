package org.whittle.core;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.check.variables.Extension;

/** Turns solutions of a {@linkplain Sequence#reduced reduced instance} into solutions of the original. */
public final class Lifting {
    private final Sequence sequence;
    private final Instance instance;
    private final State end;
    private @Nullable Rebuilding rebuilding;

    public Lifting(Sequence sequence) {
        this.sequence = sequence;
        this.instance = sequence.instance();
        this.end = sequence.end();
    }

    /** Throws {@link InputException}, with the reason, unless {@link #all} works for these rules. */
    public static void requireAllSolutions(RuleSet rules) {
        for (Rule rule : rules.list()) {
            if (!rule.rebuildsAllSolutions() && !rule.isBuiltIn()) {
                throw new InputException("solutions lost to " + rule
                        + " cannot be rebuilt, because its class does not say that they can");
            } else if (!rule.rebuildsAllSolutions()) {
                throw new InputException(
                        "solutions lost to " + rule + " cannot be rebuilt, because its steps can change"
                                + " more than one variable of a solution; use any rules but ss, scss, exists-snake and de-snake");
            }
        }
    }

    /**
     * A solution of the original, from value indices of the reduced instance. Throws {@link CheckFailure} if those are
     * not a solution of it.
     */
    public int[] one(int[] reducedSolution) {
        int[] solution = inOriginalIndices(reducedSolution);
        if (sequence.variablesEliminated() > 0) {
            // Moving neighbours could hide a conflict in what was given.
            requireNoConflict(solution);
            Extension.complete(sequence, solution);
        }
        requireNoConflict(solution);
        instance.wideViolation(solution).ifPresent(broken -> {
            throw new CheckFailure("the assignment is not a solution: it violates " + broken);
        });
        return solution;
    }

    /**
     * Streams the solutions of the original that stem from one solution of the reduced instance. Over all of those, each
     * solution of the original appears exactly once. The array is reused between calls.
     */
    public void all(int[] reducedSolution, Consumer<int[]> sink) {
        if (rebuilding == null) {
            instance.network().requireNothingCarried("listing all solutions");
            requireAllSolutions(sequence.rules());
            rebuilding = new Rebuilding(sequence);
        }
        rebuilding.expand(inOriginalIndices(reducedSolution), sink);
    }

    private int[] inOriginalIndices(int[] reducedSolution) {
        int[] solution = new int[instance.variableCount()];
        int reduced = 0;
        for (int x = 0; x < solution.length; x++) {
            solution[x] = end.isActive(x) ? end.values(x)[reducedSolution[reduced++]] : Step.NONE;
        }
        return solution;
    }

    private void requireNoConflict(int[] assignment) {
        for (int x = 0; x < assignment.length; x++) {
            for (int y : instance.neighbours(x)) {
                if (assignment[x] != Step.NONE
                        && assignment[y] != Step.NONE
                        && !instance.allows(x, assignment[x], y, assignment[y])) {
                    throw new CheckFailure("the assignment is not a solution: " + instance.describe(x, assignment[x])
                            + " conflicts with " + instance.describe(y, assignment[y]));
                }
            }
        }
    }
}
