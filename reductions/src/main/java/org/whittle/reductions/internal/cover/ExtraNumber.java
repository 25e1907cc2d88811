package org.whittle.reductions.internal.cover;

import java.util.ArrayList;
import java.util.List;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.EndColumn;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;

/** A set in each row, after a cost or a count, or before zeros or -1 that close or pad it. */
final class ExtraNumber extends Layout {
    private final boolean closing;
    private final List<List<String>> lists;
    private final EndColumn column;

    ExtraNumber(Sheet table, boolean closing) {
        super(table);
        this.closing = closing;
        this.lists = rows.stream().map(row -> Suspicions.items(row, 0)).toList();
        this.column = EndColumn.of(lists, closing);
    }

    @Override
    Support support() {
        boolean counted = Suspicions.bearsOutCounts(table, column.rests());
        if (closing) {
            return Support.of(
                    2 * column.ends().stream().filter(ExtraNumber::closes).count() >= rows.size(),
                    counted && column.standsApart());
        }
        boolean apart = column.standsApart() || column.recursInItsRow() || !Cells.areNumbers(column.ends());
        return Support.of(
                column.ends().stream().allMatch(Cells::isDecimal)
                        && !column.isNumbering()
                        && Sheet.width(rows) != 2
                        && (apart || (counted && !Suspicions.bearsOutCounts(table, lists))),
                counted || (rows.size() > 2 && column.isCount() && column.recursInItsRow()));
    }

    private static boolean closes(String item) {
        return item.equals("0") || item.equals("-1");
    }

    @Override
    List<Listed> sets() {
        List<Listed> sets = new ArrayList<>();
        int width = Sheet.width(rows);
        for (Row row : rows) {
            List<String> items = lists.get(sets.size());
            String extra = items.isEmpty() ? "" : items.get(closing ? items.size() - 1 : 0);
            int end = items.size();
            // Where elements count from 0, the closing mark is -1, and a 0 before it is an element.
            while (closing && closes(extra) && end > 0 && items.get(end - 1).equals(extra)) {
                end--;
            }
            if (closing
                    ? !closes(extra) && rows.stream().anyMatch(other -> other.size() < width)
                    : !Cells.isDecimal(extra)) {
                objections.add(Reason.CELL.at(
                        row.line(), (closing ? "0 or -1 last" : "a cost first") + ", found " + Source.quote(extra)));
                return sets;
            }
            sets.add(new Listed(row.line(), row.label(), items.subList(closing ? 0 : 1, end)));
        }
        if (!closing && !column.isCount()) {
            objections.add(Reason.COSTS.at(0, ""));
        }
        objections.addAll(Suspicions.against(table, sets, closing ? 0 : 1));
        return sets;
    }

    @Override
    String manner() {
        return closing ? "each closed by a mark that is no element" : "each after a cost or a count";
    }
}
