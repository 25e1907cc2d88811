package org.whittle.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.experiments.internal.generators.Parameter;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Study;
import org.whittle.formats.OutputFile;
import org.whittle.pictures.internal.markup.Escapes;

/**
 * Writes the CSV files, with a row for each job. Rows are in the order of the design, whatever order the jobs finished in.
 */
public final class CsvFiles {
    private record Column(String name, Function<JobResult, Object> value) {}

    private static final Column INSTANCE =
            new Column("instance", result -> result.job().instance());
    private static final Column RULES =
            new Column("rules", result -> result.job().rules());
    private static final Column ORDER =
            new Column("order", result -> result.job().order());
    private static final Column STATUS = new Column("status", JobResult::status);
    private static final Column ELIMINATED = counted("eliminated", JobResult.Counts::eliminated);
    private static final Column VARIABLES_ELIMINATED =
            counted("variables_eliminated", JobResult.Counts::variablesEliminated);
    private static final Column MESSAGE = new Column("message", JobResult::message);
    private static final Column SECONDS =
            new Column("seconds", result -> result.status() == JobStatus.MISSING ? "" : result.seconds());

    private CsvFiles() {}

    /** Returns the names of the files. */
    static List<String> write(Study study, Path folder) {
        Map<String, Subject> subjects = new LinkedHashMap<>();
        study.design().subjects().forEach(subject -> subjects.put(subject.name(), subject));
        Map<String, List<JobResult>> files = study.design().jobs().stream()
                .map(study::result)
                .collect(Collectors.groupingBy(result -> switch (result.job().kind()) {
                    case RUN -> "results.csv";
                    case SOLVE -> "solving.csv";
                    case LONGEST, SHORTEST, MOST_VARIABLES -> "optima.csv";
                }));
        files.forEach((name, rows) -> {
            List<Column> columns = withSources(columns(rows.get(0).job().kind(), subjects), subjects);
            if (name.equals("optima.csv")) {
                columns.add(new Column(
                        "method", result -> result.counts() == null ? "" : result.byTheorem() ? "theorem" : "search"));
            } else if (name.equals("solving.csv")) {
                columns.add(new Column(
                        "conflicts", result -> result.conflicts() == JobResult.UNCOUNTED ? "" : result.conflicts()));
            }
            write(folder.resolve(name), columns, rows);
        });
        return Stream.of("results.csv", "optima.csv", "solving.csv")
                .filter(files::containsKey)
                .toList();
    }

    /** Adds the family and each swept parameter, after the columns that scripts may count on. */
    private static List<Column> withSources(List<Column> usual, Map<String, Subject> subjects) {
        List<Column> columns = new ArrayList<>(usual);
        Function<JobResult, Subject> subjectOf =
                result -> requireNonNull(subjects.get(result.job().instance()));
        columns.add(new Column("family", result -> subjectOf.apply(result).family()));
        subjects.values().stream()
                .flatMap(subject ->
                        subject instanceof Subject.Generated generated ? generated.swept().stream() : Stream.empty())
                .distinct()
                .forEach(name -> columns.add(new Column(
                        name.matches("values|variables") ? name + "_parameter" : name,
                        result -> subjectOf.apply(result) instanceof Subject.Generated generated
                                        && generated.recipe().given().containsKey(name)
                                ? Parameter.format(generated.recipe().number(name))
                                : "")));
        return columns;
    }

    private static List<Column> columns(Job.Kind kind, Map<String, Subject> subjects) {
        return switch (kind) {
            case RUN ->
                List.of(
                        INSTANCE,
                        RULES,
                        ORDER,
                        new Column("seed", result -> result.job().seed()),
                        STATUS,
                        ELIMINATED,
                        VARIABLES_ELIMINATED,
                        counted("wipeout", JobResult.Counts::wipeout),
                        counted("values", JobResult.Counts::values),
                        counted("variables", JobResult.Counts::variables),
                        SECONDS,
                        new Column(
                                "origin",
                                result -> requireNonNull(
                                                subjects.get(result.job().instance()))
                                        .origin()),
                        MESSAGE);
            case SOLVE ->
                List.of(
                        INSTANCE,
                        RULES,
                        ORDER,
                        STATUS,
                        ELIMINATED,
                        VARIABLES_ELIMINATED,
                        SECONDS,
                        counted("reduction_seconds", JobResult.Counts::seconds),
                        MESSAGE);
            case LONGEST, SHORTEST, MOST_VARIABLES ->
                List.of(
                        INSTANCE,
                        RULES,
                        new Column("goal", result -> result.job().kind()),
                        STATUS,
                        ELIMINATED,
                        VARIABLES_ELIMINATED,
                        counted("bound", JobResult.Counts::bound),
                        SECONDS,
                        MESSAGE);
        };
    }

    private static Column counted(String name, Function<JobResult.Counts, Object> value) {
        return new Column(
                name, result -> Optional.ofNullable(result.counts()).map(value).orElse(""));
    }

    private static void write(Path file, List<Column> columns, List<JobResult> rows) {
        OutputFile.write(
                file,
                out -> write(
                        Stream.concat(
                                Stream.of(columns.stream()
                                        .<Object>map(Column::name)
                                        .toList()),
                                rows.stream()
                                        .map(row -> columns.stream()
                                                .map(column -> column.value().apply(row))
                                                .toList())),
                        out));
    }

    public static void write(Stream<List<Object>> rows, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            rows.forEach(row -> csv.writeRecord(row.stream().map(CsvFiles::text).toList()));
            csv.flush();
        } catch (UncheckedIOException failure) {
            throw requireNonNull(failure.getCause());
        }
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : Parameter.format(number);
        }
        return value instanceof String text ? Escapes.cell(text) : value.toString();
    }
}
