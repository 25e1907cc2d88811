package org.whittle.search.internal.task;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.orders.Picker;
import org.whittle.core.internal.orders.Pickers;
import org.whittle.core.internal.rules.SubstitutionRules;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * One request to optimise: the instance, the rules, the steps to start with, the goal, and the limits within which to
 * search.
 */
public record Task(
        Instance instance,
        RuleSet rules,
        List<Step> given,
        Goal goal,
        Engine engine,
        Deadline deadline,
        Tuning tuning,
        long seed,
        int threads,
        Consumer<String> notices) {
    /** Whether the preconditions of the steps have a model: the five substitution rules, with values counted. */
    public boolean isModelled() {
        return goal != Goal.MOST_VARIABLES && SubstitutionRules.cover(rules);
    }

    public boolean hasTimeLimit() {
        return Double.isFinite(deadline.secondsLeft());
    }

    /** How long a round of local search may gain nothing. It proves nothing, so without a time limit it must end by itself. */
    public double patience() {
        return hasTimeLimit() ? Double.POSITIVE_INFINITY : tuning.value(Tunable.LOCAL_SEARCH_PATIENCE);
    }

    /** A run that has taken the given steps. */
    public Agenda agenda(Deadline until) {
        return Agenda.after(instance, rules, given, until);
    }

    /** The given steps and then those of a built-in order, as far as the deadline allows. */
    public Sequence run(StandardOrder order, long orderSeed, Deadline until) {
        Agenda agenda = agenda(until);
        return Picker.run(agenda, () -> {
            until.check("eliminating");
            return Pickers.start(order, agenda, new SplittableRandom(orderSeed));
        });
    }

    /** What the work meter is charged for one run of the rules over the instance. */
    public long ticksPerRun() {
        return instance.valueCount() * tuning.asLong(Tunable.TICKS_PER_VALUE);
    }
}
