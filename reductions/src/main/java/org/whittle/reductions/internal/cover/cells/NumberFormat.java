package org.whittle.reductions.internal.cover.cells;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** A number as a spreadsheet shows it under a format code (ECMA-376, part 1, 18.8.30 and 18.8.31), without signs of currency. */
final class NumberFormat {
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^]]*]");
    private static final int MOST_DIGITS = 100;

    private final BigDecimal number;

    /** The code's section for this number's sign, and that without its literal texts. */
    private final String section;

    private final String placeholders;

    NumberFormat(String code, BigDecimal number) {
        String[] sections = code.isEmpty() || code.length() > 255 ? new String[] {"General"} : code.split(";", -1);
        int wanted = number.signum() > 0 ? 0 : number.signum() < 0 ? 1 : 2;
        this.number = number;
        this.section = sections[wanted < sections.length ? wanted : 0];
        this.placeholders =
                LITERAL.matcher(section.replaceAll("(?i)\\[(h+|m+|s+)]", "h")).replaceAll("");
    }

    /** The standard leaves the codes of dates to each language, but fixes their numbers. */
    static String builtIn(int id) {
        if ((id >= 12 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 69 && id <= 81)) {
            return "d";
        }
        return switch (id) {
            case 1 -> "0";
            case 2 -> "0.00";
            case 3, 5, 6, 37, 38, 41, 42 -> "#,##0";
            case 4, 7, 8, 39, 40, 43, 44 -> "#,##0.00";
            case 9 -> "0%";
            case 10 -> "0.00%";
            default -> "General";
        };
    }

    /** Whether it is shown as a date, a time or a fraction. */
    boolean isDate() {
        return placeholders.replaceAll("(?i)general|standard", "").matches("(?i).*[dymhs/].*");
    }

    boolean hasThousands() {
        return placeholders.matches("[^.]*[#0],[#0][^.]*") && number.abs().compareTo(BigDecimal.valueOf(1000)) >= 0;
    }

    String stored() {
        return plain(number);
    }

    String shown() {
        if (!placeholders.matches("(?i).*([#0?@]|general|standard).*")) {
            // As under "yes";;"no", the text alone is shown.
            return Cells.composed(LITERAL.matcher(section).replaceAll("$1$2").strip());
        }
        boolean percent = placeholders.contains("%");
        BigDecimal value = percent ? number.scaleByPowerOfTen(2) : number;
        boolean rounded = placeholders.matches("[^Ee@]*[#0?][^Ee@]*") && Math.abs(value.scale()) < MOST_DIGITS;
        int decimals =
                placeholders.replaceFirst("^[^.]*", "").replaceAll("[^#0?]", "").length();
        String prefix = section.matches("\"\\p{L}+[ _-]?\"[#0]+") ? section.substring(1, section.lastIndexOf('"')) : "";
        return prefix + plain(rounded ? value.setScale(decimals, RoundingMode.HALF_UP) : value) + (percent ? "%" : "");
    }

    private static String plain(BigDecimal value) {
        return Math.abs(value.scale()) < MOST_DIGITS
                ? value.stripTrailingZeros().toPlainString()
                : value.toString();
    }
}
