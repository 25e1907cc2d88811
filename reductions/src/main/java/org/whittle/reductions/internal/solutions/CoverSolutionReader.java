package org.whittle.reductions.internal.solutions;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;

/** Reads some sets or vertices, by name or by number. Where two readings give different solutions, it asks which is meant. */
public final class CoverSolutionReader {
    private static final Pattern CELL = Pattern.compile("\"((?:[^\"]|\"\")*+)\"|[^,;\\t\"]+");

    private final Source source;
    private final int sets;
    private final String singular;
    private final String plural;
    private final Predicate<List<Integer>> isCover;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final SolutionSyntax syntax;

    /** The names are empty if the sets have none. */
    public CoverSolutionReader(
            Source source,
            List<String> names,
            int sets,
            String singular,
            String plural,
            Predicate<List<Integer>> isCover) {
        this.source = source;
        this.sets = sets;
        this.singular = singular;
        this.plural = plural;
        this.isCover = isCover;
        IntStream.range(0, names.size())
                .forEach(set -> byName.computeIfAbsent(names.get(set), name -> new ArrayList<>())
                        .add(set + 1));
        this.syntax = SolutionSyntax.of(
                source, line -> !byName.isEmpty() && byName.keySet().containsAll(items(line)));
    }

    /** The format is {@code names}, {@code numbers}, {@code pace} for a count followed by numbers, or empty to recognise it. */
    public List<Integer> read(String format) {
        return switch (format) {
            case "names" -> names();
            case "numbers" -> numbers(syntax);
            case "pace" ->
                counted()
                        .orElseThrow(
                                () -> source.error("the first line is not the number of the " + plural + " after it"));
            case "" -> syntax.isTyped() ? recognised() : numbers(syntax);
            default ->
                throw new InputException(
                        "unknown format " + Source.quote(format) + "; choose from names, numbers, pace");
        };
    }

    private List<Integer> recognised() {
        Map<String, List<Integer>> readings = new LinkedHashMap<>();
        List<InputException> refusals = new ArrayList<>();
        for (String format : byName.isEmpty() ? List.of("numbers", "pace") : List.of("names", "numbers", "pace")) {
            try {
                readings.put(format, read(format).stream().distinct().sorted().toList());
            } catch (InputException misfit) {
                refusals.add(misfit);
            }
        }
        if (readings.isEmpty()) {
            throw refusals.get(0);
        }
        List<Integer> likeliest = readings.values().iterator().next();
        // Names that make no cover are refused as they stand, lest a mistake pass for a list of numbers.
        if (readings.containsKey("names") && !isCover.test(likeliest)) {
            return likeliest;
        }
        readings.values().removeIf(isCover.negate());
        if (Set.copyOf(readings.values()).size() > 1) {
            throw source.error("it gives different covers when read as " + String.join(" or as ", readings.keySet())
                    + "; say which with --solution-format");
        }
        return readings.values().stream().findFirst().orElse(likeliest);
    }

    private List<Integer> numbers(SolutionSyntax lines) {
        return lines.literals(source, sets, "one of the " + plural).stream()
                .filter(literal -> literal > 0)
                .toList();
    }

    /** A count and then so many numbers, as the solvers of the PACE challenge print a solution, on any number of lines. */
    private Optional<List<Integer>> counted() {
        List<SolutionSyntax.Line> lines = syntax.lines();
        if (lines.size() < 2) {
            return Optional.empty();
        }
        List<Integer> rest = numbers(new SolutionSyntax(lines.subList(1, lines.size()), false));
        return lines.get(0).text().equals(Integer.toString(rest.size())) ? Optional.of(rest) : Optional.empty();
    }

    private List<Integer> names() {
        List<Integer> chosen = new ArrayList<>();
        for (SolutionSyntax.Line line : syntax.lines()) {
            for (String name : items(line.text())) {
                List<Integer> called = byName.getOrDefault(name, List.of());
                if (called.size() != 1) {
                    throw source.error(
                            line.number(),
                            (called.isEmpty() ? "no " + singular + " is" : "the " + plural + " " + called + " are all")
                                    + " called " + Source.quote(name));
                }
                chosen.addAll(called);
            }
        }
        return chosen;
    }

    /** A name may hold spaces and commas, so a text is split only as far as it has to be. */
    private List<String> items(String typed) {
        String line = Normalizer.normalize(typed, Normalizer.Form.NFC);
        if (byName.containsKey(line)) {
            return List.of(line);
        }
        return CELL.matcher(line.replaceFirst("^[\\[{](.*)[]}]$", "$1"))
                .results()
                .map(cell -> cell.group(1) == null
                        ? cell.group().strip()
                        : cell.group(1).replace("\"\"", "\""))
                .filter(cell -> !cell.isEmpty())
                .flatMap(cell -> byName.containsKey(cell) || !byName.keySet().containsAll(Tokens.split(cell))
                        ? Stream.of(cell)
                        : Tokens.split(cell).stream())
                .toList();
    }
}
