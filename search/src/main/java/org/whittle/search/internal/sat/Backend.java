package org.whittle.search.internal.sat;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;

/** Finds a model of least cost. */
public interface Backend {
    /** Hears of progress, one call at a time. */
    interface Listener {
        /** A model, not necessarily cheaper than the last. */
        default void model(BitSet model) {}

        /** No model costs less than this. */
        default void bound(long cost) {}
    }

    /**
     * How a search ended.
     *
     * @param model the cheapest found, or null
     * @param proven whether the model is optimal, or with no model, whether there is none
     */
    record Answer(@Nullable BitSet model, boolean proven) {}

    /** The hint lists literals that hold in some good model; it may be empty. */
    Answer minimise(Formula formula, int[] hint, Listener listener, Deadline deadline);

    default Answer minimise(Formula formula, Deadline deadline) {
        return minimise(formula, new int[0], new Listener() {}, deadline);
    }

    /** Whether the same call always takes the same path. */
    boolean isDeterministic();
}
