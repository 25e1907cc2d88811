package org.whittle.reductions.internal.cover;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.core.internal.IntList;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;

/** Reads a set on each line, as typed by hand: commas and braces are optional, and {@code #} starts a comment. */
final class LineSets {
    private LineSets() {}

    /** The words of each line, so that the list index is the line number less one. */
    static List<List<String>> words(Source source) {
        return source.text()
                .lines()
                .map(line -> Tokens.split(line.replaceFirst("#.*", "").replaceAll("[,;{}]", " ")))
                .toList();
    }

    static boolean isNumber(String word) {
        return word.length() <= 18 && word.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }

    /** The universe is whatever occurs: numbers in ascending order, then names in order of appearance. */
    static void read(Source source, CoverFormat.Parsed parsed) {
        List<List<String>> lines = words(source).stream()
                .filter(line -> !line.isEmpty())
                .map(line -> line.stream()
                        .map(word -> isNumber(word) ? Long.valueOf(word).toString() : word)
                        .toList())
                .toList();
        if (lines.isEmpty()) {
            throw source.error("there are no sets");
        } else if (lines.stream().flatMap(List::stream).anyMatch(word -> word.indexOf('\ufffd') >= 0)) {
            throw source.error("the names of elements are not in UTF-8");
        }
        Map<String, Integer> numbers = new HashMap<>();
        lines.stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparingLong(word -> isNumber(word) ? Long.parseLong(word) : Long.MAX_VALUE))
                .forEachOrdered(word -> numbers.put(word, numbers.size()));
        parsed.elements = numbers.size();
        for (List<String> line : lines) {
            IntList set = new IntList();
            line.forEach(word -> set.add(requireNonNull(numbers.get(word))));
            parsed.sets.add(set);
        }
    }
}
