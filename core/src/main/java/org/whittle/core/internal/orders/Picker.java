package org.whittle.core.internal.orders;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;

/** Chooses the steps of one run, according to some order. */
@FunctionalInterface
public interface Picker {
    /** The step to take next, or null when none is possible. */
    @Nullable
    Step next();

    /** Applies steps until none is left or a domain is empty. */
    default void converge(Agenda agenda) {
        while (!agenda.domains().isWipedOut()) {
            Step step = next();
            if (step == null) {
                return;
            }
            agenda.apply(step);
        }
    }
}
