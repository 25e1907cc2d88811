package org.whittle.experiments.internal.report;

import static java.util.Objects.requireNonNull;
import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ORDERS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.experiments.internal.statistics.PairedTests;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Study;
import org.whittle.experiments.internal.wording.PairedTables;
import org.whittle.search.Goal;

/**
 * The chapters of a report, and the CSV files of its paired tests. Each test is computed once for both.
 *
 * @param tests the rows of each file, headings first
 */
record Analysis(List<Comparison> comparisons, List<Chapter> chapters, Map<String, List<List<Object>>> tests) {
    private static final String FORCED = "ac,ns";

    static Analysis of(Study study) {
        Analysis analysis = new Analysis(new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
        Map<String, Double> forced = forced(study);
        study.design().get(RULES).forEach(rules -> analysis.addOrders(study, rules, forced));
        RulesChapter.of(analysis.comparisons).ifPresent(ruleSets -> {
            analysis.addRows("rule-comparisons.csv", ruleSets.rows(), "order");
            // With one order, the rule sets are what the experiment is about.
            int place = study.design().get(ORDERS).size() == 1 ? 0 : analysis.chapters.size();
            ruleSets.build().ifPresent(chapter -> analysis.chapters.add(place, chapter));
        });
        if (!study.design().get(SOLVE_ORDERS).isEmpty()) {
            SolverEffort effort = new SolverEffort(study);
            analysis.addRows("solver-comparisons.csv", effort.rows(), "measure");
            analysis.chapters.add(SolvingChapter.of(study, effort));
        }
        return analysis;
    }

    /** By instance, what {@code ac,ns} eliminates, which is the same in every order. */
    private static Map<String, Double> forced(Study study) {
        return study.results().values().stream()
                .filter(result -> result.job().rules().equals(FORCED) && result.status() == JobStatus.CONVERGED)
                .collect(Collectors.toMap(
                        result -> result.job().instance(),
                        result -> (double) requireNonNull(result.counts()).eliminated(),
                        Math::max));
    }

    private void addOrders(Study study, String rules, Map<String, Double> forced) {
        Comparison byValues = Comparison.of(study, rules, Goal.LONGEST);
        PairedTests pairsByValues = byValues.pairs();
        addRows("comparisons.csv", PairedTables.rows(rules, pairsByValues), "rules");
        if (byValues.byFamily().size() > 1) {
            addRows(
                    "family-comparisons.csv",
                    pairsByValues.tests().stream()
                            .flatMap(pair -> byValues.pairByFamily(pair.first(), pair.second()).entrySet().stream())
                            .map(test -> PairedTables.row(
                                    List.of(rules, test.getKey()), test.getValue(), Double.NaN, Double.NaN)),
                    "rules",
                    "family");
        }
        for (Comparison comparison : Comparison.of(study, rules)) {
            PairedTests pairs = comparison.goal() == Goal.LONGEST ? pairsByValues : comparison.pairs();
            if (comparison.goal() != Goal.LONGEST) {
                addRows("variable-comparisons.csv", PairedTables.rows(rules, pairs), "rules");
            }
            comparisons.add(comparison);
            chapters.add(OrderChapter.of(comparison, pairs, forced));
        }
    }

    private void addRows(String file, Stream<List<Object>> rows, String... common) {
        tests.computeIfAbsent(file, name -> new ArrayList<>(List.of(PairedTables.headings(common))))
                .addAll(rows.toList());
    }

    /** The chapters' titles and findings, a line for each. */
    List<String> findings() {
        return chapters.stream()
                .flatMap(chapter -> Stream.concat(
                        Stream.of(chapter.title() + ":"),
                        chapter.findings().stream().map(finding -> "  " + finding)))
                .toList();
    }
}
