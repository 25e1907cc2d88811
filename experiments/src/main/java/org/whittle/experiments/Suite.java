package org.whittle.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.util.Threads;
import org.whittle.experiments.internal.design.SuiteManifest;
import org.whittle.experiments.internal.run.Workers;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.suite.SuiteOutcome;
import org.whittle.experiments.internal.suite.SuiteSources;
import org.whittle.experiments.internal.suite.SuiteWriter;
import org.whittle.reductions.SourceReader;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;

/**
 * Makes a folder of instances whose longest or shortest sequences are known, from source problems or planted ones. Only the
 * sources are solved; see {@link org.whittle.reductions.Reduction#optimum}.
 * Writing the same suite again finishes what is missing.
 *
 * <pre>{@code Suite.planted(new SourceReader(Problem.SET_COVER), 20, 1000, 1).write(Path.of("covers"));
 * }</pre>
 */
public final class Suite {
    private static final int MOST_PLANTED = 100_000;

    private final SourceReader reader;
    private final SuiteSources sources;
    private RuleSet rules;
    private double timeLimit = 60;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Deadline deadline = Deadline.none();
    private BiConsumer<Integer, Integer> progress = (done, total) -> {};
    private Consumer<String> notices = notice -> {};

    /**
     * The rows of a suite, counted.
     *
     * @param optimal those whose best sequence is proven
     * @param feasible those whose source was not solved in time
     * @param failed the sources that gave no instance
     * @param missing those that a stop has left undone; the folder has a manifest only if there are none
     * @param made those that this run has worked on, where the others were there already
     */
    public record Summary(int optimal, int feasible, int failed, int missing, int made) {}

    private Suite(SourceReader reader, SuiteSources sources) {
        this.reader = reader;
        this.sources = sources;
        this.rules = reader.defaultRules();
    }

    /** From source files, and the files in folders. A file that cannot be read becomes a row that says why. */
    public static Suite of(SourceReader reader, List<Path> sources) {
        return new Suite(reader, new SuiteSources.Stored(List.copyOf(sources)));
    }

    /** From {@linkplain SourceReader#planted planted} sources. A greater count keeps the earlier ones as they were. */
    public static Suite planted(SourceReader reader, int count, int size, long seed) {
        if (count < 1 || count > MOST_PLANTED) {
            throw new InputException("the number of planted sources must be from 1 to " + MOST_PLANTED);
        }
        SourceReader.requirePlantedSize(size);
        return new Suite(reader, new SuiteSources.Planted(count, size, seed));
    }

    /**
     * What a suite says of the longest sequence of an instance that was read from one of its files. Empty if the file lies in no
     * finished suite, or if the suite says nothing about these rules. The sequence is checked, but the bound is the suite's word.
     * Throws {@link InputException} if the suite's files contradict each other.
     */
    public static Optional<Optimum> longestOf(Path file, Instance instance, RuleSet rules, Deadline deadline) {
        return SuiteManifest.optimumOf(file, Goal.LONGEST, instance, rules, deadline);
    }

    public Suite rules(RuleSet rules) {
        this.rules = rules;
        return this;
    }

    /** For solving each source; 60 s by default. With more time than before, the unproven rows are tried again. */
    public Suite timeLimit(double seconds) {
        if (!(seconds > 0)) {
            throw new InputException("the time limit must be more than 0 seconds");
        }
        this.timeLimit = Math.min(seconds, Integer.MAX_VALUE);
        return this;
    }

    public Suite threads(int threads) {
        Workers.requireThreadCount(threads);
        this.threads = threads;
        return this;
    }

    /** Once this passes, the sources under way are dropped, to be done in full next time. */
    public Suite deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    /** The listener hears the sources done and the sources to do, from any thread. */
    public Suite onProgress(BiConsumer<Integer, Integer> progress) {
        this.progress = progress;
        return this;
    }

    public Suite onNotice(Consumer<String> notices) {
        this.notices = notices;
        return this;
    }

    /** Throws {@link InputException} if no theorem covers the rules, or if the folder holds anything but this suite. */
    public Summary write(Path folder) {
        reader.rules(rules).requireTheorem(rules);
        SuiteWriter writer =
                new SuiteWriter(reader, sources, rules, timeLimit, Threads.orInterrupted(deadline), notices);
        SuiteOutcome outcome = writer.write(folder, isOneAtATime() ? 1 : threads, progress);
        return new Summary(
                outcome.count(JobStatus.OPTIMAL),
                outcome.count(JobStatus.FEASIBLE),
                outcome.count(JobStatus.FAILED),
                outcome.missing(),
                outcome.made());
    }

    private boolean isOneAtATime() {
        return sources instanceof SuiteSources.Planted planted && reader.isLarge(planted.size());
    }
}
