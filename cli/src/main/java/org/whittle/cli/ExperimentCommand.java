package org.whittle.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.run.JobRunner;
import org.whittle.experiments.internal.run.Slurm;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.experiments.internal.store.Shard;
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
final class ExperimentCommand implements Action {
    @Option(
            names = {"-o", "--out"},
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
        Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
        ExperimentFolder folder = new ExperimentFolder(out, Report::notice);
        Design design = options.design(folder);
        if (slurm.wanted()) {
            return submit(folder, design);
        }
        Deadline interruption = TimeLimit.interruptible(Deadline.none());
        int cores = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
        long start = System.nanoTime();
        int done;
        try (ProgressLine progress = new ProgressLine("running", -1)) {
            done = new JobRunner(folder, cores, interruption, Report::notice)
                    .onProgress((finished, total) -> progress.update(finished, total, ""))
                    .run(design, Map.of(), part);
        }
        String headline = "did " + Report.count(done, "job") + " in " + Report.secondsSince(start) + " s";
        if (shard == null) {
            ReportCommand.rebuild(folder, report, List.of(headline));
        } else {
            report.print(
                    () -> new TreeMap<>(Map.of("format", 1, "done", done)),
                    List.of("shard " + shard + ": " + headline));
        }
        return interruption.passed() ? ExitCode.NO_ANSWER : ExitCode.DONE;
    }

    private int submit(ExperimentFolder folder, Design design) {
        Slurm.Submission submission = slurm.submit(folder, design, Objects.requireNonNullElse(threads, 1));
        if (submission.tasks() == 0) {
            ReportCommand.rebuild(folder, report, List.of("nothing is left to submit"));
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
