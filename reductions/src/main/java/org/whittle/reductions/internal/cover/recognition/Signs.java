package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.count;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.most;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.range;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.COST;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.ELEMENT;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.NAME;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.SET;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.reductions.internal.cover.cells.Cells;
import org.whittle.reductions.internal.cover.cells.Row;
import org.whittle.reductions.internal.cover.cells.Vocabulary;
import org.whittle.reductions.internal.cover.layouts.Layout;
import org.whittle.reductions.internal.cover.layouts.Listing.Listed;
import org.whittle.reductions.internal.cover.layouts.Table;

/** What a sheet shows of its layout. */
final class Signs {
    final Sheet sheet;
    private final List<Row> rows;
    private final Row headings;
    private final int width;
    private final List<String> firsts;

    // The rows as the layout named reads them.
    private final List<String> names;
    private final List<List<String>> rests;
    private final List<String> items;

    private @Nullable Matrix matrix;

    Signs(Sheet sheet) {
        this.sheet = sheet;
        this.rows = sheet.rows;
        this.headings = sheet.headings;
        this.width = Row.width(rows);
        this.firsts = Row.column(rows, 0);
        List<Listed> named = Layout.namedRows(table(Layout.NAMED));
        this.names = named.stream().map(Listed::name).toList();
        this.rests = named.stream().map(Listed::items).toList();
        this.items = rests.stream().flatMap(List::stream).toList();
    }

    Matrix matrix() {
        matrix = matrix == null ? new Matrix(sheet) : matrix;
        return matrix;
    }

    /** The first row names the columns of the layout columns, unless it is all numbers. */
    Table table(Layout layout) {
        boolean namesInRows = layout == Layout.COLUMNS
                && headings.size() == 0
                && !Cells.areNumbers(rows.get(0).items(0));
        return layout.isMatrix()
                ? matrix().table
                : new Table(
                        namesInRows ? rows.get(0) : headings,
                        rows.subList(namesInRows ? 1 : 0, rows.size()),
                        false,
                        "",
                        sheet::nameOf);
    }

    /** The costs of all sets if one row gives them, or else nothing. */
    List<String> costsInARow(Layout layout) {
        return (layout == Layout.MATRIX_COLUMNS ? matrix().figures : List.<Row>of())
                .stream()
                        .filter(row -> COST.matches(row.cell(0)))
                        .map(row -> row.from(1))
                        .findFirst()
                        .orElse(sheet.costs);
    }

    /** Whether the sheet looks enough like a layout for that to be offered. */
    boolean suggest(Layout layout) {
        return switch (layout) {
            case MATRIX_ROWS, MATRIX_COLUMNS -> matrix().isPlausible();
            case LONG, LONG_HOLDERS -> suggestPairs();
            case NAMED ->
                (width != 2 || areDistinct(names)) && !show(Layout.HOLDERS) && (showNames() || suggestNames());
            case HOLDERS ->
                (width != 2 || areDistinct(names))
                        && (headElementsFirst() || (width == 2 && items.size() == rows.size() && !areDistinct(items)));
            case TERMINATED -> 2 * count(end(true).ends(), Layout.CLOSING_MARKS::contains) >= rows.size();
            case COSTS -> suggestCosts(end(false));
            case LINES -> rows.get(0).isMarkedAsSet() || !showNames();
            case COLUMNS -> suggestColumns(table(layout));
        };
    }

    /** Whether a suggested layout shows so clearly that it may be taken without asking. No matrix shows which way it lies. */
    boolean show(Layout layout) {
        return switch (layout) {
            case MATRIX_ROWS, MATRIX_COLUMNS -> false;
            case LONG ->
                width == 2
                        && !headElementsFirst()
                        && (showSetsFirst() || (headings.size() > 0 && !Cells.areNumbers(firsts) && isGrouped(firsts)));
            case LONG_HOLDERS, HOLDERS ->
                (width == 2 || layout == Layout.HOLDERS)
                        && ELEMENT.matches(headings.cell(0))
                        && SET.matches(headings.cell(1));
            case NAMED -> !headElementsFirst() && showNamesFirst();
            case TERMINATED -> sheet.hasCountsOf(end(true).rests()) && end(true).standsApart();
            case COSTS ->
                sheet.hasCountsOf(end(false).rests())
                        || (rows.size() > 2
                                && end(false).isCount()
                                && end(false).recursInItsRow());
            case LINES -> true;
            case COLUMNS -> {
                Table table = table(layout);
                yield namesColumns(table)
                        && (any(table.rows(), Row::hasGap)
                                || all(table.headings().cells(), SET::matches));
            }
        };
    }

    private EndColumn end(boolean last) {
        return EndColumn.of(rows.stream().map(row -> row.elements(0)).toList(), last);
    }

    /** Whether the headings put the elements in the first column, or the sets in the second. */
    private boolean headElementsFirst() {
        String first = headings.cell(0);
        String second = headings.cell(1);
        return (ELEMENT.matches(first) && !ELEMENT.matches(second))
                || ((SET.matches(second) || NAME.matches(second)) && !first.isEmpty() && !NAME.matches(first));
    }

    /** Whether the headings, or words beside numbers, show that the first column is not like the others. */
    private boolean showNames() {
        String corner = headings.cell(0);
        String second = headings.cell(1);
        boolean headsNames = headings.form() != Row.Form.SPACED && (corner.isEmpty() || NAME.matches(corner));
        boolean headsElements = second.length() > 1 && ELEMENT.matches(second) && !ELEMENT.matches(corner);
        Predicate<String> word = name -> !all(Cells.items(name), Cells::isDecimal);
        return (headings.size() > 0 && (headsNames || headsElements))
                || (any(items, Cells::isDecimal)
                        ? most(items, Cells::isDecimal)
                                && most(names, word)
                                && Set.copyOf(names).size() > 1
                        : !items.isEmpty() && !any(names, word));
    }

    boolean showSetsFirst() {
        return showNames() && (headings.size() > 0 || !Cells.areNumbers(firsts));
    }

    private boolean namesAreApart() {
        return !items.isEmpty() && !any(items, Set.copyOf(names)::contains);
    }

    private boolean suggestNames() {
        return Cells.areNumbers(names)
                ? areDistinct(names)
                        && (headings.size() > 0 || (width != 2 && new EndColumn(names, rests, false).isNumbering()))
                : headings.size() > 0 || namesAreApart();
    }

    private boolean showNamesFirst() {
        EndColumn column = new EndColumn(names, rests, false);
        if (showNames()) {
            // "1,A" is as likely an element with its set as a set with its element.
            return headings.size() > 0 || items.size() != rows.size() || !Cells.areNumbers(names);
        } else if (Cells.areNumbers(names)) {
            return column.isNumbering()
                    && !any(rows, Row::hasGap)
                    && (column.recursInItsRow() || sheet.hasCountsOf(rests));
        }
        // In up to three rows, each set may well start with an element of its own by chance.
        boolean capitals =
                all(names, name -> name.matches("\\p{Lu}.*")) && all(items, item -> item.matches("\\p{Ll}.*"));
        return namesAreApart()
                && !areDistinct(items)
                && !Cells.areAlike(names.get(0), items.get(0))
                && (rows.size() > 3
                        || headings.size() > 0
                        || capitals
                        || rows.get(0).startsLike(rows.get(rows.size() - 1)));
    }

    private boolean suggestCosts(EndColumn column) {
        boolean counted = sheet.hasCountsOf(column.rests())
                && !sheet.hasCountsOf(rows.stream().map(row -> row.elements(0)).toList());
        return width != 2
                && all(column.ends(), Cells::isDecimal)
                && !column.isNumbering()
                && (counted || column.standsApart() || column.recursInItsRow() || !Cells.areNumbers(column.ends()));
    }

    private boolean suggestPairs() {
        List<String> keys = Row.column(rows, hasRowNumbers() ? 1 : 0);
        boolean records = all(rows, row -> row.size() == width)
                && (!Cells.areNumbers(keys) || all(Row.column(rows, Math.max(0, width - 1)), Vocabulary::isYesOrNo));
        return width > 1
                && !areDistinct(keys)
                && !all(keys, Vocabulary::isYesOrNo)
                && (width == 2 || headings.size() == width || records);
    }

    /** A data frame numbers its rows in a column of its own. */
    boolean hasRowNumbers() {
        return width > 2 && headings.size() == width && Cells.isCounting(firsts);
    }

    /** Whether equal cells stand together. */
    private static boolean isGrouped(List<String> column) {
        return count(range(1, column.size()), row -> !column.get(row).equals(column.get(row - 1)))
                < Set.copyOf(column).size();
    }

    private boolean namesColumns(Table table) {
        Row top = table.headings();
        return top.size() > 1 && top.size() >= width && Row.isApart(top.cells(), table.rows());
    }

    /** Shorter columns leave gaps in the rows, but no column goes on after an empty cell. */
    private boolean suggestColumns(Table table) {
        Predicate<List<String>> solid =
                cells -> !cells.contains("") || all(cells.subList(cells.indexOf(""), cells.size()), String::isEmpty);
        return !NAME.matches(table.headings().cell(0))
                && !any(table.headings().cells(), name -> name.length() > 1 && ELEMENT.matches(name))
                && (namesColumns(table) || any(table.rows(), Row::hasGap))
                && all(range(0, width), column -> solid.test(Row.column(table.rows(), column)));
    }

    /** Whether the first column may hold names, though nothing shows that it does. */
    boolean mayStartWithNames() {
        boolean rectangle = all(rows, row -> row.size() == width);
        Set<String> starts = Set.copyOf(firsts);
        boolean apart = !any(rows, row -> any(row.items(1), starts::contains));
        if (!all(rows, row -> Cells.areNumbers(row.items(0)))) {
            return apart && (rectangle || areDistinct(firsts));
        }
        // Pairs of numbers are the edges of a graph, unless they look like sets with their elements.
        return width == 2
                && rectangle
                && starts.size() > 1
                && starts.size() < rows.size() - 1
                && (apart || (isGrouped(firsts) && count(rows, row -> !Cells.ascend(row.items(0))) > 1));
    }
}
