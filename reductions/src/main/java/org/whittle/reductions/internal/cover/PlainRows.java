package org.whittle.reductions.internal.cover;

import java.util.List;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.EndColumn;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** A set in each row, and nothing but elements in it. */
final class PlainRows extends Layout {
    PlainRows(Sheet table) {
        super(table);
    }

    @Override
    Support support() {
        return Support.of(rows.get(0).isMarkedAsSet() || !new NamedRows(table, false).isPlainlyNamed(), true);
    }

    @Override
    List<Listed> sets() {
        List<Listed> sets = rows.stream()
                .map(row -> new Listed(row.line(), row.label(), Suspicions.items(row, 0)))
                .toList();
        if (rows.size() > 1 && rows.stream().noneMatch(Row::isMarkedAsSet)) {
            suspectOtherLayouts(sets);
        }
        objections.addAll(Suspicions.against(table, sets, 0));
        return sets;
    }

    private void suspectOtherLayouts(List<Listed> sets) {
        int width = Sheet.width(rows);
        List<String> first = table.column(0);
        boolean rectangle = rows.stream().allMatch(row -> row.size() == width);
        boolean apart = width > 1
                && Cells.isApart(
                        first, rows.stream().map(row -> row.with(row.items(1))).toList());
        boolean headed =
                table.headings.size() > 0 && table.headings.cells().stream().noneMatch(Vocabulary.ELEMENT::matches);
        // Pairs of numbers are the edges of a graph, unless they look like sets with their elements.
        long descents = rows.stream()
                .filter(row -> row.size() == 2 && Cells.areNumbers(row.cells()) && !EndColumn.ascends(row.cells()))
                .count();
        long groups = first.stream().distinct().count();
        if (rows.stream().allMatch(row -> Cells.areNumbers(row.items(0)))
                ? width == 2
                        && rectangle
                        && groups > 1
                        && groups < rows.size() - 1
                        && (apart || (descents > 1 && LongForm.isGrouped(first)))
                : apart && (rectangle || Cells.areDistinct(first))) {
            objections.add(Reason.COLUMN.at(0, table.nameOf(0)));
        } else if (new Columns(table).support() != Support.NONE
                && (headed || rows.stream().anyMatch(row -> row.cells().contains("")))) {
            objections.add(Reason.GRID.at(0, ""));
        }
    }

    @Override
    String manner() {
        return (rows.get(0).form() == Row.Form.BRACKETED ? "each in brackets" : "one on each line")
                + (rows.get(0).label().isEmpty() ? "" : ", with names");
    }
}
