package org.whittle.experiments.internal.report;

import static java.util.Objects.requireNonNull;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ENGINE;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ORDERS;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_TIME_LIMIT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.figures.Figure;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.generators.Parameter;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Study;
import org.whittle.experiments.internal.wording.Wording;

/** Writes the chapter on whether reducing an instance first saves time in solving it. */
final class SolvingChapter {
    private static final String ORIGINAL = "no reduction";

    private SolvingChapter() {}

    static Chapter of(Study study, SolverEffort effort) {
        Design design = study.design();
        List<FigureOrTable> figuresAndTables = new ArrayList<>();
        for (String order : design.get(SOLVE_ORDERS)) {
            Map<String, List<JobResult>> columns = new LinkedHashMap<>();
            columns.put(ORIGINAL, SolverEffort.column(study, Job::solveOriginal));
            design.get(RULES)
                    .forEach(rules -> columns.put(
                            rules, SolverEffort.column(study, instance -> design.solveAfter(instance, rules, order))));
            Map<String, double[]> times = new LinkedHashMap<>();
            columns.forEach((name, results) -> times.put(
                    name,
                    results.stream()
                            .filter(result -> result.status().isSolved())
                            .mapToDouble(JobResult::seconds)
                            .toArray()));
            if (times.values().stream().anyMatch(seconds -> seconds.length > 0)) {
                figuresAndTables.add(new FigureOrTable.Plot(
                        "solving-" + Wording.slug(order),
                        "The instances solved within a time, which includes the reduction in the order " + order + ".",
                        Figure.Lines.cactus(
                                times,
                                "Instances solved, of " + design.subjects().size() + ", reduction included")));
            }
            figuresAndTables.add(summary(columns, order));
            figuresAndTables.add(byInstance(columns, order));
        }
        Chapter chapter =
                new Chapter("Solving before and after reduction", new ArrayList<>(), figuresAndTables, List.of());
        effort.addTo(chapter);
        chapter.findings()
                .add("Each instance is solved as it is, and after each rule set in each order, by the engine "
                        + design.get(SOLVE_ENGINE) + ". The limit of "
                        + Parameter.format(design.get(SOLVE_TIME_LIMIT))
                        + " s covers reducing, solving and lifting the solution,"
                        + " but not reading the file or searching for an optimum.");
        long unproven = study.results().values().stream()
                .filter(result -> result.job().kind() == Job.Kind.SOLVE
                        && result.status().isSolved()
                        && !result.message().isEmpty())
                .count();
        if (unproven > 0) {
            chapter.findings()
                    .add("The search for the longest or the shortest ended without a proof in "
                            + Words.count(unproven, "case")
                            + ", where the best sequence found was used;"
                            + " the column \"message\" of solving.csv says which.");
        }
        return chapter;
    }

    private static FigureOrTable summary(Map<String, List<JobResult>> columns, String order) {
        List<Integer> common = IntStream.range(
                        0, requireNonNull(columns.get(ORIGINAL)).size())
                .filter(index -> columns.values().stream()
                        .allMatch(results -> results.get(index).status().isSolved()))
                .boxed()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        columns.forEach((name, results) -> rows.add(List.of(
                name,
                count(results, JobStatus::isSolved),
                count(results, status -> status == JobStatus.TIMEOUT),
                count(results, status -> status.isFailure() || status == JobStatus.MISSING),
                total(common, index -> results.get(index).seconds()),
                total(common, index -> results.get(index).secondsReducing()))));
        return new FigureOrTable.Grid(
                        "solving-" + Wording.slug(order),
                        "Solving after reduction in the order " + order + ". Times are totals over the "
                                + Words.count(common.size(), "instance") + " solved in every row.",
                        List.of(
                                "Rules",
                                "Solved",
                                "Timed out",
                                "Failed or not run",
                                "Total (s)",
                                "Of which reducing (s)"),
                        rows,
                        false)
                .bestInColumn(1, Comparator.reverseOrder())
                .bestInColumn(4, Comparator.naturalOrder());
    }

    private static String count(List<JobResult> results, Predicate<JobStatus> test) {
        return String.valueOf(
                results.stream().map(JobResult::status).filter(test).count());
    }

    private static String total(List<Integer> indices, ToDoubleFunction<Integer> seconds) {
        return indices.isEmpty()
                ? Wording.NONE
                : Wording.seconds(indices.stream().mapToDouble(seconds).sum());
    }

    private static FigureOrTable byInstance(Map<String, List<JobResult>> columns, String order) {
        List<List<String>> rows = new ArrayList<>();
        requireNonNull(columns.get(ORIGINAL))
                .forEach(result -> rows.add(new ArrayList<>(List.of(result.job().instance()))));
        for (List<JobResult> results : columns.values()) {
            for (int index = 0; index < rows.size(); index++) {
                JobResult result = results.get(index);
                rows.get(index)
                        .add(
                                result.status().isSolved()
                                        ? Wording.seconds(result.seconds())
                                        : result.status().toString());
            }
        }
        return new FigureOrTable.Grid(
                        "solving-" + Wording.slug(order) + "-instances",
                        "Seconds to solve each instance, the reduction in the order " + order + " included.",
                        Stream.concat(Stream.of("Instance"), columns.keySet().stream())
                                .toList(),
                        rows,
                        true)
                .bestInRows(1, Comparator.naturalOrder());
    }

    /** The instances found both satisfiable and unsatisfiable, which only a fault could cause. */
    static List<String> contradictions(Study study) {
        Map<String, Set<JobStatus>> answers = new TreeMap<>();
        study.results().values().stream()
                .filter(result -> result.status().isSolved())
                .forEach(result -> answers.computeIfAbsent(result.job().instance(), instance -> new HashSet<>())
                        .add(result.status()));
        answers.values().removeIf(statuses -> statuses.size() == 1);
        return List.copyOf(answers.keySet());
    }
}
