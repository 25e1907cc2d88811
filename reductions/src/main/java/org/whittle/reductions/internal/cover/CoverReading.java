package org.whittle.reductions.internal.cover;

import static org.whittle.reductions.internal.sheet.Quantifiers.all;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.Objection.Weight;
import org.whittle.reductions.internal.sheet.CoverOptions;

/**
 * The set system that a file holds if it is read with certain options, together with the objections to reading it so.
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
        List<String> shown = new ArrayList<>();
        for (int[] set : cover.sets().subList(0, Math.min(count, cover.sets().size()))) {
            String items = Arrays.stream(set)
                    .limit(SHOWN_ELEMENTS)
                    .mapToObj(elements)
                    .map(CoverReading::quoted)
                    .collect(Collectors.joining(", "));
            String name = names.isEmpty() ? "" : quoted(names.get(shown.size())) + " = ";
            shown.add(name + "{" + items + (set.length > SHOWN_ELEMENTS ? ", ...}" : "}"));
        }
        return String.join(", ", shown);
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
    boolean isWithin(Weight weight) {
        return all(objections, objection -> objection.weight().compareTo(weight) <= 0);
    }

    /** The heaviest objection. */
    String obstacle(Source source) {
        return objections.stream()
                .max(Comparator.comparing(Objection::weight))
                .orElseThrow()
                .message(source);
    }

    boolean hasSameSets(CoverReading other) {
        return Arrays.deepEquals(cover.sets().toArray(), other.cover.sets().toArray());
    }
}
