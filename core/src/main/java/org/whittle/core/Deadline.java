package org.whittle.core;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** When to stop: a point in time, a condition, or a call to {@link #cancel} from any thread. */
public final class Deadline {
    private static final double NANOS_PER_SECOND = 1e9;

    private final @Nullable Deadline outer;
    private final long start = System.nanoTime();
    private final double seconds;
    private final @Nullable BooleanSupplier condition;
    private volatile boolean cancelled;

    private Deadline(@Nullable Deadline outer, double seconds, @Nullable BooleanSupplier condition) {
        this.condition = condition;
        this.outer = outer;
        // A share of zero of an unlimited time is not a number, and would hide even a cancelled outer deadline.
        this.seconds = Double.isNaN(seconds) ? 0 : seconds;
    }

    /** Passes only if cancelled. */
    public static Deadline none() {
        return after(Double.POSITIVE_INFINITY);
    }

    public static Deadline after(double seconds) {
        return new Deadline(null, seconds, null);
    }

    /** Passes after the given time or with this one. Cancelling it leaves this one running. */
    public Deadline within(double seconds) {
        return new Deadline(this, seconds, null);
    }

    /**
     * Passes with this one, or for good once a condition holds. The condition is asked at each look at the deadline,
     * from any thread.
     */
    public Deadline orWhen(BooleanSupplier condition) {
        return new Deadline(this, Double.POSITIVE_INFINITY, condition);
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean passed() {
        return secondsLeft() <= 0;
    }

    /** Zero once passed; infinite when there is no time limit. */
    public double secondsLeft() {
        if (!cancelled && condition != null && condition.getAsBoolean()) {
            cancelled = true;
        }
        if (cancelled) {
            return 0;
        }
        double own = Double.isInfinite(seconds)
                ? seconds
                : Math.max(0, seconds - (System.nanoTime() - start) / NANOS_PER_SECOND);
        return outer == null ? own : Math.min(own, outer.secondsLeft());
    }

    /** Throws {@link DeadlineException} if passed; the activity completes "stopped while ...". */
    public void check(String activity) {
        if (passed()) {
            throw new DeadlineException(activity);
        }
    }
}
