package org.whittle.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.RuleJars;
import org.whittle.core.InputException;
import org.whittle.experiments.Experiment;
import picocli.CommandLine.Option;

/** {@code --slurm}, and what each task of the array may use. */
final class SlurmOptions {
    private static final int DEFAULT_SHARDS = 100;
    private static final int MOST_SHARDS = 100_000;

    @Option(names = "--slurm", description = "Submit what is missing as a Slurm array job, and return.")
    private boolean wanted;

    @Option(names = "--shards", paramLabel = "N", description = "The tasks to divide the work among. Default: 100.")
    private @Nullable Integer shards;

    @Option(names = "--partition", paramLabel = "P", description = "The Slurm partition.")
    private @Nullable String partition;

    @Option(names = "--task-time", paramLabel = "T", description = "Slurm's limit for each task, such as 2:00:00.")
    private @Nullable String time;

    @Option(names = "--task-memory", paramLabel = "M", description = "Memory for each task, such as 8G or 500M.")
    private @Nullable String memory;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Any other, as --sbatch=--account=lab; repeatable.")
    private List<String> others = new ArrayList<>();

    boolean wanted() {
        if (!wanted
                && (!others.isEmpty()
                        || Stream.of(shards, partition, time, memory).anyMatch(Objects::nonNull))) {
            throw new InputException("--shards, --partition, --task-time, --task-memory and --sbatch need --slurm");
        }
        return wanted;
    }

    Slurm.Submission submit(Path folder, Experiment experiment, List<String> orderArguments, int threads) {
        int count = Objects.requireNonNullElse(shards, DEFAULT_SHARDS);
        if (count < 1 || count > MOST_SHARDS || threads < 1) {
            throw new InputException("--shards must be from 1 to " + MOST_SHARDS + ", and --threads at least 1");
        } else if (memory != null && !memory.matches("[1-9]\\d{0,6}[MG]")) {
            throw new InputException("--task-memory is a number with M or G, such as 8G");
        }
        List<String> options = new ArrayList<>(List.of("--cpus-per-task=" + threads));
        Optional.ofNullable(partition).ifPresent(value -> options.add("--partition=" + value));
        Optional.ofNullable(time).ifPresent(value -> options.add("--time=" + value));
        Optional.ofNullable(memory).ifPresent(value -> options.add("--mem=" + value));
        options.addAll(others);
        SbatchOptions sbatch = SbatchOptions.of(options, System.getenv());
        List<String> task = new ArrayList<>(TaskJvm.command(sbatch.memory()));
        task.addAll(List.of("org.whittle.cli.Main", "experiment"));
        RuleJars.loaded().forEach(jar -> task.add(RuleJars.OPTION + "=" + jar));
        task.addAll(orderArguments);
        task.addAll(List.of("--out=" + folder.toAbsolutePath(), "--threads=" + threads, "--shard"));
        return new Slurm(Slurm::execute, sbatch, task).submit(folder, experiment, count);
    }
}
