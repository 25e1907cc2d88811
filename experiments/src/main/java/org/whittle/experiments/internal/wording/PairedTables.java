package org.whittle.experiments.internal.wording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.statistics.PairedTest;
import org.whittle.experiments.internal.statistics.PairedTests;

/** Lays paired tests out as tables and as CSV rows. */
public final class PairedTables {
    private static final int P_COLUMN = 5;

    private PairedTables() {}

    /** A row for each pair that was tested. A folded table is closed on the page until it is clicked. */
    public static FigureOrTable ofPairs(
            String name, String subject, Measure measure, PairedTests tests, boolean folded) {
        Map<String, PairedTest> rows = new LinkedHashMap<>();
        tests.tests().forEach(test -> rows.put(test.first() + " against " + test.second(), test));
        return of(name, caption(subject, measure, Wording.correction(tests)), "Pair", rows, folded);
    }

    public static FigureOrTable ofOrder(String name, String subject, Measure measure, PairedTests tests, String order) {
        Map<String, PairedTest> rows = new LinkedHashMap<>();
        tests.of(order).forEach(test -> rows.put(test.second(), test));
        return of(name, caption(subject, measure, Wording.correction(tests)), order + " against", rows, false);
    }

    public static FigureOrTable ofFamilies(
            String name, String subject, Measure measure, PairedTest pooled, Map<String, PairedTest> families) {
        Map<String, PairedTest> rows = new LinkedHashMap<>(families);
        rows.put("All families", pooled);
        return of(
                name,
                caption(subject, measure, "Holm's correction for " + families.size() + " families")
                        + " The last row is the pooled test, with its own correction.",
                pooled.first() + " against " + pooled.second() + ", on",
                rows,
                false);
    }

    private static String caption(String subject, Measure measure, String correction) {
        return subject + " The mean difference is given in " + measure.unit()
                + ", with Student's interval, and as a share of "
                + measure.whole() + ". The p-value is that of the Wilcoxon signed-rank test, with " + correction
                + ", and is bold if it is below 0.05. The effect is the rank-biserial correlation.";
    }

    /** One column says what is compared, so that it can wrap and the table stays in one part. */
    private static FigureOrTable of(
            String name, String caption, String heading, Map<String, PairedTest> tests, boolean folded) {
        List<List<String>> rows = new ArrayList<>();
        Set<FigureOrTable.Cell> significant = new HashSet<>();
        tests.forEach((label, test) -> {
            if (test.isSignificant()) {
                significant.add(new FigureOrTable.Cell(rows.size(), P_COLUMN));
            }
            if (test.instances() > 0) {
                rows.add(List.of(
                        label,
                        test.wins() + "/" + test.ties() + "/" + test.losses(),
                        Wording.fixed(test.mean(), 2),
                        Wording.interval(test),
                        Wording.fixed(test.percent(), 2),
                        Wording.probability(test.adjustedP()),
                        Wording.fixed(test.signedRank().effect(), 2)));
            }
        });
        List<String> header =
                List.of(heading, "More/ same/ fewer", "Mean", "95% interval", "Share (%)", "Holm's p", "Effect");
        return new FigureOrTable.Grid(name, caption, header, rows, folded, significant);
    }

    /** The headings of a CSV file of tests. The given ones say what the rivals have in common. */
    public static List<Object> headings(String... common) {
        return Stream.<Object>concat(
                        Stream.of(common),
                        Stream.of(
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
                                "effect_size",
                                "mean_percent",
                                "p_holm_first",
                                "p_holm_second"))
                .toList();
    }

    public static Stream<List<Object>> rows(String common, PairedTests tests) {
        Map<String, PairedTests> own = new HashMap<>();
        ToDoubleFunction<PairedTest> amongFirsts = test -> own.computeIfAbsent(test.first(), tests::only)
                .between(test.first(), test.second())
                .map(PairedTest::adjustedP)
                .orElse(Double.NaN);
        return tests.tests().stream()
                .map(test -> row(
                        List.of(common),
                        test,
                        amongFirsts.applyAsDouble(test),
                        amongFirsts.applyAsDouble(test.reversed())));
    }

    public static List<Object> row(List<String> common, PairedTest test, double pAmongFirsts, double pAmongSeconds) {
        double ifTested = test.instances() == 0 ? Double.NaN : 1;
        return Stream.<Object>concat(
                        common.stream(),
                        Stream.of(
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
                                ifTested * test.signedRank().effect(),
                                test.percent(),
                                pAmongFirsts,
                                pAmongSeconds))
                .toList();
    }
}
