package org.whittle.experiments.internal.report;

import static java.util.Objects.requireNonNull;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ORDERS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.statistics.Difference;
import org.whittle.experiments.internal.statistics.PairedTests;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.Study;
import org.whittle.experiments.internal.wording.Measure;
import org.whittle.experiments.internal.wording.PairedSentences;
import org.whittle.experiments.internal.wording.PairedTables;
import org.whittle.search.Goal;

/**
 * Compares what the solver needs on the original and after each reduction, instance by instance. The time for reducing is left
 * out, since the question is whether what a sequence leaves is easier.
 */
final class SolverEffort {
    private static final int MOST_UNFOLDED = 10;
    private static final String ORIGINAL = "the original";
    private static final Measure CONFLICTS = new Measure("need", "conflicts", "the greater number");
    private static final Measure TIME = new Measure("need", "milliseconds", "the greater time");

    private final Design design;
    private final Map<String, List<JobResult>> rivals = new LinkedHashMap<>();
    private final Map<Measure, PairedTests> tests = new LinkedHashMap<>();

    SolverEffort(Study study) {
        this.design = study.design();
        rivals.put(ORIGINAL, column(study, Job::solveOriginal));
        for (String rules : design.get(RULES)) {
            design.get(SOLVE_ORDERS)
                    .forEach(order -> rivals.put(
                            name(rules, order), column(study, instance -> design.solveAfter(instance, rules, order))));
        }
        // Folders of earlier releases have no conflicts.
        if (study.results().values().stream()
                .noneMatch(result -> result.status().isSolved() && result.conflicts() == JobResult.UNCOUNTED)) {
            tests.put(CONFLICTS, pairs(JobResult::conflicts));
        }
        tests.put(TIME, pairs(result -> 1000 * (result.seconds() - result.secondsReducing())));
    }

    static List<JobResult> column(Study study, Function<String, Job> job) {
        return study.design().subjects().stream()
                .map(subject -> study.result(job.apply(subject.name())))
                .toList();
    }

    private static String name(String rules, String order) {
        return rules + " (" + order + ")";
    }

    private List<JobResult> of(String rival) {
        return requireNonNull(rivals.get(rival));
    }

    private PairedTests pairs(ToDoubleFunction<JobResult> effort) {
        return PairedTests.ofAllPairs(
                List.copyOf(rivals.keySet()),
                (first, second) -> IntStream.range(0, design.subjects().size())
                        .mapToObj(instance ->
                                List.of(of(first).get(instance), of(second).get(instance)))
                        .filter(both ->
                                both.stream().allMatch(result -> result.status().isSolved()))
                        .map(both -> both.stream().mapToDouble(effort).toArray())
                        .map(both -> new Difference(both[0] - both[1], Math.max(both[0], both[1])))
                        .toList());
    }

    Stream<List<Object>> rows() {
        return tests.entrySet().stream()
                .flatMap(entry -> PairedTables.rows(entry.getKey().unit(), entry.getValue()));
    }

    /**
     * Under each rule set: the first order against no reduction, and the longest against the shortest, or else the outer orders.
     */
    private List<List<String>> leadingPairs() {
        List<String> extremes = List.of(Goal.LONGEST.toString(), Goal.SHORTEST.toString());
        List<String> orders = design.get(SOLVE_ORDERS);
        List<String> rivalOrders =
                orders.containsAll(extremes) ? extremes : List.of(orders.get(0), orders.get(orders.size() - 1));
        return design.get(RULES).stream()
                .flatMap(rules -> Stream.of(
                        List.of(ORIGINAL, name(rules, orders.get(0))),
                        rivalOrders.stream().map(order -> name(rules, order)).toList()))
                .toList();
    }

    void addTo(Chapter chapter) {
        tests.forEach((measure, pairs) -> {
            PairedSentences words = new PairedSentences(
                    pairs,
                    "In the solver",
                    measure,
                    rival -> of(rival).stream().map(JobResult::status).toList());
            leadingPairs()
                    .forEach(pair -> pairs.between(pair.get(0), pair.get(1))
                            .map(words::sentence)
                            .ifPresent(chapter.findings()::add));
            if (pairs.comparisons() > 0) {
                chapter.figuresAndTables()
                        .add(PairedTables.ofPairs(
                                "solving-paired-" + measure.unit(),
                                "The solver's " + measure.unit()
                                        + ", without the reduction, on the instances that it solved both ways.",
                                measure,
                                pairs,
                                pairs.comparisons() > MOST_UNFOLDED));
            }
        });
    }
}
