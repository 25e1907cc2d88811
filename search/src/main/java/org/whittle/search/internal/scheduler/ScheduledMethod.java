package org.whittle.search.internal.scheduler;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Stopwatch;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Turn;

/** A method of search as the scheduler sees it. The method is set up at its first turn, and dropped once it is over. */
public final class ScheduledMethod {
    private final String name;
    private final double firstTicks;
    private final Supplier<SearchMethod> setUp;
    private final BooleanSupplier isNeedless;
    private @Nullable SearchMethod method;
    private boolean finished;
    private Gain total = Gain.NONE;
    private int turns;

    /** The condition says that the job has lost its purpose, as when another one has closed its part. It ends a turn too. */
    public ScheduledMethod(String name, double firstTicks, Supplier<SearchMethod> setUp, BooleanSupplier isNeedless) {
        this.name = name;
        this.firstTicks = firstTicks;
        this.setUp = setUp;
        this.isNeedless = isNeedless;
    }

    double firstTicks() {
        return firstTicks;
    }

    int turns() {
        return turns;
    }

    Gain totalGain() {
        return total;
    }

    /** Whether the method has finished, has lost its purpose, or has outgrown its memory. */
    boolean isOver() {
        if (finished || isNeedless.getAsBoolean()) {
            method = null;
            return true;
        }
        return false;
    }

    /** Does nothing if the job is over, or the turn has no ticks or no time. */
    Gain run(Turn turn, Statistics statistics) {
        if (isOver() || turn.ticks() == 0 || turn.deadline().passed()) {
            return Gain.NONE;
        }
        Stopwatch clock = new Stopwatch();
        SearchMethod.Report report = new SearchMethod.Report(0, Gain.NONE);
        try {
            method = method == null ? setUp.get() : method;
            report = method.run(
                    new Turn(turn.ticks(), turn.mayOverrun(), turn.deadline().orWhen(isNeedless)));
            finished = method.isFinished();
        } catch (TooLarge outgrown) {
            finished = true;
        }
        method = isOver() ? null : method;
        turns++;
        total = total.plus(report.gain());
        statistics.add(name, report.ticks(), clock, report.gain());
        return report.gain();
    }
}
