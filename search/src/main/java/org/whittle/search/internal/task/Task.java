package org.whittle.search.internal.task;

import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.rules.SubstitutionRules;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.work.Tuning;

/** One request to optimise: the instance, the rules, the goal, and the limits within which to search. */
public record Task(
        Instance instance,
        RuleSet rules,
        Goal goal,
        Engine engine,
        Deadline deadline,
        MemoryBudget memory,
        long seed,
        int threads,
        Consumer<String> notices) {
    /** Whether the preconditions of the steps have a model: the five substitution rules, with values counted. */
    public boolean isModelled() {
        return goal != Goal.MOST_VARIABLES && SubstitutionRules.cover(rules);
    }

    /** What the work meter is charged for one run of the rules over the instance. */
    public long ticksPerRun() {
        return instance.valueCount() * Tuning.TICKS_PER_VALUE.asLong();
    }
}
