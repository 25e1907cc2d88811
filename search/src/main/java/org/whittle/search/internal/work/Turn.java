package org.whittle.search.internal.work;

import org.whittle.core.Deadline;

/**
 * How much work a method of search may do before it has to give way.
 *
 * @param ticks the work, as the {@link WorkMeter} counts it
 * @param mayOverrun whether it may go on past that, to finish a piece of work that could not be resumed
 * @param deadline ends the turn in any case
 */
public record Turn(long ticks, boolean mayOverrun, Deadline deadline) {
    /** More than any run can spend, and small enough to be added to. */
    private static final long UNLIMITED = Long.MAX_VALUE / 4;

    public static Turn of(double ticks, Deadline deadline) {
        return new Turn((long) Math.min(ticks, (double) UNLIMITED), false, deadline);
    }

    public static Turn until(Deadline deadline) {
        return new Turn(UNLIMITED, false, deadline);
    }

    public Turn overrunning(boolean allowed) {
        return new Turn(ticks, allowed, deadline);
    }
}
