package org.whittle.reductions.internal.cover;

import static org.whittle.reductions.internal.sheet.Quantifiers.all;
import static org.whittle.reductions.internal.sheet.Quantifiers.any;
import static org.whittle.reductions.internal.sheet.Quantifiers.count;
import static org.whittle.reductions.internal.sheet.Quantifiers.most;
import static org.whittle.reductions.internal.sheet.Quantifiers.range;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.whittle.reductions.internal.cover.Layout.Listed;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.EndColumn;
import org.whittle.reductions.internal.sheet.Quantifiers;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/**
 * Raises the objections that can be made to lists of elements, whichever layout they came from: a title taken for a set, a
 * column of costs taken for elements, and the like.
 */
final class ListChecks {
    static final int NO_COLUMN = -1;
    private static final Pattern WORD = Pattern.compile("(?!.*(\\.\\.|…))[^:=\\[\\]{}]*\\p{L}[^:=\\[\\]{}]*");
    private static final Pattern BITS = Pattern.compile("[01]{4,}");

    private final Layout layout;
    private final Sheet sheet;
    private final List<Listed> sets;
    private final List<List<String>> lists;
    private final Set<String> elements;

    ListChecks(Layout layout, List<Listed> sets) {
        this.layout = layout;
        this.sheet = layout.sheet;
        this.sets = sets;
        this.lists = sets.stream().map(Listed::items).toList();
        this.elements = Cells.union(lists);
    }

    /** Checks and returns sets whose elements start in a column, or in {@link #NO_COLUMN} if a set has many rows. */
    static List<Listed> inRows(Layout layout, List<Listed> sets, int first) {
        ListChecks checks = new ListChecks(layout, sets);
        checks.checkRows();
        checks.checkSingletons();
        if (first != NO_COLUMN && layout.rows.get(0).form() != Row.Form.BRACKETED) {
            checks.checkColumns(first);
            checks.checkEnd(first, false);
            checks.checkEnd(first, true);
        }
        checks.checkElements();
        return sets;
    }

    static boolean bearOutCounts(Sheet sheet, List<List<String>> lists) {
        return !sheet.counts.isEmpty() && areSizes(sheet.counts, lists);
    }

    private static boolean areSizes(List<Long> counts, List<List<String>> lists) {
        List<Long> sizes =
                List.of((long) lists.size(), (long) Cells.union(lists).size());
        return sizes.containsAll(counts) && counts.containsAll(sizes);
    }

    private void checkRows() {
        Row top = sheet.rows.get(0);
        List<Row> below = sheet.rows.subList(1, sheet.rows.size());
        boolean costs = sheet.counts.contains((long) below.size()) && top.size() == below.size();
        boolean open = sets.size() > 2 && !top.isMarkedAsSet() && sheet.headings.size() == 0 && sheet.counts.isEmpty();
        if (sheet.showsHeader && sheet.headerLine == 0) {
            layout.object(Reason.ODD_ROW, top.line(), top.cell(0));
        } else if (costs
                || (lists.get(0).isEmpty() && !top.isMarkedAsSet())
                || (open && (isStranger(top, below) || mayCount(top, below) || numbersColumns(top, below)))) {
            layout.object(Reason.FIRST_ROW, top.line(), top.cell(0));
        } else if (open && mayListUniverse(top)) {
            layout.object(Reason.WHOLE_UNIVERSE, top.line(), "");
        }
        checkLabels(top, below);
    }

    private void checkLabels(Row top, List<Row> below) {
        for (Row row : below) {
            if (row.label().isEmpty() != top.label().isEmpty()) {
                layout.object(Reason.ODD_ROW, row.line(), row.label().isEmpty() ? row.cell(0) : row.label());
            }
        }
    }

    private boolean mayListUniverse(Row top) {
        return top.label().isEmpty()
                && top.items(0).size() > 3
                && Set.copyOf(top.items(0)).equals(Cells.union(lists.subList(1, lists.size())));
    }

    /** Some files write a set as one string of bits, and others give each set's cost on a line of its own. */
    private void checkSingletons() {
        int size = lists.size();
        boolean alternate = size >= 8
                && all(
                        range(1, size / 2 + 1),
                        back -> lists.get(size - 2 * back).size() == 1);
        if (sheet.rows.size() > 2
                && most(
                        sheet.rows,
                        row -> row.size() == 1 && BITS.matcher(row.cell(0)).matches())) {
            layout.object(Reason.MARKS, 0, sheet.rows.get(sheet.rows.size() - 1).cell(0));
        } else if (!sheet.rows.get(0).isMarkedAsSet()
                && (alternate || (size > 2 && all(lists, list -> list.size() == 1)))) {
            layout.object(Reason.SINGLETONS, 0, "");
        }
    }

    /** Whether nothing in the first row recurs, and its words or numbers do not continue those of the other rows. */
    private boolean isStranger(Row top, List<Row> below) {
        if (!Row.isApart(top.items(0), below)) {
            return false;
        } else if (Cells.areNumbers(elements) && !lists.get(0).isEmpty()) {
            return Cells.isRange(Cells.union(lists.subList(1, lists.size()))) && !Cells.isRange(elements);
        }
        boolean series = Cells.areAlike(top.cell(0), top.cell(1));
        return !top.startsLike(below.get(0))
                || (series && !Cells.areAlike(top.cell(0), below.get(0).cell(1)));
    }

    /** Whether the first row counts the sets or the elements. */
    private boolean mayCount(Row top, List<Row> below) {
        List<String> items = top.items(0);
        if (!Cells.areNumbers(items)) {
            return false;
        }
        List<Long> numbers = items.stream().map(Long::valueOf).toList();
        List<List<String>> rest = lists.subList(1, lists.size());
        boolean countsOne = numbers.contains((long) below.size())
                || numbers.contains((long) Cells.union(rest).size());
        boolean countsBoth = numbers.size() == 2 && rest.size() > 2 && areSizes(numbers, rest);
        boolean aloneOutOfOrder =
                items.size() <= 3 && layout.width > 2 && !Cells.ascend(items) && all(rest, Cells::ascend);
        boolean secondCount = items.size() == 1 && sheet.headerLine > 0 && !sheet.showsHeader;
        return countsBoth || (countsOne && (items.size() == 1 || aloneOutOfOrder)) || secondCount;
    }

    /** A data frame without headings numbers its columns from 0, and pads its short rows. */
    private static boolean numbersColumns(Row top, List<Row> below) {
        return top.form() == Row.Form.DELIMITED
                && top.cell(0).equals("0")
                && Cells.isCounting(top.cells())
                && all(below, row -> row.size() == top.size() || row.form() == Row.Form.PADDED);
    }

    /** Columns of elements have the same kind of heading, and either all of them hold lists or none. */
    private void checkColumns(int first) {
        Row headings = sheet.headings;
        List<Integer> columns = range(first, layout.width);
        Predicate<Integer> holdsLists =
                column -> 2 * count(sheet.rows, row -> Cells.isList(row.cell(column))) >= sets.size();
        Predicate<Integer> headsElements = column -> headings.cell(column).isEmpty()
                || Vocabulary.ELEMENT.matches(headings.cell(column))
                || (headings.cell(column + 1).isEmpty() && column + 1 < layout.width)
                || Cells.areAlike(headings.cell(column), headings.cell(column + 1))
                || (column > first && Cells.areAlike(headings.cell(column), headings.cell(column - 1)));
        Predicate<Integer> holdsElements =
                any(range(first, Math.min(layout.width, first + 8)), holdsLists) ? holdsLists : headsElements;
        if (any(columns, holdsElements)) {
            columns.stream()
                    .filter(column ->
                            !holdsElements.test(column) && !all(Row.column(sheet.rows, column), String::isEmpty))
                    .findFirst()
                    .ifPresent(column -> layout.objectToColumn(Reason.COLUMN, sheet.nameOf(column)));
        }
        if (headings.size() >= layout.width
                && columns.size() > 1
                && !all(headings.from(first), Vocabulary.ELEMENT::matches)) {
            checkGrid(headings.from(first));
        }
    }

    /** Under headings of their own, cells may be amounts or the fields of a record. */
    private void checkGrid(List<String> headings) {
        boolean full = all(lists, list -> list.size() == headings.size());
        if (full && all(elements, Cells::isDecimal) && layout.objections.isEmpty() && !Cells.isCounting(headings)) {
            boolean sorted = all(lists, Cells::ascend) && sets.size() * (headings.size() - 1) > 5;
            if (!sorted && !(Cells.isRange(elements) && all(lists, Quantifiers::areDistinct))) {
                layout.object(Reason.MEASUREMENTS, 0, "");
            }
        } else if (full
                ? !Cells.areAlike(headings.get(0), headings.get(1))
                : any(sheet.rows, Row::hasGap) && elements.size() != headings.size()) {
            layout.object(Reason.GRID, 0, "");
        }
    }

    private void checkEnd(int first, boolean last) {
        EndColumn column = EndColumn.of(lists, last);
        Set<String> rest = Cells.union(column.rests());
        Predicate<String> alike = most(rest, Cells::isNumber)
                ? Cells::isNumber
                : any(rest, Cells::isNumber) ? end -> true : WORD.asMatchPredicate();
        long unlike = count(column.ends(), alike.negate());
        // Remarks stand in a last column of their own, away from the elements.
        boolean remarks = last
                && layout.width > first + 2
                && most(
                        sheet.rows,
                        row -> row.size() == layout.width
                                && row.cell(layout.width - 2).isEmpty());
        if (remarks || column.standsApart() || (!rest.isEmpty() && unlike > 1 && 3 * unlike > sets.size())) {
            boolean ragged = !remarks && any(sheet.rows, row -> row.size() < layout.width);
            layout.objectToColumn(Reason.COLUMN, last && ragged ? "-1" : sheet.nameOf(last ? layout.width - 1 : first));
        }
    }

    private void checkVocabulary(List<String> items) {
        Set<String> marks = elements.stream().filter(Vocabulary::isYesOrNo).collect(Collectors.toSet());
        boolean twoWords = elements.size() <= 2;
        boolean square = all(
                range(0, sets.size()),
                row -> lists.get(row).size() == sets.size() && lists.get(row).indexOf("0") == row);
        if (items.size() > 2
                && (all(lists, Quantifiers::areDistinct)
                        ? twoWords && marks.equals(elements)
                        : twoWords || most(items, marks::contains))) {
            objectToFirst(Reason.MARKS, item -> marks.isEmpty() || marks.contains(item));
        } else if (sets.size() > 2
                && elements.size() > 1
                && (square || all(lists, list -> list.size() == elements.size()))) {
            // Distances are 0 on the diagonal, and rankings have the same items in every row.
            layout.object(Reason.MEASUREMENTS, 0, "");
        }
    }

    void checkElements() {
        List<String> items = lists.stream().flatMap(List::stream).toList();
        checkVocabulary(items);
        boolean words = most(items, item -> !Cells.isNumber(item));
        objectToFirst(
                Reason.ODD_ELEMENT,
                item -> !Cells.isNumber(item) && !(words && WORD.matcher(item).matches()));
        objectToFirst(Reason.ODD_NAME, item -> words && (Cells.isNumber(item) || Vocabulary.MISSING.matches(item)));
        for (Listed set : sets) {
            Set<String> seen = new HashSet<>();
            set.items().stream()
                    .filter(item -> !seen.add(item))
                    .limit(1)
                    .forEach(item -> layout.object(Reason.REPEATED, set.line(), item));
            if (set.items().isEmpty() && !sheet.rows.get(0).isMarkedAsSet()) {
                layout.object(Reason.EMPTY_SET, set.line(), set.name());
            }
        }
        if (!sheet.counts.isEmpty() && (!areSizes(sheet.counts, lists) || any(sheet.counts, count -> count < 3))) {
            layout.object(Reason.COUNTS, sheet.headerLine, "");
        }
    }

    private void objectToFirst(Reason reason, Predicate<String> kind) {
        Set<String> odd = elements.stream().filter(kind).collect(Collectors.toSet());
        sets.stream()
                .filter(set -> any(set.items(), odd::contains))
                .limit(1)
                .forEach(set -> layout.object(
                        reason,
                        set.line(),
                        set.items().stream().filter(odd::contains).findFirst().orElseThrow()));
    }
}
