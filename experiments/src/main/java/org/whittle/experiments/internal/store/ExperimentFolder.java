package org.whittle.experiments.internal.store;

import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.core.Version;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.design.CodeHashes;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.design.Manifest;
import org.whittle.formats.FileErrors;
import org.whittle.formats.JsonOutput;
import org.whittle.formats.OutputFile;

/** The manifest and the journals of one experiment. All else in the folder can be rebuilt from those. */
public final class ExperimentFolder {

    private static final String JOURNALS = "journal";
    private static final List<String> OUTPUTS = List.of(
            JOURNALS,
            "results.csv",
            "optima.csv",
            "solving.csv",
            "comparisons.csv",
            "report.html",
            "figures",
            "tables");

    private final Path path;
    private final Consumer<String> notices;

    public ExperimentFolder(Path path, Consumer<String> notices) {
        this.path = path;
        Set<String> given = new HashSet<>();
        this.notices = notice -> {
            if (given.add(notice)) {
                notices.accept(notice);
            }
        };
    }

    public Path path() {
        return path;
    }

    public static Path createFolder(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (FileAlreadyExistsException file) {
            throw new InputException(folder + ": is a file, not a folder", file);
        } catch (IOException failure) {
            throw new InputException(folder + ": cannot write: " + FileErrors.describe(failure), failure);
        }
    }

    public Manifest manifest() {
        if (!Files.exists(path.resolve(Manifest.NAME))) {
            throw new InputException(path + ": holds no experiment: there is no " + Manifest.NAME);
        }
        return Manifest.read(path.resolve(Manifest.NAME), realPath());
    }

    /** Without links, so that a path relative to it means the same by whichever name the folder is reached. */
    private Path realPath() {
        try {
            return path.toRealPath();
        } catch (IOException failure) {
            throw FileErrors.of(path, failure);
        }
    }

    /**
     * Holds the folder, new or begun with this design or a part of it, while some work is done on its content so far. Refuses a
     * folder that is in use or holds anything else. Results from other code than is {@code loaded} no longer count.
     */
    @SuppressWarnings("try") // The lock is held, not used.
    public <T> T claim(Design design, Map<String, String> loaded, Shard shard, Function<Study, T> work) {
        try (FolderLock lock = FolderLock.take(createFolder(path), shard, notices)) {
            if (!Files.exists(path.resolve(Manifest.NAME))) {
                begin(design);
            }
            Manifest stored = manifest();
            stored.difference(design).ifPresent(key -> {
                throw new InputException(path + ": holds a different experiment (\"" + key
                        + "\" differs); runs, orders, rule sets and instances "
                        + "can be added, and all else needs another folder");
            });
            Study study =
                    read(new Manifest(design, stored.version(), stored.code().updated(loaded), stored.tabulatesRuns()));
            if (!stored.version().equals(Version.CURRENT) && study.tally().containsKey(JobStatus.MISSING)) {
                throw new InputException(path + ": was begun by whittle " + stored.version()
                        + "; finish it with that release, or choose another folder ('report' still opens it)");
            }
            reportOnCode(stored, study, loaded);
            if (!stored.equals(study.manifest())) {
                // The design has grown, the code has changed, or the input files have moved, and shards look them up
                // here.
                save(study.manifest());
            }
            return work.apply(study);
        } catch (IOException failure) {
            throw new InputException(path + ": cannot write: " + FileErrors.describe(failure), failure);
        }
    }

    /** Says which stored results are dropped for their code, and which are kept although their code could not be compared. */
    private void reportOnCode(Manifest stored, Study now, Map<String, String> loaded) {
        now.design().get(ORDERS).stream()
                .filter(order -> Design.builtIn(order).isEmpty() && !loaded.containsKey(CodeHashes.orderKey(order)))
                .forEach(order -> notices.accept("the results of the order " + order
                        + " are kept as they are; name it with --order to have them checked against its code"));
        if (stored.code().equals(now.manifest().code())) {
            return;
        }
        Set<Job> before = read(stored).results().keySet();
        new TreeMap<>(loaded).forEach((key, hash) -> {
            long results = before.stream()
                    .filter(job -> CodeHashes.keysOf(job).contains(key))
                    .count();
            String earlier = stored.code().current().get(key);
            if (results > 0 && earlier == null) {
                notices.accept("this folder had no hash of the " + key + ", so its " + Words.count(results, "result")
                        + " are taken to be from the present code; if they are not, choose another folder");
            } else if (results > 0 && !hash.equals(earlier)) {
                notices.accept("the code of the " + key + " has changed: dropping its "
                        + Words.count(results, "stale result") + ", to be run again");
            }
        });
    }

    private void begin(Design design) {
        for (String name : OUTPUTS) {
            // A shard that started at the same moment writes its manifest before anything else.
            if (Files.exists(path.resolve(name)) && !Files.exists(path.resolve(Manifest.NAME))) {
                throw new InputException(
                        path + ": already has '" + name + "', but no experiment; choose another folder");
            }
        }
        save(new Manifest(design, Version.CURRENT, CodeHashes.NONE, true));
    }

    /** Makes room for a report on results that lie elsewhere. It may replace an earlier such report, and nothing else. */
    public void prepareForReport() {
        boolean hasReport = Files.exists(path.resolve("report.html")) && Files.exists(path.resolve("comparisons.csv"));
        Stream.concat(Stream.of(Manifest.NAME), OUTPUTS.stream().filter(name -> !hasReport))
                .filter(name -> Files.exists(path.resolve(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            path + ": already has '" + name + "'; choose another folder for the report");
                });
        createFolder(path);
    }

    private void save(Manifest manifest) {
        OutputFile.write(path.resolve(Manifest.NAME), out -> JsonOutput.write(manifest.fields(realPath()), out));
    }

    public Journal newJournal(Shard shard, int threads, CodeHashes code) {
        Path journals = createFolder(path.resolve(JOURNALS));
        for (int attempt = 1; ; attempt++) {
            Path file = journals.resolve("shard-" + shard.index() + "-" + attempt + Journal.EXTENSION);
            try {
                return new Journal(file, threads, code);
            } catch (FileAlreadyExistsException earlier) {
                // An earlier attempt has this number.
            } catch (IOException failure) {
                throw new InputException(file + ": cannot write: " + FileErrors.describe(failure), failure);
            }
        }
    }

    /** The results of all shards so far. */
    public Study read() {
        return read(manifest());
    }

    private Study read(Manifest manifest) {
        Study study = new Study(manifest, new HashMap<>(), new TreeSet<>());
        Path journals = path.resolve(JOURNALS);
        try (Stream<Path> files = Files.exists(journals) ? Files.list(journals) : Stream.empty()) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(Journal.EXTENSION)) {
                    Journal.read(file, study, notices);
                }
            }
        } catch (IOException failure) {
            throw FileErrors.of(journals, failure);
        }
        return study;
    }
}
