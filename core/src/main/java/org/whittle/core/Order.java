package org.whittle.core;

import java.util.List;
import java.util.random.RandomGenerator;

/** Decides which step comes next. Implement this to try an order of your own; {@link StandardOrder} has ours. */
@FunctionalInterface
public interface Order {
    /**
     * Returns one of the possible steps.
     *
     * @param state the domains now; it changes after the call
     * @param possible every step possible now, in input order; never empty
     * @param random the run's seeded generator, to be the only source of chance
     */
    Step choose(State state, List<Step> possible, RandomGenerator random);

    /** An order that tries steps out before it chooses. */
    interface OnRun extends Order {
        /**
         * Returns one of the steps that were possible at the call.
         *
         * @param run the run itself; the steps that the order leaves taken are undone afterwards
         * @param random the run's seeded generator, to be the only source of chance
         */
        Step choose(Run run, RandomGenerator random);

        /** The state must be a {@link Run}, as it is when Whittle calls this. */
        @Override
        default Step choose(State state, List<Step> possible, RandomGenerator random) {
            Step chosen = choose((Run) state, random);
            // After a trial, the run may list the same step with another witness.
            return possible.stream()
                    .filter(step -> step.variable() == chosen.variable() && step.value() == chosen.value())
                    .findFirst()
                    .orElse(chosen);
        }
    }
}
