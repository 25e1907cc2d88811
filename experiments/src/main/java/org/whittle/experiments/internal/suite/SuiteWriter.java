package org.whittle.experiments.internal.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.util.Limits;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.experiments.internal.run.Workers;
import org.whittle.experiments.internal.store.FolderLock;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Shard;
import org.whittle.formats.FileErrors;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceWriter;
import org.whittle.formats.OutputFile;
import org.whittle.formats.ResultDocument;
import org.whittle.reductions.Gadget;
import org.whittle.reductions.Reduction;
import org.whittle.reductions.SourceReader;
import org.whittle.reductions.SourceSolution;
import org.whittle.search.Optimum;

/**
 * Makes the rows that a suite's folder lacks, on several threads.
 *
 * @param timeLimit for solving each source
 * @param stop ends the whole run
 */
public record SuiteWriter(
        SourceReader reader,
        SuiteSources sources,
        RuleSet rules,
        double timeLimit,
        Deadline stop,
        Consumer<String> notices) {

    public SuiteOutcome write(Path path, int threads, BiConsumer<Integer, Integer> progress) {
        String gadget = reader.ownGadget().map(Gadget::text).orElse("");
        String problem = reader + sources.options();
        // A bad list of sources is refused before the folder is touched.
        sources.requireListable();
        try {
            Map<String, String> settings =
                    new TreeMap<>(Map.of("problem", problem, "rules", rules.toString(), "gadget", gadget));
            // Somebody else's folder must not even get a lock file.
            SuiteFolder.requireFit(path, settings);
            try (FolderLock lock = FolderLock.take(Files.createDirectories(path), Shard.WHOLE, notices)) {
                SuiteFolder folder = SuiteFolder.open(path, settings, reader.goal());
                Map<String, SuiteRow> rows = new ConcurrentSkipListMap<>(folder.rows(notices));
                List<SuiteSources.Entry> pending = clearPending(folder, rows);
                if (!gadget.isEmpty()) {
                    OutputFile.write(path.resolve("gadget.yaml"), out -> out.write(gadget));
                }
                int before = rows.size();
                progress.accept(0, pending.size());
                makeAll(pending, folder, threads, row -> {
                    folder.store(row);
                    rows.put(row.name(), row);
                    progress.accept(rows.size() - before, pending.size());
                });
                SuiteOutcome outcome =
                        new SuiteOutcome(rows.values(), before + pending.size() - rows.size(), rows.size() - before);
                if (outcome.missing() == 0) {
                    folder.finish(rows.values(), SuiteReadme.of(reader, sources, rules, outcome));
                }
                return outcome;
            }
        } catch (IOException failure) {
            throw new InputException(path + ": cannot write: " + FileErrors.describe(failure), failure);
        }
    }

    /** Drops the rows that are to be made again, and those of failed sources. Other earlier rows stay in the suite. */
    private List<SuiteSources.Entry> clearPending(SuiteFolder folder, Map<String, SuiteRow> rows) throws IOException {
        List<SuiteSources.Entry> pending = new ArrayList<>();
        Set<String> dropped = new TreeSet<>();
        Map<String, SuiteRow> unlisted = new HashMap<>(rows);
        for (SuiteSources.Entry entry : sources.entries(reader, rows)) {
            SuiteRow row = unlisted.remove(entry.name());
            if (row == null || !row.isDone(folder.path, entry.origin(), timeLimit)) {
                pending.add(entry);
                dropped.add(entry.name());
            }
        }
        unlisted.values().stream()
                .filter(row -> !row.isDone(folder.path, row.origin(), 0))
                .forEach(row -> dropped.add(row.name()));
        for (String name : dropped) {
            folder.forget(name);
            rows.remove(name);
        }
        return pending;
    }

    private void makeAll(List<SuiteSources.Entry> pending, SuiteFolder folder, int threads, Consumer<SuiteRow> done) {
        Workers.Attempt<SuiteSources.Entry> attempt = (entry, alone) -> {
            try {
                make(entry, folder.path).ifPresent(done);
                return true;
            } catch (OutOfMemoryError exhausted) {
                if (alone) {
                    done.accept(failed(entry, folder.path, entry.name() + " does not fit the heap" + Limits.MORE_HEAP));
                }
                return false;
            }
        };
        Workers.drain(new ConcurrentLinkedQueue<>(pending), threads, stop, attempt, entry -> entry);
    }

    /** Empty if the run was stopped meanwhile. */
    private Optional<SuiteRow> make(SuiteSources.Entry entry, Path folder) {
        Reduction reduction;
        Optimum best;
        try {
            reduction = entry.load().apply(folder.resolve(sourceOf(entry)));
            best = reduction.optimum(rules, stop.within(timeLimit), stop, notices);
        } catch (InputException | DeadlineException | CheckFailure refused) {
            return stop.passed()
                    ? Optional.empty()
                    : Optional.of(failed(entry, folder, String.valueOf(refused.getMessage())));
        }
        return stop.passed() ? Optional.empty() : Optional.of(save(entry, folder, reduction, best));
    }

    private static String sourceOf(SuiteSources.Entry entry) {
        return "sources/" + entry.name() + entry.ending();
    }

    private SuiteRow failed(SuiteSources.Entry entry, Path folder, String cause) {
        notices.accept(cause);
        String source = Files.exists(folder.resolve(sourceOf(entry)))
                ? sourceOf(entry)
                : entry.origin().file();
        return new SuiteRow(
                entry.name(),
                entry.origin(),
                timeLimit,
                Map.of(
                        "source",
                        source,
                        "rules",
                        rules.toString(),
                        "status",
                        JobStatus.FAILED.toString(),
                        "message",
                        cause));
    }

    private SuiteRow save(SuiteSources.Entry entry, Path folder, Reduction reduction, Optimum best) {
        String instance = "instances/" + entry.name() + ".xml";
        String sequence = "sequences/" + entry.name() + ".json";
        String status = (best.isOptimal() ? JobStatus.OPTIMAL : JobStatus.FEASIBLE).toString();
        InstanceWriter.writeTables(reduction.instance(), InstanceFormat.XCSP3, folder.resolve(instance));
        new ResultDocument(best.sequence())
                .with("status", status)
                .with("goal", best.goal())
                .with("bound", best.bound())
                .write(folder.resolve(sequence));
        SourceSolution solution = reduction.extract(best.sequence());
        // A gadget of the user's own has been proved under the suite's rules only.
        Stream<RuleSet> proved = Stream.concat(
                Stream.of(rules), reader.ownGadget().isPresent() ? Stream.empty() : reduction.rules().stream());
        Map<String, String> cells = new HashMap<>();
        cells.put("instance", instance);
        cells.put("source", sourceOf(entry));
        cells.put("rules", rules.toString());
        cells.put("status", status);
        cells.put(best.goal().toString(), Integer.toString(best.best()));
        cells.put("bound", Integer.toString(best.bound()));
        cells.put("sequence", sequence);
        cells.put(
                "source_value",
                solution.feasible() ? reduction.valueOf(solution).toString() : "");
        cells.put("variables", Integer.toString(reduction.instance().variableCount()));
        cells.put("values", Integer.toString(reduction.instance().valueCount()));
        cells.put("holds_under", proved.map(RuleSet::toString).distinct().collect(Collectors.joining(" ")));
        cells.put("sha256", Subject.Stored.hash(folder.resolve(instance)));
        cells.put("source_sha256", Subject.Stored.hash(folder.resolve(sourceOf(entry))));
        cells.put("sequence_sha256", Subject.Stored.hash(folder.resolve(sequence)));
        cells.put("message", best.isOptimal() ? "" : "the source's optimum was not proven in time");
        return new SuiteRow(entry.name(), entry.origin(), timeLimit, cells);
    }
}
