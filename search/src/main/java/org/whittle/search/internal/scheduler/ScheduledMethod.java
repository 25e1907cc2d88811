package org.whittle.search.internal.scheduler;

import org.jspecify.annotations.Nullable;
import org.whittle.core.DeadlineException;
import org.whittle.core.Stopwatch;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Statistics;
import org.whittle.search.internal.work.Turn;

/** A {@link Method} on one {@link Target}. It is set up at its first turn, and dropped once it is over. */
final class ScheduledMethod {
    final Method method;
    private final Target target;
    private final @Nullable ScheduledMethod unlessGaining;
    private @Nullable SearchMethod running;
    private boolean finished;
    private Gain last = Gain.NONE;
    private Gain total = Gain.NONE;
    private int turns;

    ScheduledMethod(Method method, Target target, @Nullable ScheduledMethod unlessGaining) {
        this.unlessGaining = unlessGaining;
        this.method = method;
        this.target = target;
    }

    int turns() {
        return turns;
    }

    Gain lastGain() {
        return last;
    }

    Gain totalGain() {
        return total;
    }

    private boolean isGaining() {
        return !last.isNone() && !isOver();
    }

    double firstTurn() {
        return method.firstTurn().applyAsDouble(target);
    }

    /** Whether the method does not apply, has finished, has lost its purpose, or has outgrown its memory. */
    boolean isOver() {
        if (finished || target.isDone()) {
            running = null;
            return true;
        }
        return turns == 0
                && (firstTurn() == 0
                        || !method.applies().test(target)
                        || (unlessGaining != null && unlessGaining.isGaining()));
    }

    /** Does nothing if the method is over, or the turn has no ticks or no time. */
    Gain run(Turn turn, Statistics statistics) {
        if (isOver() || turn.ticks() == 0 || turn.deadline().passed()) {
            return Gain.NONE;
        }
        Stopwatch clock = new Stopwatch();
        SearchMethod.Report report = new SearchMethod.Report(0, Gain.NONE);
        try {
            SearchMethod search = running == null ? method.setUp().apply(target) : running;
            running = search;
            report = search.run(
                    new Turn(turn.ticks(), turn.mayOverrun(), turn.deadline().orWhen(target::isDone)));
            finished = search.isFinished();
        } catch (TooLarge outgrown) {
            finished = true;
        } catch (DeadlineException stoppedInSettingUp) {
            // The next turn sets it up again.
        }
        turns++;
        running = isOver() ? null : running;
        last = report.gain();
        total = total.plus(last);
        statistics.add(method.name(), report.ticks(), clock, last);
        return last;
    }
}
