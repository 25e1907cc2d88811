package org.whittle.benchmarks.family;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a table row by row, so that a long run shows its progress. */
final class Markdown {
    private Markdown() {}

    static void header(List<String> columns) {
        row(columns);
        System.out.println("|" + "---|".repeat(columns.size()));
    }

    static void row(List<?> cells) {
        System.out.println(cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 0.1 ? "%.4f" : "%.2f", seconds);
    }
}
