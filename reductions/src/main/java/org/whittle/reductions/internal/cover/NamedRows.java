package org.whittle.reductions.internal.cover;

import java.util.List;
import java.util.Set;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.EndColumn;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** A row for each set with its name first, or a row for each element with the sets that hold it. */
final class NamedRows extends Layout {
    /** In fewer rows, each set may well start with an element of its own by chance. */
    private static final int FEWEST_FOR_NAMES = 4;

    private final boolean holders;
    private final List<Listed> listed;
    private final List<String> names;
    private final List<String> items;
    private final boolean pairs;

    NamedRows(Sheet table, boolean holders) {
        super(table);
        this.holders = holders;
        this.pairs = Sheet.width(rows) == 2;
        boolean lists = pairs && Cells.areDistinct(table.column(0));
        this.listed = rows.stream().map(row -> listed(row, lists)).toList();
        this.names = listed.stream().map(Listed::name).toList();
        this.items = listed.stream().flatMap(set -> set.items().stream()).toList();
    }

    private static Listed listed(Row row, boolean lists) {
        List<String> items = Suspicions.items(row, row.label().isEmpty() && row.size() > 1 ? 1 : 0);
        if (!row.label().isEmpty() || row.size() == 0) {
            return new Listed(row.line(), row.label(), items);
        }
        // A line of numbers and spaces may be one cell, whose first number is then the name.
        return row.size() == 1 && !items.isEmpty()
                ? new Listed(row.line(), items.get(0), items.subList(1, items.size()))
                : new Listed(row.line(), row.cell(0), lists && items.size() == 1 ? Cells.list(row.cell(1)) : items);
    }

    /** Whether the headings, or words beside numbers, show that the first column is not like the others. */
    boolean isPlainlyNamed() {
        Row headings = table.headings;
        long numbers = items.stream().filter(Cells::isDecimal).count();
        long words = rows.stream()
                .filter(row -> !row.with(List.of(row.cell(0))).items(0).stream().allMatch(Cells::isDecimal))
                .count();
        return (headings.size() > 1
                        && !Vocabulary.ELEMENT.matches(headings.cell(0))
                        && ((headings.cell(1).length() > 1 && Vocabulary.ELEMENT.matches(headings.cell(1)))
                                || (headings.form() != Row.Form.SPACED
                                        && (headings.cell(0).isEmpty() || Vocabulary.NAME.matches(headings.cell(0))))))
                || (!items.isEmpty()
                        && (numbers == 0
                                ? words == 0
                                : 2 * numbers > items.size()
                                        && 2 * words > rows.size()
                                        && Set.copyOf(names).size() > 1));
    }

    @Override
    Support support() {
        boolean single = pairs && items.size() == rows.size();
        if (pairs && !Cells.areDistinct(names)) {
            return Support.NONE;
        } else if (holders) {
            return Support.of(
                    headsElementsFirst() || (single && !Cells.areDistinct(items)),
                    Vocabulary.ELEMENT.matches(table.headings.cell(0))
                            && Vocabulary.SET.matches(table.headings.cell(1)));
        } else if (isPlainlyNamed()) {
            // "1,A" is as likely an element with its set as a set with its element.
            return Support.of(
                    true, !headsElementsFirst() && !(single && table.headings.size() == 0 && Cells.areNumbers(names)));
        } else if (Cells.areNumbers(names)) {
            EndColumn column =
                    new EndColumn(names, listed.stream().map(Listed::items).toList(), false);
            return Support.of(
                    Cells.areDistinct(names) && ((column.isNumbering() && !pairs) || table.headings.size() > 0),
                    column.isNumbering()
                            && rows.stream().noneMatch(row -> row.cells().contains(""))
                            && (column.recursInItsRow() || Suspicions.bearsOutCounts(table, column.rests())));
        }
        Set<String> elements = Set.copyOf(items);
        boolean apart = !items.isEmpty() && names.stream().noneMatch(elements::contains);
        return Support.of(
                apart || table.headings.size() > 0,
                apart
                        && elements.size() < items.size()
                        && !headsElementsFirst()
                        && !Cells.areAlike(names.get(0), items.get(0))
                        && (rows.size() >= FEWEST_FOR_NAMES
                                || table.headings.size() > 0
                                || Cells.areAlike(names.get(0), names.get(rows.size() - 1))
                                || Character.isUpperCase((names.get(0) + " ").charAt(0))
                                        != Character.isUpperCase(items.get(0).charAt(0))));
    }

    @Override
    List<Listed> sets() {
        List<Listed> sets = pairs ? LongForm.joined(listed) : listed;
        objections.addAll(Suspicions.against(table, sets, 1));
        return holders ? transposed(sets) : sets;
    }

    @Override
    String manner() {
        return holders ? "with a line for each element that lists its sets" : "named by the first column";
    }
}
