package org.whittle.experiments.internal.design;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.formats.ResultFile;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;

/** Reads the instances of a suite, with their answers. */
public final class SuiteManifest {
    public static final String NAME = "manifest.csv";

    /** The file that makes a folder a suite's, finished or not. */
    public static final String SETTINGS = "suite.json";

    private SuiteManifest() {}

    /** Whether a path is a suite's folder, or the manifest in one. */
    static boolean isSuite(Path path) {
        return Files.exists(folderOf(path).resolve(SETTINGS));
    }

    private static Path folderOf(Path path) {
        return path.endsWith(NAME) ? path.resolveSibling("") : path;
    }

    /** Throws {@link InputException} if the suite is unfinished, or if its files contradict its manifest. */
    static List<Subject.Stored> read(Path path) {
        Path folder = folderOf(path);
        List<Subject.Stored> instances = rows(folder, row -> Optional.of(subject(folder, row)));
        if (instances.isEmpty()) {
            throw new InputException(folder.resolve(NAME) + ": the suite has no instance");
        }
        return instances;
    }

    /** As {@link org.whittle.experiments.Suite#longestOf}, for either goal. */
    public static Optional<Optimum> optimumOf(
            Path file, Goal goal, Instance instance, RuleSet rules, Deadline deadline) {
        Path absolute = file.toAbsolutePath().normalize();
        Path folder = absolute.resolve("../..").normalize();
        if (!isSuite(folder) || !Files.exists(folder.resolve(NAME))) {
            return Optional.empty();
        }
        return rows(
                        folder,
                        row -> folder.resolve(cell(row, "instance")).normalize().equals(absolute)
                                ? Optional.ofNullable(
                                                subject(folder, row).reading().answer())
                                        .filter(answer -> answer.goal() == goal && answer.holdsUnder(rules))
                                        .map(answer -> new Optimum(
                                                goal,
                                                ResultFile.check(
                                                                folder.resolve(cell(row, "sequence")),
                                                                instance,
                                                                deadline)
                                                        .sequence(),
                                                answer.bound()))
                                : Optional.<Optimum>empty())
                .stream()
                .findFirst();
    }

    /** Reads the rows that have an instance. */
    private static <T> List<T> rows(Path folder, Function<NamedCsvRecord, Optional<T>> reading) {
        if (!Files.exists(folder.resolve(NAME))) {
            throw new InputException(folder + ": the suite is unfinished; the command that began it finishes it");
        }
        Source source = Source.read(folder.resolve(NAME), Deadline.none());
        List<T> read = new ArrayList<>();
        String text = source.text().replaceAll("(?m)^[ \\t,;]+$", "");
        try (CsvReader<NamedCsvRecord> rows =
                CsvReader.builder().fieldSeparator(separatorOf(text)).ofNamedCsvRecord(text)) {
            for (NamedCsvRecord row : rows) {
                source.at((int) row.getStartingLineNumber(), () -> {
                    if (!cell(row, "status").equals("failed")) {
                        reading.apply(row).ifPresent(read::add);
                    }
                });
            }
        } catch (CsvParseException | IOException malformed) {
            throw source.error("not a table: " + malformed.getMessage());
        }
        return read;
    }

    /** A spreadsheet may save the table with another separator. No name of a column holds one, so the first is it. */
    private static char separatorOf(String table) {
        return (char) table.strip()
                .chars()
                .filter(letter -> ",;\t".indexOf(letter) >= 0)
                .findFirst()
                .orElse(',');
    }

    private static String cell(NamedCsvRecord row, String column) {
        int index = row.getHeader().stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(column);
        if (index < 0 || index >= row.getFieldCount()) {
            throw new InputException("the column " + column + " is missing");
        }
        return row.getField(index).strip();
    }

    /** A slip in the table must not become an optimum, so its numbers have to be those of the stored sequence. */
    private static Subject.Stored subject(Path folder, NamedCsvRecord row) {
        Path file = folder.resolve(cell(row, "instance"));
        String hash = Subject.Stored.hash(file);
        if (!hash.equals(cell(row, "sha256"))) {
            throw new InputException(file + " has changed since the suite was made");
        }
        JsonObject sequence = Json.parse(Source.read(folder.resolve(cell(row, "sequence")), Deadline.none()));
        Goal goal =
                sequence.get("goal", String.class).filter("shortest"::equals).isPresent()
                        ? Goal.SHORTEST
                        : Goal.LONGEST;
        KnownAnswer answer = new KnownAnswer(
                goal,
                Tokens.split(cell(row, "holds_under")),
                sequence.require("eliminated", Long.class).intValue(),
                sequence.require("bound", Long.class).intValue());
        answer.ruleSets().forEach(RuleSet::parse);
        if (answer.ruleSets().isEmpty()
                || !cell(row, goal.toString()).equals(Integer.toString(answer.length()))
                || !cell(row, "bound").equals(Integer.toString(answer.bound()))) {
            throw new InputException("the row does not agree with " + cell(row, "sequence"));
        }
        return new Subject.Stored(
                "", file.toAbsolutePath().normalize(), hash, new InputDescription(null, 0, false, null, answer), "");
    }
}
