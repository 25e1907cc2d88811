package org.whittle.cli.reductions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.ProgressLine;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.SeedOption;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.experiments.Suite;
import org.whittle.reductions.SourceReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "suite",
        description = "Make a set of instances with known answers. The same command again finishes what is missing.",
        footer = {
            "  whittle suite set-cover examples/stations.txt examples/depots.xlsx --out covers",
            "  whittle suite max2sat --planted 3 --size 20 --seed 1 --out planted"
        })
public final class SuiteCommand implements Action {
    @Mixin
    private final SourceOptions source = new SourceOptions();

    @Option(
            names = {"-o", "--output", "--out"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the set.")
    private Path out = Path.of("");

    @Option(
            names = "--planted",
            paramLabel = "COUNT",
            description = "Make this many sources whose optimum is known by construction.")
    private @Nullable Integer planted;

    @Option(names = "--size", paramLabel = "N", description = "The sets, Booleans or vertices of each planted source.")
    private @Nullable Integer size;

    @Mixin
    private final SeedOption seed = new SeedOption();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For solving each source. Default: 60.")
    private @Nullable Double timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Sources at once. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private final Report report = new Report();

    @Parameters(index = "1..*", paramLabel = "SOURCE", description = "Source files, or folders of them.")
    private List<Path> sources = new ArrayList<>();

    @Override
    public int run() {
        Deadline stop = TimeLimit.interruptible(Deadline.none());
        Suite suite = suite(source.reader().deadline(stop))
                .threads(threads)
                .deadline(stop)
                .onNotice(Report::notice);

        Optional.ofNullable(timeLimit).ifPresent(suite::timeLimit);
        Suite.Summary summary;
        try (ProgressLine progress = new ProgressLine("making", -1)) {
            summary = suite.onProgress((done, total) -> progress.update(done, total, ""))
                    .write(out);
        }
        Path manifest = out.resolve("manifest.csv");
        if (summary.optimal() + summary.feasible() + summary.missing() == 0) {
            throw new InputException("every source failed; " + manifest + " has the causes");
        }
        report.print(
                () -> new TreeMap<>(Map.of(
                        "format",
                        1,
                        "optimal",
                        summary.optimal(),
                        "feasible",
                        summary.feasible(),
                        "failed",
                        summary.failed(),
                        "missing",
                        summary.missing(),
                        "made",
                        summary.made())),
                List.of(
                        Report.count(summary.optimal(), "instance") + " with a proven "
                                + source.reader().goal() + " sequence"
                                + (summary.feasible() == 0 ? "" : ", " + summary.feasible() + " NOT proven")
                                + (summary.failed() == 0
                                        ? ""
                                        : ", " + Report.count(summary.failed(), "source") + " failed"),
                        summary.missing() == 0
                                ? "wrote " + manifest
                                : "stopped with " + summary.missing()
                                        + " to go, and no manifest; the same command finishes it"));
        return summary.missing() == 0 ? ExitCode.DONE : ExitCode.NO_ANSWER;
    }

    private Suite suite(SourceReader reader) {
        if ((planted == null) == sources.isEmpty()) {
            throw new InputException("give either SOURCE files or --planted COUNT");
        } else if (planted != null && size != null) {
            return Suite.planted(reader, planted, size, seed.get());
        } else if (planted != null || size != null) {
            throw new InputException("--planted and --size go together");
        }
        return Suite.of(reader, sources);
    }
}
