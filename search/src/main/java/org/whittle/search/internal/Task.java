package org.whittle.search.internal;

import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.search.Engine;
import org.whittle.search.Goal;

/** One request to optimise. */
public record Task(
        Instance instance,
        RuleSet rules,
        Goal goal,
        Engine engine,
        Deadline deadline,
        long seed,
        int threads,
        Consumer<String> notices) {
    Task until(Deadline sooner) {
        return new Task(instance, rules, goal, engine, sooner, seed, threads, notices);
    }
}
