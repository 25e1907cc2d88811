package org.whittle.experiments.internal.wording;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.statistics.PairedTest;
import org.whittle.experiments.internal.statistics.PairedTests;
import org.whittle.experiments.internal.store.JobStatus;

/**
 * Puts paired tests into sentences for a paper.
 *
 * @param setting what the rivals have in common, to start a sentence: "Under scss"
 * @param statuses for a rival, how its runs ended on each instance
 */
public record PairedSentences(
        PairedTests tests, String setting, Measure measure, Function<String, List<JobStatus>> statuses) {
    /** It claims a difference only if the corrected test does. */
    public String sentence(PairedTest given) {
        PairedTest test =
                (given.isSignificant() ? given.signedRank().effect() : given.mean()) < 0 ? given.reversed() : given;
        String start = setting + leftOut(test) + ", ";
        String both = test.first() + " and " + test.second();
        String all = Words.count(test.instances(), "instance");
        int differing = test.wins() + test.losses();
        if (differing == 0) {
            return start + both + " " + measure.verb() + " equally many " + measure.unit() + " on "
                    + (test.instances() == 1 ? "the " : "all ") + all
                    + (test.instances() < tests.fewestDiffering()
                            ? ". These are too few instances to tell whether they always do."
                            : ".");
        }
        String does = test.first() + " " + measure.verb() + "s ";
        String where = "on " + test.wins() + " of " + all + " and fewer on " + test.losses();
        if (!test.isSignificant() && differing < tests.fewestDiffering()) {
            return start + "there are too few instances to tell " + both + " apart: " + does + "more " + measure.unit()
                    + " " + where
                    + ", and a significant result " + (tests.comparisons() == 1 ? "needs at least " : "can need ")
                    + tests.fewestDiffering() + " on which they differ"
                    + (tests.comparisons() == 1 ? "." : ", as there are " + tests.comparisons() + " comparisons.");
        }
        String more = "more " + measure.unit() + " than " + test.second();
        String verdict = !test.isSignificant()
                ? both + " do not differ significantly in the " + measure.unit() + " that they " + measure.verb() + ": "
                        + does
                : test.mean() > 0
                        ? does + "significantly " + more + ": "
                        : test.first() + " significantly tends to " + measure.verb() + " " + more
                                + ", though not on average: ";
        return start + verdict + "more " + where + figures(test) + reconciliation(test);
    }

    private String leftOut(PairedTest test) {
        int all = statuses.apply(test.first()).size();
        return test.instances() == all
                ? ""
                : ", on the " + test.instances() + " of " + all + " instances that both finished ("
                        + Stream.of(test.first(), test.second())
                                .flatMap(rival -> Wording.unfinished(rival, statuses.apply(rival)).stream())
                                .collect(Collectors.joining("; "))
                        + ")";
    }

    private String figures(PairedTest test) {
        return ", with a mean difference of " + Wording.fixed(test.mean(), 2) + " " + measure.unit()
                + " (95% confidence interval " + Wording.interval(test) + ")"
                + (Double.isNaN(test.percent())
                        ? ""
                        : ", and of " + Wording.fixed(test.percent(), 2) + "% of " + measure.whole())
                + " (Wilcoxon signed-rank test, p " + (test.adjustedP() < Wording.SMALLEST_P ? "" : "= ")
                + Wording.probability(test.adjustedP())
                + (tests.comparisons() == 1 ? "" : " with " + Wording.correction(tests))
                + "; rank-biserial correlation "
                + Wording.fixed(test.signedRank().effect(), 2) + ").";
    }

    /** The interval and the test answer different questions, and a reader must not take them for a contradiction. */
    private static String reconciliation(PairedTest test) {
        if (test.isSignificant() && !(test.mean() > 0 && test.intervalExcludesZero())) {
            return " The interval does not lie above 0 because it is for the mean, which a few large differences can sway,"
                    + " whereas the test is on their ranks.";
        } else if (!test.isSignificant() && test.intervalExcludesZero()) {
            return " The interval excludes 0 because, unlike the test, it "
                    + (test.signedRank().p() < PairedTest.LEVEL
                            ? "is not corrected for the number of comparisons."
                            : "assumes that the differences are normally distributed.");
        }
        return "";
    }

    /** How one order stands against all the others, if it differs significantly from any. */
    public Optional<String> standing(String order) {
        Map<String, PairedTest> others = new LinkedHashMap<>();
        tests.of(order).forEach(test -> others.put(test.second(), test));
        return others.size() > 1 && others.values().stream().anyMatch(PairedTest::isSignificant)
                ? Optional.of("The order " + order + " is "
                        + outcomes(
                                others,
                                "significantly better than ",
                                "significantly worse than ",
                                "not shown to differ from ")
                        + ".")
                : Optional.empty();
    }

    /** The tests are of one pair of orders, on each family. */
    public static String byFamily(Map<String, PairedTest> families) {
        PairedTest any = families.values().iterator().next();
        return "Against " + any.second() + ", and with Holm's correction for " + families.size() + " families, "
                + any.first() + " is "
                + outcomes(families, "significantly better on ", "significantly worse on ", "not shown to differ on ")
                + ".";
    }

    private static String outcomes(Map<String, PairedTest> named, String better, String worse, String neither) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        Stream.of(better, worse, neither).forEach(outcome -> groups.put(outcome, new ArrayList<>()));
        named.forEach((name, test) -> requireNonNull(groups.get(
                        !test.isSignificant() ? neither : test.signedRank().effect() > 0 ? better : worse))
                .add(name));
        return groups.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> group.getKey() + String.join(", ", group.getValue()))
                .collect(Collectors.joining("; it is "));
    }
}
