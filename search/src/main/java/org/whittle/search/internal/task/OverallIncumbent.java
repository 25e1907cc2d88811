package org.whittle.search.internal.task;

import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Sequence;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * The best sequence found for the whole instance, and the best bound proven for it. It is safe to use from several threads.
 */
public final class OverallIncumbent {

    private final Goal goal;
    private final Listener progress;
    private final Deadline checking;
    private volatile SequenceCheck firstCheck;
    private volatile Sequence best;
    private volatile int bestCount;
    private volatile int announced;

    private volatile int bound;
    private volatile boolean searchIsOver;

    /** Hears of each better count and each better bound. */
    @FunctionalInterface
    public interface Listener {
        void update(int best, int bound);
    }

    public OverallIncumbent(Goal goal, Sequence first, int bound, Listener progress) {
        this(goal, first, bound, progress, Deadline.none());
    }

    /** The deadline is for the checker. */
    public OverallIncumbent(Goal goal, Sequence first, int bound, Listener progress, Deadline checking) {
        this.checking = checking;
        this.goal = goal;
        this.progress = progress;
        this.best = first;
        this.bestCount = goal.measure(first);
        this.announced = bestCount;
        this.bound = bound;
        this.firstCheck = new SequenceCheck(first, checking);
        progress.update(announced, bound);
    }

    /** Keeps a sequence if it is better. Only a convergent one can be a shortest. */
    public synchronized Gain offer(Sequence sequence) {
        int count = goal.measure(sequence);
        if (!goal.prefers(count, bestCount) || (!sequence.converged() && goal == Goal.SHORTEST)) {
            return Gain.NONE;
        }
        best = sequence;
        bestCount = count;
        return announce(count);
    }

    /** Reports a count whose sequence is yet to be put together. */
    public synchronized Gain announce(int count) {
        if (!goal.prefers(count, announced)) {
            return Gain.NONE;
        }
        Gain gain = new Gain(Math.abs(count - announced), 0);
        announced = count;
        progress.update(announced, bound);
        return gain;
    }

    public synchronized Gain prove(int newBound) {
        if (!goal.prefers(bound, newBound)) {
            return Gain.NONE;
        }
        Gain gain = new Gain(0, Math.abs(newBound - bound));
        bound = newBound;
        progress.update(announced, bound);
        return gain;
    }

    public Sequence best() {
        return best;
    }

    public boolean isClosed() {
        return bestCount == bound;
    }

    /** Whether the best count meets the bound, even if its sequence is yet to be put together. */
    public boolean hasReachedBound() {
        return announced == bound;
    }

    /** The seconds to reserve for building a better sequence, which are given, and for checking it. */
    public double secondsToReserve(double building, Tuning tuning) {
        boolean isFirst = announced == bestCount && best == firstCheck.sequence;
        // The first check ran beside the search and had to be compiled, so a second one is quicker.
        double checking =
                Math.max(firstCheck.seconds() / 2, firstCheck.seconds() - tuning.value(Tunable.SECONDS_TO_COMPILE));
        return (announced == bestCount ? 0 : building) + (isFirst ? 0 : checking);
    }

    /** Whether a sequence with this count would be kept. */
    public boolean wouldTake(int count) {
        return goal.prefers(count, bestCount);
    }

    /**
     * Checks the best sequence so far while the search goes on. It often stays the best, and otherwise this shows how long a
     * check takes.
     */
    public void checkAhead() {
        Sequence first = best;
        firstCheck = new SequenceCheck(first, checking.orWhen(() -> searchIsOver && best != first));
        try {
            firstCheck.run(goal == Goal.SHORTEST);
        } catch (DeadlineException abandoned) {
            // A better sequence is to be checked instead, or time is up.
        }
    }

    /** Says that no better sequence will come. */
    public void finish() {
        searchIsOver = true;
    }

    /**
     * The result, after the checker's replay. If time runs out during that, only steps that have passed are returned, and they
     * are not called convergent or optimal. A shortest sequence must be convergent, so only one that was checked ahead can then
     * be returned.
     */
    public Optimum checked() {
        Optimum optimum = new Optimum(goal, best, bound);
        if (goal.prefers(bestCount, bound)) {
            throw new IllegalStateException("a sequence of " + bestCount + " beats the proven bound " + bound);
        }
        // Convergence is the costly part, and a longest sequence that is only feasible does not rest on it.
        SequenceCheck check = best == firstCheck.sequence ? firstCheck : new SequenceCheck(best, checking);
        Sequence checkedAhead = firstCheck.checkedPart();
        try {
            check.run(optimum.isOptimal() || goal == Goal.SHORTEST);
            return optimum;
        } catch (DeadlineException late) {
            if (!checking.passed() || (goal == Goal.SHORTEST && !firstCheck.hasShownConvergence())) {
                throw late;
            } else if (goal == Goal.SHORTEST) {
                return new Optimum(goal, firstCheck.sequence, bound);
            }
            Sequence part = check.checkedPart();
            return new Optimum(goal, goal.measure(part) > goal.measure(checkedAhead) ? part : checkedAhead, bound);
        }
    }
}
