package org.whittle.cli.reductions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.OptimumDocument;
import org.whittle.cli.common.ProgressLine;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.CertificateOutput;
import org.whittle.cli.options.EngineOption;
import org.whittle.cli.options.SeedOption;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.experiments.Batch;
import org.whittle.formats.OutputFile;
import org.whittle.reductions.Reduction;
import org.whittle.reductions.Validation;
import org.whittle.reductions.Validation.Verdict;
import org.whittle.reductions.Validator;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description =
                "Confirm a reduction: solve the source directly, its instance with a general engine, and compare.",
        footer = {
            "  whittle validate set-cover examples/stations.txt --rules cns",
            "  whittle validate max2sat --random 20 --seed 1 --rules ss"
        })
public final class ValidateCommand implements Action {
    private static final double SECONDS_TO_SHRINK = 30;

    @Option(names = "--budget", paramLabel = "N", description = "No effect, since none of these rules has a budget.")
    private @Nullable Long budget;

    @Mixin
    private final EngineOption engine = new EngineOption();

    @Option(
            names = "--random",
            paramLabel = "COUNT",
            description = "Try this many small random sources, listing every convergent state too.")
    private int random;

    @Mixin
    private final SeedOption seed = new SeedOption();

    @Option(
            names = {"--variables", "--sets", "--vertices"},
            paramLabel = "N",
            description = "For --random, at most 20. Default: drawn, up to 5 variables or 9 sets.")
    private int first;

    @Option(
            names = {"--clauses", "--elements", "--edges"},
            paramLabel = "M",
            description = "For --random. Default: drawn, up to 14 clauses or 9 elements.")
    private int second;

    @Option(
            names = "--refutation",
            paramLabel = "FILE",
            description = "Where a shrunk refutation is saved. Default: refutation-N.txt.")
    private @Nullable Path refutation;

    @Mixin
    private final CertificateOutput certificate = new CertificateOutput();

    @Option(
            names = "--trace",
            paramLabel = "RESULT.json",
            description = "Save the longest sequence, which 'check' replays on the instance from 'reduce'.")
    private @Nullable Path trace;

    @Mixin
    private final SourceOptions source = new SourceOptions();

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    @Mixin
    private final Report report = new Report();

    @Option(
            names = {"-o", "--output", "--out"},
            paramLabel = "TABLE.csv",
            description = "Save a table with a row for each source.")
    private @Nullable Path table;

    @Parameters(
            index = "1..*",
            paramLabel = "SOURCE",
            description = "Source files, compressed or not, or folders of them; - for standard input."
                    + " Each has the whole time limit.")
    private List<Path> paths = new ArrayList<>();

    private final Map<String, Object> document = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    @Override
    public int run() {
        Deadline deadline = limit.start();
        boolean many = paths.size() > 1 || paths.stream().anyMatch(Files::isDirectory) || table != null;
        if (paths.isEmpty() == (random <= 0)) {
            throw new InputException("give either a SOURCE file or --random with a positive count");
        } else if (first < 0 || first > 20 || second < 0 || second > 1000) {
            throw new InputException(
                    "random sources have up to 20 variables or sets, and up to 1000 clauses or elements");
        } else if ((many || paths.isEmpty()) && (certificate.file != null || trace != null)) {
            throw new InputException("--certificate and --trace need a SOURCE file, and one only, without --out");
        } else if (many && (paths.isEmpty() || refutation != null)) {
            throw new InputException("a table of several sources goes with neither --random nor --refutation");
        }
        report.willWrite(certificate.file, trace, table);
        source.keepApart(certificate.file, trace, refutation, table);
        paths.forEach(file -> Report.keepApart(file, certificate.file, trace, table));
        if (many) {
            return validateMany();
        }
        Verdict verdict = paths.isEmpty() ? validateRandom(deadline) : validate(paths.get(0), deadline);
        report.print(this::completeDocument, lines);
        return switch (verdict) {
            case CONFIRMED -> ExitCode.DONE;
            case REFUTED -> ExitCode.CHECK_FAILED;
            case UNDECIDED -> ExitCode.NO_ANSWER;
        };
    }

    private Map<String, Object> completeDocument() {
        document.put("rules", rules().list());
        document.put("engine", engine.get());
        return document;
    }

    private int validateMany() {
        // Options that no source could take are refused once, and not in each row.
        source.reader().random(1, 1, new SplittableRandom(0));
        List<Path> files =
                Batch.filesIn(paths).stream().filter(file -> !isTable(file)).toList();
        Deadline interruption = TimeLimit.interruptible(Deadline.none());
        ManySources all = new ManySources(files, file -> {
            document.clear();
            validate(file, limit.within(interruption));
            return completeDocument();
        });
        Optional.ofNullable(table).ifPresent(file -> Batch.writeCsv(all.table(), file));
        report.print(() -> Map.of("results", all.results()), all.lines());
        return all.exitCode();
    }

    /** An earlier table in a folder of sources is none of them. Any other file there must not be replaced. */
    private boolean isTable(Path file) {
        boolean same = table != null
                && file.toAbsolutePath()
                        .normalize()
                        .equals(table.toAbsolutePath().normalize());
        if (same && !ManySources.isTable(file)) {
            Report.keepApart(file, table);
        }
        return same;
    }

    private RuleSet rules() {
        RuleSet rules = source.reader().defaultRules();
        return budget == null ? rules : rules.withBudget(budget);
    }

    private Verdict validate(Path file, Deadline deadline) {
        Reduction reduction = source.reader().deadline(deadline).read(file);
        Validator validator = new Validator(rules())
                .engine(engine.get())
                .deadline(certificate.searching(deadline))
                .onNotice(Report::notice);
        Validation validation;
        try (ProgressLine progress = new ProgressLine("solving the source", -1)) {
            validation = validator.onProgress(progress::updateSearch).validate(reduction);
        }
        lines.add("read:      " + reduction.description());
        new ValidationSummary(reduction, validation).addTo(document, lines);
        document.put("read", reduction.description());
        lines.addAll(1, SetsRead.lines(reduction));
        SetsRead.addTo(document, reduction);
        certify(bestKnown(validation), deadline);
        if (validation.verdict() == Verdict.REFUTED) {
            save(validator.deadline(deadline.within(SECONDS_TO_SHRINK)).shrink(reduction));
        }
        return validation.verdict();
    }

    /** A search that was stopped may be far behind the source's solution. The bound stays the search's own. */
    private Optimum bestKnown(Validation validation) {
        Optimum search = validation.search();
        if (validation.verdict() != Verdict.UNDECIDED
                || search.isOptimal()
                || (trace == null && certificate.file == null)) {
            return search;
        }
        Sequence mapped = validation.mapped().orElse(search.sequence());
        if (!search.goal().prefers(mapped.eliminated(), search.best())) {
            return search;
        }
        lines.add("the sequence kept is that of the source's solution, with "
                + Report.count(mapped.eliminated(), "step"));
        return new Optimum(search.goal(), mapped, search.bound());
    }

    private void certify(Optimum found, Deadline deadline) {
        Optimum optimum;
        try (ProgressLine progress = new ProgressLine("certifying", -1)) {
            optimum = certificate.certify(found, seed.get(), deadline);
        }
        if (certificate.file != null) {
            document.put("certified", certificate.isWritten());
        }
        if (certificate.isWritten()) {
            document.put("certifiedBound", optimum.bound());
            lines.add("certified in " + certificate.file
                    + (optimum.goal() == Goal.SHORTEST
                            ? ": no convergent sequence eliminates fewer than "
                            : ": no sequence eliminates more than ")
                    + Report.count(optimum.bound(), "value"));
        }
        if (trace != null) {
            OptimumDocument.of(optimum)
                    .deadline(TimeLimit.forFingerprint(deadline.secondsLeft()), Report::notice)
                    .write(trace);
        }
    }

    private Verdict validateRandom(Deadline deadline) {
        Validator validator = new Validator(rules())
                .engine(engine.get())
                .deadline(deadline)
                .everyEnd(true)
                .onNotice(Report::notice);
        SplittableRandom generator = new SplittableRandom(seed.get());
        String matching = "";

        try (ProgressLine progress = new ProgressLine("validating", random)) {
            for (int confirmed = 0; confirmed < random; progress.update(++confirmed)) {
                Reduction reduction = source.reader().random(first, second, generator.split());
                Validation validation = validator.validate(reduction);
                if (validation.verdict() != Verdict.CONFIRMED) {
                    lines.add("random source " + (confirmed + 1) + " of " + random + ", after " + confirmed
                            + " confirmed:");
                    new ValidationSummary(reduction, validation).addTo(document, lines);
                    document.put("confirmed", confirmed);
                    if (validation.verdict() == Verdict.REFUTED) {
                        save(validator.shrink(reduction));
                    }
                    return validation.verdict();
                }
                matching = confirmed == 0 ? reduction.correspondence() : matching;
            }
        }
        document.put("verdict", Verdict.CONFIRMED);
        document.put("confirmed", random);
        document.put("seed", seed.get());
        lines.add("confirmed on " + Report.count(random, "random source") + " under " + rules()
                + (matching.isEmpty() ? "" : ", with " + matching));
        return Verdict.CONFIRMED;
    }

    private void save(String text) {
        Path path = refutation != null
                ? refutation
                : IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> Path.of("refutation-" + number + ".txt"))
                        .filter(Files::notExists)
                        .findFirst()
                        .orElseThrow();
        OutputFile.write(path, out -> out.write(text));
        document.put("refutation", path.toString());
        lines.add("the smallest source found that is still refuted is saved as " + path);
    }
}
