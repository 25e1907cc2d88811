package org.whittle.cli.reductions;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.Report;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.Stopwatch;
import org.whittle.reductions.Validation.Verdict;

/** Validates several sources in turn, and gives one table with a row for each. */
final class ManySources {
    private static final List<String> COLUMNS = List.of(
            "source",
            "verdict",
            "sourceOptimum",
            "cost",
            "satisfiable",
            "predicted",
            "longest",
            "shortest",
            "best",
            "bound",
            "seconds",
            "reason");
    private static final String FAILED = "failed";

    private final List<Map<String, Object>> results = new ArrayList<>();

    /** The work on one source gives its document. What it cannot read, or not in time, is a row too. */
    ManySources(List<Path> files, Function<Path, Map<String, Object>> work) {
        for (Path file : files) {
            Map<String, Object> result = new LinkedHashMap<>(Map.of("source", file.toString()));
            Stopwatch clock = new Stopwatch();
            try {
                result.putAll(work.apply(file));
            } catch (InputException | DeadlineException unread) {
                result.put("verdict", unread instanceof InputException ? FAILED : Verdict.UNDECIDED);
                result.put("reason", String.valueOf(unread.getMessage()));
            } catch (OutOfMemoryError exhausted) {
                result.put("verdict", Verdict.UNDECIDED);
                result.put("reason", "out of memory");
            }
            result.put("seconds", Math.round(100 * clock.seconds()) / 100.0);
            results.add(result);
        }
    }

    /** Whether a file starts as a saved {@link #table} does. */
    static boolean isTable(Path file) {
        try (BufferedReader in = Files.newBufferedReader(file)) {
            return String.valueOf(in.readLine()).startsWith("source,verdict,");
        } catch (IOException unreadable) {
            return false;
        }
    }

    List<Map<String, Object>> results() {
        return results;
    }

    /** The header and the rows, without the columns that this problem does not have. What is not proven is empty. */
    List<List<Object>> table() {
        List<String> columns = COLUMNS.stream()
                .filter(column -> column.equals("reason") || results.stream().anyMatch(row -> row.containsKey(column)))
                .toList();
        return Stream.concat(
                        Stream.of(List.<Object>copyOf(columns)),
                        results.stream()
                                .map(row -> columns.stream()
                                        .map(column -> Objects.requireNonNullElse(row.get(column), ""))
                                        .toList()))
                .toList();
    }

    List<String> lines() {
        List<List<String>> cells = table().stream()
                .map(row -> row.stream()
                        .map(cell -> cell.toString().replaceAll("\\s*\\R\\s*", " "))
                        .toList())
                .toList();
        String format = IntStream.range(0, cells.get(0).size() - 1)
                .mapToObj(column -> "%-"
                        + cells.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElseThrow() + "s  ")
                .collect(Collectors.joining("", "", "%s"));
        return Stream.concat(
                        cells.stream()
                                .map(row -> format.formatted(row.toArray()).stripTrailing()),
                        Stream.of(count(Verdict.CONFIRMED) + " of " + Report.count(results.size(), "source")
                                + " confirmed"))
                .toList();
    }

    private long count(Object verdict) {
        return results.stream()
                .filter(row -> verdict.equals(row.get("verdict")))
                .count();
    }

    /** That of the gravest row, so that 0 means that every source is confirmed. */
    int exitCode() {
        if (count(Verdict.REFUTED) > 0) {
            return ExitCode.CHECK_FAILED;
        }
        return count(FAILED) > 0
                ? ExitCode.BAD_INPUT
                : count(Verdict.UNDECIDED) > 0 ? ExitCode.NO_ANSWER : ExitCode.DONE;
    }
}
