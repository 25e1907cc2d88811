package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.whittle.testing.Locations;

/**
 * One JVM that runs the {@code whittle} commands of many shell scripts, which saves a start for each. A JVM cannot change its
 * working directory, so all scripts run in the same folder, which is emptied between them.
 */
final class CommandServer {
    /** It hands its arguments and its input over in files, names them on the pipe "requests", and waits on a pipe of its own. */
    private static final String CLIENT = """
            #!/bin/sh
            call=$(mktemp -d "$WHITTLE_SERVER/call.XXXXXX")
            for word; do printf '%s\\0' "$word"; done > "$call/args"
            cat > "$call/in"
            mkfifo "$call/code"
            echo "$call" > "$WHITTLE_SERVER/requests"
            read -r code < "$call/code"
            cat "$call/out"
            cat "$call/err" >&2
            exit "$code"
            """;

    private static Path home;

    private CommandServer() {}

    /** Runs a script in a fresh copy of the examples. */
    static synchronized Run run(String script) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a POSIX shell");
        if (home == null) {
            home = start();
        }
        Path folder = home.resolve("work");
        deleteContent(folder);
        return Shell.withLauncher(folder, CLIENT.replace("$WHITTLE_SERVER", home.toString()))
                .run(script);
    }

    private static Path start() throws IOException {
        Path folder = Files.createTempDirectory(Locations.ROOT.resolve("cli/target"), "server")
                .toRealPath();
        assertEquals(
                0,
                new ProcessBuilder("mkfifo", "requests")
                        .directory(folder.toFile())
                        .start()
                        .onExit()
                        .join()
                        .exitValue());
        Process server = new ProcessBuilder(
                        Shell.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        CommandServer.class.getName())
                .directory(Files.createDirectory(folder.resolve("work")).toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
        return folder;
    }

    private static void deleteContent(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        // Opened for writing too, the pipe does not end when a client closes it.
        try (RandomAccessFile requests = new RandomAccessFile("../requests", "rw")) {
            while (true) {
                serve(Path.of(
                        new String(requests.readLine().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)));
            }
        }
    }

    private static void serve(Path call) throws IOException {
        Run run;
        try {
            run = Run.withInput(Files.readString(call.resolve("in")), (Object[])
                    Files.readString(call.resolve("args")).split("\0"));
        } catch (RuntimeException | Error crash) {
            // The client must get an answer, or its test would wait for ever.
            run = new Run(70, "", crash.toString());
        }
        Files.writeString(call.resolve("out"), run.out());
        Files.writeString(call.resolve("err"), run.err());
        Files.writeString(call.resolve("code"), run.code() + "\n");
    }
}
