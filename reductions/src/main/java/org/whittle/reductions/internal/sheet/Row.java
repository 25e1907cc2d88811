package org.whittle.reductions.internal.sheet;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of a file, or a bracketed list in it.
 *
 * @param label the name before a colon or an equals sign, or empty
 * @param cells unquoted; an empty one is a gap
 */
public record Row(int line, String label, List<String> cells, Form form) {
    /** What marks off the cells. A padded row is a delimited one that ends in empty cells. */
    public enum Form {
        SPACED,
        DELIMITED,
        PADDED,
        BRACKETED
    }

    public Row {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        form = end < cells.size() && form == Form.DELIMITED ? Form.PADDED : form;
        cells = List.copyOf(cells.subList(0, end));
    }

    public int size() {
        return cells.size();
    }

    public String cell(int column) {
        return column < size() ? cells.get(column) : "";
    }

    /** What the cells from a column on hold, with each list in a cell taken apart. */
    public List<String> items(int from) {
        List<String> items = new ArrayList<>();
        cells.subList(Math.min(from, size()), size()).forEach(cell -> items.addAll(Cells.items(cell)));
        return items;
    }

    /** Whether brackets or a label show that the row is a set. */
    public boolean isMarkedAsSet() {
        return form == Form.BRACKETED || !label.isEmpty();
    }

    public Row with(List<String> otherCells) {
        return new Row(line, label, otherCells, form);
    }
}
