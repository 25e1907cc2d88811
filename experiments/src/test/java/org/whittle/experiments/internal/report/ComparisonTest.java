package org.whittle.experiments.internal.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.experiments.internal.design.InputDescription;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.figures.Figure;
import org.whittle.experiments.internal.figures.FigureOrTable;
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
                new Subject.Stored("i" + byInstance.size(), Path.of("i"), "", InputDescription.PLAIN, ""),
                Goal.LONGEST,
                Map.of("a", first, "b", second),
                result(longest == bound ? JobStatus.OPTIMAL : JobStatus.FEASIBLE, longest, bound),
                result(JobStatus.OPTIMAL, shortest, shortest)));
        return new Comparison("cns", Goal.LONGEST, List.of("a", "b"), byInstance);
    }

    private static FigureOrTable item(Chapter chapter, String name) {
        return Stream.concat(chapter.figuresAndTables().stream(), chapter.linked().stream())
                .filter(item -> item.name().equals(name))
                .sorted(Comparator.comparing(item -> item instanceof FigureOrTable.Plot))
                .findFirst()
                .orElseThrow();
    }

    private static List<List<String>> table(Chapter chapter, String name) {
        return ((FigureOrTable.Grid) item(chapter, name)).rows();
    }

    private static Chapter chapterOn(Comparison comparison) {
        return OrderChapter.of(comparison, comparison.pairs(), Map.of());
    }

    private static List<List<String>> table(Comparison comparison, String name) {
        return table(chapterOn(comparison), name);
    }

    /** The order b gains this much on each of some instances of very different sizes. */
    private Comparison withGains(int... gains) {
        IntStream.range(0, gains.length)
                .forEach(index -> add(
                        0,
                        100 * index + 50,
                        100 * index + 50,
                        runs(100 * index + 20),
                        runs(100 * index + 20 + gains[index])));
        return new Comparison("cns", Goal.LONGEST, List.of("a", "b"), byInstance);
    }

    @Test
    void theReportLeadsWithThePairedTest() {
        Chapter chapter = chapterOn(withGains(1, 2, 3, 4, 5, 6, 7, 0));
        assertEquals(
                "Under cns, b eliminates significantly more values than a: more on 7 of 8 instances "
                        + "and fewer on 0, with a mean difference "
                        + "of 3.50 values (95% confidence interval 1.45 to 5.55), and of 1.12% of the longest "
                        + "(Wilcoxon signed-rank test, p = 0.016; "
                        + "rank-biserial correlation 1.00).",
                chapter.findings().get(0));
        assertEquals(Set.of(new FigureOrTable.Cell(0, 5)), ((FigureOrTable.Grid) item(chapter, "paired-cns")).best());
        assertEquals(
                Set.of(new FigureOrTable.Cell(1, 1), new FigureOrTable.Cell(1, 3)),
                ((FigureOrTable.Grid) item(chapter, "gap-cns")).best());
    }

    @Test
    void itClaimsNothingThatTheTestDoesNot() {
        assertTrue(chapterOn(withGains(9, 8, 7, 0, 0, 0, 0))
                .findings()
                .get(0)
                .contains("too few instances to tell b and a apart: b eliminates more values on"));
        byInstance.clear();
        assertTrue(
                chapterOn(withGains(1, -2, 3, -4, 5, -6, 7)).findings().get(0).contains("do not differ significantly"));
        byInstance.clear();
        // One large gain outweighs the losses on average, but not in rank.
        String lead = chapterOn(withGains(-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 25))
                .findings()
                .get(0);
        assertTrue(
                lead.contains("a significantly tends to eliminate more values than b, though not on average")
                        && lead.contains("of -1.00")
                        && lead.endsWith("whereas the test is on their ranks."),
                lead);
    }

    @Test
    void anIntervalThatSeemsToContradictTheTestIsExplained() {
        String lead = chapterOn(withGains(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1))
                .findings()
                .get(0);
        assertTrue(
                lead.matches(".*do not differ significantly.*interval 0.08 to 1.06.*p = 0.057.*normally distributed."),
                lead);
    }

    @Test
    void failedAndStoppedRunsAreInTheSentenceAndTheProfile() {
        withGains(1, 2, 3, 4, 5, 6);
        List<JobResult> failed = List.of(new JobResult(Job.solveOriginal("i"), JobStatus.FAILED, 1, null, "crash"));
        add(0, 10, 10, runs(-1), failed);
        Chapter chapter = chapterOn(add(0, 10, 10, failed, failed));
        assertTrue(
                chapter.findings()
                        .get(0)
                        .startsWith("Under cns, on the 6 of 8 instances that both finished (b failed on 2; "
                                + "a failed on 1 and was stopped by a limit on 1), b eliminates significantly"),
                chapter.findings().get(0));
        for (Figure.Series line :
                ((Figure.Lines) ((FigureOrTable.Plot) item(chapter, "profile-cns")).figure()).series()) {
            assertEquals(75, line.up().get(line.up().size() - 1).mean());
        }
    }

    @Test
    void aGapIsAlsoAShareOfWhatGoesBeyondTheForcedSteps() {
        add(0, 100, 100, runs(95), runs(100));
        add(0, 50, 60, runs(50), runs(45));
        Comparison comparison = add(0, 7, 7, runs(7), runs(7));
        assertEquals(
                List.of(List.of("i", "2 (1)", "25.00", "12.50")),
                table(
                        OrderChapter.of(comparison, comparison.pairs(), Map.of("i0", 90.0, "i1", 30.0, "i2", 7.0)),
                        "gap-beyond-cns"));
    }

    @Test
    void theProfileCountsAnUnfinishedOrderAsWithinNoFactor() {
        add(0, 10, 10, runs(10), runs(5));
        add(0, 10, 10, runs(8), runs(10));
        add(0, 0, 0, runs(0), runs(0));
        Figure.Lines lines =
                (Figure.Lines) ((FigureOrTable.Plot) item(chapterOn(add(0, 10, 10, runs(10), runs(-1))), "profile-cns"))
                        .figure();
        assertEquals(List.of(1.0, 1.25, 2.05), lines.series().get(0).across());
        assertEquals(
                List.of(33L, 67L, 67L),
                lines.series().get(1).up().stream()
                        .map(share -> Math.round(share.mean()))
                        .toList());
    }

    @Test
    void aShortestThatNobodyAskedForMakesNoPlotUnproven() {
        InstanceResults asked = add(2, 10, 10, runs(10), runs(5)).byInstance().get(0);
        byInstance.set(
                0,
                new InstanceResults(
                        asked.subject(),
                        asked.goal(),
                        asked.runs(),
                        asked.most(),
                        new JobResult(asked.most().job(), JobStatus.MISSING, 0, null, "")));
        FigureOrTable plot = item(chapterOn(withGains()), "lengths-cns");
        assertTrue(plot.caption().contains("the shortest known and the proven longest"), plot.caption());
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
        assertTrue(
                chapterOn(comparison).findings().contains("No values can go on 1 instance, which the gaps leave out."));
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
        Chapter chapter = RulesChapter.of(List.of(weaker, add(2, 2, 2, runs(2), runs(2))))
                .orElseThrow()
                .build()
                .orElseThrow();
        assertEquals(List.of(List.of("i", "2", "100", "12", "15")), table(chapter, "rules-families"));
        assertEquals(
                List.of("(2) cns", "1/1/0", "–"), table(chapter, "rules-wins").get(1));
        assertEquals(
                List.of("(2) cns", "1/1/1", "–"),
                table(chapter, "rules-wins-longest").get(1));
        assertEquals(
                List.of("ns against cns", "0/1/1", "-1.50"),
                table(chapter, "rules-paired").get(0).subList(0, 3));
    }
}
