package org.whittle.experiments.internal.suite;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.experiments.internal.design.SuiteManifest;
import org.whittle.experiments.internal.report.CsvFiles;
import org.whittle.formats.JsonOutput;
import org.whittle.formats.OutputFile;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;
import org.whittle.search.Goal;

/** The files of a suite. The manifest is removed before anything changes and written last, so it marks a finished folder. */
final class SuiteFolder {
    /** Format 2 has the column shortest in place of longest, and only suites that need it have that format. */
    private static final int FORMAT = 2;

    private static final String ROWS = ".rows";

    final Path path;
    private final List<String> columns;

    private SuiteFolder(Path path, Goal goal) {
        this.columns = SuiteRow.columns(goal);
        this.path = path;
    }

    /** Refuses a folder that holds anything but a suite begun with the same settings. It changes nothing. */
    static void requireFit(Path path, Map<String, String> settings) throws IOException {
        Path stored = path.resolve(SuiteManifest.SETTINGS);
        if (Files.exists(stored)) {
            JsonObject json = Json.parse(Source.read(stored, Deadline.none()));
            if (json.require("format", Long.class) > FORMAT) {
                throw json.error("a later release wrote this suite; this one reads formats up to " + FORMAT);
            }
            settings.forEach((key, value) -> {
                if (!json.require(key, String.class).equals(value)) {
                    throw new InputException(
                            path + ": holds a suite that differs in its " + key + "; choose another folder");
                }
            });
        } else {
            requireEmpty(path);
        }
    }

    /** Begins or opens the suite in a folder, whose lock the caller holds. */
    static SuiteFolder open(Path path, Map<String, String> settings, Goal goal) throws IOException {
        requireFit(path, settings);
        Path stored = path.resolve(SuiteManifest.SETTINGS);
        if (Files.notExists(stored)) {
            Map<String, Object> fields = new TreeMap<>(settings);
            fields.put("format", goal == Goal.LONGEST ? 1 : FORMAT);
            OutputFile.write(stored, out -> JsonOutput.write(fields, out));
        }
        for (String part : List.of(ROWS, "instances", "sequences", "sources")) {
            Files.createDirectories(path.resolve(part));
        }
        return new SuiteFolder(path, goal);
    }

    private static void requireEmpty(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.list(path)) {
                if (files.anyMatch(file -> !String.valueOf(file.getFileName()).startsWith("."))) {
                    throw new InputException(path + ": is not empty, and holds no suite; choose another folder");
                }
            }
        } else if (Files.exists(path)) {
            throw new InputException(path + ": is a file; a suite needs a folder");
        }
    }

    /** By name. A damaged row is left out, and so made again. */
    SortedMap<String, SuiteRow> rows(Consumer<String> notices) throws IOException {
        SortedMap<String, SuiteRow> rows = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path.resolve(ROWS), "*.json")) {
            for (Path file : files) {
                try {
                    SuiteRow row = SuiteRow.read(file);
                    rows.put(row.name(), row);
                } catch (InputException damaged) {
                    notices.accept(damaged.getMessage() + "; the row is left out");
                }
            }
        }
        return rows;
    }

    void store(SuiteRow row) {
        row.write(fileOf(row.name()));
    }

    /** Forgets a row, before its files are replaced or when its source is gone. */
    void forget(String name) throws IOException {
        Files.deleteIfExists(path.resolve(SuiteManifest.NAME));
        Files.deleteIfExists(path.resolve("README.md"));
        Files.deleteIfExists(fileOf(name));
    }

    private Path fileOf(String name) {
        return path.resolve(ROWS).resolve(name + ".json");
    }

    void finish(Collection<SuiteRow> rows, String readme) {
        OutputFile.write(path.resolve("README.md"), out -> out.write(readme));
        Stream<List<Object>> cells = rows.stream()
                .map(row ->
                        columns.stream().map(row::cell).map(SuiteFolder::typed).toList());
        OutputFile.write(
                path.resolve(SuiteManifest.NAME),
                out -> CsvFiles.write(Stream.concat(Stream.of(List.<Object>copyOf(columns)), cells), out));
    }

    /** Text that starts with a minus sign is guarded against spreadsheets, and a number must not be. */
    private static Object typed(String cell) {
        return cell.matches("-\\d{1,18}(\\.\\d+)?") ? (Object) new BigDecimal(cell) : cell;
    }
}
