package org.whittle.reductions.internal.cover;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.internal.util.Words;
import org.whittle.reductions.internal.sheet.CoverOptions;

/**
 * A Set Cover file as some options make it out.
 *
 * @param names of the sets; empty if the file gives none
 * @param elements gives the name of each element
 * @param manner completes "4 sets over 6 elements, ..."
 * @param uncovered an element that is in no set, or empty
 */
public record CoverReading(
        CoverOptions options,
        SetCover cover,
        List<String> names,
        IntFunction<String> elements,
        String manner,
        String uncovered,
        List<Objection> objections) {
    private static final int SHOWN_ELEMENTS = 6;

    public String description() {
        return Words.count(cover.sets().size(), "set") + " over " + Words.count(cover.elements(), "element") + ", "
                + manner;
    }

    /** The first sets, as in {@code A = {1, 2}, "Mill Lane" = {2, 3}}. */
    public String firstSets(int count) {
        return IntStream.range(0, Math.min(count, cover.sets().size()))
                .mapToObj(set -> (names.isEmpty() ? "" : quoted(names.get(set)) + " = ")
                        + Arrays.stream(cover.sets().get(set))
                                .limit(SHOWN_ELEMENTS)
                                .mapToObj(element -> quoted(elements.apply(element)))
                                .collect(Collectors.joining(
                                        ", ", "{", cover.sets().get(set).length > SHOWN_ELEMENTS ? ", ...}" : "}")))
                .collect(Collectors.joining(", "));
    }

    private static String quoted(String name) {
        return name.matches("[\\p{L}\\p{N}_.-]+")
                ? name
                : '"' + name.replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** As an offer to the user, who can see from it whether the options are the right ones. */
    String offer() {
        return options + " (" + description() + "; first " + firstSets(1) + ")";
    }

    /** Whether no objection is heavier than a weight. */
    boolean isWithin(Objection.Weight weight) {
        return objections.stream().allMatch(objection -> objection.weight().compareTo(weight) <= 0);
    }

    boolean hasSameSets(CoverReading other) {
        return Arrays.deepEquals(cover.sets().toArray(), other.cover.sets().toArray());
    }
}
