package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.count;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.most;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.range;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.COST;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.ELEMENT;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.SIZE;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.TOTAL;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.UNIVERSE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.cells.Cells;
import org.whittle.reductions.internal.cover.cells.Grid;
import org.whittle.reductions.internal.cover.cells.Row;
import org.whittle.reductions.internal.cover.cells.Vocabulary;
import org.whittle.reductions.internal.cover.layouts.CoverOptions;

/** Where the sets of a file are: its rows below the header, without the columns and rows that hold something else. */
final class Sheet {
    final List<Row> rows;
    /** The column headings, in a row that is empty if there are none. */
    final Row headings;
    /** The numbers of sets and elements in either order, if the file gives them. */
    final List<Long> counts;
    /** The elements, if the file lists them. */
    final List<String> universe;
    /** The last line of the header that was left out, or 0. */
    final int headerLine;
    /** Whether the top rows are plainly no sets, be they left out or not. */
    final boolean showsHeader;
    /** The headings and labels of what was left out without the user's asking. */
    final List<String> leftOut = new ArrayList<>();
    /** The line of a last row that was left out as a total, or 0. */
    final int totalLine;
    /** See {@link Grid#remarks}. */
    final Map<String, String> remarks;

    /** What a row that is labelled as costs holds. */
    final List<String> costs;

    /** Positions from 0; -1 stands for the last cell of each row. */
    private final Set<Integer> ignored = new HashSet<>();

    private final Set<Integer> leftOutByUser;

    /** What to leave out at the top: nothing, the header and at least one row, or the header if there is one. */
    enum Top {
        NOTHING,
        HEADER,
        ANY_HEADER
    }

    /** Takes the rows below the skipped lines. */
    Sheet(Grid grid, List<Row> lines, CoverOptions options, Top top) {
        Source source = grid.source();
        remarks = grid.remarks();
        costs = lines.stream()
                .filter(row -> COST.matches(row.label()))
                .flatMap(row -> row.items(0).stream())
                .toList();
        List<Row> raw = new ArrayList<>(lines);
        lines.stream().map(Row::label).filter(COST::matches).forEach(leftOut::add);
        raw.removeIf(row -> COST.matches(row.label()));
        raw.removeIf(row -> row.size() == 0 && row.form() != Row.Form.BRACKETED && SIZE.matches(row.label()));
        Optional<Row> whole = raw.stream().filter(row -> isUniverse(row, raw)).findFirst();
        whole.ifPresent(raw::remove);
        universe = whole.map(row -> row.items(0)).orElse(List.of());
        if (raw.size() < (top == Top.HEADER ? 2 : 1)) {
            throw source.error("there are no sets");
        }
        addCorner(raw);
        ignoreColumns(grid, raw, options);
        leftOutByUser = Set.copyOf(ignored);
        Header found = Header.of(raw);
        found = found.size() > 0 || ignored.isEmpty() ? found : Header.of(trimmed(raw));
        showsHeader = found.size() > 0;
        Header header =
                top == Top.NOTHING ? new Header(0, -1, List.of()) : top == Top.HEADER ? found.orFirstOf(raw) : found;
        headerLine = header.size() == 0 ? 0 : raw.get(header.size() - 1).line();
        counts = header.counts();
        Row heads = header.headings() < 0 ? raw.get(0).with(List.of()) : raw.get(header.headings());
        totalLine = options.isLiteral() ? 0 : totalLine(raw.subList(header.size(), raw.size()));
        List<Row> body = raw.subList(header.size(), raw.size() - (totalLine > 0 ? 1 : 0));
        if (top == Top.HEADER) {
            ignoreDetails(heads, body);
        }
        int costColumn = costColumn(heads, options, source);
        if (options.weighted() && costColumn >= 0) {
            ignored.add(costColumn);
        }
        headings = trimmed(List.of(heads)).get(0);
        rows = trimmed(
                costColumn < 0
                        ? body
                        : body.stream()
                                .map(row -> row.costing(row.cell(costColumn)))
                                .toList());
    }

    /** Whether the header gives the numbers of some lists and of their items. */
    boolean hasCountsOf(List<List<String>> lists) {
        return !counts.isEmpty()
                && Set.copyOf(counts).equals(Set.copyOf(List.of((long) lists.size(), (long)
                        Cells.union(lists).size())));
    }

    /** The column that is headed as costs, or -1. Of several, the user has to leave out all but one. */
    private int costColumn(Row heads, CoverOptions options, Source source) {
        List<Integer> headed = range(0, heads.size()).stream()
                .filter(column -> COST.matches(heads.cell(column)))
                .toList();
        List<Integer> left = headed.stream()
                .filter(column -> !leftOutByUser.contains(column))
                .toList();
        if (options.weighted() && headed.size() > 1 && left.size() != 1) {
            throw source.error(
                    heads.line(),
                    "both " + Source.quote(heads.cell(headed.get(0))) + " and "
                            + Source.quote(heads.cell(headed.get(1)))
                            + " may hold the costs; leave out all but one with --ignore-columns");
        }
        return left.isEmpty() ? headed.stream().findFirst().orElse(-1) : left.get(0);
    }

    private static int totalLine(List<Row> body) {
        Row last = body.get(body.size() - 1);
        return body.size() > 1 && TOTAL.matches(last.label().isEmpty() ? last.cell(0) : last.label()) ? last.line() : 0;
    }

    /** U, X and E may be sets like any other, unless they come first and hold everything. */
    private static boolean isUniverse(Row row, List<Row> rows) {
        if (UNIVERSE.matches(row.label())) {
            return row.form() == Row.Form.BRACKETED || row.items(0).size() > 1;
        } else if (!Set.of("U", "X", "E", "Ω").contains(row.label()) || rows.size() < 3) {
            return false;
        }
        Set<String> elements = Set.copyOf(row.items(0));
        List<Row> after = rows.subList(rows.indexOf(row) + 1, rows.size());
        boolean called = row.label().equals("U")
                && !after.isEmpty()
                && !after.get(0).label().equals("V");
        return all(rows.subList(0, rows.indexOf(row)), other -> other.label().isEmpty() || SIZE.matches(other.label()))
                && (called || all(after, other -> elements.containsAll(other.items(0))));
    }

    /** R, and people who align a matrix with spaces, write no heading over the names of the rows. */
    private static void addCorner(List<Row> rows) {
        int width = rows.get(rows.size() - 1).size();
        int first = (int) rows.stream().takeWhile(row -> row.size() != width).count();
        List<Row> body = rows.subList(first, rows.size());
        Row top = rows.get(Math.max(0, first - 1));
        if (top.size() == width - 1
                && width > 2
                && body.size() > 1
                && !top.startsLike(body.get(0))
                && !all(top.from(1), Vocabulary::isYesOrNo)
                && !all(Row.column(body, 0), Vocabulary::isYesOrNo)
                && all(body, row -> row.size() == width && most(row.from(1), Vocabulary::isYesOrNo))) {
            rows.set(
                    first - 1,
                    top.with(Stream.concat(Stream.of(""), top.cells().stream()).toList()));
        }
    }

    /** Ignores the user's columns, whose headings may stand in the skipped lines, and an empty margin. */
    private void ignoreColumns(Grid grid, List<Row> raw, CoverOptions options) {
        int width = Row.width(raw);
        for (String column : options.ignoredColumns()) {
            long position = Cells.isNumber(column)
                    ? Long.parseLong(column)
                    : Stream.concat(raw.stream().limit(10).map(Row::cells), grid.skipped(options.skippedLines()))
                            .filter(row -> row.size() > 1)
                            .flatMap(row -> range(1, row.size() + 1).stream()
                                    .filter(at -> row.get(at - 1).equalsIgnoreCase(Cells.composed(column))))
                            .findFirst()
                            .orElse(0);
            if (position != -1 && (position < 1 || position > width)) {
                throw grid.source()
                        .error("there is no column " + Source.quote(column) + "; give a heading, or a number up to "
                                + width);
            }
            ignored.add((int) (position < 0 ? -1 : position - 1));
        }
        List<Row> wide = raw.stream().filter(row -> row.size() > 1).toList();
        for (int column = 0; column < width - 1 && all(Row.column(wide, column), String::isEmpty); column++) {
            ignored.add(column);
        }
    }

    /** Headings show costs and sizes, and the details that stand between a set's name and its elements. */
    private void ignoreDetails(Row heads, List<Row> body) {
        List<Integer> columns = kept(heads.size());
        Predicate<Integer> headsElements =
                column -> heads.cell(column).length() > 1 && ELEMENT.matches(heads.cell(column));
        int elements = columns.stream().filter(headsElements).findFirst().orElse(0);
        boolean rowPerSet = elements > 0 && areDistinct(Row.column(body, columns.get(0)));
        for (int column : columns) {
            boolean between = rowPerSet && column > columns.get(0) && column < elements;
            if (between
                    || COST.matches(heads.cell(column))
                    || heads.cell(column).matches("(?i)size|count")) {
                ignored.add(column);
                leftOut.add(heads.cell(column));
            }
        }
    }

    private List<Integer> kept(int end) {
        return range(0, end).stream()
                .filter(column -> !ignored.contains(column))
                .toList();
    }

    private List<Row> trimmed(List<Row> some) {
        int last = ignored.contains(-1) ? 1 : 0;
        UnaryOperator<Row> trim =
                row -> row.with(kept(row.size() - last).stream().map(row::cell).toList());
        return ignored.isEmpty() ? some : some.stream().map(trim).toList();
    }

    /** What {@code --ignore-columns} calls a column: its heading if that is a plain word of its own, or else its number. */
    String nameOf(int column) {
        String heading = headings.cell(column);
        boolean plain = heading.matches("[A-Za-z]\\w*") && count(headings.cells(), heading::equalsIgnoreCase) == 1;
        return plain
                ? heading
                : Integer.toString(kept(column + ignored.size() + 1).get(column) + 1);
    }
}
