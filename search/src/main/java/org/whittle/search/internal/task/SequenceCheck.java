package org.whittle.search.internal.task;

import org.jspecify.annotations.Nullable;
import org.whittle.core.CheckFailure;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.Stopwatch;

/** The checker's replay of one sequence. It can be started ahead of need, on another thread, and is then not repeated. */
final class SequenceCheck {
    final Sequence sequence;

    private final Deadline abandoned;
    private @Nullable Checker checker;
    private boolean converged;
    private int stepsChecked;
    private volatile @Nullable Stopwatch running;
    private volatile double seconds;

    /** The check throws {@link org.whittle.core.DeadlineException} once it is abandoned, and is of no use after that. */
    SequenceCheck(Sequence sequence, Deadline abandoned) {
        this.sequence = sequence;
        this.abandoned = abandoned;
    }

    /** A failure here is a bug, and must never pass for a result. */
    synchronized void run(boolean withConvergence) {
        try {
            if (checker == null) {
                checker = replaySteps();
            }
            if (withConvergence && !converged) {
                Stopwatch clock = new Stopwatch();
                checker.requireConverged();
                seconds = seconds() + clock.seconds();
                converged = true;
            }
        } catch (CheckFailure failure) {
            throw new IllegalStateException(
                    "the checker rejects the search's sequence: " + failure.getMessage(), failure);
        }
    }

    private Checker replaySteps() {
        Stopwatch clock = new Stopwatch();
        running = clock;
        stepsChecked = 0;
        Checker fresh = new Checker(sequence.instance(), sequence.rules(), abandoned);
        for (Step step : sequence.steps()) {
            fresh.apply(Claim.of(step));
            stepsChecked++;
        }
        seconds = clock.seconds();
        running = null;
        return fresh;
    }

    synchronized boolean hasShownConvergence() {
        return converged;
    }

    /** The steps that have passed, which claim no convergence. */
    synchronized Sequence checkedPart() {
        return new Sequence(
                sequence.instance(), sequence.rules(), sequence.steps().subList(0, stepsChecked), false);
    }

    /** The time that the check has taken so far. */
    double seconds() {
        Stopwatch clock = running;
        return clock == null ? seconds : clock.seconds();
    }
}
