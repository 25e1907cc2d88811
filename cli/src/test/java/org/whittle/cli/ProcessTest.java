package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.cli.common.TimeLimit;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.reductions.internal.clauses.RandomFormulas;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.SetCoverConstruction;
import org.whittle.search.Optimizer;
import org.whittle.search.Optimum;
import org.whittle.testing.Locations;
import org.whittle.testing.Sweep;

/** What needs a process of its own: a missing native library, a small heap, a foreign locale, Ctrl-C. */
@Sweep
class ProcessTest {
    @TempDir
    Path folder;

    @Test
    void withoutTheNativeLibraryAutoCarriesOnAndSaysSo() throws IOException {
        Shell shell = Shell.in(folder, entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"));
        Files.writeString(
                folder.resolve("formula.cnf"),
                RandomFormulas.maxTwoSat(40, 150, new SplittableRandom(1)).text(false));
        Run run = shell.run("whittle validate max2sat formula.cnf --json");
        assertEquals("confirmed", run.json().get("verdict"), run.err());
        assertTrue(run.err().contains("carrying on with Sat4j"), run.err());
        shell.run("whittle optimize examples/timetable.xml --engine cpsat").assertFails(2, "cannot load");
    }

    @Test
    void aMissingTemporaryFolderIsNamed() throws IOException {
        Run run = Shell.in(folder, entry -> true)
                .run("WHITTLE_OPTS=-Djava.io.tmpdir=nowhere whittle optimize examples/timetable.xml --engine cpsat");
        assertTrue(run.code() == 2 && run.err().contains("the temporary folder nowhere"), run.err());
    }

    @Test
    void theLaunchersYieldToTheUsersGarbageCollector() throws IOException {
        Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
        assertTrue(Files.writeString(java, "#!/bin/sh\necho \"$@\"\n").toFile().setExecutable(true));
        Shell shell =
                Shell.withLauncher(folder, Files.readString(Locations.ROOT.resolve("cli/src/main/dist/bin/whittle")));
        assertTrue(shell.run("JAVA_HOME=jdk whittle").out().contains("UseSerialGC"));
        for (String variable : List.of("WHITTLE_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            String options =
                    shell.run(variable + "=-XX:+UseG1GC JAVA_HOME=jdk whittle").out();
            assertTrue(options.contains("-jar") && !options.contains("UseSerialGC"), options);
        }
        assertFalse(Files.readString(Locations.ROOT.resolve(".mvn/jvm.config")).matches("(?s).*Use\\w+GC.*"));
    }

    @Test
    void aJavaOrderCompilesUnderAHostsClassLoader() throws IOException {
        Files.writeString(folder.resolve("Host.java"), """
                import java.net.*;
                public class Host {
                    public static void main(String[] args) throws Exception {
                        String[] jars = args[0].split(java.io.File.pathSeparator);
                        URL[] urls = new URL[jars.length];
                        for (int at = 0; at < jars.length; at++) urls[at] = new java.io.File(jars[at]).toURI().toURL();
                        new URLClassLoader(urls).loadClass("org.whittle.cli.Main").getMethod("main", String[].class)
                                .invoke(null, (Object) java.util.Arrays.copyOfRange(args, 1, args.length));
                    }
                }
                """);
        Run run = Shell.in(folder, entry -> true)
                .run("'" + Shell.JAVA + "' Host.java \"$(whittle --class-path)\" eliminate examples/timetable.xml"
                        + " --order examples/src/main/java/org/whittle/examples/FewestNeighboursFirst.java");
        assertEquals(0, run.code(), run.err());
    }

    @Test
    void aClashOfProtocolBuffersIsNamed() throws IOException {
        Shell.in(folder, entry -> !entry.contains("protobuf-java"))
                .run("whittle optimize examples/timetable.xml --engine cpsat")
                .assertFails(2, "version clash");
    }

    @Test
    void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() throws IOException {
        Shell shell = Shell.in(folder, entry -> true);
        Run run = shell.run("whittle generate model-b variables=400 values=9 density=0.1 -o big.xml\n"
                + "{ whittle convert big.xml || echo failed >&2; } | head -n 1\n"
                + "echo 'p cnf 60 0' | { whittle solve - --all || echo failed >&2; } | head -n 1");
        assertFalse(run.err().contains("whittle:") || run.err().contains("failed"), run.err());
        assumeTrue(Files.exists(Path.of("/dev/full")));
        shell.run("whittle eliminate examples/timetable.xml >/dev/full").assertFails(2, "cannot write");
    }

    @Test
    void aSignalWithinHalfASecondOfTheFirstIsItsEcho() {
        assertEquals(
                List.of(false, true, false),
                Stream.of(0L, 400_000_000L, 600_000_000L).map(TimeLimit::isEcho).toList());
    }

    @Test
    void aSmallHeapRefusesWhatItCannotHold() throws IOException {
        Shell shell = Shell.in(folder, entry -> true);
        try (OutputStream out = new java.util.zip.GZIPOutputStream(Files.newOutputStream(folder.resolve("huge.gz")))) {
            for (int megabyte = 0; megabyte < 40; megabyte++) {
                out.write(" ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8));
            }
        }
        Files.writeString(folder.resolve("wide.col"), "p edge 2 1\ne 1 2\n");
        shell.run("WHITTLE_OPTS=-Xmx256m whittle eliminate huge.gz").assertFails(2, "past the limit");
        shell.run("WHITTLE_OPTS=-Xmx256m whittle eliminate wide.col --colours 900000")
                .assertFails(2, "past the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "tr"})
    void theLocaleChangesNothing(String language) throws IOException {
        Run run = Shell.in(folder, entry -> true)
                .run("WHITTLE_OPTS=-Duser.language=" + language
                        + " whittle eliminate examples/timetable.xml --order INPUT --time-limit 60.5 --json");
        assertEquals("input", run.json().get("order"), run.err());
    }

    @Test
    void aTerminalSeesBestBoundAndGap() throws IOException {
        Run run = Shell.in(folder, entry -> true)
                .run("whittle generate set-cover sets=300 elements=200 density=0.03 -o hard.xml\n"
                        + "WHITTLE_OPTS=-Dwhittle.terminal=true whittle optimize hard.xml --engine bnb --time-limit 4");
        assertTrue(
                Pattern.compile("best \\d+, bound \\d+, gap at most \\d+")
                        .matcher(run.err())
                        .find(),
                run.err());
    }

    /** The first Ctrl-C cancels the running command's deadline, which is all that the signal handler does. */
    @Test
    void anInterruptedSearchKeepsItsBestSequence() {
        Instance instance =
                new SetCoverConstruction(SetCover.random(400, 200, 0.03, new SplittableRandom(1))).instance();
        Deadline deadline = TimeLimit.interruptible(Deadline.none());
        Optimum optimum = Optimizer.of(instance, RuleSet.of(Rule.CNS))
                .deadline(deadline)
                .onProgress((best, bound) -> TimeLimit.interrupt())
                .run();
        assertFalse(optimum.isOptimal());
        assertTrue(optimum.best() > 300);
    }
}
