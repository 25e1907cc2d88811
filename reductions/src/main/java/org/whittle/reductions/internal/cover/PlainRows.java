package org.whittle.reductions.internal.cover;

import static org.whittle.reductions.internal.sheet.Quantifiers.all;
import static org.whittle.reductions.internal.sheet.Quantifiers.any;
import static org.whittle.reductions.internal.sheet.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.sheet.Quantifiers.count;

import java.util.List;
import java.util.Set;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** The layout with a set in each row, and nothing but elements in it. */
final class PlainRows extends Layout {
    PlainRows(Sheet sheet) {
        super(sheet);
    }

    @Override
    boolean isPossible() {
        return rows.get(0).isMarkedAsSet() || !new NamedRows(sheet, false).isPlainlyNamed();
    }

    @Override
    boolean isClear() {
        return true;
    }

    @Override
    List<Listed> sets() {
        boolean headed = sheet.headings.size() > 0 && !any(sheet.headings.cells(), Vocabulary.ELEMENT::matches);
        boolean bare = rows.size() > 1 && width > 1 && !any(rows, Row::isMarkedAsSet);
        if (bare && mayStartWithNames()) {
            objections.add(new Objection(Reason.COLUMN, 0, sheet.nameOf(0), ""));
        } else if (bare && (headed || any(rows, Row::hasGap)) && new Columns(sheet).isPossible()) {
            object(Reason.GRID, 0, "");
        }
        return ListChecks.inRows(
                this,
                rows.stream()
                        .map(row -> new Listed(row.line(), row.label(), row.elements(0)))
                        .toList(),
                0);
    }

    private boolean mayStartWithNames() {
        List<String> first = Row.column(rows, 0);
        boolean rectangle = all(rows, row -> row.size() == width);
        Set<String> starts = Set.copyOf(first);
        boolean apart = !any(rows, row -> any(row.items(1), starts::contains));
        if (!all(rows, row -> Cells.areNumbers(row.items(0)))) {
            return apart && (rectangle || areDistinct(first));
        }
        // Pairs of numbers are the edges of a graph, unless they look like sets with their elements.
        return width == 2
                && rectangle
                && starts.size() > 1
                && starts.size() < rows.size() - 1
                && (apart || (LongForm.isGrouped(first) && count(rows, row -> !Cells.ascend(row.items(0))) > 1));
    }
}
