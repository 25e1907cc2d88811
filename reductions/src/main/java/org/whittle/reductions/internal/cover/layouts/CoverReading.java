package org.whittle.reductions.internal.cover.layouts;

import static java.util.Objects.requireNonNull;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.internal.util.Words;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.cells.Cells;
import org.whittle.reductions.internal.cover.layouts.Listing.Listed;
import org.whittle.reductions.internal.cover.layouts.Objection.Reason;
import org.whittle.reductions.internal.cover.layouts.Objection.Weight;

/**
 * The set system that a file holds if it is read with certain options, together with the objections to reading it so.
 *
 * @param names of the sets; empty if the file gives none
 * @param costs of the sets as the file writes them; empty if it gives none
 * @param elements gives the name of each element
 * @param manner completes "4 sets over 6 elements, ..."
 * @param uncovered an element that is in no set, or empty
 */
public record CoverReading(
        CoverOptions options,
        SetCover cover,
        List<String> names,
        List<String> costs,
        IntFunction<String> elements,
        String manner,
        String uncovered,
        List<Objection> objections) {
    private static final int SHOWN_ELEMENTS = 6;

    /** Numbers the elements of some sets. Two items are one element if they have the same key. */
    public static CoverReading of(CoverOptions options, Listing sets, UnaryOperator<String> key, String manner) {
        List<Objection> objections = new ArrayList<>(sets.misfits());
        boolean named = any(sets.lists(), set -> !set.name().isEmpty());
        Set<String> names = new LinkedHashSet<>();
        Set<String> items = new LinkedHashSet<>();
        for (Listed set : sets.lists()) {
            if (named && (set.name().isEmpty() || !names.add(set.name()))) {
                objections.add(Objection.to(
                        set.name().isEmpty() ? Reason.NO_NAME : Reason.NAME_TWICE, set.line(), set.name()));
            }
            for (String item : set.items()) {
                if (items.add(item)
                        && !sets.universe().isEmpty()
                        && !sets.universe().contains(item)) {
                    objections.add(Objection.to(Reason.UNIVERSE, set.line(), item));
                }
            }
        }
        objections.addAll(items.isEmpty() ? List.of(Objection.to(Reason.NO_ELEMENTS, 0, "")) : List.of());
        // Numbers come in ascending order, then names in order of appearance. Stored results depend on this order.
        List<String> elements = new ArrayList<>(items);
        elements.sort(Comparator.comparingLong(item -> Cells.isNatural(item) ? Long.parseLong(item) : Long.MAX_VALUE));
        Map<String, Integer> byKey = new HashMap<>();
        elements.removeIf(item -> byKey.putIfAbsent(key.apply(item), byKey.size()) != null);
        Map<String, Integer> numbers = items.stream()
                .collect(Collectors.toMap(item -> item, item -> requireNonNull(byKey.get(key.apply(item)))));
        List<int[]> numbered = sets.lists().stream()
                .map(set -> set.items().stream()
                        .mapToInt(item -> requireNonNull(numbers.get(item)))
                        .sorted()
                        .distinct()
                        .toArray())
                .toList();
        List<String> costs = sets.lists().stream().map(Listed::cost).toList();
        return new CoverReading(
                options,
                new SetCover(elements.size(), numbered),
                List.copyOf(names),
                all(costs, String::isEmpty) ? List.of() : costs,
                elements::get,
                manner,
                sets.universe().stream()
                        .filter(item -> !items.contains(item))
                        .findFirst()
                        .orElse(""),
                objections);
    }

    public String description() {
        return Words.count(cover.sets().size(), "set") + " over " + Words.count(cover.elements(), "element") + ", "
                + manner;
    }

    /** Some of the sets, as in {@code A = {1, 2}, "Mill Lane" = {2, 3}}. */
    public String show(int from, int to) {
        return IntStream.range(from, Math.min(to, cover.sets().size()))
                .mapToObj(index -> {
                    int[] set = cover.sets().get(index);
                    return Arrays.stream(set)
                            .limit(SHOWN_ELEMENTS)
                            .mapToObj(elements)
                            .map(CoverReading::quoted)
                            .collect(Collectors.joining(
                                    ", ",
                                    names.isEmpty() ? "{" : quoted(names.get(index)) + " = {",
                                    set.length > SHOWN_ELEMENTS ? ", ...}" : "}"));
                })
                .collect(Collectors.joining(", "));
    }

    private static String quoted(String name) {
        return name.matches("[\\p{L}\\p{N}_.-]+")
                ? name
                : '"' + name.replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** Whether the file gives costs that make a difference, be they read or not. */
    public boolean hasCosts() {
        return Set.copyOf(costs).size() > 1 || any(objections, objection -> objection.reason() == Reason.COSTS);
    }

    /** Whether no objection is heavier than a weight. */
    public boolean isWithin(Weight weight) {
        return all(objections, objection -> objection.weight().compareTo(weight) <= 0);
    }

    public boolean hasSameSets(CoverReading other) {
        return Arrays.deepEquals(cover.sets().toArray(), other.cover.sets().toArray());
    }
}
