package org.whittle.experiments.internal.orders;

import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Sequence;
import org.whittle.core.Step;

/**
 * One run of an {@link OwnOrder}.
 *
 * @param given the instance, the rules, and the steps to go on from
 * @param listener hears each step
 * @param messages hears each line that a program writes to its standard error
 */
public record OrderRun(
        Sequence given, long seed, Deadline deadline, Consumer<Step> listener, Consumer<String> messages) {
    /** Lacks only the order. */
    Elimination elimination() {
        return Elimination.of(given.instance(), given.rules())
                .after(given.steps(), deadline)
                .seed(seed)
                .deadline(deadline)
                .onStep(listener);
    }
}
