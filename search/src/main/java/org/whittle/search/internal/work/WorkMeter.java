package org.whittle.search.internal.work;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Stopwatch;

/**
 * Counts the work of one method of search in ticks, and ends its turn. As in the SAT solver CaDiCaL, ticks stand for
 * elementary operations and not for time, so a schedule is the same on every machine. Only CP-SAT is charged by the clock.
 */
public final class WorkMeter {
    public final Tuning tuning;
    private Turn turn = Turn.until(Deadline.none());
    private long spent;
    private long end = turn.ticks();
    private long cap = Long.MAX_VALUE;
    private volatile @Nullable Stopwatch clock;

    WorkMeter(Tuning tuning) {
        this.tuning = tuning;
    }

    /** A meter for work that only a deadline ends. */
    public static WorkMeter until(Deadline deadline) {
        WorkMeter meter = new WorkMeter(Tuning.USUAL);
        meter.start(Turn.until(deadline));
        return meter;
    }

    void start(Turn next) {
        turn = next;
        renew();
    }

    /** Counts the ticks of the turn afresh from now. */
    public void renew() {
        end = spent + turn.ticks();
    }

    public Deadline deadline() {
        return turn.deadline();
    }

    /** The ticks of all turns so far. */
    public long spent() {
        Stopwatch running = clock;
        return spent + (running == null ? 0 : (long) (running.seconds() * tuning.value(Tunable.TICKS_PER_SECOND)));
    }

    /** From 0 at the start of the turn to 1 at its end. */
    public double shareUsed() {
        return 1 - (double) (end - spent) / turn.ticks();
    }

    public boolean isTurnOver() {
        return spent > end || turn.deadline().passed();
    }

    /** Counts work, for a method that looks at {@link #isTurnOver} where it can stop. */
    public void count(long ticks) {
        spent += ticks;
    }

    /** Counts work. Throws {@link TurnOver} if the ticks are spent, or {@link DeadlineException} if time is up. */
    public void spend(long ticks) {
        spent += ticks;
        turn.deadline().check("searching");
        if (spent > cap || (spent > end && !turn.mayOverrun())) {
            throw new TurnOver();
        }
    }

    /** Charges work by the time that it takes. The deadline that it gets passes when the turn's ticks are spent. */
    public <T> T spendByClock(Function<Deadline, T> work) {
        clock = new Stopwatch();
        try {
            return work.apply(turn.deadline()
                    .within(
                            turn.mayOverrun()
                                    ? Double.POSITIVE_INFINITY
                                    : (double) (end - spent) / tuning.value(Tunable.TICKS_PER_SECOND)));
        } finally {
            spent = spent();
            clock = null;
        }
    }

    /** The answer of a test, or false if it needs more than so many ticks. */
    public boolean succeedsWithin(long ticks, BooleanSupplier test) {
        cap = spent + ticks;
        try {
            return ticks > 0 && test.getAsBoolean();
        } catch (TurnOver stopped) {
            if (spent <= cap) {
                throw stopped;
            }
            return false;
        } finally {
            cap = Long.MAX_VALUE;
        }
    }
}
