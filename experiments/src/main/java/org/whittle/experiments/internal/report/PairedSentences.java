package org.whittle.experiments.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.statistics.AllPairs;
import org.whittle.experiments.internal.statistics.PairedTest;

/**
 * Puts paired tests into sentences and tables.
 *
 * @param setting what the rivals have in common, to start a sentence: "Under scss"
 * @param unit what they eliminate: "values" or "variables"
 */
record PairedFindings(AllPairs pairs, String setting, String unit) {
    /** A sentence for a paper. It claims a difference only if the corrected test does. */
    String sentence(PairedTest given) {
        PairedTest test =
                (given.isSignificant() ? given.signedRank().effect() : given.mean()) < 0 ? given.reversed() : given;
        String both = test.first() + " and " + test.second();
        String all = Words.count(test.instances(), "instance");
        int differing = test.wins() + test.losses();
        String needed =
                (pairs.comparisons() == 1 ? "a significant result needs at least " : "a significant result can need ")
                        + pairs.fewestDiffering() + " on which they differ"
                        + (pairs.comparisons() == 1 ? "" : ", as there are " + pairs.comparisons() + " comparisons");
        if (differing == 0) {
            return setting + ", " + both + " eliminate equally many " + unit + " on "
                    + (test.instances() == 1 ? "the " : "all ") + all
                    + (test.instances() < pairs.fewestDiffering()
                            ? ". These are too few instances to tell whether they always do."
                            : ".");
        }
        String counts = "more on " + test.wins() + " of " + all + " and fewer on " + test.losses();
        if (!test.isSignificant() && differing < pairs.fewestDiffering()) {
            return setting + ", there are too few instances to tell " + both + " apart: " + test.first()
                    + " eliminates " + counts + ", and " + needed + ".";
        }
        return setting + ", "
                + (test.isSignificant()
                        ? test.first()
                                + (test.mean() > 0
                                        ? " eliminates significantly more " + unit + " than " + test.second() + ": "
                                        : " significantly tends to eliminate more " + unit + " than " + test.second()
                                                + ", though not on average: ")
                        : both + " do not differ significantly in the " + unit + " eliminated: " + test.first()
                                + " eliminates ")
                + counts + ", with a mean difference of " + Wording.fixed(test.mean(), 2) + " (95% confidence interval "
                + interval(test)
                + "; Wilcoxon signed-rank test, p " + (test.adjustedP() < Wording.SMALLEST_P ? "" : "= ")
                + Wording.probability(test.adjustedP())
                + (pairs.comparisons() == 1
                        ? ""
                        : " with Holm's correction for " + pairs.comparisons() + " comparisons")
                + "; rank-biserial correlation "
                + Wording.fixed(test.signedRank().effect(), 2) + ").";
    }

    /** How one rival stands against all the others, if it differs significantly from any. */
    Optional<String> standing(String rival) {
        Map<String, Predicate<PairedTest>> outcomes = new LinkedHashMap<>();
        outcomes.put(
                "significantly better than ",
                test -> test.isSignificant() && test.signedRank().effect() > 0);
        outcomes.put(
                "significantly worse than ",
                test -> test.isSignificant() && test.signedRank().effect() < 0);
        outcomes.put("not shown to differ from ", test -> !test.isSignificant());
        StringJoiner clauses = new StringJoiner("; it is ", "The order " + rival + " is ", ".");
        outcomes.forEach((words, outcome) -> {
            List<String> others = pairs.of(rival).stream()
                    .filter(outcome)
                    .map(PairedTest::second)
                    .toList();
            if (!others.isEmpty()) {
                clauses.add(words + String.join(", ", others));
            }
        });
        return pairs.of(rival).size() > 1 && pairs.of(rival).stream().anyMatch(PairedTest::isSignificant)
                ? Optional.of(clauses.toString())
                : Optional.empty();
    }

    private static String interval(PairedTest test) {
        return Double.isNaN(test.margin())
                ? Wording.NONE
                : Wording.fixed(test.mean() - test.margin(), 2) + " to "
                        + Wording.fixed(test.mean() + test.margin(), 2);
    }

    /** The caption starts with the given words. A folded table is closed on the page until it is clicked. */
    FigureOrTable table(String name, String subject, List<PairedTest> tests, boolean folded) {
        List<List<String>> rows = new ArrayList<>();
        Set<FigureOrTable.Cell> winners = new HashSet<>();
        for (PairedTest test : tests.stream().filter(one -> one.instances() > 0).toList()) {
            if (test.isSignificant()) {
                winners.add(
                        new FigureOrTable.Cell(rows.size(), test.signedRank().effect() > 0 ? 0 : 1));
            }
            rows.add(List.of(
                    test.first(),
                    test.second(),
                    test.wins() + "/" + test.ties() + "/" + test.losses(),
                    Wording.fixed(test.mean(), 2),
                    interval(test),
                    Wording.probability(test.adjustedP()),
                    Wording.fixed(test.signedRank().effect(), 2)));
        }
        return new FigureOrTable.Grid(
                name,
                subject
                        + " Bold marks the better of a pair where the Wilcoxon signed-rank test is significant "
                        + "at 5%, with Holm's correction for "
                        + Words.count(pairs.comparisons(), "comparison")
                        + ". The effect is the rank-biserial correlation.",
                List.of(
                        "First",
                        "Second",
                        "More/ same/ fewer",
                        "Mean difference",
                        "95% interval",
                        "Corrected p",
                        "Effect"),
                rows,
                folded,
                winners);
    }

    /** The headings of a CSV file of tests, after those that say what the rivals have in common. */
    static List<Object> headings(String common) {
        return List.of(
                common,
                "first",
                "second",
                "instances",
                "mean_difference",
                "ci_low",
                "ci_high",
                "wins",
                "ties",
                "losses",
                "p_value",
                "p_holm",
                "effect_size");
    }

    static Stream<List<Object>> rows(String common, AllPairs pairs) {
        return pairs.tests().stream().map(test -> {
            double ifTested = test.instances() == 0 ? Double.NaN : 1;
            return List.of(
                    common,
                    test.first(),
                    test.second(),
                    test.instances(),
                    test.mean(),
                    test.mean() - test.margin(),
                    test.mean() + test.margin(),
                    test.wins(),
                    test.ties(),
                    test.losses(),
                    ifTested * test.signedRank().p(),
                    ifTested * test.adjustedP(),
                    ifTested * test.signedRank().effect());
        });
    }
}
