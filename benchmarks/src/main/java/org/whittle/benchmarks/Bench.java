package org.whittle.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;

/** What the benchmarks share: where files are, how things are timed, and how tables are printed. */
final class Bench {
    static final Path ROOT = Path.of(System.getProperty("whittle.root", "."));
    static final Path DATA = ROOT.resolve(System.getProperty("whittle.data", "data"));
    static final String WHITTLE = ROOT.resolve("whittle").toString();

    private Bench() {}

    /** What a process printed, and its wall time. */
    record Finished(int code, String output, double seconds) {
        JsonObject json() {
            return Json.parse(new Source("output", output));
        }
    }

    /** The binary XCSP3 files of examples/cases/real-instances.tsv. */
    static List<Path> realInstances() throws IOException {
        return Files.readAllLines(ROOT.resolve("examples/cases/real-instances.tsv")).stream()
                .skip(1)
                .map(line -> DATA.resolve("xcsp3").resolve(line.substring(0, line.indexOf('\t'))))
                .toList();
    }

    /** The files of the study: the real instances, and those of the corpus. */
    static List<Path> binaryInstances() throws IOException {
        return Stream.concat(realInstances().stream(), instancesIn("corpus").stream())
                .toList();
    }

    /** The XCSP3 files of one folder of the data, by name. */
    static List<Path> instancesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(DATA.resolve(folder))) {
            return files.filter(file -> String.valueOf(file.getFileName()).contains(".xml"))
                    .sorted()
                    .toList();
        }
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(\\.(xml|txt|cnf|hgr))?(\\.(xz|lzma|bz2))?$", "");
    }

    /** A folder for this run's files, under benchmarks/target. */
    static Path scratch() throws IOException {
        return Files.createDirectories(ROOT.resolve("benchmarks/target/scratch"));
    }

    /** Runs a program with extra JVM options for Whittle, discarding its standard error. */
    static Finished run(String javaOptions, Object... command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(
                    Arrays.stream(command).map(String::valueOf).toList());
            builder.environment().put("WHITTLE_OPTS", javaOptions);
            long start = System.nanoTime();
            Process process =
                    builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Finished(process.onExit().join().exitValue(), output, (System.nanoTime() - start) / 1e9);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs a Whittle command that must succeed. */
    static Finished whittle(String javaOptions, Object... arguments) {
        Finished finished = run(
                javaOptions,
                Stream.concat(Stream.of(WHITTLE), Arrays.stream(arguments)).toArray());
        if (finished.code() != 0) {
            throw new IllegalStateException("whittle " + Arrays.toString(arguments) + " ended with " + finished.code());
        }
        return finished;
    }

    /** The median time of a task in milliseconds, over at least a fifth of a second and, unless it takes long, three runs. */
    static double milliseconds(Supplier<?> task) {
        List<Double> times = new ArrayList<>();
        Deadline tooLong = Deadline.after(10);
        for (Deadline enough = Deadline.after(0.2); (times.size() < 3 && !tooLong.passed()) || !enough.passed(); ) {
            long start = System.nanoTime();
            requireNonNull(task.get());
            times.add((System.nanoTime() - start) / 1e6);
        }
        return median(times.stream().mapToDouble(Double::doubleValue).toArray());
    }

    static double medianOfThree(java.util.function.DoubleSupplier measurement) {
        return median(
                java.util.stream.DoubleStream.generate(measurement).limit(3).toArray());
    }

    static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
