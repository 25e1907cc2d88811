package org.whittle.search;

import org.whittle.core.Sequence;

/**
 * The best sequence found, which the checker has replayed.
 *
 * @param goal what was optimised
 * @param sequence the best sequence
 * @param bound proven: no convergent sequence has a better count than this
 */
public record Optimum(Goal goal, Sequence sequence, int bound) {
    /** The sequence's count under the goal. */
    public int best() {
        return goal.measure(sequence);
    }

    public boolean isOptimal() {
        return sequence.converged() && best() == bound;
    }
}
