package org.whittle.experiments.internal.report;

import static java.util.Objects.requireNonNull;
import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Study;
import org.whittle.search.Goal;

/**
 * The results of all orders on one instance under one rule set, with the optima if those are known.
 *
 * @param goal {@code LONGEST} to count values, {@code MOST_VARIABLES} to count variables
 * @param runs the results of each order
 * @param most the search for the most eliminated; its status is {@code MISSING} if there was none
 * @param fewest likewise for the fewest
 */
record InstanceResults(
        Subject subject, Goal goal, Map<String, List<JobResult>> runs, JobResult most, JobResult fewest) {
    static InstanceResults of(Study study, Subject subject, String rules, Goal goal) {
        Map<String, List<JobResult>> runs = new LinkedHashMap<>();
        for (String order : study.design().get(ORDERS)) {
            runs.put(
                    order,
                    study.design().runsOf(subject.name(), rules, order).stream()
                            .map(study::result)
                            .toList());
        }
        Job shortest = Job.optimum(Goal.SHORTEST, subject.name(), rules);
        return new InstanceResults(
                subject,
                goal,
                runs,
                study.result(Job.optimum(goal, subject.name(), rules)),
                goal == Goal.LONGEST
                        ? study.result(shortest)
                        : new JobResult(shortest, JobStatus.MISSING, 0, null, ""));
    }

    List<JobResult> runsOf(String order) {
        return requireNonNull(runs.get(order));
    }

    /** Whether every run of the order converged. Dropping only the runs that did not would favour the quick ones. */
    boolean finished(String order) {
        return status(order) == JobStatus.CONVERGED;
    }

    /** That of the order's first run that did not converge, if there is one. */
    JobStatus status(String order) {
        return runsOf(order).stream()
                .map(JobResult::status)
                .filter(status -> status != JobStatus.CONVERGED)
                .findFirst()
                .orElse(JobStatus.CONVERGED);
    }

    private Stream<JobResult.Counts> counts() {
        return runs.values().stream().flatMap(List::stream).flatMap(run -> Stream.ofNullable(run.counts()));
    }

    boolean wipesOut() {
        return counts().anyMatch(JobResult.Counts::wipeout);
    }

    boolean removesVariables() {
        return counts().anyMatch(count -> count.variablesEliminated() > 0);
    }

    boolean allFinished() {
        return runs.keySet().stream().allMatch(this::finished);
    }

    /** Of the order's converged runs. */
    IntStream lengths(String order) {
        return runsOf(order).stream()
                .filter(run -> run.status() == JobStatus.CONVERGED)
                .mapToInt(run -> requireNonNull(run.counts()).measure(goal));
    }

    IntStream allLengths() {
        return runs.keySet().stream().flatMapToInt(this::lengths);
    }

    /** For an order that {@linkplain #finished finished}. */
    double mean(String order) {
        return lengths(order).average().orElseThrow();
    }

    /** As a percentage of the longest known, on an instance that has a step. */
    double relativeGap(String order) {
        return 100 * (1 - mean(order) / longest().orElseThrow());
    }

    private IntStream found(JobResult search) {
        return Stream.ofNullable(search.counts()).mapToInt(counts -> counts.measure(goal));
    }

    /** The longest known, from the searches or any run. */
    OptionalInt longest() {
        return IntStream.concat(allLengths(), IntStream.concat(found(most), found(fewest)))
                .max();
    }

    /** The shortest known. A search for the longest that was cut short need not have converged, so it is no evidence. */
    OptionalInt shortest() {
        IntStream searched =
                most.status() == JobStatus.OPTIMAL ? IntStream.concat(found(most), found(fewest)) : found(fewest);
        return IntStream.concat(allLengths(), searched).min();
    }

    static OptionalInt bound(JobResult search) {
        return Stream.ofNullable(search.counts())
                .mapToInt(JobResult.Counts::bound)
                .findFirst();
    }

    boolean longestProven() {
        return most.status() == JobStatus.OPTIMAL && bound(most).equals(longest());
    }

    boolean shortestProven() {
        return fewest.status() == JobStatus.OPTIMAL && bound(fewest).equals(shortest());
    }

    boolean hasStep() {
        return longest().orElse(0) > 0;
    }

    boolean hasRun(Predicate<JobStatus> status) {
        return runs.values().stream()
                .flatMap(List::stream)
                .map(JobResult::status)
                .anyMatch(status);
    }

    /** Whether convergent sequences of two lengths are known. */
    boolean hasRange() {
        return shortest().isPresent() && shortest().getAsInt() < longest().orElseThrow();
    }

    /** Whether some sequence lies beyond a proven bound, which only a fault could cause. */
    boolean contradictsBounds() {
        return longest().orElse(0) > bound(most).orElse(Integer.MAX_VALUE)
                || shortest().orElse(Integer.MAX_VALUE) < bound(fewest).orElse(0);
    }

    /** The number of values, or of variables, that the instance has. */
    OptionalInt size() {
        return Stream.concat(runs.values().stream().flatMap(List::stream), Stream.of(most))
                .flatMap(result -> Stream.ofNullable(result.counts()))
                .mapToInt(counts -> goal == Goal.LONGEST ? counts.values() : counts.variables())
                .findFirst();
    }
}
