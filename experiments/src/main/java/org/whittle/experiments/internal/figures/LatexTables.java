package org.whittle.experiments.internal.figures;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.pictures.internal.markup.Escapes;

/**
 * Tables that fit the text width of LaTeX's article class: in smaller type if need be, and past that in several parts.
 * They use booktabs if it is loaded; those with a row per instance need longtable.
 */
public final class LatexTables {
    private static final double PAGE_POINTS = 335;
    private static final double WIDEST_NAMES = 130;
    private static final double NARROWEST_NAMES = 60;
    private static final double NORMAL_TO_SMALL = 1.2;
    private static final double BOLD_TO_PLAIN = 1.15;
    private static final int SMALL_PADDING = 6;
    private static final int NORMAL_PADDING = 12;

    private final FigureOrTable.Grid table;
    private final double[] widths;

    /** Whether a range such as "1.5 to 2.5" takes two lines, and the headings take shorter ones. */
    private final boolean narrow;

    /** The most for the first column in small type. Its text wraps if that keeps the table in one part. */
    private final double namePoints;

    private LatexTables(FigureOrTable.Grid table, boolean narrow) {
        this.table = table;
        this.narrow = narrow;
        this.widths = IntStream.range(0, table.header().size())
                .mapToDouble(column -> Stream.concat(
                                        headingLines(column).stream(),
                                        table.rows().stream()
                                                .flatMap(row -> cellLines(row.get(column), column).stream()))
                                .mapToDouble(LatexTables::width)
                                .max()
                                .orElseThrow()
                        * (table.best().stream().anyMatch(cell -> cell.column() == column) ? BOLD_TO_PLAIN : 1))
                .toArray();
        double room = Math.floor(PAGE_POINTS - Arrays.stream(widths).skip(1).sum() - SMALL_PADDING * widths.length);
        this.namePoints = room < NARROWEST_NAMES ? WIDEST_NAMES : Math.min(room, WIDEST_NAMES);
    }

    public static void write(FigureOrTable.Grid table, Writer out) throws IOException {
        LatexTables wide = new LatexTables(table, false);
        LatexTables narrow = new LatexTables(table, true);
        (narrow.parts(true).size() < wide.parts(true).size() ? narrow : wide).write(out);
    }

    /** An upper estimate, in the small type. */
    private static double width(String text) {
        return text.codePoints()
                .mapToDouble(letter -> letter > 255 && "≤≥–".indexOf(letter) < 0
                        ? 42
                        : "mwMW%@&#+=<>≤≥".indexOf(letter) >= 0
                                ? 8.7
                                : Character.isUpperCase(letter)
                                        ? 6.7
                                        : " ().,-ilft".indexOf(letter) >= 0
                                                ? 3.4
                                                : Character.isDigit(letter) ? 4.3 : 4.7)
                .sum();
    }

    private List<String> cellLines(String text, int column) {
        return narrow && column > 0 ? List.of(text.split("(?<= to) ", -1)) : List.of(text);
    }

    /** A heading breaks at spaces and after hyphens, commas and colons. A minus sign stays with its number. */
    private List<String> headingLines(int column) {
        return Pattern.compile(".{1," + (narrow && column > 0 ? 6 : 10)
                        + "}(?:(?<=[^=]-|[,:])| |$)|(?:=-|[^-,: ]){1,14}[-,: ]?")
                .matcher(table.header().get(column))
                .results()
                .map(line -> line.group().strip())
                .toList();
    }

    private void write(Writer out) throws IOException {
        out.write("% " + Escapes.latex(table.caption()) + "\n");
        for (String rule : List.of("toprule", "midrule", "bottomrule")) {
            out.write("\\providecommand{\\" + rule + "}{\\hline}%\n");
        }
        boolean small = Arrays.stream(widths)
                        .map(width -> width * NORMAL_TO_SMALL + NORMAL_PADDING)
                        .sum()
                > PAGE_POINTS;
        List<List<Integer>> parts = parts(small);
        boolean stacked = parts.size() > 1 && !table.lengthy();
        out.write((small ? "\\begingroup\\footnotesize\\setlength{\\tabcolsep}{3pt}%\n" : "")
                + (stacked ? "\\begin{tabular}{@{}l@{}}\n" : ""));
        for (List<Integer> columns : parts) {
            writePart(columns, small && widths[0] > namePoints, out);
            out.write(stacked ? "\\\\\\noalign{\\medskip}\n" : "");
        }
        out.write((stacked ? "\\end{tabular}%\n" : "") + (small ? "\\endgroup\n" : ""));
    }

    /** Each part repeats the first column. */
    private List<List<Integer>> parts(boolean small) {
        List<List<Integer>> parts = new ArrayList<>();
        double left = 0;
        for (int column = 1; column < widths.length; column++) {
            if (parts.isEmpty() || (small && widths[column] + SMALL_PADDING > left)) {
                parts.add(new ArrayList<>(List.of(0)));
                left = PAGE_POINTS - Math.min(widths[0], namePoints) - SMALL_PADDING;
            }
            parts.get(parts.size() - 1).add(column);
            left -= widths[column] + SMALL_PADDING;
        }
        return parts;
    }

    private void writePart(List<Integer> columns, boolean wrapped, Writer out) throws IOException {
        String environment = table.lengthy() ? "longtable" : "tabular";
        out.write("\\begin{" + environment + "}{" + (wrapped ? "p{" + namePoints + "pt}" : "l")
                + "r".repeat(columns.size() - 1) + "}\n\\toprule\n");
        out.write(columns.stream()
                        .map(column -> heading(column, wrapped))
                        .collect(Collectors.joining(" & ", "", " \\\\\n\\midrule\n"))
                + (table.lengthy() ? "\\endhead\n" : ""));
        for (int index = 0; index < table.rows().size(); index++) {
            int row = index;
            out.write(columns.stream()
                    .map(column -> cell(new FigureOrTable.Cell(row, column), wrapped))
                    .collect(Collectors.joining(" & ", "", " \\\\\n")));
        }
        out.write("\\bottomrule\n\\end{" + environment + "}%\n");
    }

    private String cell(FigureOrTable.Cell cell, boolean wrapped) {
        boolean breaks = cell.column() == 0 && wrapped;
        String text =
                breaks ? breakable(table.text(cell)) : stacked(cellLines(table.text(cell), cell.column()), "t", "r");
        return (breaks ? "\\raggedright " : "") + (table.best().contains(cell) ? "\\textbf{" + text + "}" : text);
    }

    private String heading(int column, boolean wrapped) {
        if (column == 0 && wrapped) {
            return "\\parbox[b]{" + namePoints + "pt}{\\raggedright "
                    + breakable(table.header().get(0)) + "}";
        }
        return stacked(headingLines(column), "b", column == 0 ? "l" : "r");
    }

    private static String stacked(List<String> lines, String anchor, String alignment) {
        String text = lines.stream().map(Escapes::latex).collect(Collectors.joining("\\\\"));
        return lines.size() == 1
                ? text
                : "\\begin{tabular}[" + anchor + "]{@{}" + alignment + "@{}}" + text + "\\end{tabular}";
    }

    private static String breakable(String name) {
        return Pattern.compile("(?s)\\(?\\p{L}\\p{Ll}{0,11}\\)?(?:[-_./:= ]|$)|[^-_./:= ]{1,8}[-_./:= ]?|.")
                .matcher(name)
                .results()
                .map(piece -> Escapes.latex(piece.group()))
                .collect(Collectors.joining("\\allowbreak{}"));
    }
}
