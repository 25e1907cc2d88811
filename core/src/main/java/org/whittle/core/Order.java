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
}
