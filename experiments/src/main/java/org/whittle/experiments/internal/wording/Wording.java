package org.whittle.experiments.internal.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.statistics.PairedTest;
import org.whittle.experiments.internal.statistics.PairedTests;
import org.whittle.experiments.internal.store.JobStatus;

/** Formats numbers and phrases for the sentences and tables of a report. */
public final class Wording {
    public static final String NONE = "–";

    public static final double SMALLEST_P = 0.001;

    private Wording() {}

    public static String fixed(double number, int decimals) {
        return Double.isNaN(number) ? NONE : String.format(Locale.ROOT, "%." + decimals + "f", number);
    }

    /** Rounding never carries a p-value across the 5% level. */
    public static String probability(double p) {
        return p < SMALLEST_P
                ? "< " + SMALLEST_P
                : fixed(p < PairedTest.LEVEL ? Math.min(p, PairedTest.LEVEL - 0.001) : p, 3);
    }

    /** Three significant digits. */
    public static String seconds(double seconds) {
        return BigDecimal.valueOf(seconds)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A part of a file name. Distinct rule sets and built-in orders keep distinct ones, and other names do by a hash. */
    public static String slug(String name) {
        String plain = name.replace(',', '+').replaceAll("[^A-Za-z0-9+-]", "_");
        return name.matches("[\\w,-]*(\\.[a-z]+)?") ? plain : plain + Integer.toHexString(name.hashCode());
    }

    public static String interval(Estimate estimate) {
        return estimate.hasInterval() ? fixed(estimate.low(), 2) + " to " + fixed(estimate.high(), 2) : NONE;
    }

    public static String interval(PairedTest test) {
        return Double.isNaN(test.margin())
                ? NONE
                : fixed(test.mean() - test.margin(), 2) + " to " + fixed(test.mean() + test.margin(), 2);
    }

    public static String correction(PairedTests tests) {
        return "Holm's correction for " + Words.count(tests.comparisons(), "comparison");
    }

    /** Such as "mine.py failed on 28 and was stopped on 3", from a status for each instance. Empty if the rival finished all. */
    public static Optional<String> unfinished(String rival, List<JobStatus> statuses) {
        Map<String, Long> counts = statuses.stream()
                .flatMap(status -> switch (status) {
                    case FAILED, OUT_OF_MEMORY -> Stream.of("failed");
                    case TIMEOUT, UNDECIDED -> Stream.of("was stopped by a limit");
                    case MISSING -> Stream.of("has not been run");
                    default -> Stream.empty();
                })
                .collect(Collectors.groupingBy(cause -> cause, TreeMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? Optional.empty()
                : Optional.of(counts.entrySet().stream()
                        .map(count -> count.getKey() + " on " + count.getValue())
                        .collect(Collectors.joining(" and ", rival + " ", "")));
    }
}
