package org.whittle.experiments.internal.generators;

import java.math.BigDecimal;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;

/** A number that shapes a family's instances, with its default and its range. */
public record Parameter(String name, double byDefault, double least, double most, boolean whole) {
    static Parameter count(String name, int byDefault, int least, int most) {
        return new Parameter(name, byDefault, least, most, true);
    }

    static Parameter share(String name, double byDefault) {
        return new Parameter(name, byDefault, 0, 1, false);
    }

    /** Throws {@link InputException} unless the text is a value in range. */
    public double parse(String text) {
        double value = text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                ? Double.parseDouble(text)
                : Double.NaN;
        if (!(value >= least && value <= most) || (whole && value != Math.rint(value))) {
            throw new InputException(name + " must be a " + (whole ? "whole " : "") + "number from " + format(least)
                    + " to " + format(most) + ", not " + Source.quote(text));
        }
        return value;
    }

    /** Without an exponent or trailing zeros. */
    public static String format(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
