package org.whittle.reductions.internal.cover;

import static org.whittle.reductions.internal.sheet.Quantifiers.all;
import static org.whittle.reductions.internal.sheet.Quantifiers.any;
import static org.whittle.reductions.internal.sheet.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.sheet.Quantifiers.count;
import static org.whittle.reductions.internal.sheet.Quantifiers.most;
import static org.whittle.reductions.internal.sheet.Quantifiers.range;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** The layout with a row for each pair of a set and an element, in either order. A third column may say yes or no. */
final class LongForm extends Layout {
    private final boolean elementsFirst;
    private final List<String> first;
    private final List<String> flags;
    /** A data frame numbers its rows in a column of its own. */
    private final boolean rowNumbers;

    LongForm(Sheet sheet, boolean elementsFirst) {
        super(sheet);
        this.elementsFirst = elementsFirst;
        this.first = Row.column(rows, 0);
        this.flags = Row.column(rows, Math.max(0, width - 1));
        this.rowNumbers = width > 2 && sheet.headings.size() == width && Cells.isCounting(first);
    }

    /** Whether equal cells stand together. */
    static boolean isGrouped(List<String> column) {
        return count(range(1, column.size()), row -> !column.get(row).equals(column.get(row - 1)))
                < Set.copyOf(column).size();
    }

    @Override
    boolean isPossible() {
        List<String> keys = Row.column(rows, rowNumbers ? 1 : 0);
        boolean records =
                all(rows, row -> row.size() == width) && (!Cells.areNumbers(keys) || all(flags, Vocabulary::isYesOrNo));
        return width > 1
                && !areDistinct(keys)
                && !all(keys, Vocabulary::isYesOrNo)
                && (width == 2 || sheet.headings.size() == width || records);
    }

    /** Whether the headings, or names beside numbers, show that the first column holds the sets. */
    private boolean showsSetsFirst() {
        return new NamedRows(sheet, false).isPlainlyNamed() && (sheet.headings.size() > 0 || !Cells.areNumbers(first));
    }

    @Override
    boolean isClear() {
        boolean bySet = sheet.headings.size() > 0 && !Cells.areNumbers(first) && isGrouped(first);
        return width == 2
                && (elementsFirst ? headsElementsThenSets() : !headsElementsFirst() && (bySet || showsSetsFirst()));
    }

    /** Objects to columns beyond the pair and its flag, and says whether there is a flag. */
    private boolean checkColumns() {
        // A cost is the same in all the rows of a set.
        boolean costSecond = rows.stream()
                        .map(row -> row.cell(0) + '\n' + row.cell(1))
                        .distinct()
                        .count()
                == Set.copyOf(first).size();
        // A last column of two words is taken for flags even if they are unknown, so that it is never simply ignored.
        boolean twoValues = Set.copyOf(flags).size() <= 2;
        boolean flagged = width > 2
                && (width > 3 || twoValues || !costSecond)
                && (any(flags, Matrix::isBlank) || (twoValues && !Cells.areNumbers(flags)));
        if (width > (flagged ? 3 : 2)) {
            objectToColumn(
                    Reason.OTHER_COLUMN, sheet.nameOf(rowNumbers ? 0 : costSecond ? 1 : width - (flagged ? 2 : 1)));
        }
        return flagged;
    }

    @Override
    List<Listed> sets() {
        boolean flagged = checkColumns();
        boolean lists = most(Row.column(rows, 1), Cells::isList);
        List<Listed> pairs = new ArrayList<>();
        Map<String, Boolean> answers = new HashMap<>();
        Map<String, String> spellings = new HashMap<>();
        for (Row row : rows) {
            String flag = flagged ? row.cell(width - 1) : "1";
            boolean member = Matrix.isMark(flag);
            if (!member && !Matrix.isBlank(flag)) {
                object(Reason.NO_MARK, row.line(), flag);
            } else if (answers.computeIfAbsent(row.cell(0) + '\n' + row.cell(1), pair -> member) != member) {
                object(Reason.YES_AND_NO, row.line(), "");
            } else if (!spellings
                    .computeIfAbsent(row.cell(0).toLowerCase(Locale.ROOT), name -> row.cell(0))
                    .equals(row.cell(0))) {
                object(Reason.ODD_NAME, row.line(), row.cell(0));
            }
            List<String> items =
                    lists && Cells.isList(row.cell(1)) ? Cells.list(row.cell(1)) : Cells.items(row.cell(1));
            universe.addAll(flagged ? items : List.of());
            pairs.add(new Listed(row.line(), row.cell(0), member ? items : List.of()));
        }
        if (!elementsFirst && isClear() && !showsSetsFirst()) {
            object(Reason.ORIENTATION, 0, "");
        }
        List<Listed> sets = ListChecks.inRows(this, joined(pairs), ListChecks.NO_COLUMN);
        return elementsFirst ? transposed(sets) : sets;
    }
}
