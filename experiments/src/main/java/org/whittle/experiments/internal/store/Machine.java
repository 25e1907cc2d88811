package org.whittle.experiments.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Describes the hardware and the Java that timings come from. */
final class Machine {
    private Machine() {}

    static String describe(int threads) {
        Runtime runtime = Runtime.getRuntime();
        return processor() + ", " + runtime.availableProcessors() + " cores, " + threads + " at once, "
                + (runtime.maxMemory() >> 20) + " MiB heap, " + System.getProperty("os.name") + ", Java "
                + System.getProperty("java.version");
    }

    private static String processor() {
        String otherwise =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(otherwise);
        } catch (IOException | UncheckedIOException notLinux) {
            return otherwise;
        }
    }
}
