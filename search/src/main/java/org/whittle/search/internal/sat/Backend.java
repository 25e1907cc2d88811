package org.whittle.search.internal.sat;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.search.internal.work.WorkMeter;

/** A solver that finds a model of least cost for a {@link Formula}. */
public interface Backend {
    /** Hears of progress, one call at a time. */
    interface Listener {
        /** A model, not necessarily cheaper than the last. */
        default void model(BitSet model) {}

        /** No model costs less than this. */
        default void bound(long cost) {}

        /** The conflicts that the solver has met, once it has ended. */
        default void conflicts(long count) {}

        /** Whether the search should stop now, with what it has. It may be asked from any thread. */
        default boolean hasEnough() {
            return false;
        }
    }

    /**
     * How a search ended.
     *
     * @param model the cheapest found, or null
     * @param proven whether the model is optimal, or with no model, whether there is none
     */
    record Answer(@Nullable BitSet model, boolean proven) {}

    /** The hint lists literals that hold in some good model; it may be empty. */
    Answer minimise(Formula formula, int[] hint, Listener listener, WorkMeter meter);

    default Answer minimise(Formula formula, Deadline deadline) {
        return minimise(formula, new Listener() {}, deadline);
    }

    default Answer minimise(Formula formula, Listener listener, Deadline deadline) {
        return minimise(formula, new int[0], listener, WorkMeter.until(deadline));
    }
}
