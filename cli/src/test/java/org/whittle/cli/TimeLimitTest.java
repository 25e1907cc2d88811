package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.whittle.cli.common.TimeLimit;
import org.whittle.testing.Locations;

/** Runs each command that has a time limit under a deadline that counts its looks, and passes at a chosen one. */
class TimeLimitTest {
    private static final int VALUES = 300;
    private static final Map<String, String> ARGUMENTS = new TreeMap<>(Map.ofEntries(
            Map.entry("eliminate", "~/many.xml"),
            Map.entry("optimize", "~/order.xml --rules cns --engine sat4j --certificate ~/new.txt"),
            Map.entry("check", "~/many.xml ~/many.json --certificate ~/many.txt"),
            Map.entry("regret", "~/order.xml ~/order.json --engine sat4j"),
            Map.entry("draw", "~/order.xml ~/order.json -o ~/order.html"),
            Map.entry("solve", "@timetable.xml --engine sat4j"),
            Map.entry("label", "@drawings/step.txt --rules ac,ss"),
            Map.entry("test-rule", "cns --instances 5"),
            Map.entry("validate", "max2sat @votes.cnf --rules ss --engine sat4j --trace ~/new.json"),
            Map.entry("suite", "set-cover @stations.txt --out ~/new#"),
            Map.entry("experiment", "~/order.xml --order input --threads 1 --out ~/new#"),
            Map.entry("gadget prove", "@gadgets/ss.yaml --rules ss"),
            Map.entry("gadget search", "@gadgets/sketches/head-and-anchor.yaml -o ~/new.yaml")));

    /** Far more than any of these needs, apart from the search for a gadget, which it stops. */
    private static final long MOST_LOOKS = 5_000;

    private static final int FRAMES_TO_THE_CALLER = 20;
    private static final AtomicLong RUNS = new AtomicLong();

    @TempDir
    private static Path folder;

    private final AtomicLong looks = new AtomicLong();

    @BeforeAll
    static void writeInputs() throws IOException {
        Path many = Files.writeString(folder.resolve("many.xml"), """
                <instance format="XCSP3" type="CSP">
                  <variables><var id="x">1..%d</var><var id="y">1..2</var></variables>
                  <constraints><intension>le(x,y)</intension></constraints>
                </instance>
                """.formatted(VALUES));
        Path order = Files.copy(Locations.CASES.resolve("ns-first-loses-cns.xml"), folder.resolve("order.xml"));
        Run.ok("optimize", many, "--trace", folder.resolve("many.json"), "--certificate", folder.resolve("many.txt"));
        Run.ok("eliminate", order, "--rules", "cns", "--trace", folder.resolve("order.json"));
        Files.writeString(folder.resolve("none.json"), "{\"rules\": \"scss\", \"steps\": []}");
    }

    @AfterEach
    void stopCounting() {
        TimeLimit.alsoWhen(null);
    }

    static Set<String> commands() {
        return ARGUMENTS.keySet();
    }

    private Run run(String line, long lastLook) {
        looks.set(0);
        TimeLimit.alsoWhen(() -> (isPolling() ? looks.get() : looks.incrementAndGet()) >= lastLook);
        return Run.of(Arrays.stream(line.split(" "))
                .map(word -> word.replace("#", Long.toString(RUNS.incrementAndGet())))
                .map(word -> word.startsWith("@")
                        ? Locations.ROOT.resolve("examples").resolve(word.substring(1))
                        : word.startsWith("~/") ? folder.resolve(word.substring(2)) : word)
                .toArray());
    }

    /** How often a waiting thread looks depends on the machine's speed, and says nothing about the work. */
    private static boolean isPolling() {
        return StackWalker.getInstance()
                .walk(frames -> frames.limit(FRAMES_TO_THE_CALLER)
                        .anyMatch(frame -> frame.getClassName().endsWith(".Threads")
                                && frame.getMethodName().matches("await|pause")));
    }

    @Test
    void everyCommandWithALimitIsHere() {
        assertEquals(
                Main.specs().entrySet().stream()
                        .filter(command -> command.getValue().findOption("--time-limit") != null)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()),
                commands());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandStopsCleanlyAtAnyLook(String command) {
        String line = command + " " + ARGUMENTS.get(command);
        Run whole = run(line, MOST_LOOKS);
        long all = looks.get();
        assertTrue(all >= 3, all + " looks: " + whole.err());
        for (long last : new long[] {1, all / 2}) {
            Run stopped = run(line, last);
            assertTrue(stopped.code() == 0 || stopped.code() == 3, last + ": " + stopped.err());
            if (last == 1 || command.equals("check")) {
                assertFalse(
                        stopped.out().matches("(?sm).*^(valid|optimal|confirmed|proved|converged)\\b.*"),
                        stopped.out());
                assertTrue(stopped.code() == 3 || stopped.err().contains("loss"), stopped.out());
            }
        }
    }

    @Test
    void theCheckerAndTheVerifierLookAtEachStep() {
        assertEquals(0, run("check ~/many.xml ~/none.json", Long.MAX_VALUE).code());
        long withoutSteps = looks.get();
        assertEquals(0, run("check ~/many.xml ~/many.json", Long.MAX_VALUE).code());
        assertTrue(looks.get() - withoutSteps >= VALUES / 2, "the checker: " + looks);
        assertEquals(
                0,
                run("check ~/many.xml ~/none.json --certificate ~/many.txt", Long.MAX_VALUE)
                        .code());
        assertTrue(looks.get() - withoutSteps >= VALUES / 2, "the verifier: " + looks);
    }
}
