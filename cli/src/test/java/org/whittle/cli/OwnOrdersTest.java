package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.experiments.OrderFile;
import org.whittle.formats.JsonOutput;
import org.whittle.testing.Locations;
import org.whittle.testing.Programs;
import org.whittle.testing.Sweep;

/** Orders in files, as a user writes them and gets them wrong. */
@EnabledOnOs(OS.LINUX)
class OwnOrdersTest {
    private static final Path INSTANCE = Locations.ROOT.resolve("examples/timetable.xml");
    private static final String ANSWERING = "while read -r line; do case $line in *'\"possible\"'*) %s;; esac; done";

    @TempDir
    Path folder;

    private Path script(String body) throws IOException {
        Path file = Files.writeString(folder.resolve("it's, mine"), "#!/bin/sh\n" + body + "\n");
        assertTrue(file.toFile().setExecutable(true));
        return file;
    }

    private Path java(String body) throws IOException {
        return Files.writeString(folder.resolve("Mine.java"), """
                import org.whittle.core.*;
                public class Mine implements Order {
                    int calls;
                    public Step choose(State state, java.util.List<Step> possible, java.util.random.RandomGenerator random) {
                        %s
                    }
                }""".formatted(body));
    }

    private static Object steps(Object order, Object... more) {
        Run run = Run.ok(Stream.concat(Stream.of("eliminate", INSTANCE, "--json", "--order", order), Stream.of(more))
                .toArray());
        return JsonOutput.line(run.json().get("steps"));
    }

    private void assertFails(Path order, String pattern, Object... more) {
        Run run = Run.of(Stream.concat(
                        Stream.of("eliminate", INSTANCE, "--order", order, "--trace", folder.resolve("result.json")),
                        Stream.of(more))
                .toArray());
        assertEquals(2, run.code(), run.err());
        assertTrue(run.err().matches("(?s).*whittle: .*" + pattern + ".*"), run.err());
        assertFalse(Files.exists(folder.resolve("result.json")));
    }

    @Test
    void theFirstPossibleStepIsTheInputOrderInEveryLanguage() throws IOException {
        assertEquals(steps("input"), steps(script(ANSWERING.formatted("printf '\\n 0\\r\\n'"))));
        assertEquals(steps("input"), steps(java("System.out.println(\"thinking\"); return possible.get(0);")));
    }

    @Test
    void aProgramCanFollowTheStateFromWhatItIsSent() throws IOException {
        Programs.run("python3", "--version");
        Files.writeString(
                folder.resolve("first.json"),
                "{\"rules\": \"scss\", \"steps\": ["
                        + JsonOutput.line(((List<?>) Run.ok("explain", INSTANCE, "--json")
                                        .json()
                                        .get("steps"))
                                .get(1)) + "]}");
        Path program = Files.writeString(folder.resolve("mine.py"), """
                import json, sys
                start = json.loads(input())
                assert start["seed"] == 7 and start["rules"] == ["scss"]
                left = {x: set(values) for x, values in start["variables"].items()}
                for line in sys.stdin:
                    question = json.loads(line)
                    for step in question["removed"]:
                        left[step["variable"]].remove(step["value"])
                    def supports(step):
                        return sum(pair[side] == step["value"] and pair[1 - side] in left[table["scope"][1 - side]]
                                   for table in start["constraints"] for side in (0, 1)
                                   if table["scope"][side] == step["variable"]
                                   for pair in table["allowed"])
                    counts = [supports(step) for step in question["possible"]]
                    print(counts.index(min(counts)))
                """.replace("\n", "\r\n"));
        Object[] start = {"--seed", 7, "--after", folder.resolve("first.json")};
        assertEquals(steps("fewest-supports", start), steps(program, start));
    }

    @Test
    void aProgramAndAJavaOrderHearOfTheSameEffects() throws IOException {
        Programs.run("python3", "--version");
        Path java = Files.writeString(folder.resolve("Weighted.java"), """
            import java.util.*;
            import org.whittle.core.*;
            public record Weighted(Map<String, String> weights) implements Order.OnRun {
                public Step choose(Run run, java.util.random.RandomGenerator random) {
                    return Collections.max(run.possible(), Comparator.comparingDouble(step ->
                            run.effects(step).enables().size() * Double.parseDouble(weights.get("enables"))
                                    + run.effects(step).prevents().size() * Double.parseDouble(weights.get("prevents")) + 0.0));
                }
            }""");
        Path python = Locations.ROOT.resolve("examples/orders/weighted.py");
        List<Object> sequences = Stream.of(":enables=1:prevents=-2.5", ":prevents=1e1:enables=-1")
                .map(setting -> {
                    Object steps = steps(python + setting);
                    assertEquals(subjects(steps), subjects(steps(java + setting)));
                    return steps;
                })
                .distinct()
                .toList();
        assertEquals(2, sequences.size());
    }

    private static String subjects(Object steps) {
        return steps.toString().replaceAll(", ?\"rule\"[^}]*", "");
    }

    @Test
    void aProgramIsSentItsParametersAndTheWeakestRules() throws IOException {
        Path echo = script("read -r line; echo \"$line\" >&2; " + ANSWERING.formatted("echo \"$line\" >&2; echo 0"));
        String sent = Run.ok(
                        "eliminate",
                        Locations.CASES.resolve("ns-first-loses-cns.xml"),
                        "--rules",
                        "cns",
                        "--order",
                        echo + ":w=0.5:code=007:say=\"hi")
                .err()
                .replace(" ", "");
        assertTrue(sent.contains("\"parameters\":{\"code\":\"007\",\"say\":\"\\\"hi\",\"w\":0.5}"), sent);
        assertTrue(
                sent.matches("(?s).*\"value\":0,\"rule\":\"cns\",\"weakest\":\"ns\""
                        + ".*\"value\":1,\"rule\":\"cns\",\"weakest\":\"cns\".*"),
                sent);
    }

    @Test
    void eachSettingIsAnOrderOfItsOwn() throws IOException {
        Path order = script(ANSWERING.formatted("echo 0"));
        Path out = folder.resolve("out");
        Run.ok(
                "experiment",
                INSTANCE,
                "--order",
                order,
                "--order",
                order + ":w=1.5",
                "--order",
                order + ":w=-1.5",
                "--out",
                out);
        String results = Files.readString(out.resolve("results.csv"));
        assertTrue(Stream.of("mine\",", "mine:w=1.5\",", "mine:w=-1.5\",").allMatch(results::contains), results);
        assertEquals(
                3,
                Stream.of(Map.<String, String>of(), Map.of("w", "1"), Map.of("w", "2"))
                        .map(setting -> OrderFile.of(order, setting).hash())
                        .distinct()
                        .count());
    }

    @Test
    void aSlipInTheParametersIsNamed() throws IOException {
        Path order = script(ANSWERING.formatted("echo '{\"effects\": 9999}'"));
        assertFails(order, "answered '9999' for step 1, where a number from 0 to");
        assertFails(Path.of(order + ":w"), "expected NAME=VALUE, found 'w'");
        assertFails(Path.of(order + ":w=1:w=2"), "w is given twice");
        assertFails(Path.of(order + ":w=1,2"), "no comma or colon");
        assertFails(folder.resolve("absent.py:w=1"), "absent.py: no such file");
        assertFails(Path.of(java("return possible.get(0);") + ":w=1"), "needs a constructor that takes a Map");
    }

    @Test
    void aProgramSeesNoErrorWhereNoStepIsPossible() throws IOException {
        Run run = Run.ok(
                "eliminate",
                Locations.CASES.resolve("figure-1a.xml"),
                "--rules",
                "ns",
                "--order",
                script("read -r instance || echo 'no input' >&2"));
        assertEquals("", run.err());
    }

    @Sweep
    @Test
    void runsThatASignalCutsShortAreNotStoredAsFailures() throws IOException {
        script("touch started.$$; sleep 600");
        Run run = Shell.in(folder, entry -> true).run("""
                whittle experiment examples/timetable.xml --order "./it's, mine" --runs 40 --threads 40 --out out &
                until [ "$(ls | grep -c started)" = 40 ]; do sleep 0.1; done
                kill $!
                wait $! || true
                whittle report out""");
        assertTrue(run.out().contains("in all: 40 missing"), run.toString());
    }

    @Test
    void eachFaultOfAProgramIsNamed() throws IOException {
        assertFails(
                script("echo 'no such module' >&2; exit 3"),
                "ended with exit code 3 before it answered for step 1; it said: no such module");
        assertFails(script(ANSWERING.formatted("echo 9999")), "answered '9999' for step 1, where a number from 0 to");
        assertFails(script(ANSWERING.formatted("echo -1")), "answered '-1'");
        assertFails(script("echo starting; " + ANSWERING.formatted("echo 0")), "answered 'starting'.*standard error");
        assertFails(script("while read -r line; do echo 0; done"), "more answers than there were questions");
        assertFails(Files.writeString(folder.resolve("notes.txt"), "0"), "chmod");
        assertFails(folder.resolve("absent.py"), "no such file");
    }

    @Test
    void eachFaultOfAJavaOrderIsNamedWithItsLine() throws IOException {
        assertFails(java("return posible.get(0);"), "Mine.java:5: error: cannot find symbol.*posible");
        assertFails(
                java("if (++calls > 2) throw new Error(\"tired\"); return possible.get(0);"),
                "Mine.java:5: threw java.lang.Error: tired");
        assertFails(java("return null;"), "chose null, which is not among");
        assertFails(java("System.exit(0); return null;"), "Mine.java:5: an order must not exit");
        assertFails(Files.writeString(folder.resolve("Other.java"), "class Other {}"), "has no class that implements");
    }

    private void assertEnded(String pidFile) throws Exception {
        Path status = Path.of("/proc", Files.readString(folder.resolve(pidFile)).strip(), "stat");
        // A process that nobody reaps stays as a zombie.
        for (int look = 0; look < 500; look++) {
            try {
                if (Files.readString(status).contains(") Z ")) {
                    return;
                }
            } catch (IOException gone) {
                return;
            }
            Thread.sleep(10);
        }
        throw new AssertionError(pidFile + " is still running");
    }

    @Test
    void aHangIsAFailureAndLeavesNoProcess() throws Exception {
        String here = "cd '" + folder + "'; ";
        assertFails(
                script(here + "echo $$ >self; (sleep 600 & echo $! >orphan); echo stuck >&2; sleep 600"),
                "hangs.*step 1.*it said: stuck",
                "--time-limit",
                1);
        assertEnded("self");
        assertEnded("orphan");
        assertFails(script(here + "sleep 600 & echo $! >child; exit 1"), "exit code 1");
        assertEnded("child");
        assertFails(java("while (true) { calls++; }"), "hangs", "--time-limit", 2);
    }

    @Test
    void anOrderThatCannotBeStoppedIsNotStartedAgain() throws IOException {
        Path stubborn = java("while (true) { try { Thread.sleep(60_000); } catch (Throwable ignored) { calls++; } }");
        Run run = Run.ok(
                "experiment",
                INSTANCE,
                "--order",
                stubborn,
                "--order",
                "input",
                "--runs",
                3,
                "--time-limit",
                0.2,
                "--threads",
                1,
                "--out",
                folder.resolve("out"));
        List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
        assertTrue(
                rows.get(1).contains("hangs")
                        && rows.get(2).contains("not started again")
                        && rows.get(3).contains("not started again"),
                rows.toString());
        assertTrue(
                run.out().contains("The order Mine.java failed on 1 of 1 instance, and can be compared with no other."),
                run.out());
    }

    @Test
    void aSlowOrderIsStoppedLikeAnyOther() throws IOException {
        Run run = Run.ok(
                "eliminate",
                INSTANCE,
                "--order",
                script(ANSWERING.formatted("sleep 0.2; echo 0")),
                "--time-limit",
                0.5,
                "--json");
        assertEquals("stopped", run.json().get("status"));
    }

    private List<String> rowsOf(String order) throws IOException {
        return Files.readAllLines(folder.resolve("out/results.csv")).stream()
                .filter(row -> row.contains("," + order + ","))
                .toList();
    }

    private Run experiment(Object... more) {
        return Run.ok(Stream.concat(Stream.of("experiment", "--out", folder.resolve("out")), Stream.of(more))
                .toArray());
    }

    @Test
    void anEditRunsThatOrderAgainAndNoOther() throws IOException {
        Object[] command = {INSTANCE, "--order", "random", "--order", java("return nothing;"), "--runs", 2};
        assertTrue(experiment(command).err().contains("Mine.java:5: error"));
        assertTrue(rowsOf("Mine.java").stream().allMatch(row -> row.contains(",failed,")));
        List<String> builtIn = rowsOf("random");
        // This fails if a run gets the object of an earlier one.
        java("int left = 0; for (int x = 0; x < state.instance().variableCount(); x++) left += state.size(x);"
                + " return left + calls++ == state.instance().valueCount() ? possible.get(0) : null;");
        Run edited = experiment(command);
        assertTrue(edited.err().contains("order Mine.java has changed: dropping its 2 stale results"), edited.err());
        assertTrue(edited.out().contains("did 2 jobs"), edited.out());
        assertEquals(
                2,
                rowsOf("Mine.java").stream()
                        .filter(row -> row.contains(",converged,"))
                        .count());
        assertEquals(builtIn, rowsOf("random"));
        assertTrue(experiment(command).out().contains("did 0 jobs"));
        List<String> current = rowsOf("Mine.java");
        Run.ok("report", folder.resolve("out"));
        assertEquals(current, rowsOf("Mine.java"));
    }

    @Test
    void anEditOfAnImportedModuleCountsToo() throws IOException {
        Programs.run("python3", "--version");
        Path program = Files.writeString(
                folder.resolve("mine.py"),
                "import sys; import helper\ninput()\nfor line in sys.stdin: print(helper.CHOICE)\n");
        Files.writeString(folder.resolve("helper.py"), "CHOICE = 0\n");
        Files.createDirectory(folder.resolve("helper"));
        assertTrue(experiment(INSTANCE, "--order", program, "--order", "input")
                .out()
                .contains("in all: 2 converged"));
        Files.writeString(folder.resolve("helper.py"), "CHOICE = 1 / 0\n");
        assertTrue(experiment("--order", program).out().contains("in all: 1 converged, 1 failed"));
        assertTrue(rowsOf("mine.py").get(0).contains("ZeroDivisionError"));
        assertFalse(rowsOf("mine.py").get(0).contains(folder.toString()));
    }

    @Test
    void anEditDuringARunIsNeverStored() throws IOException {
        Path program = script("echo '#' >>\"$0\"; " + ANSWERING.formatted("echo 0") + "; exit");
        Run.of("experiment", INSTANCE, "--order", program, "--out", folder.resolve("out"))
                .assertFails(2, "was edited while");
        assertTrue(Run.ok("report", folder.resolve("out")).out().contains("in all: 1 missing"));
    }

    @Test
    void aFolderNeverRunsAProgramThatIsNotNamed() throws IOException {
        Path trace = folder.resolve("ran");
        Path program = script("touch '" + trace + "'; " + ANSWERING.formatted("echo 0"));
        experiment(INSTANCE, "--order", program);
        Files.delete(trace);
        Run.ok("report", folder.resolve("out"));
        assertTrue(experiment().err().contains("kept as they are"));
        Run.of("experiment", "--out", folder.resolve("out"), "--runs", 2).assertFails(2, "name its file with --order");
        Path design = Files.writeString(
                folder.resolve("design.yaml"), "instances: {generate: model-b}\norders: [./mine.py]\n");
        Run.of("experiment", design, "--out", folder.resolve("other")).assertFails(2, "design.yaml:2");
        assertFalse(Files.exists(trace));
        assertFalse(Files.readString(folder.resolve("out/experiment.json")).contains(folder.toString()));
    }
}
