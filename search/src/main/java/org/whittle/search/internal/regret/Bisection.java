package org.whittle.search.internal.regret;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;
import org.whittle.search.internal.scheduler.Theorems;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * Finds the longest total from every point of a sequence, with few searches.
 *
 * <p>Where the total is the same at two points, it is so between them, and they need no search. From a point whose total is
 * known, the best sequence is carried forward as far as it keeps that total, which is cheap. The step after that is the
 * suspect, and gets a search. If it turns out harmless, the next search bisects the rest, so that a loss never costs more
 * than twice the logarithm of the length in searches.
 */
public final class Bisection {
    private final Sequence sequence;
    private final SearchAfter search;
    private final Goal goal;
    private final Tuning tuning;
    private final Deadline deadline;
    private final IntConsumer progress;
    private final Reachable reachable;

    /** The listener hears how many steps have been dealt with. */
    public Bisection(
            Sequence sequence, Goal goal, SearchAfter search, Tuning tuning, Deadline deadline, IntConsumer progress) {
        this.goal = goal;
        this.tuning = tuning;
        this.sequence = sequence;
        this.search = search;
        this.deadline = deadline;
        this.progress = progress;
        this.reachable = new Reachable(sequence, goal, Theorems.trivialBound(goal, sequence.instance()));
    }

    /** Takes a bound on all sequences on trust, and follows the steps of a sequence as far as the rules allow. */
    public void assume(Optimum known) {
        reachable.offer(
                0,
                Continuation.after(
                        List.of(),
                        new Sequence(
                                sequence.instance(),
                                sequence.rules(),
                                known.sequence().steps(),
                                false),
                        deadline));
        reachable.prove(0, known.bound());
    }

    public Reachable run() {
        double seconds = Math.max(
                tuning.value(Tunable.FEWEST_SECONDS_FOR_A_POINT),
                deadline.secondsLeft() * tuning.value(Tunable.SHARE_FOR_A_POINT));
        do {
            sweep(seconds);
            seconds *= 2;
            // A round that had all the time there is was stopped by the budget of nic or cnr, and would be again.
        } while (seconds / 2 < deadline.secondsLeft()
                && !IntStream.rangeClosed(0, reachable.lastPoint()).allMatch(reachable::isProven));
        return reachable;
    }

    private void sweep(double seconds) {
        searchAt(0, seconds);
        for (int point = 0; point < reachable.lastPoint() && !deadline.passed(); ) {
            progress.accept(point);
            point = firstLower(point, seconds);
            searchAt(Math.min(point, reachable.lastPoint()), seconds);
        }
    }

    /**
     * The first later point from which the total of this one is not known to be reached; past the last point if there is
     * none.
     */
    private int firstLower(int start, double seconds) {
        int total = reachable.found(start);
        int lower = reachable.lastPoint() + 1;
        for (boolean suspect = true; !deadline.passed(); suspect = !suspect) {
            while (lower > start + 1 && reachable.bound(lower - 1) < total) {
                lower--;
            }
            int last = carryForward(lastReaching(start, total), lower, total);
            if (last + 1 >= lower) {
                return last + 1;
            }
            int point = suspect ? last + 1 : (last + lower) / 2;
            searchAt(point, seconds);
            lower = reachable.found(point) < total ? point : lower;
        }
        return lower;
    }

    private int lastReaching(int from, int total) {
        int point = from;
        while (point < reachable.lastPoint() && reachable.found(point + 1) >= total) {
            point++;
        }
        return point;
    }

    /** Bisects between a point that reaches the total and one that is taken not to. A failure here proves nothing. */
    private int carryForward(int from, int lower, int total) {
        int reaching = from;
        for (int failing = lower; reaching + 1 < failing && !deadline.passed(); ) {
            int middle = (reaching + failing) / 2;
            if (reachable.offer(middle, Continuation.after(steps(middle), reachable.best(reaching), deadline))
                    >= total) {
                reaching = middle;
            } else {
                failing = middle;
            }
        }
        return reaching;
    }

    private void searchAt(int point, double seconds) {
        if (!reachable.isProven(point) && !deadline.passed()) {
            reachable.offer(point, Continuation.after(steps(point), reachable.lastLonger(point), deadline));
            Optimum optimum = search.run(
                    steps(point),
                    new Optimum(goal, reachable.best(point), reachable.bound(point), point),
                    deadline.within(seconds));
            reachable.offer(point, optimum.sequence());
            reachable.prove(point, optimum.bound());
        }
    }

    private List<Step> steps(int count) {
        return sequence.steps().subList(0, count);
    }
}
