package org.whittle.experiments.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.whittle.experiments.internal.figures.Estimate;

/** Formats numbers for the sentences and tables of a report. */
final class Wording {
    static final String NONE = "–";

    private Wording() {}

    static String fixed(double number, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", number);
    }

    /** Three significant digits. */
    static String seconds(double seconds) {
        return BigDecimal.valueOf(seconds)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A part of a file name; distinct rule sets and built-in orders keep distinct ones. */
    static String slug(String name) {
        return name.replace(',', '+').replaceAll("[^A-Za-z0-9+-]", "_");
    }

    static String interval(Estimate estimate) {
        return estimate.hasInterval() ? fixed(estimate.low(), 2) + " to " + fixed(estimate.high(), 2) : NONE;
    }
}
