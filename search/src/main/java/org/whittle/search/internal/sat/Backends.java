package org.whittle.search.internal.sat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.Engine;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/** Chooses a back end. Only {@link CpSatBackend} touches OR-Tools, so everything else works where that cannot load. */
public final class Backends {
    private static volatile boolean loaded;

    private Backends() {}

    /** Loading takes most of a second, so it waits until a solver is needed. */
    private static final class Native {
        // Unpacking the library fails on an interrupted thread, and the failure would be remembered.
        static final Optional<String> FAILURE = Threads.shielded(Backends::load);

        private Native() {}
    }

    private static Optional<String> load() {
        try {
            CpSatBackend.load();
            loaded = true;
            return Optional.empty();
        } catch (LinkageError | RuntimeException failure) {
            return Optional.of(explain(failure));
        }
    }

    static String explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause.toString().matches("(?s).*com[./]google[./]protobuf.*")) {
                return "OR-Tools cannot load here, because of a version clash: the class path has no protobuf-java, or another"
                        + " than the one that ortools-java depends on (" + firstLine(cause.toString()) + ")";
            }
        }
        String folder = System.getProperty("java.io.tmpdir");
        if (!Files.isDirectory(Path.of(folder)) || !Files.isWritable(Path.of(folder))) {
            return "OR-Tools' native library cannot be unpacked, because the temporary folder " + folder
                    + " (java.io.tmpdir) is missing or cannot be written";
        }
        return "OR-Tools' native library cannot load here (" + firstLine(String.valueOf(failure.getMessage())) + ")";
    }

    private static String firstLine(String text) {
        return text.lines().findFirst().orElse("");
    }

    /** Throws {@link InputException} if CP-SAT cannot load. */
    public static void requireCpSat() {
        Native.FAILURE.ifPresent(failure -> {
            throw new InputException(failure + "; use the engine auto, bnb or sat4j");
        });
    }

    /** Sat4j in place of {@code auto} when loading CP-SAT, which cannot be interrupted, might overrun the deadline. */
    public static Engine affordable(Engine engine, Tuning tuning, Deadline deadline) {
        boolean free = engine == Engine.AUTO || engine == Engine.BNB;
        return free && !loaded && deadline.secondsLeft() < tuning.value(Tunable.SECONDS_TO_LOAD_CPSAT)
                ? Engine.SAT4J
                : engine;
    }

    /**
     * Sat4j if asked for; otherwise CP-SAT, or with a notice Sat4j if that was not asked for and cannot load. Once the
     * time limit of the whole task has passed, nobody waits for a solver that is slow to stop.
     */
    public static Backend of(Engine engine, int threads, long seed, Deadline limit, Consumer<String> notices) {
        if (engine == Engine.SAT4J) {
            return new Sat4jBackend();
        } else if (engine == Engine.CPSAT) {
            requireCpSat();
        } else if (Native.FAILURE.isPresent()) {
            notices.accept(Native.FAILURE.get() + "; carrying on with Sat4j");
            return new Sat4jBackend();
        }
        return new CpSatBackend(threads, seed, limit);
    }
}
