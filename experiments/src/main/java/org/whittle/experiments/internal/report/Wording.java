package org.whittle.experiments.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.statistics.PairedTest;

/** Formats numbers for the sentences and tables of a report. */
final class Wording {
    static final String NONE = "–";

    static final double SMALLEST_P = 0.001;

    private Wording() {}

    static String fixed(double number, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", number);
    }

    /** Rounding never carries a p-value across the 5% level. */
    static String probability(double p) {
        return p < SMALLEST_P
                ? "< " + SMALLEST_P
                : fixed(p < PairedTest.LEVEL ? Math.min(p, PairedTest.LEVEL - 0.001) : p, 3);
    }

    /** Three significant digits. */
    static String seconds(double seconds) {
        return BigDecimal.valueOf(seconds)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A part of a file name. Distinct rule sets and built-in orders keep distinct ones, and other names do by a hash. */
    static String slug(String name) {
        String plain = name.replace(',', '+').replaceAll("[^A-Za-z0-9+-]", "_");
        return name.matches("[\\w,-]*(\\.[a-z]+)?") ? plain : plain + Integer.toHexString(name.hashCode());
    }

    static String interval(Estimate estimate) {
        return estimate.hasInterval() ? fixed(estimate.low(), 2) + " to " + fixed(estimate.high(), 2) : NONE;
    }
}
