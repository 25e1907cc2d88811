package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.count;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.most;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.range;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.ELEMENT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.cells.Cells;
import org.whittle.reductions.internal.cover.cells.Quantifiers;
import org.whittle.reductions.internal.cover.cells.Row;
import org.whittle.reductions.internal.cover.cells.Vocabulary;
import org.whittle.reductions.internal.cover.layouts.Layout;
import org.whittle.reductions.internal.cover.layouts.Listing.Listed;
import org.whittle.reductions.internal.cover.layouts.Objection;
import org.whittle.reductions.internal.cover.layouts.Objection.Reason;

/**
 * Raises the objections that can be made to lists of elements, whichever layout they came from: a title taken for a set, a
 * column of costs taken for elements, and the like.
 */
final class ListChecks {
    private static final Pattern WORD = Pattern.compile("(?!.*(\\.\\.|…))(?=.*\\p{L})[^:=\\[\\]{}]*");
    private static final Pattern SEPARATOR = Pattern.compile(" ?[,;|] ?");

    private final List<Objection> objections = new ArrayList<>();
    private final Signs signs;
    private final Sheet sheet;
    private final int width;
    private final List<Listed> sets;
    private final List<List<String>> lists;
    private final Set<String> elements;

    private ListChecks(Signs signs, List<Listed> sets) {
        this.signs = signs;
        this.sheet = signs.sheet;
        this.width = Row.width(sheet.rows);
        this.sets = sets;
        this.lists = sets.stream().map(Listed::items).toList();
        this.elements = Cells.union(lists);
    }

    static List<Objection> of(Signs signs, Layout layout, List<Listed> sets) {
        Sheet sheet = signs.sheet;
        ListChecks checks = new ListChecks(signs, sets);
        boolean pairs = layout == Layout.LONG || layout == Layout.LONG_HOLDERS;
        if (pairs) {
            checks.checkPairs(layout);
        } else if (layout == Layout.LINES
                && sets.size() > 1
                && checks.width > 1
                && !any(sheet.rows, Row::isMarkedAsSet)) {
            checks.checkBareLines();
        }
        if (layout != Layout.COLUMNS) {
            checks.checkRows();
            checks.checkSingletons();
        }
        if (!pairs && layout != Layout.COLUMNS && sheet.rows.get(0).form() != Row.Form.BRACKETED) {
            int first = layout == Layout.LINES || layout == Layout.TERMINATED ? 0 : 1;
            checks.checkColumns(first);
            checks.checkEnd(first, false);
            checks.checkEnd(first, true);
        }
        checks.checkElements();
        checks.checkCells();
        return checks.objections;
    }

    private void object(Reason reason, int line, String cell) {
        objections.add(Objection.to(reason, line, cell));
    }

    private void checkPairs(Layout layout) {
        Set<String> names = new HashSet<>();
        sets.stream()
                .filter(set -> !names.add(set.name().toLowerCase(Locale.ROOT)))
                .forEach(set -> object(Reason.ODD_NAME, set.line(), set.name()));
        if (layout == Layout.LONG && signs.show(layout) && !signs.showSetsFirst()) {
            object(Reason.ORIENTATION, 0, "");
        }
    }

    private void checkBareLines() {
        boolean headed = sheet.headings.size() > 0 && !any(sheet.headings.cells(), ELEMENT::matches);
        if (signs.mayStartWithNames()) {
            objections.add(new Objection(Reason.COLUMN, 0, sheet.nameOf(0), ""));
        } else if ((headed || any(sheet.rows, Row::hasGap)) && signs.suggest(Layout.COLUMNS)) {
            object(Reason.GRID, 0, "");
        }
    }

    private void checkRows() {
        Row top = sheet.rows.get(0);
        List<Row> below = sheet.rows.subList(1, sheet.rows.size());
        boolean costs = sheet.counts.contains((long) below.size()) && top.size() == below.size();
        boolean open = sets.size() > 2 && !top.isMarkedAsSet() && sheet.headings.size() == 0 && sheet.counts.isEmpty();
        int counting = open ? LeadingCounts.rows(sheet, lists) : 0;
        if (sheet.showsHeader && sheet.headerLine == 0) {
            object(Reason.ODD_ROW, top.line(), top.cell(0));
        } else if (counting > 0) {
            int last = sheet.rows.get(counting - 1).line();
            objections.add(new Objection(
                    Reason.LEADING_NUMBERS,
                    last,
                    counting == 1 ? "line " + last : "lines " + top.line() + " to " + last,
                    ""));
        } else if (costs
                || (lists.get(0).isEmpty() && !top.isMarkedAsSet())
                || (open && (isStranger(top, below) || numbersColumns(top, below)))) {
            object(Reason.FIRST_ROW, top.line(), top.cell(0));
        } else if (open && mayListUniverse(top)) {
            object(Reason.WHOLE_UNIVERSE, top.line(), "");
        }
        checkLabels(top, below);
    }

    private void checkLabels(Row top, List<Row> below) {
        for (Row row : below) {
            if (row.label().isEmpty() != top.label().isEmpty()) {
                object(Reason.ODD_ROW, row.line(), row.label().isEmpty() ? row.cell(0) : row.label());
            }
        }
    }

    private boolean mayListUniverse(Row top) {
        return top.label().isEmpty()
                && top.items(0).size() > 3
                && Set.copyOf(top.items(0)).equals(Cells.union(lists.subList(1, lists.size())));
    }

    /** Some files give each set's cost on a line of its own. */
    private void checkSingletons() {
        int size = lists.size();
        boolean alternate = size >= 8
                && all(
                        range(1, size / 2 + 1),
                        back -> lists.get(size - 2 * back).size() == 1);
        if (!sheet.rows.get(0).isMarkedAsSet() && (alternate || (size > 2 && all(lists, list -> list.size() == 1)))) {
            object(Reason.SINGLETONS, 0, "");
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

    /** A data frame without headings numbers its columns from 0, and pads its short rows. */
    private static boolean numbersColumns(Row top, List<Row> below) {
        return top.form() == Row.Form.DELIMITED
                && top.cell(0).equals("0")
                && Cells.isCounting(top.cells())
                && all(below, row -> row.size() == top.size() || row.padding() > 0);
    }

    /** Columns of elements have the same kind of heading, and either all of them hold lists or none. */
    private void checkColumns(int first) {
        Row headings = sheet.headings;
        List<Integer> columns = range(first, width);
        Predicate<Integer> holdsLists =
                column -> 2 * count(sheet.rows, row -> Cells.isList(row.cell(column))) >= sets.size();
        Predicate<Integer> headsElements = column -> headings.cell(column).isEmpty()
                || Vocabulary.ELEMENT.matches(headings.cell(column))
                || (headings.cell(column + 1).isEmpty() && column + 1 < width)
                || Cells.areAlike(headings.cell(column), headings.cell(column + 1))
                || (column > first && Cells.areAlike(headings.cell(column), headings.cell(column - 1)));
        Predicate<Integer> holdsElements =
                any(range(first, Math.min(width, first + 8)), holdsLists) ? holdsLists : headsElements;
        if (any(columns, holdsElements)) {
            columns.stream()
                    .filter(column ->
                            !holdsElements.test(column) && !all(Row.column(sheet.rows, column), String::isEmpty))
                    .findFirst()
                    .ifPresent(column -> objections.add(Objection.toColumn(Reason.COLUMN, sheet.nameOf(column))));
        }
        if (headings.size() >= width && columns.size() > 1 && !all(headings.from(first), Vocabulary.ELEMENT::matches)) {
            checkGrid(headings.from(first));
        }
    }

    /** Under headings of their own, cells may be amounts or the fields of a record. */
    private void checkGrid(List<String> headings) {
        boolean full = all(lists, list -> list.size() == headings.size());
        if (full && all(elements, Cells::isDecimal) && objections.isEmpty() && !Cells.isCounting(headings)) {
            boolean sorted = all(lists, Cells::ascend) && sets.size() * (headings.size() - 1) > 5;
            if (!sorted && !(Cells.isRange(elements) && all(lists, Quantifiers::areDistinct))) {
                object(Reason.MEASUREMENTS, 0, "");
            }
        } else if (full
                ? !Cells.areAlike(headings.get(0), headings.get(1))
                : any(sheet.rows, Row::hasGap) && elements.size() != headings.size()) {
            object(Reason.GRID, 0, "");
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
                && width > first + 2
                && most(
                        sheet.rows,
                        row -> row.size() == width && row.cell(width - 2).isEmpty());
        if (remarks || column.standsApart() || (!rest.isEmpty() && unlike > 1 && 3 * unlike > sets.size())) {
            boolean ragged = !remarks && any(sheet.rows, row -> row.size() < width);
            objections.add(
                    Objection.toColumn(Reason.COLUMN, last && ragged ? "-1" : sheet.nameOf(last ? width - 1 : first)));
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
            object(Reason.MEASUREMENTS, 0, "");
        }
    }

    private void checkElements() {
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
                    .forEach(item -> object(Reason.REPEATED, set.line(), item));
            if (set.items().isEmpty() && !sheet.rows.get(0).isMarkedAsSet()) {
                object(Reason.EMPTY_SET, set.line(), set.name());
            }
        }
        if (!sheet.counts.isEmpty() && (!sheet.hasCountsOf(lists) || any(sheet.counts, count -> count < 3))) {
            object(Reason.COUNTS, sheet.headerLine, "");
        }
    }

    /** Looks for cells that the first layer may have left in one piece, or that a spreadsheet may have altered. */
    private void checkCells() {
        boolean tags = most(elements, element -> element.startsWith("#"));
        objectToFirst(
                Reason.RUN_TOGETHER,
                item -> isRunTogether(item) || (!tags && item.startsWith("#") && item.matches("#[ \\p{Ll}].*")));
        boolean numbered = most(sets, set -> set.name().startsWith("#"));
        for (Listed set : sets) {
            if ((set.name().startsWith("#") && !numbered)
                    || (isRunTogether(set.name()) && set.name().matches(".*[,;|]\\S.*"))) {
                object(Reason.RUN_TOGETHER, set.line(), set.name());
            }
            set.items().stream()
                    .filter(sheet.remarks::containsKey)
                    .forEach(item -> objections.add(new Objection(
                            Reason.ALTERED_CELL,
                            set.line(),
                            Source.quote(item) + " is no element: " + sheet.remarks.get(item),
                            "")));
        }
    }

    /** "Paris, Texas" is a name even beside Paris. "a, b" is none beside a and b, nor "a,b" or "a # old" beside a. */
    private boolean isRunTogether(String name) {
        List<String> parts = List.of(SEPARATOR.split(name, -1));
        return (name.contains(" #") && elements.contains(name.substring(0, name.indexOf(" #"))))
                || (parts.size() > 1
                        && (name.matches(".*[,;|](\\S.*)?")
                                ? any(parts, elements::contains)
                                : all(parts, elements::contains)));
    }

    private void objectToFirst(Reason reason, Predicate<String> kind) {
        Set<String> odd = elements.stream().filter(kind).collect(Collectors.toSet());
        sets.stream()
                .filter(set -> any(set.items(), odd::contains))
                .limit(1)
                .forEach(set -> object(
                        reason,
                        set.line(),
                        set.items().stream().filter(odd::contains).findFirst().orElseThrow()));
    }
}
