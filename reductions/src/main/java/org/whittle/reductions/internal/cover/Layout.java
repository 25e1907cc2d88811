package org.whittle.reductions.internal.cover;

import static java.util.Objects.requireNonNull;
import static org.whittle.reductions.internal.sheet.Quantifiers.all;
import static org.whittle.reductions.internal.sheet.Quantifiers.any;
import static org.whittle.reductions.internal.sheet.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.sheet.Vocabulary.COST;
import static org.whittle.reductions.internal.sheet.Vocabulary.ELEMENT;
import static org.whittle.reductions.internal.sheet.Vocabulary.NAME;
import static org.whittle.reductions.internal.sheet.Vocabulary.SET;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.whittle.core.internal.util.Names;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.CoverOptions;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;

/** One way in which the cells of a sheet stand for sets. It accounts for every cell, or objects. */
abstract class Layout {
    final Sheet sheet;
    final List<Row> rows;
    final int width;
    final List<Objection> objections = new ArrayList<>();
    final Set<String> universe;

    /** The names of the layouts, in the order in which they are offered. */
    enum Format {
        MATRIX_ROWS("as the rows of an incidence matrix"),
        MATRIX_COLUMNS("as the columns of an incidence matrix"),
        LONG("with a row for each pair of a set and an element"),
        LONG_HOLDERS("with a row for each pair of an element and a set"),
        NAMED("named by the first column"),
        TERMINATED("each closed by a mark that is no element"),
        COSTS("each after a cost or a count"),
        LINES("one on each line"),
        HOLDERS("with a line for each element that lists its sets"),
        COLUMNS("one in each column");

        static final String HEADER = "-header";
        private final String manner;

        Format(String manner) {
            this.manner = manner;
        }

        /** Columns and matrices find their own headings. */
        boolean takesHeader() {
            return this != COLUMNS && this != MATRIX_ROWS && this != MATRIX_COLUMNS;
        }

        static Format of(CoverOptions options) {
            return Names.lookUp("format", options.format().replace(HEADER, ""), values());
        }
    }

    /** A set with its elements in the file's order. The name is empty if it has none. */
    record Listed(int line, String name, List<String> items) {}

    Layout(Sheet sheet) {
        this.sheet = sheet;
        this.rows = sheet.rows;
        this.width = Row.width(rows);
        this.universe = new LinkedHashSet<>(sheet.universe);
    }

    /** Whether the sheet looks enough like this layout for it to be offered. */
    abstract boolean isPossible();

    /** Whether a possible layout shows so clearly that it may be taken without asking. */
    abstract boolean isClear();

    abstract List<Listed> sets();

    void object(Reason reason, int line, String cell) {
        objections.add(new Objection(reason, line, Source.quote(cell), ""));
    }

    /** Objects to a column, which the user may ignore. */
    void objectToColumn(Reason reason, String column) {
        objections.add(new Objection(reason, 0, column, column));
    }

    /** Whether the headings put the elements in the first column, or the sets in the second. */
    boolean headsElementsFirst() {
        String first = sheet.headings.cell(0);
        String second = sheet.headings.cell(1);
        boolean setsSecond = SET.matches(second) || NAME.matches(second);
        return (ELEMENT.matches(first) && !ELEMENT.matches(second))
                || (setsSecond && !first.isEmpty() && !NAME.matches(first));
    }

    boolean headsElementsThenSets() {
        return ELEMENT.matches(sheet.headings.cell(0)) && SET.matches(sheet.headings.cell(1));
    }

    /** One set for all the rows of a name. */
    static List<Listed> joined(List<Listed> rows) {
        Map<String, List<Listed>> sets =
                rows.stream().collect(Collectors.groupingBy(Listed::name, LinkedHashMap::new, Collectors.toList()));
        Function<List<Listed>, Listed> join = parts -> new Listed(
                parts.get(0).line(),
                parts.get(0).name(),
                parts.stream().flatMap(part -> part.items().stream()).distinct().toList());
        return sets.size() == rows.size()
                ? rows
                : sets.values().stream().map(join).toList();
    }

    /** The sets, given each element with the sets that hold it. */
    List<Listed> transposed(List<Listed> elements) {
        Map<String, Listed> sets =
                new TreeMap<>(Comparator.comparing(String::length).thenComparing(String::compareTo));
        universe.clear();
        for (Listed element : elements) {
            universe.add(element.name());
            for (String set : element.items()) {
                sets.putIfAbsent(set, new Listed(element.line(), set, new ArrayList<>()));
                requireNonNull(sets.get(set)).items().add(element.name());
            }
        }
        return List.copyOf(sets.values());
    }

    /** With {@code foldCase}, words that differ only in case are one element, unless a set has both. */
    final CoverReading read(CoverOptions options, boolean foldCase) {
        List<Listed> sets = sets();
        boolean named = any(sets, set -> !set.name().isEmpty());
        Set<String> names = new LinkedHashSet<>();
        Set<String> items = new LinkedHashSet<>();
        for (Listed set : sets) {
            if (named && (set.name().isEmpty() || !names.add(set.name()))) {
                object(set.name().isEmpty() ? Reason.NO_NAME : Reason.NAME_TWICE, set.line(), set.name());
            }
            for (String item : set.items()) {
                if (items.add(item) && !universe.isEmpty() && !universe.contains(item)) {
                    object(Reason.UNIVERSE, set.line(), item);
                }
            }
        }
        if (items.isEmpty() || sheet.totalLine > 0) {
            object(items.isEmpty() ? Reason.NO_ELEMENTS : Reason.TOTAL, sheet.totalLine, "");
        }
        sheet.leftOut.forEach(heading -> object(COST.matches(heading) ? Reason.COSTS : Reason.LEFT_OUT, 0, heading));
        boolean fold = foldCase
                && all(
                        sets,
                        set -> areDistinct(
                                set.items().stream().map(Layout::folded).toList()));
        UnaryOperator<String> key = fold ? Layout::folded : item -> item;
        noticeCase(names, name -> name);
        noticeCase(items, key);
        // Numbers come in ascending order, then names in order of appearance. Stored results depend on this order.
        List<String> elements = new ArrayList<>(items);
        elements.sort(Comparator.comparingLong(item -> Cells.isNatural(item) ? Long.parseLong(item) : Long.MAX_VALUE));
        Map<String, Integer> numbers = new HashMap<>();
        elements.removeIf(item -> numbers.putIfAbsent(key.apply(item), numbers.size()) != null);
        ToIntFunction<String> number = item -> requireNonNull(numbers.get(key.apply(item)));
        List<int[]> numbered = sets.stream()
                .map(set -> set.items().stream()
                        .mapToInt(number)
                        .sorted()
                        .distinct()
                        .toArray())
                .toList();
        String uncovered = universe.stream()
                .filter(item -> !items.contains(item))
                .findFirst()
                .orElse("");
        SetCover cover = new SetCover(elements.size(), numbered);
        return new CoverReading(
                options,
                cover,
                List.copyOf(names),
                elements::get,
                manner(Format.of(options), named),
                uncovered,
                objections);
    }

    private String manner(Format format, boolean named) {
        return (format == Format.LINES && rows.get(0).form() == Row.Form.BRACKETED ? "each in brackets" : format.manner)
                + (named && format != Format.NAMED ? ", with names" : "")
                + (sheet.headerLine == 0 ? "" : ", below a header on line " + sheet.headerLine)
                + (sheet.universe.isEmpty() ? "" : ", after their universe");
    }

    /** Mathematics tells a from A and x1 from X1, so only words are folded. */
    private static String folded(String name) {
        return name.chars().filter(Character::isLetter).count() > 1 ? name.toLowerCase(Locale.ROOT) : name;
    }

    private void noticeCase(Set<String> names, UnaryOperator<String> key) {
        Map<String, String> spellings = new HashMap<>();
        for (String name : names) {
            String other = spellings.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (other != null) {
                Reason reason = key.apply(name).equals(key.apply(other)) ? Reason.CASE_JOINED : Reason.CASE_APART;
                objections.add(new Objection(reason, 0, Source.quote(other) + " and " + Source.quote(name), ""));
            }
        }
    }
}
