package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.formats.InstanceReader;
import org.whittle.testing.BruteForce;
import org.whittle.testing.Locations;
import org.xcsp.parser.callbacks.SolutionChecker;

/** The commands, chained as a user chains them. */
class CommandsTest {
    private static final Path TIMETABLE = Locations.ROOT.resolve("examples/timetable.xml");
    private static final Path STATIONS = Locations.ROOT.resolve("examples/stations.txt");
    private static final Path VOTES = Locations.ROOT.resolve("examples/votes.cnf");

    @TempDir
    Path folder;

    static void assertAcceptedByXcsp3Checker(Path instance, Path solution) throws Exception {
        try (InputStream in = Files.newInputStream(solution)) {
            assertEquals(List.of(), new SolutionChecker(false, instance.toString(), in).violatedCtrs);
        }
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    @Test
    void reducesOptimisesChecksAndExtracts() {
        Run.ok("reduce", "set-cover", STATIONS, "-o", file("gadget.xml"));
        Map<String, Object> result = Run.ok(
                        "optimize", file("gadget.xml"), "--rules", "cns", "--trace", file("trace.json"), "--json")
                .json();
        assertEquals(
                List.of(1L, "optimal", 7L, 7L),
                Stream.of("format", "status", "eliminated", "bound")
                        .map(result::get)
                        .toList());
        assertTrue(Run.ok("check", file("gadget.xml"), file("trace.json")).out().contains("optimality is not checked"));
        assertEquals(
                List.of(1L, 2L),
                Run.ok("extract", "set-cover", STATIONS, file("trace.json"), "--json")
                        .json()
                        .get("solution"));
        Run.of("check", TIMETABLE, file("trace.json")).assertFails(1, "another instance");
    }

    @Test
    void theShortestSequenceIsTheLargestMinimalCover() {
        String gadget = Run.ok("reduce", "set-cover", STATIONS, "-o", "-").out();
        Run shortest = Run.withInput(gadget, "optimize", "-", "--shortest", "--json");
        assertEquals(
                List.of("optimal", 4L),
                Stream.of("status", "eliminated").map(shortest.json()::get).toList());
    }

    @Test
    void statisticsArePrintedOnlyWhenAskedFor() {
        Path instance = Locations.ROOT.resolve("examples/cases/ns-first-loses-cns.xml");
        Run plain = Run.ok("optimize", instance, "--rules", "cns", "--json");
        assertEquals(null, plain.json().get("stats"));
        String json = Run.ok("optimize", instance, "--rules", "cns", "--json", "--stats")
                .out();
        String table = Run.ok("optimize", instance, "--rules", "cns", "--stats").out();
        for (String method : List.of("greedy", "model", "checking")) {
            assertTrue(json.matches("(?s).*\"method\": ?\"" + method + "\".*\"boundGain\".*"), json);
            assertTrue(table.lines().anyMatch(line -> line.strip().startsWith(method + " ")), table);
        }
    }

    @Test
    void aDrawingTakesItsLabelsFromTheGadgetFile() throws IOException {
        String gadget = Files.readString(Locations.ROOT.resolve("examples/gadgets/ss.yaml"));
        Files.writeString(file("mine.yaml"), gadget.replace("holds the head", "keystone"));
        Run.ok("reduce", "max2sat", VOTES, "-o", file("votes.xml"));
        Run.ok(
                "draw",
                file("votes.xml"),
                "--gadget",
                file("mine.yaml"),
                "--around",
                "*x1_*",
                "--radius",
                0,
                "-o",
                file("votes.svg"));
        assertTrue(Files.readString(file("votes.svg")).contains("keystone"));
    }

    @Test
    void validatesFilesAndRandomSources() {
        Map<String, Object> result =
                Run.ok("validate", "max2sat", VOTES, "--json").json();
        assertEquals(
                List.of("confirmed", 9L, 37L, 37L),
                Stream.of("verdict", "sourceOptimum", "predicted", "longest")
                        .map(result::get)
                        .toList());
        for (String via : List.of("set-cover", "max2sat")) {
            assertEquals(
                    false,
                    Run.ok("validate", "sat", VOTES, "--via", via, "--json")
                            .json()
                            .get("satisfiable"));
            assertEquals(
                    5L,
                    Run.ok("validate", via, "--random", 5, "--seed", 2, "--json")
                            .json()
                            .get("confirmed"));
        }
    }

    @Test
    void solvesAndLiftsSoThatTheOfficialCheckerAgrees() throws Exception {
        Run.ok("solve", TIMETABLE, "-o", file("direct.xml"));
        assertAcceptedByXcsp3Checker(TIMETABLE, file("direct.xml"));
        Run.ok("eliminate", TIMETABLE, "-o", file("reduced.xml"), "--trace", file("trace.json"));
        Run.ok("solve", file("reduced.xml"), "--rules", "ac", "--engine", "sat4j", "-o", file("other.xml"));
        Run.ok("lift", TIMETABLE, file("trace.json"), file("other.xml"), "-o", file("lifted.xml"));
        assertAcceptedByXcsp3Checker(TIMETABLE, file("lifted.xml"));
    }

    @Test
    void liftRejectsWhatIsNoSolution() throws IOException {
        Path nothing = Files.writeString(file("trace.json"), "{\"rules\": [\"ac\"], \"steps\": []}");
        Run.withInput("0 0 0 0 0", "lift", TIMETABLE, nothing, "-")
                .assertFails(1, "exam[0]=1 conflicts with exam[1]=1");
    }

    @Test
    void countsAndListsEverySolution() {
        long solutions =
                BruteForce.solutions(new InstanceReader().read(TIMETABLE)).size();
        assertEquals(
                solutions,
                Run.ok("solve", TIMETABLE, "--count", "--json").json().get("solutions"));
        assertEquals(
                solutions,
                Run.ok("solve", TIMETABLE, "--all").out().lines().distinct().count());
        assertEquals(
                solutions,
                ((List<?>) Run.ok("solve", TIMETABLE, "--all", "--json").json().get("all")).size());
        Run.of("solve", TIMETABLE, "--count", "--rules", "ss").assertFails(2, "cannot be rebuilt");
    }

    @Test
    void anExperimentTellsAnExhaustedBudgetFromATimeOut() throws IOException {
        StringBuilder clique = new StringBuilder("p edge 10 45\n");
        IntStream.rangeClosed(1, 10)
                .forEach(to -> IntStream.range(1, to).forEach(from -> clique.append("e " + from + " " + to + "\n")));
        Run.ok(
                "experiment",
                Files.writeString(file("clique.col"), clique),
                "--colours",
                9,
                "--rules",
                "nic",
                "--order",
                "input",
                "--out",
                file("out"));
        assertTrue(Files.readString(file("out/results.csv")).contains(",undecided,"));
    }

    @Test
    void explainsInWords() {
        String words =
                Run.ok("explain", TIMETABLE, "exam[4]=2", "--rules", "ac,ns").out();
        assertTrue(
                words.contains("exam[4]=2 cannot be eliminated by ns")
                        && words.contains("is compatible with exam[4]=2 but not with"),
                words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"eliminate", "optimize", "solve", "convert", "reduce set-cover", "reduce sat", "validate max2sat"
            })
    void badFilesGetOneLineAndExitCodeTwo(String command) throws IOException {
        Map<Path, String> causes = Map.of(
                file("missing"),
                "no such file",
                folder,
                "is a folder",
                Files.writeString(file("empty"), " \n"),
                "is empty",
                Files.write(file("binary"), new byte[] {1, 2, 0, 0, 0, 5}),
                "not a text file",
                Files.writeString(
                        file("cut"),
                        Files.readString(command.contains(" ") ? VOTES : TIMETABLE)
                                .substring(0, 110)),
                "cut:");
        causes.forEach((path, cause) -> {
            // To validate, a folder is a list of sources.
            if (!command.startsWith("validate") || !path.equals(folder)) {
                Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(path))
                                .toArray())
                        .assertFails(2, cause);
            }
        });
    }

    @Test
    void badUsageGetsOneLineAndLosesNothing() throws IOException {
        Path copy = Files.copy(TIMETABLE, file("copy.xml"));
        Run.of("eliminate", copy, "-o", copy).assertFails(2, "would replace the input");
        Run.of("eliminate", copy, "--trace", file("no/folder.json")).assertFails(2, "no folder");
        Run.of("eliminate", copy, "--rules", "ac,snake").assertFails(2, "unknown rule 'snake'");
        Run.of("eliminate", copy, "-o", "-", "--json").assertFails(2, "standard output");
        Run.of("optimize", copy, "--time-limit", "0").assertFails(2, "more than 0");
        Run.of("validate", "set-cover").assertFails(2, "--random");
        assertEquals(Files.readString(TIMETABLE), Files.readString(copy));
    }

    @Test
    void aLimitThatLeavesNoAnswerGivesExitCodeThree() {
        Run.of("solve", TIMETABLE, "--time-limit", "0.000000001").assertFails(3, "stopped while reading");
    }

    @Test
    void aGadgetIsProvedOrRefutedWithItsExitCode() throws IOException {
        Path gadgets = Locations.ROOT.resolve("examples/gadgets");
        assertEquals(
                "proved",
                Run.ok("gadget", "prove", gadgets.resolve("cns.yaml"), "--json")
                        .json()
                        .get("verdict"));
        Run otherRules = Run.of("gadget", "prove", gadgets.resolve("cns.yaml"), "--rules", "scss", "--json");
        assertEquals(
                List.of(1, "refuted", "p cnf 1 0\n"),
                List.of(
                        otherRules.code(),
                        otherRules.json().get("verdict"),
                        otherRules.json().get("formula")));
        String shown = Run.of("gadget", "prove", gadgets.resolve("wrong/unguarded.yaml"))
                .out();
        assertTrue(
                Files.readString(Locations.ROOT.resolve("docs/gadgets.md"))
                        .contains("```text\n" + shown.replace(System.lineSeparator(), "\n")),
                shown);
        Run.of("gadget", "prove", gadgets.resolve("sketches/head-and-anchor.yaml"))
                .assertFails(2, "gadget search");
        assertEquals(
                1,
                Run.of("gadget", "search", gadgets.resolve("wrong/unguarded.yaml"))
                        .code());
        Run.of("reduce", "set-cover", "-", "--gadget", gadgets.resolve("cns.yaml"))
                .assertFails(2, "a gadget reduces max2sat");
    }

    @Test
    void stepsAndDomainsAreShownInWords() {
        Path figure = Locations.CASES.resolve("figure-1b.xml");
        assertTrue(Run.ok("optimise", figure, "--longest", "--rules", "cns", "--show")
                .out()
                .matches("(?s)1\\. cns eliminates .*left:\\s+x1 in \\{.*optimal.*"));
        assertTrue(Run.ok("explain", figure, "--rules", "cns").out().contains("cns eliminates x2=0, given x1"));
        Run.ok("eliminate", figure, "--rules", "cns", "--trace", file("cns.json"));
        assertTrue(Run.ok("draw", figure, file("cns.json")).out().contains("x2=0, given x1, replaced by 1 or 2"));
    }

    @Test
    void extractFindsOutWhichReductionOfSatWasUsed() throws IOException {
        Path formula = Files.writeString(file("a.cnf"), "p cnf 1 1\n1 0\n");
        Run.ok("reduce", "sat", formula, "--via", "max2sat", "--out", file("a.xml"));
        Run.ok("optimize", file("a.xml"), "--trace", file("a.json"));
        assertTrue(Run.ok("extract", "sat", formula, file("a.json")).out().startsWith("a satisfying assignment"));
        Run.of("extract", "sat", formula, file("a.json"), "--via", "set-cover").assertFails(1, "--via");
    }
}
