package org.whittle.reductions.internal.cover;

import static org.whittle.reductions.internal.sheet.Quantifiers.all;
import static org.whittle.reductions.internal.sheet.Quantifiers.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.EndColumn;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;

/**
 * The layouts with a set in each row and one number that is no element: a cost or a count at the start, or the 0 or -1 that
 * closes or pads the row.
 */
final class ExtraNumber extends Layout {
    private static final Set<String> MARKS = Set.of("0", "-1");

    private final boolean closing;
    private final List<List<String>> lists;
    private final EndColumn column;

    ExtraNumber(Sheet sheet, boolean closing) {
        super(sheet);
        this.closing = closing;
        this.lists = rows.stream().map(row -> row.elements(0)).toList();
        this.column = EndColumn.of(lists, closing);
    }

    @Override
    boolean isPossible() {
        if (closing) {
            return 2 * count(column.ends(), MARKS::contains) >= rows.size();
        }
        boolean counted = ListChecks.bearOutCounts(sheet, column.rests()) && !ListChecks.bearOutCounts(sheet, lists);
        return width != 2
                && all(column.ends(), Cells::isDecimal)
                && !column.isNumbering()
                && (counted || column.standsApart() || column.recursInItsRow() || !Cells.areNumbers(column.ends()));
    }

    @Override
    boolean isClear() {
        boolean counted = ListChecks.bearOutCounts(sheet, column.rests());
        return closing
                ? counted && column.standsApart()
                : counted || (rows.size() > 2 && column.isCount() && column.recursInItsRow());
    }

    @Override
    List<Listed> sets() {
        List<Listed> sets = new ArrayList<>();
        boolean padded = all(rows, row -> row.size() == width);
        for (Row row : rows) {
            List<String> items = lists.get(sets.size());
            String extra = items.isEmpty() ? "" : items.get(closing ? items.size() - 1 : 0);
            int end = items.size();
            // Where elements count from 0, the closing mark is -1, and a 0 before it is an element.
            while (closing
                    && MARKS.contains(extra)
                    && end > 0
                    && items.get(end - 1).equals(extra)) {
                end--;
            }
            if (closing ? !MARKS.contains(extra) && !padded : !Cells.isDecimal(extra)) {
                object(closing ? Reason.NOT_CLOSED : Reason.NO_COST, row.line(), extra);
            }
            sets.add(new Listed(row.line(), row.label(), items.subList(closing ? 0 : Math.min(1, end), end)));
        }
        if (!closing && !column.isCount()) {
            object(Reason.COSTS, 0, "");
        }
        return ListChecks.inRows(this, sets, closing ? 0 : 1);
    }
}
