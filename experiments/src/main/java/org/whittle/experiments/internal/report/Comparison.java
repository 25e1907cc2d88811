package org.whittle.experiments.internal.report;

import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.statistics.Difference;
import org.whittle.experiments.internal.statistics.PairedTest;
import org.whittle.experiments.internal.statistics.PairedTests;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Study;
import org.whittle.experiments.internal.wording.Measure;
import org.whittle.experiments.internal.wording.Wording;
import org.whittle.search.Goal;

/**
 * The orders under one rule set, by values or by variables eliminated. The instance is the unit of every statistic: its
 * runs are averaged first, since they are not independent evidence about other instances.
 */
record Comparison(String rules, Goal goal, List<String> orders, List<InstanceResults> byInstance) {
    /** The shortest, four quarters of the way between, and the longest. */
    static final int PLACES = 6;

    /** By values, by variables if any were eliminated, or both. */
    static List<Comparison> of(Study study, String rules) {
        List<JobResult.Counts> counts = study.results().values().stream()
                .filter(result -> result.job().rules().equals(rules))
                .flatMap(result -> Stream.ofNullable(result.counts()))
                .toList();
        boolean variables = counts.stream().anyMatch(count -> count.variablesEliminated() > 0);
        boolean values = !variables || counts.stream().anyMatch(count -> count.eliminated() > 0 || count.wipeout());
        return Stream.of(Goal.LONGEST, Goal.MOST_VARIABLES)
                .filter(goal -> goal == Goal.LONGEST ? values : variables)
                .map(goal -> of(study, rules, goal))
                .filter(comparison -> comparison.size() > 0)
                .toList();
    }

    static Comparison of(Study study, String rules, Goal goal) {
        return new Comparison(
                rules,
                goal,
                study.design().get(ORDERS),
                study.design().subjects().stream()
                        .map(subject -> InstanceResults.of(study, subject, rules, goal))
                        // Otherwise the order that refutes an instance soonest would count as the worst.
                        .filter(results -> goal == Goal.LONGEST || !results.wipesOut())
                        .toList());
    }

    String wipeOutNote() {
        return goal == Goal.LONGEST
                ? " A wipe-out counts as all values."
                : " Instances on which a run wipes out are left out.";
    }

    String unit() {
        return goal == Goal.LONGEST ? "values" : "variables";
    }

    /** What the names of its files end in. */
    String slug() {
        return Wording.slug(rules) + (goal == Goal.LONGEST ? "" : "-variables");
    }

    /** The instances that pass a test, among those that every order finished, so that all are judged on the same. */
    Comparison finishedAnd(Predicate<InstanceResults> test) {
        return new Comparison(
                rules,
                goal,
                orders,
                byInstance.stream()
                        .filter(InstanceResults::allFinished)
                        .filter(test)
                        .toList());
    }

    /** The instances by family, in the order of their first ones. */
    Map<String, Comparison> byFamily() {
        Map<String, Comparison> families = new LinkedHashMap<>();
        byInstance.forEach(results -> families.computeIfAbsent(
                        results.subject().family(), family -> new Comparison(rules, goal, orders, new ArrayList<>()))
                .byInstance
                .add(results));
        return families;
    }

    int size() {
        return byInstance.size();
    }

    long count(Predicate<InstanceResults> test) {
        return byInstance.stream().filter(test).count();
    }

    Estimate estimate(ToDoubleFunction<InstanceResults> quantity) {
        return Estimate.of(byInstance.stream().mapToDouble(quantity).toArray());
    }

    Estimate gap(String order) {
        return estimate(results -> results.longest().orElseThrow() - results.mean(order));
    }

    /** As a percentage of the longest, on instances that have a step. */
    Estimate relativeGap(String order) {
        return estimate(results -> results.relativeGap(order));
    }

    /** How far an order lies above the shortest, as a percentage of the longest. */
    Estimate relativeExcess(String order) {
        return estimate(results -> 100
                * (results.mean(order) - results.shortest().orElseThrow())
                / results.longest().orElseThrow());
    }

    Measure measure() {
        boolean proven = count(results -> results.hasStep() && !results.longestProven()) == 0;
        return new Measure("eliminate", unit(), proven ? "the longest" : "the longest known");
    }

    List<JobStatus> statuses(String order) {
        return byInstance.stream().map(results -> results.status(order)).toList();
    }

    boolean removesVariables() {
        return count(InstanceResults::removesVariables) > 0;
    }

    /** Each pair of orders, on the instances that both finished. */
    PairedTests pairs() {
        return PairedTests.ofAllPairs(orders, this::differences);
    }

    private List<Difference> differences(String first, String second) {
        return byInstance.stream()
                .filter(results -> results.finished(first) && results.finished(second))
                .map(results -> new Difference(
                        results.mean(first) - results.mean(second),
                        results.longest().orElseThrow()))
                .toList();
    }

    /** One pair of orders on each family of which both finished an instance. The tests are corrected among themselves. */
    Map<String, PairedTest> pairByFamily(String first, String second) {
        Map<String, PairedTest> tests = new LinkedHashMap<>();
        byFamily()
                .forEach((family, part) ->
                        tests.put(family, PairedTest.of(first, second, part.differences(first, second))));
        tests.values().removeIf(test -> test.instances() == 0);
        Iterator<PairedTest> corrected =
                new PairedTests(List.copyOf(tests.values())).tests().iterator();
        tests.replaceAll((family, test) -> corrected.next());
        return tests;
    }

    /** The percentage of an order's runs at each of the {@link #PLACES}. With no range, a run is at the longest. */
    double[] places(String order) {
        double[] shares = new double[PLACES];
        for (InstanceResults results : byInstance) {
            int shortest = results.shortest().orElseThrow();
            long range = results.longest().orElseThrow() - (long) shortest;
            double weight = 100.0 / size() / results.runsOf(order).size();
            results.lengths(order).forEach(length -> {
                long above = length - (long) shortest;
                shares[above == range ? PLACES - 1 : (int) ((4 * above + range - 1) / range)] += weight;
            });
        }
        return shares;
    }

    /** The instances, among those that both finished, on which one order's mean is above the other's. */
    long wins(String order, String other) {
        return count(results ->
                results.finished(order) && results.finished(other) && results.mean(order) > results.mean(other));
    }

    long ties(String order, String other) {
        return count(results -> results.finished(order) && results.finished(other))
                - wins(order, other)
                - wins(other, order);
    }
}
