package org.whittle.reductions.internal.cover.layouts;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.most;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.range;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.MISSING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.cells.Cells;
import org.whittle.reductions.internal.cover.cells.Row;
import org.whittle.reductions.internal.cover.cells.Vocabulary;
import org.whittle.reductions.internal.cover.layouts.Objection.Reason;

/** The ways in which cells stand for sets, the more telling ones first. Each accounts for every cell, or names one in its way. */
public enum Layout {
    MATRIX_ROWS("as the rows of an incidence matrix"),
    MATRIX_COLUMNS("as the columns of an incidence matrix"),
    LONG("with a row for each pair of a set and an element"),
    LONG_HOLDERS("with a row for each pair of an element and a set"),
    NAMED("named by the first column"),
    TERMINATED("each closed by a mark that is no element"),
    COSTS("each after a cost or a count"),
    LINES("one on each line"),
    HOLDERS("with a line for each element that lists its sets"),
    COLUMNS("one in each column");

    public static final Set<String> CLOSING_MARKS = Set.of("0", "-1");

    /** Completes "4 sets over 6 elements, ...". */
    public final String manner;

    Layout(String manner) {
        this.manner = manner;
    }

    public boolean isMatrix() {
        return this == MATRIX_ROWS || this == MATRIX_COLUMNS;
    }

    public boolean isByElement() {
        return this == HOLDERS || this == LONG_HOLDERS;
    }

    /** Whether its format says if there is a header. Columns and matrices always have theirs found. */
    public boolean takesHeader() {
        return this != COLUMNS && !isMatrix();
    }

    public Listing read(Table table) {
        Listing listing = new Listing();
        switch (this) {
            case MATRIX_ROWS, MATRIX_COLUMNS -> readMatrix(table, listing);
            case LONG, LONG_HOLDERS -> readPairs(table, listing);
            case NAMED, HOLDERS -> readNamed(table, listing);
            case TERMINATED -> readTerminated(table, listing);
            case COSTS -> readCosts(table, listing);
            case LINES -> table.rows().forEach(row -> listing.add(row, row.label(), row.elements(0)));
            case COLUMNS ->
                range(0, Math.max(table.headings().size(), table.width()))
                        .forEach(column -> listing.add(
                                table.headings().costing(""),
                                table.headings().cell(column),
                                Row.column(table.rows(), column).stream()
                                        .filter(cell -> !cell.isEmpty() && !MISSING.matches(cell))
                                        .toList()));
        }
        boolean pairs =
                this == LONG || this == LONG_HOLDERS || ((this == NAMED || this == HOLDERS) && table.width() == 2);
        return pairs ? listing.joined() : listing;
    }

    /** The rows as {@link #NAMED} reads them, before those of one name are joined. */
    public static List<Listing.Listed> namedRows(Table table) {
        Listing listing = new Listing();
        readNamed(table, listing);
        return listing.lists();
    }

    private static void readNamed(Table table, Listing listing) {
        boolean listsInCells = table.width() == 2 && areDistinct(Row.column(table.rows(), 0));
        // Beside lists with commas, the spaces in a cell belong to a name.
        boolean spaced = !any(Row.column(table.rows(), 1), Cells::isList);
        for (Row row : table.rows()) {
            List<String> items = row.elements(row.label().isEmpty() && row.size() > 1 ? 1 : 0);
            if (!row.label().isEmpty() || items.isEmpty()) {
                listing.add(row, row.label().isEmpty() ? row.cell(0) : row.label(), items);
            } else if (row.size() == 1) {
                // A line of numbers and spaces may be one cell, whose first number is then the name.
                listing.add(row, items.get(0), items.subList(1, items.size()));
            } else {
                boolean list = listsInCells && items.size() == 1 && (spaced || Cells.isList(row.cell(1)));
                listing.add(row, row.cell(0), list ? Cells.list(row.cell(1)) : items);
            }
        }
    }

    private static void readTerminated(Table table, Listing listing) {
        int width = table.width();
        boolean padded = all(table.rows(), row -> row.size() == width);
        for (Row row : table.rows()) {
            List<String> items = row.elements(0);
            String last = items.isEmpty() ? "" : items.get(items.size() - 1);
            int end = items.size();
            // Where elements count from 0, the closing mark is -1, and a 0 before it is an element.
            while (CLOSING_MARKS.contains(last) && end > 0 && items.get(end - 1).equals(last)) {
                end--;
            }
            if (end == items.size() && !padded) {
                listing.misfit(Reason.NOT_CLOSED, row.line(), last);
            }
            listing.add(row, row.label(), items.subList(0, end));
        }
    }

    /** Numbers that count the elements of every row are no costs. */
    private static void readCosts(Table table, Listing listing) {
        boolean counts = all(
                table.rows(),
                row -> row.items(0).indexOf(Integer.toString(row.elements(0).size() - 1)) == 0);
        for (Row row : table.rows()) {
            List<String> items = row.elements(0);
            String first = items.isEmpty() ? "" : items.get(0);
            if (!Cells.isDecimal(first)) {
                listing.misfit(Reason.NO_COST, row.line(), first);
            }
            listing.add(
                    counts ? row : row.costing(first),
                    row.label(),
                    items.subList(Math.min(1, items.size()), items.size()));
        }
    }

    /** A last column is one of flags if it says no somewhere, or has only two words. Then it is never simply left out. */
    public static boolean hasFlags(Table table) {
        List<String> last = Row.column(table.rows(), Math.max(0, table.width() - 1));
        boolean twoValues = Set.copyOf(last).size() <= 2;
        return table.width() > 2
                && (table.width() > 3 || twoValues || !Row.determines(table.rows(), 0, 1))
                && (any(Set.copyOf(last), Vocabulary::isBlank) || (twoValues && !Cells.areNumbers(last)));
    }

    private static void readPairs(Table table, Listing listing) {
        boolean flagged = hasFlags(table);
        int width = table.width();
        if (width > (flagged ? 3 : 2)) {
            listing.misfits()
                    .add(Objection.toColumn(
                            Reason.OTHER_COLUMN, table.columnNames().apply(width - (flagged ? 2 : 1))));
        }
        boolean lists = most(Row.column(table.rows(), 1), Cells::isList);
        Map<List<String>, Boolean> answers = new HashMap<>();
        for (Row row : table.rows()) {
            String flag = row.cell(width - 1);
            boolean member = !flagged || Vocabulary.isMark(flag);
            if (!member && !Vocabulary.isBlank(flag)) {
                listing.misfit(Reason.NO_MARK, row.line(), flag);
            } else if (flagged
                    && answers.computeIfAbsent(List.of(row.cell(0), row.cell(1)), pair -> member) != member) {
                listing.misfit(Reason.YES_AND_NO, row.line(), "");
            }
            List<String> items =
                    lists && Cells.isList(row.cell(1)) ? Cells.list(row.cell(1)) : Cells.items(row.cell(1));
            listing.universe().addAll(flagged ? items : List.of());
            listing.add(row, row.cell(0), member ? items : List.of());
        }
    }

    private void readMatrix(Table table, Listing listing) {
        List<Row> rows = table.rows();
        List<Integer> columns = table.entryColumns();
        findMisfit(table).ifPresent(listing.misfits()::add);
        List<String> rowNames = table.named()
                ? Row.column(rows, 0)
                : rows.stream().map(Row::label).toList();
        List<String> columnNames = columns.stream().map(table.headings()::cell).toList();
        List<String> elements = new ArrayList<>();
        for (String name : this == MATRIX_ROWS ? columnNames : rowNames) {
            elements.add(name.isEmpty() ? Integer.toString(elements.size() + 1) : name);
            if (!listing.universe().add(elements.get(elements.size() - 1))) {
                listing.misfit(Reason.NAME_TWICE, 0, name);
            }
        }
        for (String name : this == MATRIX_ROWS ? rowNames : columnNames) {
            int set = listing.lists().size();
            Row row = this == MATRIX_ROWS ? rows.get(set) : table.headings().costing("");
            List<String> cells =
                    this == MATRIX_ROWS ? columns.stream().map(row::cell).toList() : Row.column(rows, columns.get(set));
            listing.add(
                    row,
                    name,
                    range(0, cells.size()).stream()
                            .filter(element -> !Vocabulary.isBlank(cells.get(element)))
                            .map(elements::get)
                            .toList());
        }
    }

    /** A row may end early only if delimiters place its marks, and an empty cell is the matrix's only way to say no. */
    private static Optional<Objection> findMisfit(Table table) {
        List<Integer> columns = table.entryColumns();
        int first = table.named() ? 1 : 0;
        boolean saysNo =
                any(table.rows(), row -> any(row.from(first), cell -> !cell.isEmpty() && Vocabulary.isBlank(cell)));
        int written = Stream.concat(Stream.of(table.headings()), table.rows().stream())
                .mapToInt(row -> row.size() + row.padding())
                .max()
                .orElseThrow();
        for (Row row : table.rows()) {
            for (int column : columns) {
                if (!table.isEntry(row.cell(column))) {
                    String name = table.columnNames().apply(column);
                    return Optional.of(new Objection(
                            Reason.NO_MARK, row.line(), Source.quote(row.cell(column)) + " in column " + name, name));
                }
            }
            boolean placed =
                    row.form() == Row.Form.DELIMITED || any(table.rows(), other -> other.form() == Row.Form.DELIMITED);
            if (row.size() < first + columns.size() && (!placed || (saysNo && row.size() + row.padding() < written))) {
                return Optional.of(new Objection(
                        Reason.SHORT_ROW, row.line(), table.columnNames().apply(row.size()), ""));
            }
        }
        return Optional.empty();
    }
}
