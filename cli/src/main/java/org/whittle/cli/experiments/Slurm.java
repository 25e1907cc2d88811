package org.whittle.cli.experiments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.whittle.core.InputException;
import org.whittle.experiments.Experiment;
import org.whittle.formats.FileErrors;
import org.whittle.formats.OutputFile;
import org.whittle.formats.Shell;

/**
 * Submits the unfinished shards of an experiment as array jobs.
 *
 * @param commands runs Slurm's commands
 * @param options for {@code sbatch}, such as the partition
 * @param taskCommand runs a shard of the folder, once {@code K/N} is added as its last argument
 */
public record Slurm(Commands commands, SbatchOptions options, List<String> taskCommand) {
    /** Under the folder: the clusters that its arrays went to, which a later command may no longer name. */
    private static final String CLUSTERS = "slurm/clusters.txt";

    /** Runs a command and returns its output; throws {@link InputException} if it fails. */
    @FunctionalInterface
    public interface Commands {
        String run(List<String> command);
    }

    /** What was submitted: the identifiers of the arrays, and the tasks in them all. */
    public record Submission(List<String> arrays, int tasks) {}

    public Submission submit(Path folder, Experiment experiment, int shards) {
        // The queue is asked first, since a claim would turn away any task that starts during it.
        String name = jobName(created(folder));
        Set<String> clusters = clustersUsed(folder);
        clusters.add(options.clusters());
        clusters.forEach(cluster -> requireNotQueued(name, folder, cluster));
        // The claim ends before the submission, or a task that starts at once would find the folder in use.
        List<Integer> pending = experiment.pendingShards(folder, shards);
        if (pending.isEmpty()) {
            return new Submission(List.of(), 0);
        }

        Path logs = created(folder.resolve("slurm"));
        // scontrol takes one cluster at a time.
        int most = Arrays.stream(options.clusters().replaceFirst("^all$", "").split(",", -1))
                .mapToInt(cluster -> arrayLimit(commands.run(on(cluster, "scontrol", "show", "config"))))
                .min()
                .orElseThrow();
        Path script = logs.resolve("task.sh").toAbsolutePath();
        OutputFile.write(script, out -> out.write(script(shards)));
        List<String> indices = pending.stream().map(String::valueOf).toList();
        List<String> arrays = new ArrayList<>();
        String cluster = options.clusters();
        for (int first = 0; first < indices.size(); first += most) {
            List<String> batch = indices.subList(first, Math.min(indices.size(), first + most));
            List<String> command = on(cluster, "sbatch", "--output=%A_%a.log");
            command.addAll(options.passed());
            if (!options.throttle().isEmpty() && first > 0) {
                // Slurm throttles each array by itself, so they take turns.
                command.add("--dependency=afterany:" + arrays.get(arrays.size() - 1));
            }
            command.addAll(List.of("--parsable", "--job-name=" + name, "--chdir=" + logs.toAbsolutePath()));
            command.addAll(List.of("--array=0-" + (batch.size() - 1) + options.throttle(), script.toString()));
            command.addAll(batch);
            String[] job = submitArray(command, arrays, first, indices.size()).split(";", -1);
            arrays.add(job[0]);
            cluster = job.length > 1 && !cluster.isEmpty() ? job[1] : cluster;
            if (first == 0) {
                Set<String> used = clustersUsed(folder);
                used.add(cluster);
                OutputFile.write(folder.resolve(CLUSTERS), out -> out.write(String.join("\n", used) + "\n"));
            }
        }
        return new Submission(arrays, indices.size());
    }

    private String submitArray(List<String> command, List<String> arrays, int queued, int tasks) {
        try {
            return commands.run(command).strip();
        } catch (InputException failure) {
            throw arrays.isEmpty()
                    ? failure
                    : new InputException(
                            failure.getMessage() + "; " + queued + " of the " + tasks
                                    + " tasks are queued, as Slurm job " + String.join(", ", arrays)
                                    + ": once they have ended, the same command submits the rest",
                            failure);
        }
    }

    /** The empty name stands for the local cluster. */
    private static Set<String> clustersUsed(Path folder) {
        Path file = folder.resolve(CLUSTERS);
        try {
            return new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
        } catch (IOException failure) {
            throw FileErrors.of(file, failure);
        }
    }

    private static List<String> on(String clusters, String... words) {
        List<String> command = new ArrayList<>(List.of(words));
        if (!clusters.isEmpty()) {
            command.add(1, "--clusters=" + clusters);
        }
        return command;
    }

    private void requireNotQueued(String name, Path folder, String clusters) {
        List<String> queued = commands.run(
                        on(clusters, "squeue", "--noheader", "--all", "--name=" + name, "--format=%F"))
                .lines()
                // With --clusters, a line names each cluster even if no header is wanted.
                .filter(line -> !line.isBlank() && !line.startsWith("CLUSTER:"))
                .distinct()
                .toList();
        if (!queued.isEmpty()) {
            throw new InputException(
                    folder + ": is in use by Slurm job " + String.join(", ", queued) + "; wait for it, or scancel it");
        }
    }

    private static Path created(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException failure) {
            throw FileErrors.of(folder, failure);
        }
    }

    /** Tells this folder's jobs from all others in the queue. */
    private static String jobName(Path folder) {
        try {
            byte[] path = folder.toRealPath().toString().getBytes(StandardCharsets.UTF_8);
            return "whittle-"
                    + java.util.UUID.nameUUIDFromBytes(path).toString().substring(0, 8);
        } catch (IOException failure) {
            throw FileErrors.of(folder, failure);
        }
    }

    /** Indices must stay below MaxArraySize, and a site may allow fewer tasks still. */
    static int arrayLimit(String configuration) {
        int most = Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d{1,9})")
                .matcher(configuration)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(0);
        if (most == 0) {
            throw new InputException("this cluster allows no array jobs; submit 'experiment --shard K/N' yourself");
        }
        return most;
    }

    private String script(int shards) {
        return """
                #!/bin/sh
                # The arguments are shard numbers, and each task of the array takes one.
                shift "$SLURM_ARRAY_TASK_ID"
                exec\
                """
                + taskCommand.stream().map(word -> " " + Shell.word(word)).collect(Collectors.joining())
                + " \"$1/" + shards + "\"\n";
    }

    /** The {@link Commands} that start real processes. */
    public static String execute(List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command);
            // A user's filters would hide jobs, and the cluster is always named on the command line.
            builder.environment().keySet().removeIf(name -> name.matches("SQUEUE_.*|SLURM_CLUSTERS|SBATCH_CLUSTERS"));
            Process process = builder.start();
            process.getOutputStream().close();
            CompletableFuture<String> complaints = CompletableFuture.supplyAsync(
                    () -> process.errorReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining(" ")));
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new InputException(command.get(0) + " failed: " + complaints.join());
            }
            return output;
        } catch (IOException absent) {
            throw new InputException(
                    "cannot run " + command.get(0) + "; --slurm needs Slurm's commands on PATH", absent);
        }
    }
}
