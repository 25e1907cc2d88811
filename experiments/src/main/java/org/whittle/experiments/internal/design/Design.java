package org.whittle.experiments.internal.design;

import static org.whittle.experiments.internal.design.DesignSettings.BUDGET;
import static org.whittle.experiments.internal.design.DesignSettings.GOALS;
import static org.whittle.experiments.internal.design.DesignSettings.MOST_JOBS;
import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;
import static org.whittle.experiments.internal.design.DesignSettings.PASSES;
import static org.whittle.experiments.internal.design.DesignSettings.REPEAT_UNSEEDED;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.RUNS;
import static org.whittle.experiments.internal.design.DesignSettings.SEED;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ORDERS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.core.StandardOrder;

/**
 * Everything that determines an experiment's results.
 *
 * @param values a value for each of the {@link DesignSettings}
 */
public record Design(List<Subject> subjects, Map<DesignSetting<?>, Object> values) {
    public Design {
        int runs = RUNS.in(values);
        if (runs < 1) {
            throw new InputException("the number of runs must be at least 1");
        } else if (SEED.in(values) > Long.MAX_VALUE - MOST_JOBS) {
            throw new InputException("the seed must be at most " + (Long.MAX_VALUE - MOST_JOBS));
        }
        double perRuleSet = (double) ORDERS.in(values).size() * runs
                + GOALS.in(values).size()
                + SOLVE_ORDERS.in(values).size();
        if (perRuleSet * RULES.in(values).size() * subjects.size() > MOST_JOBS) {
            throw new InputException("the experiment is past the limit of " + MOST_JOBS + " runs; split it");
        }
    }

    public <T> T get(DesignSetting<T> setting) {
        return setting.in(values);
    }

    public static Optional<StandardOrder> builtIn(String order) {
        return Arrays.stream(StandardOrder.values())
                .filter(standard -> standard.toString().equals(order))
                .findFirst();
    }

    public RuleSet ruleSet(String names) {
        return RuleSet.parse(names).withBudget(get(BUDGET));
    }

    /** The runs of one order on one instance. */
    public List<Job> runsOf(String instance, String ruleSet, String order) {
        boolean repeated = get(REPEAT_UNSEEDED)
                || builtIn(order).map(StandardOrder::usesSeed).orElse(true);
        return IntStream.range(0, repeated ? get(RUNS) : 1)
                .mapToObj(run -> new Job(Job.Kind.RUN, instance, ruleSet, order, get(SEED) + run))
                .toList();
    }

    /** Solving after a reduction, which uses the first seed. */
    public Job solveAfter(String instance, String ruleSet, String order) {
        return new Job(Job.Kind.SOLVE, instance, ruleSet, order, get(SEED));
    }

    /** What a suite says of an instance under a rule set. A pass changes the instance, so nothing holds after one. */
    public Optional<KnownAnswer> answer(Subject subject, String ruleSet) {
        return subject instanceof Subject.Stored stored && get(PASSES).isEmpty()
                ? Optional.ofNullable(stored.reading().answer()).filter(answer -> answer.holdsUnder(ruleSet))
                : Optional.empty();
    }

    /**
     * Every job. A known answer costs nothing, so it is taken unasked. The searches for optima come last, since their extra
     * threads would disturb the others' timing.
     */
    public List<Job> jobs() {
        List<Job> eliminating = new ArrayList<>();
        List<Job> solves = new ArrayList<>();
        List<Job> searches = new ArrayList<>();
        for (Subject subject : subjects) {
            if (!get(SOLVE_ORDERS).isEmpty()) {
                solves.add(Job.solveOriginal(subject.name()));
            }
            for (String ruleSet : get(RULES)) {
                get(ORDERS).forEach(order -> eliminating.addAll(runsOf(subject.name(), ruleSet, order)));
                get(SOLVE_ORDERS).forEach(order -> solves.add(solveAfter(subject.name(), ruleSet, order)));
                answer(subject, ruleSet)
                        .map(KnownAnswer::goal)
                        .filter(goal -> !get(GOALS).contains(goal))
                        .ifPresent(goal -> searches.add(Job.optimum(goal, subject.name(), ruleSet)));
                get(GOALS).forEach(goal -> searches.add(Job.optimum(goal, subject.name(), ruleSet)));
            }
        }
        return Stream.of(eliminating, solves, searches).flatMap(List::stream).toList();
    }
}
