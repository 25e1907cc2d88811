package org.whittle.reductions.internal.cover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** A row for each pair of a set and an element, in either order, perhaps with a third column that says yes or no. */
final class LongForm extends Layout {
    private final boolean elementsFirst;
    private final int width;
    private final List<String> first;

    LongForm(Sheet table, boolean elementsFirst) {
        super(table);
        this.elementsFirst = elementsFirst;
        this.width = Sheet.width(rows);
        this.first = table.column(0);
    }

    /** One set for all the rows of a name. */
    static List<Listed> joined(List<Listed> rows) {
        Map<String, Listed> sets = new LinkedHashMap<>();
        rows.forEach(row -> sets.computeIfAbsent(row.name(), name -> new Listed(row.line(), name, new ArrayList<>()))
                .items()
                .addAll(row.items()));
        return sets.size() == rows.size()
                ? rows
                : sets.values().stream()
                        .map(set -> new Listed(
                                set.line(),
                                set.name(),
                                set.items().stream().distinct().toList()))
                        .toList();
    }

    /** Whether equal cells stand together. */
    static boolean isGrouped(List<String> column) {
        return IntStream.range(1, column.size())
                        .filter(row -> !column.get(row).equals(column.get(row - 1)))
                        .count()
                < Set.copyOf(column).size();
    }

    /** A data frame numbers its rows in a column of its own. */
    private boolean hasRowNumbers() {
        return width > 2 && table.headings.size() == width && Cells.isCounting(first);
    }

    /** Whether the headings, or names beside numbers, show which column holds the sets. */
    private boolean showsSetsFirst() {
        return new NamedRows(table, false).isPlainlyNamed() && (table.headings.size() > 0 || !Cells.areNumbers(first));
    }

    @Override
    Support support() {
        List<String> keys = table.column(hasRowNumbers() ? 1 : 0);
        boolean possible = width > 1
                && !Cells.areDistinct(keys)
                && !keys.stream().allMatch(Vocabulary::isYesOrNo)
                && (width == 2
                        || table.headings.size() == width
                        || (rows.stream().allMatch(row -> row.size() == width)
                                && (!Cells.areNumbers(keys)
                                        || table.column(width - 1).stream().allMatch(Vocabulary::isYesOrNo))));
        return Support.of(
                possible,
                possible
                        && width == 2
                        && (elementsFirst
                                ? Vocabulary.ELEMENT.matches(table.headings.cell(0))
                                        && Vocabulary.SET.matches(table.headings.cell(1))
                                : !headsElementsFirst()
                                        && (showsSetsFirst()
                                                || (table.headings.size() > 0
                                                        && !Cells.areNumbers(first)
                                                        && isGrouped(first)))));
    }

    @Override
    List<Listed> sets() {
        List<String> flags = table.column(width - 1);
        // A last column of few words is taken for flags even if they are unknown, so that it is never simply ignored.
        boolean fewWords = Set.copyOf(flags).size() <= 2;
        boolean flagged = width > 2
                && (flags.stream().anyMatch(Matrix::isBlank) || (fewWords && !Cells.areNumbers(flags)))
                && (width > 3 || fewWords || !isDetail(1));
        if (width > (flagged ? 3 : 2)) {
            String column = table.nameOf(hasRowNumbers() ? 0 : isDetail(1) ? 1 : width - (flagged ? 2 : 1));
            objections.add(Reason.OTHER_COLUMN.at(0, column).orIgnore(column));
        }
        List<Listed> pairs = new ArrayList<>();
        Map<List<String>, Boolean> answers = new HashMap<>();
        for (Row row : rows) {
            String flag = flagged ? row.cell(width - 1) : "yes";
            boolean member = Matrix.isMark(flag);
            if (!(member || Matrix.isBlank(flag))
                    || answers.computeIfAbsent(List.of(row.cell(0), row.cell(1)), pair -> member) != member) {
                objections.add(Reason.CELL
                        .at(row.line(), "one yes or no for each pair, found " + Source.quote(flag))
                        .orSkip(pairs.isEmpty()));
            }
            universe.addAll(flagged ? row.with(List.of(row.cell(1))).items(0) : List.of());
            pairs.add(new Listed(
                    row.line(),
                    row.cell(0),
                    member ? row.with(List.of(row.cell(1))).items(0) : List.of()));
        }
        List<Listed> sets = joined(pairs);
        if (!Cells.areDistinct(
                sets.stream().map(set -> set.name().toLowerCase(Locale.ROOT)).toList())) {
            objections.add(Reason.ODD_NAME.at(0, "the case of a name in the first column"));
        } else if (!elementsFirst && support() == Support.CLEAR && !showsSetsFirst()) {
            objections.add(Reason.ORIENTATION.at(0, "the format long-holders-header"));
        }
        objections.addAll(Suspicions.against(table, sets, Suspicions.NO_COLUMN));
        return elementsFirst ? transposed(sets) : sets;
    }

    /** Whether a column is the same in all the rows of a name, as a cost is. */
    private boolean isDetail(int column) {
        return rows.stream()
                        .map(row -> List.of(row.cell(0), row.cell(column)))
                        .distinct()
                        .count()
                == Set.copyOf(first).size();
    }

    @Override
    String manner() {
        return "with a row for each pair of " + (elementsFirst ? "an element and a set" : "a set and an element");
    }
}
