package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.testing.Locations;

/** A scratch copy of the examples, where {@code whittle} and {@code ./whittle} start this build in a JVM of its own. */
record Shell(Path folder) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    static Shell in(Path folder, Predicate<String> onClassPath) throws IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(onClassPath)
                .collect(Collectors.joining(File.pathSeparator));
        // On the boot class path it skips a slow verification, as in the launcher.
        String picocli = Arrays.stream(classPath.split(File.pathSeparator))
                .filter(entry -> entry.matches(".*picocli-[\\d.]+jar"))
                .findFirst()
                .orElseThrow();
        return withLauncher(
                folder,
                "#!/bin/sh\nexec " + quoted(JAVA) + " " + quoted("-Xbootclasspath/a:" + picocli)
                        + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData $WHITTLE_OPTS -cp "
                        + quoted(classPath) + " org.whittle.cli.Main \"$@\"\n");
    }

    /** With this script as {@code whittle}. */
    static Shell withLauncher(Path folder, String script) throws IOException {
        Path examples = Locations.ROOT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.filter(path -> !path.startsWith(examples.resolve("target")))
                    .toList()) {
                Files.copy(file, folder.resolve(Locations.ROOT.relativize(file).toString()));
            }
        }
        assertTrue(Files.writeString(folder.resolve("whittle"), script).toFile().setExecutable(true));
        return new Shell(folder);
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    Run run(String script) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a POSIX shell");
        Path errors = folder.resolve(".errors");
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-ec", script)
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        builder.environment().merge("PATH", folder.toString(), (usual, first) -> first + File.pathSeparator + usual);
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.onExit().join().exitValue(), out, Files.readString(errors));
    }
}
