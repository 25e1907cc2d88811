package org.whittle.formats.internal.results;

import java.util.function.ToIntFunction;
import org.whittle.core.CheckFailure;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.Sequence;
import org.whittle.core.Step;

/**
 * Checks the bound that a result states against its own sequence. The bound is refuted if the sequence passes it, either as
 * it stands or once it has been carried on to convergence.
 *
 * @param checker has replayed the sequence
 */
record BoundCheck(Checker checker, Sequence sequence, Deadline deadline) {
    /** With no goal, the bound may be of either kind. */
    void verify(long bound, String goal, boolean optimal) {
        ToIntFunction<Sequence> count =
                goal.equals("most-variables") ? Sequence::variablesEliminated : Sequence::eliminated;
        int reached = count.applyAsInt(sequence);
        boolean lower = goal.equals("shortest") || (goal.isEmpty() && sequence.converged() && bound < reached);
        if (optimal ? bound != reached : lower ? bound > reached : bound < reached) {
            throw new CheckFailure("\"bound\" is " + bound + ", which contradicts " + (optimal ? "an optimal" : "a")
                    + " sequence of " + reached);
        } else if (!lower && !sequence.converged()) {
            int further = count.applyAsInt(carriedOn());
            if (further > bound) {
                throw new CheckFailure("\"bound\" is " + bound + ", but further steps take the sequence to " + further);
            }
        }
    }

    /** The fast rules only propose the steps; they count as far as the checker accepts them. */
    private Sequence carriedOn() {
        Instance instance = sequence.instance();
        Instance rest = sequence.reduced();
        try {
            for (Step step : Elimination.of(rest, sequence.rules())
                    .deadline(deadline)
                    .run()
                    .steps()) {
                int x = instance.indexOf(rest.name(step.variable()));
                checker.apply(Claim.of(
                        x,
                        step.removesVariable()
                                ? Step.NONE
                                : instance.domain(x)
                                        .indexOf(rest.domain(step.variable()).label(step.value()))));
            }
        } catch (CheckFailure | DeadlineException end) {
            // The reduced instance has dropped its trivial constraints, which some rules notice.
        }
        return new Sequence(instance, sequence.rules(), checker.steps(), false);
    }
}
