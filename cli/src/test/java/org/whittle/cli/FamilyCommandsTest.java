package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceWriter;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.testing.BruteForce;
import org.whittle.testing.Locations;
import org.whittle.testing.RandomInstances;

/** The commands with the rules outside the five, first passes, conditions and drawings. */
class FamilyCommandsTest {
    private static final Path TIMETABLE = Locations.ROOT.resolve("examples/timetable.xml");

    @TempDir
    Path folder;

    private Path saved(Instance instance) {
        Path file = folder.resolve("instance.xml");
        InstanceWriter.write(instance, InstanceFormat.XCSP3, file);
        return file;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--rules ac,de-snake",
                "--rules ss,triangle",
                "--rules cnr,bt-degree",
                "--rules polyhedron-3,1-fbtp,nic",
                "--rules ac,ns --pass path-consistency",
                "--rules ac,btp --pass local-substitution --pass path-consistency"
            })
    void aReducedInstanceIsSolvedElsewhereAndLifted(String options) throws IOException {
        Path trace = folder.resolve("result.json");
        Path reduced = folder.resolve("reduced.xml");
        Path solution = folder.resolve("solution.json");
        int lifted = 0;
        for (int seed = 0; seed < 8; seed++) {
            Instance instance = RandomInstances.uniform(seed, 8, 3, 0.5, 0.7);
            Path file = saved(instance);
            Run.ok(Stream.concat(
                            Stream.of("eliminate", file, "-o", reduced, "--trace", trace),
                            Stream.of(options.split(" ")))
                    .toArray());
            assertEquals(true, Run.ok("check", file, trace, "--json").json().get("converged"));
            Files.writeString(
                    solution,
                    Run.ok("solve", reduced, "--engine", "sat4j", "--conditional", "--json")
                            .out());
            Map<String, Object> answer =
                    Run.ok("lift", file, trace, solution, "--json").json();
            assertEquals(BruteForce.isSatisfiable(instance), answer.get("satisfiable"));
            if (answer.get("solution") instanceof JsonObject values) {
                assertTrue(instance.isSolution(values.fields().values().stream()
                        .mapToInt(value -> ((Long) value).intValue())
                        .toArray()));
                lifted++;
            }
        }
        assertTrue(lifted > 0);
    }

    @Test
    void countsAreThoseOfTheOriginalOrRefused() {
        for (Instance instance : List.of(RandomInstances.uniform(1, 8, 3, 0.4, 0.75), RandomInstances.withTables(2))) {
            Path file = saved(instance);
            String rules = instance.isBinary() ? "cnr,triangle" : "ac,ns";
            long expected = BruteForce.solutions(instance).size();
            assertEquals(
                    expected,
                    Run.ok("solve", file, "--count", "--engine", "sat4j", "--json")
                            .json()
                            .get("solutions"));
            assertEquals(
                    expected,
                    Run.ok(
                                    "solve",
                                    file,
                                    "--count",
                                    "--engine",
                                    "sat4j",
                                    "--json",
                                    "--rules",
                                    rules,
                                    "--pass",
                                    "path-consistency")
                            .json()
                            .get("solutions"));
        }
        Run.of("solve", TIMETABLE, "--count", "--pass", "local-substitution").assertFails(2, "loses solutions");
        Run.of("solve", TIMETABLE, "--all", "--conditional").assertFails(2, "loses solutions");
        Run.of("solve", TIMETABLE, "--all", "--rules", "de-snake").assertFails(2, "cannot be rebuilt");
    }

    @Test
    void aResultThatMisstatesItsPassesFails() throws IOException {
        Path trace = folder.resolve("result.json");
        Run.ok("eliminate", TIMETABLE, "--rules", "ac", "--pass", "local-substitution", "--trace", trace);
        Files.writeString(trace, Files.readString(trace).replace("\"local-substitution\"", ""));
        Run.of("check", TIMETABLE, trace).assertFails(1, "do not give the instance");
    }

    @Test
    void undecidedValuesAreReportedAndNeverConvergent() throws IOException {
        InstanceBuilder pigeons = Instance.builder();
        for (int x = 0; x < 10; x++) {
            pigeons.addVariable("p" + x, Domain.range(1, 9));
            for (int y = 0; y < x; y++) {
                pigeons.constrain(y, x, (a, b) -> a != b);
            }
        }
        Path file = saved(pigeons.build());
        Path trace = folder.resolve("result.json");
        Run run = Run.ok("eliminate", file, "--rules", "cnr", "--budget", 3, "--trace", trace, "--json");
        assertEquals("stopped", run.json().get("status"));
        assertEquals(90, ((List<?>) run.json().get("undecided")).size());
        assertEquals(false, Run.ok("check", file, trace, "--json").json().get("convergenceDecided"));
        assertEquals(
                "feasible",
                Run.ok("optimize", file, "--rules", "cnr", "--budget", 3, "--json")
                        .json()
                        .get("status"));
        assertTrue(Run.ok("explain", file, "p0=1", "--rules", "cnr", "--budget", 3)
                .out()
                .contains("may or may not"));
        Run.of("optimize", file, "--rules", "cnr", "--budget", 3, "--shortest").assertFails(3, "budget");
        Files.writeString(trace, "{\"rules\": [\"cnr\"], \"budget\": 3, \"converged\": true, \"steps\": []}");
        Run.of("check", file, trace).assertFails(3, "budget");
    }

    @Test
    void binaryRulesRefuseTablesByName() {
        Run.of("eliminate", saved(RandomInstances.withTables(0)), "--rules", "ac,triangle")
                .assertFails(2, "triangle needs a binary");
    }

    @Test
    void conditionsAreThoseOfThePapersFirstExample() {
        InstanceBuilder builder = Instance.builder();
        Stream.of("x", "y").forEach(name -> builder.addVariable(name, Domain.range(1, 10)));
        builder.constrain(0, 1, (a, b) -> a < b);
        String out = Run.ok("explain", saved(builder.build()), "x=1", "--versus", "6", "--rules", "ns")
                .out();
        assertTrue(out.contains("interchangeable: if y in {7 8 9 10}"), out);
        assertTrue(out.contains("x=1 substitutes for x=6: always"), out);
        assertTrue(out.contains("x=6 substitutes for x=1: if y in {1 7 8 9 10}"), out);
    }

    @Test
    void snakeSubstitutionSettlesAFlightOfBlocks() throws Exception {
        Path drawing = folder.resolve("blocks.txt");
        Path picture = folder.resolve("blocks.svg");
        Run.ok("blocks", 5, "-o", drawing);
        Files.writeString(drawing, Files.readString(drawing).replace("G1", "<b>&G"));
        assertTrue((Long) Run.ok("solve", drawing, "--count", "--engine", "sat4j", "--json")
                        .json()
                        .get("solutions")
                >= 32);
        Map<String, Object> result = Run.ok("label", drawing, "--rules", "ac,ss", "-o", picture, "--json")
                .json();
        assertEquals(result.get("junctions"), result.get("settled"));
        assertTrue(javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(picture.toFile())
                .getDocumentElement()
                .getTextContent()
                .contains("<b>&G"));
    }
}
