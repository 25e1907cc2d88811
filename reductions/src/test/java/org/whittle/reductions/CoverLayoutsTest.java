package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.core.InputException;

/** Writes known set systems in every layout, among titles, counts, costs and totals, and in several languages. */
class CoverLayoutsTest {
    private static final int FILES = Integer.getInteger("whittle.campaign", 40);

    /** The headings for sets, elements, costs, totals and flags, the words for yes and no, and a title. */
    private static final List<List<String>> LANGUAGES = Stream.of(
                    "Set,Elements,Cost,Total,Covered,yes,no,Fire stations",
                    "Standort,Orte,Kosten,Summe,Erreicht,ja,nein,Bericht vom Mai",
                    "Caserne,Communes,Loyer,Nombre,Desservie,oui,non,Rapport annuel",
                    "Sede,Barrios,Alquiler,Cuenta,Cubre,sí,no,Informe 2024",
                    "Asema,Kunnat,Hinta,Yhteensä,Kattaa,TRUE,FALSE,Paloasemat")
            .map(words -> List.of(words.split(",")))
            .toList();

    private static final List<String> WORDS =
            List.of("Alder", "Birch Row", "Cedar", "Dun", "Elm Cross", "Fern", "Gorse", "Holt", "Ivy", "Juniper");

    private static final List<String> AWKWARD_WORDS =
            List.of("C#", "Café", "F# Row", "Gate #2", "Müller", "Dock # A", "Niño", "Cé", "Ångström", "#Elm");
    private static final List<String> AWKWARD_NAMES =
            List.of("Post; ", "Post, ", "Post\t", "Post | ", "Pôst #", "Post # ");

    enum Shape {
        LINES,
        COUNTED,
        TERMINATED,
        BRACKETS,
        NAMED,
        NUMBERED,
        LISTS,
        HOLDERS,
        LONG,
        FLAGGED,
        COLUMNS,
        MATRIX_ROWS,
        MATRIX_COLUMNS
    }

    @ParameterizedTest
    @EnumSource
    void aFileIsReadRightlyOrTheRightReadingIsOffered(Shape shape) {
        List<String> faults = new ArrayList<>();

        for (int seed = 0; seed < FILES; seed++) {
            Sample sample = new Sample(new Random(31L * seed * seed + 7919L * seed + shape.ordinal()), seed % 4 == 3);
            String text = sample.text(shape);
            try {
                Reduction reduction = new SourceReader(Problem.SET_COVER).parse("file", text);
                if (!sample.isReadIn(reduction)) {
                    faults.add(text + "\nis misread as " + reduction.description() + " " + reduction.firstSets());
                }
            } catch (InputException refusal) {
                List<Reduction> offered = CoverOffer.in(refusal.getMessage()).stream()
                        .map(offer -> offer.reader().parse("file", text))
                        .toList();

                if (offered.stream().noneMatch(sample::isReadIn)) {
                    faults.add(text + "\nis refused without the right offer: " + refusal.getMessage());
                }
            }
        }
        assertEquals(
                0, faults.size(), shape + faults.stream().limit(3).collect(Collectors.joining("\n\n", "\n", "\n")));
    }

    /** A set system, and the habits of whoever writes it down. */
    private static final class Sample {
        private final Random random;
        private final int elements;
        private final List<List<Integer>> sets = new ArrayList<>();
        private final List<String> words;
        private final boolean awkward;

        /** A layout by element gives its sets in the order of their names, which then have to be alike. */
        private boolean sortedByName;

        private final List<List<String>> rows = new ArrayList<>();

        Sample(Random random, boolean awkward) {
            this.random = random;
            this.awkward = awkward;
            this.elements = 7 + random.nextInt(4);
            this.words = LANGUAGES.get(random.nextInt(LANGUAGES.size()));
            while (sets.size() < 6
                    || sets.stream().flatMap(List::stream).distinct().count() < elements) {
                List<Integer> all = IntStream.range(0, elements).boxed().collect(Collectors.toList());
                Collections.shuffle(all, random);
                sets.add(all.stream().limit(2 + random.nextInt(4)).sorted().toList());
            }
        }

        /** Compares, up to the order of the elements, the sets that hold each. */
        boolean isReadIn(Reduction reduction) {
            Stream<String> holders = IntStream.range(0, elements)
                    .mapToObj(element -> IntStream.range(0, sets.size())
                            .filter(set -> sets.get(set).contains(element))
                            .mapToObj(set -> Integer.toString(set + 1))
                            .collect(Collectors.joining(" ")));
            return Stream.concat(holders, Stream.of("p hs " + sets.size() + " " + elements))
                    .sorted()
                    .toList()
                    .equals(reduction.sourceText().lines().sorted().toList());
        }

        private boolean sometimes() {
            return random.nextInt(3) == 0;
        }

        private void row(Object... parts) {
            rows.add(Stream.of(parts)
                    .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                    .map(String::valueOf)
                    .toList());
        }

        private static List<String> each(int count, IntFunction<String> cell) {
            return IntStream.range(0, count).mapToObj(cell).toList();
        }

        private static List<Object> onlyIf(boolean wanted, Object cell) {
            return wanted ? List.of(cell) : List.of();
        }

        String text(Shape shape) {
            sortedByName = shape == Shape.HOLDERS;
            boolean bare = shape.compareTo(Shape.BRACKETS) <= 0 || shape == Shape.NUMBERED;
            int base = shape == Shape.TERMINATED ? 1 : random.nextInt(2);
            IntFunction<String> element = bare || sometimes()
                    ? number -> "" + (number + base)
                    : awkward
                            ? number -> inEitherForm(AWKWARD_WORDS.get(number))
                            : sometimes() ? number -> "t" + number : WORDS::get;
            List<String> costs = each(
                    sets.size(),
                    sometimes() ? set -> (1 + random.nextInt(20)) + ".25" : set -> "" + (12 + random.nextInt(900)));
            if (sometimes()) {
                row(words.get(7));
            }
            if (bare && shape != Shape.BRACKETS && sometimes()) {
                counts();
            }
            List<String> shownCosts = sometimes() ? costs : List.of();
            if (shape.compareTo(Shape.LISTS) <= 0) {
                rowForEachSet(shape, element, shownCosts);
            } else if (shape.compareTo(Shape.COLUMNS) <= 0) {
                lists(shape, element, shownCosts);
            } else {
                matrix(shape == Shape.MATRIX_ROWS, element, shownCosts);
            }
            return joined(bare);
        }

        private String joined(boolean bare) {
            String separator =
                    bare && random.nextBoolean() ? " " : List.of(",", ";", "\t").get(random.nextInt(3));
            return rows.stream()
                    .map(row -> row.stream()
                            .map(cell -> (cell.contains(separator) || (cell.contains(",") && !awkward)) && !bare
                                    ? '"' + cell + '"'
                                    : cell)
                            .collect(Collectors.joining(separator)))
                    .collect(Collectors.joining("\n"));
        }

        private void counts() {
            List<Integer> counts = sometimes() ? List.of(sets.size(), elements) : List.of(elements, sets.size());
            (sometimes() ? counts.stream().map(List::of) : Stream.of(counts)).forEach(this::row);
        }

        private String inEitherForm(String name) {
            return Normalizer.normalize(name, random.nextBoolean() ? Normalizer.Form.NFC : Normalizer.Form.NFD);
        }

        private String name(int set) {
            String start = sortedByName
                    ? "Pôst #"
                    : set % 3 == 1 ? AWKWARD_NAMES.get((set + elements) % AWKWARD_NAMES.size()) : "Post ";
            return (awkward ? inEitherForm(start) : "Post ") + (char) ('A' + set);
        }

        private void rowForEachSet(Shape shape, IntFunction<String> element, List<String> costs) {
            boolean priced = !costs.isEmpty();
            if (shape == Shape.LISTS || (shape == Shape.NAMED && random.nextBoolean())) {
                row(words.get(0), onlyIf(priced, words.get(2)), words.get(1));
            }
            for (int set = 0; set < sets.size(); set++) {
                List<String> items = sets.get(set).stream().map(element::apply).toList();
                List<Object> cost = priced ? List.of(costs.get(set)) : List.of();
                switch (shape) {
                    case LINES -> row(cost, items);
                    case COUNTED -> row(cost, items.size(), items);
                    case TERMINATED -> row(cost, items, 0);
                    case BRACKETS -> row("S" + set + " = {" + String.join(", ", items) + "}");
                    case NUMBERED -> row(set + 1, cost, items);
                    case NAMED -> row(name(set), cost, items);
                    default -> row(name(set), cost, String.join(", ", items));
                }
            }
        }

        private void lists(Shape shape, IntFunction<String> element, List<String> costs) {
            if (shape == Shape.HOLDERS) {
                row("element", "sets");
                IntStream.range(0, elements)
                        .forEach(item -> row(
                                element.apply(item),
                                IntStream.range(0, sets.size())
                                        .filter(set -> sets.get(set).contains(item))
                                        .mapToObj(this::name)
                                        .toList()));
            } else if (shape == Shape.COLUMNS) {
                row(each(sets.size(), this::name));
                IntStream.range(0, 5)
                        .forEach(place -> row(each(
                                sets.size(),
                                set -> place < sets.get(set).size()
                                        ? element.apply(sets.get(set).get(place))
                                        : "")));
            } else {
                boolean flagged = shape == Shape.FLAGGED;
                if (!sometimes()) {
                    row(
                            words.get(0),
                            onlyIf(!costs.isEmpty(), words.get(2)),
                            words.get(1),
                            onlyIf(flagged, words.get(4)));
                }
                for (int set = 0; set < sets.size(); set++) {
                    for (int item = 0; item < elements; item++) {
                        boolean member = sets.get(set).contains(item);
                        if (member || (flagged && sometimes())) {
                            row(
                                    name(set),
                                    costs.isEmpty() ? costs : costs.get(set),
                                    element.apply(item),
                                    onlyIf(flagged, words.get(member ? 5 : 6)));
                        }
                    }
                }
            }
        }

        private void matrix(boolean setsInRows, IntFunction<String> element, List<String> costs) {
            List<String> marks = List.of(List.of("1", "0"), List.of("x", ""), words.subList(5, 7))
                    .get(random.nextInt(3));
            List<List<String>> lines = new ArrayList<>();
            boolean totals = sometimes();
            List<String> top = new ArrayList<>(List.of(sometimes() ? "" : words.get(0)));
            top.addAll(each(elements, element));
            top.addAll(each(costs.isEmpty() ? 0 : 1, column -> words.get(2)));
            top.addAll(each(totals ? 1 : 0, column -> words.get(3)));
            lines.add(top);
            for (int set = 0; set < sets.size(); set++) {
                List<Integer> items = sets.get(set);
                List<String> line = new ArrayList<>(List.of(name(set)));
                line.addAll(each(elements, item -> marks.get(items.contains(item) ? 0 : 1)));
                line.addAll(costs.isEmpty() ? costs : List.of(costs.get(set)));
                line.addAll(each(totals ? 1 : 0, column -> "" + items.size()));
                lines.add(line);
            }
            if (setsInRows) {
                lines.forEach(this::row);
            } else {
                IntStream.range(0, top.size())
                        .forEach(column ->
                                row(each(lines.size(), line -> lines.get(line).get(column))));
            }
        }
    }
}
