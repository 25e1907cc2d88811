package org.whittle.reductions.internal.solutions;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;

/**
 * Finds the lines of a solution file that hold the solution. In a solver's output those are the {@code v} lines. In the JSON of
 * {@code extract} or {@code validate} it is the field {@code solution}. In a typed file they are all but the comments.
 *
 * @param isTyped whether a person may have written it, so that it may hold names
 */
public record SolutionSyntax(List<Line> lines, boolean isTyped) {
    private static final Pattern NO_SOLUTION =
            Pattern.compile("(s\\s+)?(UNSAT|UNSATISFIABLE|UNKNOWN|INDET|INDETERMINATE|UNSUPPORTED)|c\\s+UNKNOWN");
    private static final Pattern STATUS = Pattern.compile("(s\\s+)?(SAT|SATISFIABLE|OPTIMUM FOUND)");
    private static final Pattern MARKED = Pattern.compile("[cos#](\\s.*)?");

    /** One line, without the space around it. */
    public record Line(int number, String text) {

        /** The items between spaces, commas, quotes and brackets. */
        List<String> words() {
            return Pattern.compile("[\\s,;\"\\[\\]{}()]+")
                    .splitAsStream(text)
                    .filter(word -> !word.isEmpty())
                    .toList();
        }
    }

    /** A typed line that starts with the name of a set is no comment, though the set be called c. */
    static SolutionSyntax of(Source source, Predicate<String> startsWithAName) {
        if (source.text().strip().matches("(?s)\\{\\s*\"[^\"]*\"\\s*:.*")) {
            JsonObject document = Json.parse(source);
            String items = document.requireList("solution", Long.class).stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" "));
            return new SolutionSyntax(List.of(new Line(document.line(), items)), false);
        }
        List<Line> lines = new ArrayList<>();
        source.text().lines().forEach(text -> lines.add(new Line(lines.size() + 1, text.strip())));
        lines.removeIf(line -> line.text().isEmpty());
        List<Line> unnamed = lines.stream()
                .filter(line -> !startsWithAName.test(line.text()))
                .toList();
        unnamed.stream()
                .filter(line -> NO_SOLUTION.matcher(line.text()).matches())
                .findFirst()
                .ifPresent(line -> {
                    throw source.error(line.number(), "the solver reports no solution");
                });
        boolean hasStatus =
                unnamed.stream().anyMatch(line -> STATUS.matcher(line.text()).matches());
        List<Line> values = (hasStatus ? lines : unnamed)
                .stream().filter(line -> line.text().matches("v(\\s.*)?")).toList();
        if (!values.isEmpty()) {
            return new SolutionSyntax(
                    values.stream()
                            .map(line -> new Line(
                                    line.number(), line.text().substring(1).strip()))
                            .toList(),
                    false);
        }
        Set<Line> remarks = unnamed.stream()
                .filter(line -> STATUS.matcher(line.text()).matches()
                        || MARKED.matcher(line.text()).matches())
                .collect(Collectors.toSet());
        lines.removeIf(remarks::contains);
        return new SolutionSyntax(lines, !hasStatus);
    }

    /**
     * The lines as signed numbers from 1 to a limit, each once. They may end in 0, and be written as {@code -x3}. A single
     * word of that many bits is read as MaxSAT solvers mean it.
     */
    List<Integer> literals(Source source, int most, String what) {
        List<String> all = lines.stream().flatMap(line -> line.words().stream()).toList();
        if (all.size() == 1 && all.get(0).length() == most && all.get(0).matches("[01]+")) {
            return IntStream.rangeClosed(1, most)
                    .mapToObj(number -> all.get(0).charAt(number - 1) == '1' ? number : -number)
                    .toList();
        }
        Set<Integer> literals = new LinkedHashSet<>();
        boolean ended = false;
        for (Line line : lines) {
            for (String word : line.words()) {
                if (ended) {
                    throw source.error(
                            line.number(), "more follows the 0 that ends a solution; keep only the one that you want");
                }
                int literal = source.get(line.number(), () -> literal(word, most, what));
                if (literals.contains(-literal)) {
                    throw source.error(line.number(), "both " + literal + " and " + -literal + " are given");
                }
                ended = literal == 0;
                literals.addAll(ended ? List.of() : List.of(literal));
            }
        }
        return List.copyOf(literals);
    }

    private static int literal(String word, int most, String what) {
        if (!word.matches("[-+~]?x?(0|[1-9]\\d{0,8})") || Integer.parseInt(word.replaceAll("\\D", "")) > most) {
            throw new InputException(Source.quote(word) + " is not " + what + ", which are numbered from 1 to " + most);
        }
        return (word.matches("[-~].*") ? -1 : 1) * Integer.parseInt(word.replaceAll("\\D", ""));
    }
}
