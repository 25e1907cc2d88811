package org.whittle.cli.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.ProgressLine;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.OrderChoice;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Stopwatch;
import org.whittle.experiments.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "experiment",
        description =
                "Compare orders over instances, rule sets and seeds. The same command again finishes what is missing.",
        footer = {
            "  whittle experiment examples/timetable.xml --rules cns --order random --runs 20 --out timetable",
            "  whittle experiment examples/experiments/orders.yaml --out orders"
        })
public final class ExperimentCommand implements Action {
    @Option(
            names = {"-o", "--output", "--out"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results.")
    private Path out = Path.of("");

    @Mixin
    private final DesignOptions options = new DesignOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Runs at once. Default: all cores, or 1 in a Slurm task.")
    private @Nullable Integer threads;

    @Option(names = "--shard", paramLabel = "K/N", description = "Do only part K, from 0, of N, and write no report.")
    private @Nullable String shard;

    @Mixin
    private final SlurmOptions slurm = new SlurmOptions();

    @Mixin
    private final Report report = new Report();

    @Override
    public int run() {
        if (slurm.wanted() && shard != null) {
            throw new InputException("--slurm chooses the shards itself, so it cannot have --shard");
        }
        Matcher part = Pattern.compile("(\\d{1,7})/(\\d{1,7})").matcher(Objects.requireNonNullElse(shard, "0/1"));
        if (!part.matches()) {
            throw new InputException("a shard is K/N with K from 0 to N-1, not '" + shard + "'");
        }
        Experiment experiment = options.experiment(out).onNotice(Report::notice);
        if (slurm.wanted()) {
            return submit(experiment);
        }
        Deadline interruption = TimeLimit.interruptible(Deadline.none());
        int cores = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
        Stopwatch clock = new Stopwatch();
        int done;
        try (ProgressLine progress = new ProgressLine("running", -1)) {
            done = OrderChoice.printingToStandardError(() -> experiment
                    .threads(cores)
                    .deadline(interruption)
                    .onProgress((finished, total) -> progress.update(finished, total, ""))
                    .runShard(out, Integer.parseInt(part.group(1)), Integer.parseInt(part.group(2))));
        }
        String headline = "did " + Report.count(done, "job") + " in " + Report.seconds(clock.seconds());
        if (shard == null) {
            if (ReportCommand.rebuild(out, report, List.of(headline)).hasOnlyFailures() && !interruption.passed()) {
                throw new InputException("every run failed; " + out.resolve("results.csv") + " has the causes");
            }
        } else {
            report.print(
                    () -> new TreeMap<>(Map.of("format", 1, "done", done)),
                    List.of("shard " + shard + ": " + headline));
        }
        return interruption.passed() ? ExitCode.NO_ANSWER : ExitCode.DONE;
    }

    private int submit(Experiment experiment) {
        Slurm.Submission submission =
                slurm.submit(out, experiment, options.orderArguments(), Objects.requireNonNullElse(threads, 1));
        if (submission.tasks() == 0) {
            ReportCommand.rebuild(out, report, List.of("nothing is left to submit"));
        } else {
            report.print(
                    () -> new TreeMap<>(
                            Map.of("format", 1, "arrays", submission.arrays(), "tasks", submission.tasks())),
                    List.of(
                            "submitted " + Report.count(submission.tasks(), "task") + " as Slurm job "
                                    + String.join(", ", submission.arrays()),
                            "when they have ended, 'whittle report " + out + "' merges the results"));
        }
        return ExitCode.DONE;
    }
}
