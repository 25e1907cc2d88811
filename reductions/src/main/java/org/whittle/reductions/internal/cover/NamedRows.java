package org.whittle.reductions.internal.cover;

import static org.whittle.reductions.internal.sheet.Quantifiers.all;
import static org.whittle.reductions.internal.sheet.Quantifiers.any;
import static org.whittle.reductions.internal.sheet.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.sheet.Quantifiers.most;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.EndColumn;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/**
 * The layouts in which each row starts with a name: that of a set followed by its elements, or that of an element followed
 * by the sets that hold it.
 */
final class NamedRows extends Layout {
    private final boolean holders;
    private final List<Listed> listed;
    private final List<String> names;
    private final List<String> items;
    private final boolean headed;

    NamedRows(Sheet sheet, boolean holders) {
        super(sheet);
        this.holders = holders;
        this.headed = sheet.headings.size() > 0;
        boolean lists = width == 2 && areDistinct(Row.column(rows, 0));
        // Beside lists with commas, the spaces in a cell belong to a name.
        boolean spaced = !any(Row.column(rows, 1), Cells::isList);
        this.listed = rows.stream()
                .map(row -> listed(row, lists && (spaced || Cells.isList(row.cell(1)))))
                .toList();
        this.names = listed.stream().map(Listed::name).toList();
        this.items = listed.stream().flatMap(set -> set.items().stream()).toList();
    }

    private static Listed listed(Row row, boolean lists) {
        List<String> items = row.elements(row.label().isEmpty() && row.size() > 1 ? 1 : 0);
        if (!row.label().isEmpty() || items.isEmpty()) {
            return new Listed(row.line(), row.label().isEmpty() ? row.cell(0) : row.label(), items);
        }
        // A line of numbers and spaces may be one cell, whose first number is then the name.
        return row.size() == 1
                ? new Listed(row.line(), items.get(0), items.subList(1, items.size()))
                : new Listed(row.line(), row.cell(0), lists && items.size() == 1 ? Cells.list(row.cell(1)) : items);
    }

    /** Whether the headings, or words beside numbers, show that the first column is not like the others. */
    boolean isPlainlyNamed() {
        String corner = sheet.headings.cell(0);
        String second = sheet.headings.cell(1);
        boolean headsNames =
                sheet.headings.form() != Row.Form.SPACED && (corner.isEmpty() || Vocabulary.NAME.matches(corner));
        boolean headsElements =
                second.length() > 1 && Vocabulary.ELEMENT.matches(second) && !Vocabulary.ELEMENT.matches(corner);
        Predicate<String> word = name -> !all(Cells.items(name), Cells::isDecimal);
        boolean otherKind = any(items, Cells::isDecimal)
                ? most(items, Cells::isDecimal)
                        && most(names, word)
                        && Set.copyOf(names).size() > 1
                : !items.isEmpty() && !any(names, word);
        return otherKind || (headed && (headsNames || headsElements));
    }

    private EndColumn column() {
        return new EndColumn(names, listed.stream().map(Listed::items).toList(), false);
    }

    private boolean namesAreApart() {
        return !items.isEmpty() && !any(items, Set.copyOf(names)::contains);
    }

    @Override
    boolean isPossible() {
        if (width == 2 && !areDistinct(names)) {
            return false;
        } else if (holders) {
            return headsElementsFirst() || (width == 2 && items.size() == rows.size() && !areDistinct(items));
        }
        return isPlainlyNamed()
                || (Cells.areNumbers(names)
                        ? areDistinct(names) && (headed || (width != 2 && column().isNumbering()))
                        : headed || namesAreApart());
    }

    @Override
    boolean isClear() {
        if (holders || headsElementsFirst()) {
            return holders && headsElementsThenSets();
        } else if (isPlainlyNamed()) {
            // "1,A" is as likely an element with its set as a set with its element.
            return headed || items.size() != rows.size() || !Cells.areNumbers(names);
        } else if (Cells.areNumbers(names)) {
            return column().isNumbering()
                    && !any(rows, Row::hasGap)
                    && (column().recursInItsRow() || ListChecks.bearOutCounts(sheet, column().rests()));
        }
        // In up to three rows, each set may well start with an element of its own by chance.
        boolean capitals =
                all(names, name -> name.matches("\\p{Lu}.*")) && all(items, item -> item.matches("\\p{Ll}.*"));
        return namesAreApart()
                && !areDistinct(items)
                && !Cells.areAlike(names.get(0), items.get(0))
                && (rows.size() > 3 || headed || capitals || rows.get(0).startsLike(rows.get(rows.size() - 1)));
    }

    @Override
    List<Listed> sets() {
        List<Listed> sets = ListChecks.inRows(this, width == 2 ? joined(listed) : listed, 1);
        return holders ? transposed(sets) : sets;
    }
}
