package org.whittle.reductions.internal.cover.cells;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A line of a file, or a bracketed list in it.
 *
 * @param label the name before a colon or an equals sign, or empty
 * @param cells unquoted; an empty one is a gap
 * @param padding the number of empty cells that follow those
 * @param cost what the row says its set costs, apart from its cells; or empty
 */
public record Row(int line, String label, List<String> cells, Form form, int padding, String cost) {
    /** What marks off the cells. */
    public enum Form {
        SPACED,
        DELIMITED,
        BRACKETED
    }

    public Row {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        padding += cells.size() - end;
        cells = List.copyOf(cells.subList(0, end));
    }

    Row(int line, String label, List<String> cells, Form form) {
        this(line, label, cells, form, 0, "");
    }

    public int size() {
        return cells.size();
    }

    public String cell(int column) {
        return column < size() ? cells.get(column) : "";
    }

    public List<String> from(int column) {
        return cells.subList(Math.min(column, size()), size());
    }

    /** What the cells from a column on hold, with each list in a cell taken apart. */
    public List<String> items(int from) {
        List<String> items = new ArrayList<>();
        from(from).forEach(cell -> items.addAll(Cells.items(cell)));
        return items;
    }

    /** As {@link #items}, without the missing values that pad a short row of numbers. */
    public List<String> elements(int from) {
        List<String> items = items(from);
        int end = items.size();
        while (end > 0 && Vocabulary.MISSING.matches(items.get(end - 1))) {
            end--;
        }
        return end > 0 && Cells.isNumber(items.get(end - 1)) ? items.subList(0, end) : items;
    }

    /** Whether an empty cell comes before a filled one. */
    public boolean hasGap() {
        return cells.contains("");
    }

    public boolean startsLike(Row other) {
        return Cells.areAlike(cell(0), other.cell(0));
    }

    public static int width(List<Row> rows) {
        return rows.stream().mapToInt(Row::size).max().orElse(0);
    }

    public static List<String> column(List<Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    /** Whether rows that agree in one column agree in another too. */
    public static boolean determines(List<Row> rows, int column, int other) {
        Map<String, String> seen = new HashMap<>();
        return all(
                rows,
                row -> seen.computeIfAbsent(row.cell(column), key -> row.cell(other))
                        .equals(row.cell(other)));
    }

    /** Whether brackets or a label show that the row is a set. */
    public boolean isMarkedAsSet() {
        return form == Form.BRACKETED || !label.isEmpty();
    }

    public Row with(List<String> otherCells) {
        return new Row(line, label, otherCells, form, padding, cost);
    }

    public Row costing(String amount) {
        return new Row(line, label, cells, form, padding, amount);
    }

    /** Whether none of some items occurs in some rows. */
    public static boolean isApart(List<String> items, List<Row> rows) {
        Set<String> wanted = Set.copyOf(items);
        return !any(rows, row -> any(row.items(0), wanted::contains));
    }
}
