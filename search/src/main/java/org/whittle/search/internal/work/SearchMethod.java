package org.whittle.search.internal.work;

import org.whittle.core.DeadlineException;

/**
 * One method of search on one part of a model, or on a whole instance. It works for a turn, reports what it has gained, and
 * keeps its state, so that the next turn goes on from there. A method never decides when it runs or for how long.
 */
public abstract class SearchMethod {
    protected final Tuning tuning;
    protected final WorkMeter meter;
    private Gain gain = Gain.NONE;

    /** What one turn has cost and brought. */
    public record Report(long ticks, Gain gain) {}

    protected SearchMethod(Tuning tuning) {
        this.tuning = tuning;
        this.meter = new WorkMeter(tuning);
    }

    /** Throws {@code TooLarge} if the method outgrows its memory; it cannot go on then. */
    public final Report run(Turn turn) {
        long before = meter.spent();
        gain = Gain.NONE;
        meter.start(turn);
        try {
            work();
        } catch (TurnOver | DeadlineException stopped) {
            // What was gained until then stands.
        }
        return new Report(meter.spent() - before, gain);
    }

    /** Whether further turns would be of no use, even though the optimum may be unproven. */
    public boolean isFinished() {
        return false;
    }

    /** Works until the {@link #meter} says that the turn is over. It may return then, or let the meter's exception pass. */
    protected abstract void work();

    /** Counts an improvement as this turn's. Solvers call back from their own threads. */
    protected final synchronized void credit(Gain more) {
        gain = gain.plus(more);
    }
}
