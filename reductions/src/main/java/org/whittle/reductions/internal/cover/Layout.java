package org.whittle.reductions.internal.cover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.CoverOptions;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** One way in which the cells of a table stand for sets. It accounts for every cell, or objects. */
abstract class Layout {
    final Sheet table;
    final List<Row> rows;
    final List<Objection> objections = new ArrayList<>();
    final Set<String> universe;

    /** The names of the layouts, in the order in which they are offered. */
    enum Format {
        MATRIX_ROWS(table -> new Matrix(table, true)),
        MATRIX_COLUMNS(table -> new Matrix(table, false)),
        LONG(table -> new LongForm(table, false)),
        LONG_HOLDERS(table -> new LongForm(table, true)),
        NAMED(table -> new NamedRows(table, false)),
        TERMINATED(table -> new ExtraNumber(table, true)),
        COSTS(table -> new ExtraNumber(table, false)),
        LINES(PlainRows::new),
        HOLDERS(table -> new NamedRows(table, true)),
        COLUMNS(Columns::new);

        static final String HEADER = "-header";

        // The functions keep no state.
        @SuppressWarnings("ImmutableEnumChecker")
        final Function<Sheet, Layout> layout;

        Format(Function<Sheet, Layout> layout) {
            this.layout = layout;
        }

        /** Columns and matrices find their own headings. */
        boolean takesHeader() {
            return this != COLUMNS && this != MATRIX_ROWS && this != MATRIX_COLUMNS;
        }
    }

    /** How far a table shows that it has a layout: not at all, enough to offer it, or enough to take it. */
    enum Support {
        NONE,
        POSSIBLE,
        CLEAR;

        static Support of(boolean possible, boolean clear) {
            return !possible ? NONE : clear ? CLEAR : POSSIBLE;
        }
    }

    /** A set with its elements in the file's order. The name is empty if it has none. */
    record Listed(int line, String name, List<String> items) {}

    Layout(Sheet table) {
        this.table = table;
        this.rows = table.rows;
        this.universe = new LinkedHashSet<>(table.universe);
    }

    abstract Support support();

    abstract List<Listed> sets();

    /** Completes "4 sets over 6 elements, ...". */
    abstract String manner();

    /** Whether the headings put the elements in the first column, or the sets in the second. */
    boolean headsElementsFirst() {
        String second = table.headings.cell(1);
        return (Vocabulary.ELEMENT.matches(table.headings.cell(0)) && !Vocabulary.ELEMENT.matches(second))
                || (!table.headings.cell(0).isEmpty()
                        && !Vocabulary.NAME.matches(table.headings.cell(0))
                        && (Vocabulary.SET.matches(second) || Vocabulary.NAME.matches(second)));
    }

    /** The sets, given each element with the sets that hold it. */
    List<Listed> transposed(List<Listed> elements) {
        Map<String, Listed> sets = new HashMap<>();
        universe.clear();
        for (Listed element : elements) {
            universe.add(element.name());
            element.items()
                    .forEach(set -> sets.computeIfAbsent(set, key -> new Listed(element.line(), set, new ArrayList<>()))
                            .items()
                            .add(element.name()));
        }
        return sets.values().stream()
                .sorted(Comparator.comparing((Listed set) -> set.name().length())
                        .thenComparing(Listed::name))
                .toList();
    }

    /** With {@code foldCase}, longer names that differ only in case are one element, unless a set has both. */
    final CoverReading read(CoverOptions options, boolean foldCase) {
        List<Listed> sets = sets();
        List<String> names = names(sets);
        Set<String> items = new LinkedHashSet<>();
        for (Listed set : sets) {
            items.addAll(set.items());
            set.items().stream()
                    .filter(item -> !universe.isEmpty() && !universe.contains(item))
                    .limit(1)
                    .forEach(item -> objections.add(Reason.UNIVERSE.at(set.line(), Source.quote(item))));
        }
        if (items.isEmpty()) {
            objections.add(Reason.CELL.at(0, "a set with an element"));
        }
        table.total.ifPresent(row -> objections.add(Reason.TOTAL.at(row.line(), "")));
        table.leftOut.forEach(what -> objections.add((Vocabulary.COST.matches(what) ? Reason.COSTS : Reason.LEFT_OUT)
                .at(0, "the column " + Source.quote(what))));
        boolean fold = foldCase
                && sets.stream()
                        .allMatch(set -> Cells.areDistinct(
                                set.items().stream().map(Layout::folded).toList()));
        noticeCase(names, false, options);
        noticeCase(List.copyOf(items), fold, options);
        // Numbers come in ascending order, then names in order of appearance. Stored results depend on this order.
        Map<String, Integer> numbers = new HashMap<>();
        List<String> elements = items.stream()
                .sorted(Comparator.comparingLong(item -> Cells.isNatural(item) ? Long.parseLong(item) : Long.MAX_VALUE))
                .filter(item -> numbers.putIfAbsent(fold ? folded(item) : item, numbers.size()) == null)
                .toList();
        List<int[]> numbered = sets.stream()
                .map(set -> set.items().stream()
                        .mapToInt(item -> requireNonNull(numbers.get(fold ? folded(item) : item)))
                        .sorted()
                        .distinct()
                        .toArray())
                .toList();
        String manner = manner()
                + (table.headerLine == 0 ? "" : ", below a header on line " + table.headerLine)
                + (table.universe.isEmpty() ? "" : ", after their universe");
        String uncovered = universe.stream()
                .filter(item -> !items.contains(item))
                .findFirst()
                .orElse("");
        return new CoverReading(
                options, new SetCover(elements.size(), numbered), names, elements::get, manner, uncovered, objections);
    }

    /** Mathematics tells a from A and x1 from X1, so only words are folded. */
    private static String folded(String name) {
        return name.chars().filter(Character::isLetter).count() > 1 ? name.toLowerCase(Locale.ROOT) : name;
    }

    private void noticeCase(List<String> names, boolean fold, CoverOptions options) {
        Map<String, String> spellings = new LinkedHashMap<>();
        Set<Boolean> noticed = new HashSet<>();
        for (String name : names) {
            String other = spellings.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            boolean joined = other != null && fold && folded(name).equals(folded(other));
            if (other != null && !other.equals(name) && noticed.add(joined)) {
                objections.add(Reason.CASE.at(
                        0,
                        "names that differ only in case, such as " + Source.quote(other) + " and " + Source.quote(name)
                                + (joined
                                        ? ", are read as one; to keep them apart, give " + options
                                        : ", are kept apart")));
            }
        }
    }

    private List<String> names(List<Listed> sets) {
        if (sets.stream().allMatch(set -> set.name().isEmpty())) {
            return List.of();
        }
        Set<String> seen = new HashSet<>();
        sets.stream()
                .filter(set -> set.name().isEmpty() || !seen.add(set.name()))
                .limit(1)
                .forEach(set -> objections.add(
                        set.name().isEmpty()
                                ? Reason.CELL.at(set.line(), "a name, as the other sets have")
                                : Reason.NAME_TWICE.at(set.line(), Source.quote(set.name()))));
        return sets.stream().map(Listed::name).toList();
    }
}
