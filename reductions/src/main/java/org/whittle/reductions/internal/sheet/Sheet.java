package org.whittle.reductions.internal.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.formats.internal.io.Source;

/** Where the sets of a file are: its rows below the header, without the columns and rows that hold something else. */
public final class Sheet {
    /** Among how many rows at the top the heading of an ignored column is looked for. */
    private static final int TOP_ROWS = 10;

    public final List<Row> rows;
    /** The column headings, in a row that is empty if there are none. */
    public final Row headings;
    /** The numbers of sets and elements in either order, and the elements themselves, if the file gives them. */
    public final List<Long> counts;

    public final List<String> universe;
    /** The last line of the header that was left out, and of the one that was found; 0 for none. */
    public final int headerLine;

    public final int foundHeaderLine;
    /** The headings and labels of what was left out without the user's asking. */
    public final List<String> leftOut = new ArrayList<>();

    public final Optional<Row> total;
    private final List<Integer> positions;

    /** What to leave out at the top: nothing, the header and at least one row, or the header if there is one. */
    public enum Top {
        NOTHING,
        HEADER,
        ANY_HEADER
    }

    /** {@code all} are the rows below the skipped lines. Taken literally, no row is a total. */
    public Sheet(Source source, List<Row> all, CoverOptions options, Top top, boolean literal) {
        List<Row> raw = new ArrayList<>(all);
        all.stream().map(Row::label).filter(Vocabulary.COST::matches).forEach(leftOut::add);
        raw.removeIf(row -> Vocabulary.COST.matches(row.label())
                || (row.size() == 0 && row.form() != Row.Form.BRACKETED && Vocabulary.SIZE.matches(row.label())));
        Optional<Row> whole = raw.stream().filter(row -> isUniverse(row, raw)).findFirst();
        whole.ifPresent(raw::remove);
        universe = whole.map(row -> row.items(0)).orElse(List.of());
        if (raw.isEmpty()) {
            throw source.error("there are no sets" + (options.skippedLines() > 0 ? " below the skipped lines" : ""));
        }
        addCorner(raw);
        Set<Integer> ignored = ignored(source, raw, options);
        Header unaided = Header.of(raw);
        Header found = unaided.size() > 0 || ignored.isEmpty() ? unaided : Header.of(without(raw, ignored));
        Header header = top == Top.NOTHING
                ? Header.NONE
                : top == Top.HEADER && found.size() == 0
                        ? new Header(1, raw.get(0).size() > 1 ? 0 : -1, List.of())
                        : found;
        headerLine = header.size() == 0 ? 0 : raw.get(header.size() - 1).line();
        foundHeaderLine = found.size() == 0 ? 0 : raw.get(found.size() - 1).line();
        counts = header.counts();
        Row heads = header.headings() < 0 ? raw.get(0).with(List.of()) : raw.get(header.headings());
        List<Row> body = raw.subList(header.size(), raw.size());
        if (top == Top.HEADER) {
            ignoreDetails(heads, body, ignored);
        }
        positions = IntStream.rangeClosed(0, width(raw))
                .filter(column -> !ignored.contains(column))
                .boxed()
                .toList();
        headings = without(List.of(heads), ignored).get(0);
        List<Row> kept = without(body, ignored);
        total = body.stream()
                .skip(Math.max(1, body.size() - 1))
                .filter(row -> Vocabulary.TOTAL.matches(row.label().isEmpty() ? row.cell(0) : row.label()))
                .filter(row -> !literal)
                .findFirst();
        rows = total.isPresent() ? kept.subList(0, kept.size() - 1) : kept;
    }

    /** U, X and E may be sets like any other, unless they come first and hold everything. */
    private static boolean isUniverse(Row row, List<Row> rows) {
        if (Vocabulary.UNIVERSE.matches(row.label())) {
            return row.form() == Row.Form.BRACKETED || row.items(0).size() > 1;
        } else if (row.label().length() != 1 || !"UXEΩ".contains(row.label()) || rows.size() < 3) {
            return false;
        }
        Set<String> all = Set.copyOf(row.items(0));
        List<Row> after = rows.subList(rows.indexOf(row) + 1, rows.size());
        return rows.subList(0, rows.indexOf(row)).stream()
                        .allMatch(other -> other.label().isEmpty() || Vocabulary.SIZE.matches(other.label()))
                && ((row.label().equals("U")
                                && !after.isEmpty()
                                && !after.get(0).label().equals("V"))
                        || after.stream().allMatch(other -> all.containsAll(other.items(0))));
    }

    /** R, and people who align a matrix with spaces, write no heading over the names of the rows. */
    private static void addCorner(List<Row> rows) {
        int width = rows.get(rows.size() - 1).size();
        int top = (int) rows.stream().takeWhile(row -> row.size() != width).count() - 1;
        List<Row> body = rows.subList(top + 1, rows.size());
        if (top >= 0
                && body.size() > 1
                && !Cells.areAlike(rows.get(top).cell(0), body.get(0).cell(0))
                && rows.get(top).size() == width - 1
                && !rows.get(top).cells().stream().skip(1).allMatch(Vocabulary::isYesOrNo)
                && !body.stream().allMatch(row -> Vocabulary.isYesOrNo(row.cell(0)))
                && body.stream()
                        .allMatch(row -> row.size() == width
                                && row.cells().stream().skip(1).limit(3).allMatch(Vocabulary::isYesOrNo)
                                && width > 2)) {
            rows.set(
                    top,
                    rows.get(top)
                            .with(Stream.concat(Stream.of(""), rows.get(top).cells().stream())
                                    .toList()));
        }
    }

    /** The positions from 0 of the user's columns and of an empty margin; -1 stands for the last cell of each row. */
    private static Set<Integer> ignored(Source source, List<Row> rows, CoverOptions options) {
        Set<Integer> ignored = new HashSet<>();
        int width = width(rows);
        for (String column : options.ignoredColumns()) {
            long position = Cells.isNumber(column)
                    ? Long.parseLong(column)
                    : Stream.concat(rows.stream().limit(TOP_ROWS), RowReader.skipped(source, options.skippedLines()))
                            .flatMapToInt(row -> IntStream.rangeClosed(1, row.size())
                                    .filter(place -> row.size() > 1
                                            && row.cell(place - 1).equalsIgnoreCase(column)))
                            .findFirst()
                            .orElse(0);
            if (position != -1 && (position < 1 || position > width)) {
                throw source.error("there is no column " + Source.quote(column)
                        + " to ignore; give a heading, or a number from 1 to " + width);
            }
            ignored.add((int) (position < 0 ? -1 : position - 1));
        }
        IntStream.range(0, width - 1)
                .takeWhile(column -> rows.stream()
                                .allMatch(row ->
                                        row.size() == 1 || row.cell(column).isEmpty())
                        && rows.get(rows.size() - 1).cell(column).isEmpty())
                .forEach(ignored::add);
        return ignored;
    }

    /** Headings show costs and sizes, and the details that stand between a set's name and its elements. */
    private void ignoreDetails(Row heads, List<Row> body, Set<Integer> ignored) {
        int[] columns = IntStream.range(0, heads.size())
                .filter(column -> !ignored.contains(column))
                .toArray();
        int elements = IntStream.of(columns)
                .filter(column -> heads.cell(column).length() > 1 && Vocabulary.ELEMENT.matches(heads.cell(column)))
                .findFirst()
                .orElse(0);
        boolean rowPerSet = elements > 0
                && Cells.areDistinct(
                        body.stream().map(row -> row.cell(columns[0])).toList());
        for (int column : columns) {
            String heading = heads.cell(column);
            if (Vocabulary.COST.matches(heading)
                    || heading.matches("(?i)size|count")
                    || (rowPerSet && column > columns[0] && column < elements)) {
                ignored.add(column);
                leftOut.add(heading);
            }
        }
    }

    private static List<Row> without(List<Row> rows, Set<Integer> ignored) {
        return ignored.isEmpty()
                ? rows
                : rows.stream()
                        .map(row -> row.with(IntStream.range(0, row.size() - (ignored.contains(-1) ? 1 : 0))
                                .filter(column -> !ignored.contains(column))
                                .mapToObj(row::cell)
                                .toList()))
                        .toList();
    }

    public static int width(List<Row> rows) {
        return rows.stream().mapToInt(Row::size).max().orElse(0);
    }

    public List<String> column(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    /** What {@code --ignore-columns} calls a column: its heading if that is a plain word of its own, or else its number. */
    public String nameOf(int column) {
        String heading = headings.cell(column);
        return heading.matches("[A-Za-z]\\w*")
                        && headings.cells().stream()
                                        .filter(heading::equalsIgnoreCase)
                                        .count()
                                == 1
                ? heading
                : Integer.toString(positions.get(Math.min(column, positions.size() - 1)) + 1);
    }
}
