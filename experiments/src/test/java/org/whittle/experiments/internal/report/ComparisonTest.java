package org.whittle.experiments.internal.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.experiments.internal.design.InputDescription;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.search.Goal;

/** Statistics on made-up results, small enough to work out on paper. */
class ComparisonTest {
    private final List<InstanceResults> byInstance = new ArrayList<>();

    private static JobResult result(JobStatus status, int eliminated, int bound) {
        return new JobResult(
                Job.solveOriginal("i"), status, 1, new JobResult.Counts(5, 50, eliminated, 0, false, bound, 1), "");
    }

    /** A negative length stands for a time-out. */
    private static List<JobResult> runs(int... lengths) {
        return Arrays.stream(lengths)
                .mapToObj(length -> result(length < 0 ? JobStatus.TIMEOUT : JobStatus.CONVERGED, Math.abs(length), 0))
                .toList();
    }

    private Comparison add(int shortest, int longest, int bound, List<JobResult> first, List<JobResult> second) {
        byInstance.add(new InstanceResults(
                new Subject.Stored("i" + byInstance.size(), Path.of("i"), "", InputDescription.PLAIN),
                Goal.LONGEST,
                Map.of("a", first, "b", second),
                result(longest == bound ? JobStatus.OPTIMAL : JobStatus.FEASIBLE, longest, bound),
                result(JobStatus.OPTIMAL, shortest, shortest)));
        return new Comparison("cns", Goal.LONGEST, List.of("a", "b"), byInstance);
    }

    private static List<List<String>> table(Comparison comparison, String name) {
        return OrderChapter.of(comparison).figuresAndTables().stream()
                .flatMap(shown ->
                        shown instanceof FigureOrTable.Grid grid && grid.name().equals(name)
                                ? grid.rows().stream()
                                : Stream.empty())
                .toList();
    }

    @Test
    void theIntervalIsStudents() {
        // The tables give t = 2.776 for four degrees of freedom, and the standard error is the root of 1/2.
        Estimate estimate = Estimate.of(new double[] {1, 2, 3, 4, 5});
        assertEquals(3, estimate.mean());
        assertEquals(2.776 * Math.sqrt(0.5), estimate.margin(), 1e-3);
    }

    @Test
    void unprovenOptimaAndTimeOutsStayOutOfTheProvenMean() {
        add(2, 10, 10, runs(10, 6), runs(2, 4));
        add(12, 20, 20, runs(20, 20), runs(20, 20));
        add(1, 40, 40, runs(1, 1), runs(40, -3));
        Comparison comparison = add(1, 8, 30, runs(10, 10), runs(5, 5));

        assertEquals(
                List.of("a", "1.00", "0.00 to 13.71", "10.00", "0.00 to 137.06", "75.0"),
                table(comparison, "gap-cns").get(0));
        assertEquals(
                List.of("b", "5.00", "–", "50.00", "–", "0.0"),
                table(comparison, "gap-cns-unproven").get(1));
        assertEquals(
                List.of("(1) a", "–", "2/1/0"), table(comparison, "wins-cns").get(0));
        assertEquals(
                List.of("i2", "50", "1", "40", "1.0", "timeout"),
                table(comparison, "instances-cns").get(2));
        assertEquals("≥10 (30)", table(comparison, "instances-cns").get(3).get(3));
        assertArrayEquals(
                new double[] {25, 25, 0, 0, 0, 50},
                comparison.finishedAnd(InstanceResults::longestProven).places("b"));
    }

    @Test
    void aRunBeyondAProvenBoundIsNoticed() {
        InstanceResults results = add(2, 10, 10, runs(11), runs(2)).byInstance().get(0);
        assertTrue(results.contradictsBounds());
        assertFalse(results.longestProven());
    }

    @Test
    void anInstanceWithNoStepStaysOutOfTheMeanGap() {
        add(5, 10, 10, runs(5), runs(10));
        Comparison comparison = add(0, 0, 0, runs(0), runs(0));
        assertEquals("50.00", table(comparison, "gap-cns").get(0).get(3));
        assertTrue(OrderChapter.of(comparison)
                .findings()
                .contains("No values can go on 1 instance, which the gaps leave out."));
    }

    @Test
    void ruleSetsAreComparedOnWhatAllFinished() {
        add(5, 10, 10, runs(5), runs(10));
        add(7, 7, 7, runs(7), runs(7));
        Comparison weaker = new Comparison(
                "ns",
                Goal.LONGEST,
                List.of("a", "b"),
                List.copyOf(add(1, 1, 1, runs(-1), runs(1)).byInstance()));
        byInstance.clear();
        add(8, 9, 9, runs(8), runs(9));
        add(7, 7, 7, runs(7), runs(7));
        List<FigureOrTable> figuresAndTables = RulesChapter.of(List.of(weaker, add(2, 2, 2, runs(2), runs(2))))
                .orElseThrow()
                .figuresAndTables();
        assertEquals(
                List.of(List.of("i", "2", "100", "12", "15")), ((FigureOrTable.Grid) figuresAndTables.get(0)).rows());
        assertEquals(
                List.of("(2) cns", "1/1/0", "–"),
                ((FigureOrTable.Grid) figuresAndTables.get(1)).rows().get(1));
        assertEquals(
                List.of("(2) cns", "1/1/1", "–"),
                ((FigureOrTable.Grid) figuresAndTables.get(2)).rows().get(1));
    }
}
