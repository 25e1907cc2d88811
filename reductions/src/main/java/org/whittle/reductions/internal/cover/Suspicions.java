package org.whittle.reductions.internal.cover;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.Layout.Listed;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.EndColumn;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** What speaks against lists of elements, whichever layout they came from. */
final class Suspicions {
    static final int NO_COLUMN = -1;
    private static final Pattern NAME = Pattern.compile("(?!.*(\\.\\.|…))[^:=\\[\\]{}]*\\p{L}[^:=\\[\\]{}]*");

    private final Sheet table;
    private final List<Listed> sets;
    private final List<List<String>> lists;
    private final Set<String> elements;
    private final List<Objection> found = new ArrayList<>();

    private Suspicions(Sheet table, List<Listed> sets) {
        this.table = table;
        this.sets = sets;
        this.lists = sets.stream().map(Listed::items).toList();
        this.elements = union(lists);
    }

    /** For sets in rows, whose elements start in a column, or in {@link #NO_COLUMN} if a set has many rows. */
    static List<Objection> against(Sheet table, List<Listed> sets, int first) {
        Suspicions suspicions = new Suspicions(table, sets);
        suspicions.checkFirstRow();
        suspicions.checkRows();
        if (first != NO_COLUMN && table.rows.get(0).form() != Row.Form.BRACKETED) {
            suspicions.checkColumns(first);
            suspicions.checkEnds(first);
        }
        suspicions.checkElements();
        return suspicions.found;
    }

    static List<Objection> againstElements(Sheet table, List<Listed> sets) {
        Suspicions suspicions = new Suspicions(table, sets);
        suspicions.checkElements();
        return suspicions.found;
    }

    /** The items of a row from a column on, without the missing values that pad a short row of numbers. */
    static List<String> items(Row row, int from) {
        List<String> items = row.items(from);
        int end = items.size();
        while (end > 0 && !Cells.isNumber(items.get(end - 1)) && Vocabulary.MISSING.matches(items.get(end - 1))) {
            end--;
        }
        return end > 0 && Cells.isNumber(items.get(end - 1)) ? items.subList(0, end) : items;
    }

    static boolean bearsOutCounts(Sheet table, List<List<String>> lists) {
        List<Long> sizes = table.counts.isEmpty()
                ? List.of()
                : List.of((long) lists.size(), (long) union(lists).size());
        return !sizes.isEmpty() && sizes.containsAll(table.counts) && table.counts.containsAll(sizes);
    }

    private static Set<String> union(List<List<String>> lists) {
        return lists.stream().flatMap(List::stream).collect(Collectors.toSet());
    }

    private void checkRows() {
        List<Row> rows = table.rows;
        rows.stream()
                .filter(row -> row.label().isEmpty() != rows.get(0).label().isEmpty())
                .limit(1)
                .forEach(row -> found.add(Reason.HEADER.at(row.line(), Source.quote(row.label() + row.cell(0)))));
        // Some files give each set's cost on a line of its own, and others write a set as one string of bits.
        if (rows.size() > 2
                && !rows.get(0).isMarkedAsSet()
                && IntStream.iterate(sets.size() - 2, set -> set >= 0, set -> set - (sets.size() < 8 ? 1 : 2))
                        .allMatch(set -> lists.get(set).size() == 1)
                && (sets.size() >= 8 || lists.get(sets.size() - 1).size() == 1)) {
            found.add(Reason.SINGLETONS.at(0, ""));
        }
    }

    private void checkFirstRow() {
        Row top = table.rows.get(0);
        List<Row> below = table.rows.subList(1, table.rows.size());
        boolean costs = table.counts.contains((long) below.size()) && top.size() == below.size();
        if (table.foundHeaderLine > table.headerLine) {
            found.add(Reason.HEADER.at(top.line(), Source.quote(top.cell(0))));
        } else if (costs
                || (sets.size() > 2
                        && !top.isMarkedAsSet()
                        && table.headings.size() == 0
                        && table.counts.isEmpty()
                        && (Cells.areNumbers(top.items(0)) ? mayCount(top, below) : isStranger(top, below)))) {
            found.add(Reason.HEADER.at(top.line(), Source.quote(top.cell(0))).orSkip(true));
        }
    }

    /** Whether a first row of numbers counts the sets or the elements, or numbers the columns as a data frame does. */
    private boolean mayCount(Row top, List<Row> below) {
        List<String> numbers = top.items(0);
        Set<String> rest = union(lists.subList(1, lists.size()));
        boolean countsSets =
                numbers.contains(Integer.toString(sets.size() - 1)) || numbers.contains(Integer.toString(below.size()));
        boolean countsElements = numbers.contains(Integer.toString(rest.size()));
        boolean aloneOutOfOrder = numbers.size() <= 3
                && !EndColumn.ascends(numbers)
                && below.stream().anyMatch(row -> row.size() > 2)
                && lists.stream().skip(1).allMatch(list -> Cells.areNumbers(list) && EndColumn.ascends(list));
        return (numbers.size() == 2
                        && countsSets
                        && countsElements
                        && (rest.size() != below.size() || !Cells.areDistinct(numbers))
                        && Math.min(rest.size(), below.size()) > 2)
                || (numbers.size() == 1 && table.headerLine > table.foundHeaderLine)
                || ((numbers.size() == 1 || aloneOutOfOrder) && (countsSets || countsElements))
                || (top.form() == Row.Form.DELIMITED
                        && top.cell(0).equals("0")
                        && Cells.isCounting(numbers)
                        && below.stream().allMatch(row -> row.size() == top.size() || row.form() == Row.Form.PADDED))
                || isStranger(top, below);
    }

    /** Whether nothing in the first row recurs, and its words or numbers do not continue those of the other rows. */
    private boolean isStranger(Row top, List<Row> below) {
        List<String> numbers = elements.stream().filter(Cells::isNumber).toList();
        Set<String> rest = union(lists.subList(1, lists.size()));
        return Cells.isApart(top.items(0), below)
                && (numbers.size() == elements.size() && !lists.get(0).isEmpty()
                        ? EndColumn.isRange(rest) && !EndColumn.isRange(elements)
                        : !Cells.areAlike(top.cell(0), below.get(0).cell(0))
                                || Cells.areAlike(top.cell(0), top.cell(1))
                                        != Cells.areAlike(
                                                below.get(0).cell(0),
                                                below.get(0).cell(1)));
    }

    /** Columns of elements have the same kind of heading, and either all of them hold lists or none. */
    private void checkColumns(int first) {
        Row headings = table.headings;
        int width = Sheet.width(table.rows);
        IntPredicate holdsLists = column -> 2
                        * table.column(column).stream()
                                .filter(cell -> !Cells.isDecimal(cell)
                                        && Cells.list(cell).size() > 1
                                        && (cell.chars().anyMatch(c -> ",;|".indexOf(c) >= 0)
                                                || Cells.areNumbers(Cells.list(cell))))
                                .count()
                >= sets.size();
        IntPredicate headsElements = column -> Vocabulary.ELEMENT.matches(headings.cell(column))
                || (!headings.cell(column).isEmpty()
                        && (headings.cell(column + 1).isEmpty()
                                ? column + 1 < width
                                : Cells.areAlike(headings.cell(column), headings.cell(column + 1))))
                || (column > first && Cells.areAlike(headings.cell(column), headings.cell(column - 1)));
        IntPredicate isOther =
                IntStream.range(first, Math.min(width, first + 8)).anyMatch(holdsLists)
                        ? holdsLists.negate()
                        : IntStream.range(first, headings.size()).anyMatch(headsElements)
                                ? headsElements
                                        .negate()
                                        .and(column -> !headings.cell(column).isEmpty())
                                : column -> false;
        IntStream.range(first, width)
                .filter(isOther)
                .filter(column -> !String.join("", table.column(column)).isEmpty())
                .limit(1)
                .forEach(column ->
                        found.add(Reason.COLUMN.at(0, table.nameOf(column)).orIgnore(table.nameOf(column))));
        if (headings.size() >= width
                && width > first + 1
                && !headings.cells().stream().skip(first).allMatch(Vocabulary.ELEMENT::matches)) {
            checkGrid(first, width);
        }
    }

    /** Under headings of their own, cells may be amounts or the fields of a record. */
    private void checkGrid(int first, int width) {
        boolean full = lists.stream().allMatch(list -> list.size() == width - first);
        if (full
                && elements.stream().allMatch(Cells::isDecimal)
                && found.isEmpty()
                && !Cells.isCounting(table.headings.items(first))) {
            boolean whole = elements.stream().allMatch(Cells::isNumber);
            boolean sorted =
                    whole && lists.stream().allMatch(EndColumn::ascends) && sets.size() * (width - first - 1) > 5;
            if (!sorted
                    && !(whole && EndColumn.isRange(elements) && lists.stream().allMatch(Cells::areDistinct))) {
                found.add(Reason.MEASUREMENTS.at(0, ""));
            }
        } else if (full
                ? !Cells.areAlike(table.headings.cell(width - 2), table.headings.cell(width - 1))
                : table.rows.stream().anyMatch(row -> row.cells().contains("")) && elements.size() != width - first) {
            found.add(Reason.GRID.at(0, ""));
        }
    }

    private void checkEnds(int first) {
        int width = Sheet.width(table.rows);
        for (boolean last : new boolean[] {false, true}) {
            EndColumn column = EndColumn.of(lists, last);
            Set<String> rest = union(column.rests());
            long numbers = rest.stream().filter(Cells::isNumber).count();
            long unlike = column.ends().stream()
                    .filter(end -> 2 * numbers > rest.size()
                            ? !Cells.isNumber(end)
                            : numbers == 0 && !NAME.matcher(end).matches())
                    .count();
            if (column.standsApart() || (!rest.isEmpty() && unlike > 1 && 3 * unlike > sets.size())) {
                String name = !last
                        ? table.nameOf(first)
                        : table.rows.stream().allMatch(row -> row.size() == width) ? table.nameOf(width - 1) : "-1";
                found.add(Reason.COLUMN
                        .at(0, name.equals("-1") ? "-1, the last of each row," : name)
                        .orIgnore(name));
            }
        }
    }

    private void checkElements() {
        long items = lists.stream().mapToLong(List::size).sum();
        Set<String> marks = elements.stream().filter(Vocabulary::isYesOrNo).collect(Collectors.toSet());
        boolean repeats = !lists.stream().allMatch(Cells::areDistinct);
        if (items > 2
                && (marks.size() == elements.size()
                        ? marks.size() <= 2 || repeats
                        : repeats
                                && (elements.size() <= 2
                                        || 2
                                                        * lists.stream()
                                                                .flatMap(List::stream)
                                                                .filter(marks::contains)
                                                                .count()
                                                > items))) {
            object(Reason.MARKS, item -> marks.isEmpty() || marks.contains(item));
        } else if (sets.size() > 2
                && elements.size() > 1
                && (lists.stream().allMatch(list -> list.size() == elements.size()) || hasZeroDiagonal())) {
            found.add(Reason.MEASUREMENTS.at(0, ""));
        }

        boolean numbers =
                2 * lists.stream().flatMap(List::stream).filter(Cells::isNumber).count() >= items;
        Set<String> odd = elements.stream()
                .filter(item ->
                        !Cells.isNumber(item) && (numbers || !NAME.matcher(item).matches()))
                .collect(Collectors.toSet());
        object(Reason.ODD_ELEMENT, odd::contains);
        object(Reason.ODD_NAME, item -> !numbers && (Cells.isNumber(item) || Vocabulary.MISSING.matches(item)));
        for (Listed set : sets) {
            Set<String> seen = new HashSet<>();
            set.items().stream()
                    .filter(item -> !seen.add(item))
                    .limit(1)
                    .forEach(item -> found.add(Reason.REPEATED.at(set.line(), Source.quote(item))));
            if (set.items().isEmpty() && !table.rows.get(0).isMarkedAsSet()) {
                found.add(Reason.EMPTY_SET.at(set.line(), Source.quote(set.name())));
            }
        }
        // The smallest counts are as likely a set.
        if (!table.counts.isEmpty() && (!bearsOutCounts(table, lists) || Math.min(sets.size(), elements.size()) < 3)) {
            found.add(Reason.COUNTS.at(
                    table.headerLine,
                    Words.count(sets.size(), "set") + " over " + Words.count(elements.size(), "element")));
        }
    }

    private boolean hasZeroDiagonal() {
        return IntStream.range(0, sets.size())
                .allMatch(row -> lists.get(row).size() == sets.size()
                        && lists.get(row).get(row).equals("0"));
    }

    /** Objects to the first element of a kind. */
    private void object(Reason reason, Predicate<String> kind) {
        sets.stream()
                .flatMap(
                        set -> set.items().stream().filter(kind).map(item -> reason.at(set.line(), Source.quote(item))))
                .findFirst()
                .ifPresent(found::add);
    }
}
