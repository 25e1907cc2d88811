package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.testing.Locations;
import org.whittle.testing.Sweep;

/** Every source problem through every command on reductions. */
class SourceProblemsTest {
    private static final Path EXAMPLES = Locations.ROOT.resolve("examples");

    @TempDir
    private Path folder;

    private static Run ok(String command, String problem, Object... rest) {
        return Run.ok(Stream.of(new Object[] {command}, problem.split(" "), rest)
                .flatMap(Arrays::stream)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "set-cover --weighted, warehouses.csv, cns, longest, 50",
        "set-cover --weighted, warehouses.csv, scss, longest, 50",
        "maxsat, hardness/circuit.wcnf, cns, longest, 3",
        "feedback-vertex-set, hardness/cycle.graph, cns, longest, 1",
        "vertex-cover, hardness/edge.col, cns, shortest, 1"
    })
    void theCommandsAgree(String problem, String name, String rules, String goal, long optimum) throws IOException {
        Path source = EXAMPLES.resolve(name);
        Path instance = folder.resolve("instance.xml");
        Path trace = folder.resolve("trace.json");
        Path proof = folder.resolve("proof.txt");
        Run validated =
                ok("validate", problem, source, "--rules", rules, "--json", "--trace", trace, "--certificate", proof);
        Object length = validated.json().get(goal);
        assertEquals(
                List.of("confirmed", optimum, length),
                Stream.of("verdict", "sourceOptimum", "predicted")
                        .map(validated.json()::get)
                        .toList());
        ok("reduce", problem, source, "--rules", rules, "-o", instance);
        assertEquals(
                true,
                Run.ok("check", instance, trace, "--certificate", proof, "--json")
                        .json()
                        .get("optimalityVerified"));
        assertEquals(
                optimum, ok("extract", problem, source, trace, "--json").json().get("value"));
        Path solution = Files.writeString(folder.resolve("solution.json"), validated.out());
        assertEquals(
                length,
                ok("embed", problem, source, solution, "--rules", rules, "--json")
                        .json()
                        .get("eliminated"));
        assertTrue(Run.ok("draw", instance, "--view", "graph").out().contains("guard"));

        Path suite = folder.resolve("suite");
        ok("suite", problem, source, "--rules", rules, "--out", suite);
        assertTrue(Files.readString(suite.resolve("manifest.csv"))
                .matches("(?s)[^\n]*," + goal + ",.*,optimal," + length + ",.*"));
        Run.ok("experiment", suite, "--order", "input", "--out", folder.resolve("known"));
        ok(
                "experiment",
                "--reduce " + problem,
                source,
                "--rules",
                rules,
                "--order",
                "input",
                "--" + goal,
                "--out",
                folder.resolve("solved"));
        for (String results : List.of("known", "solved")) {
            Run.ok("report", folder.resolve(results));
            String optima = Files.readString(folder.resolve(results).resolve("optima.csv"));
            assertTrue(optima.matches("(?s).*" + goal + ".*optimal.*\\b" + length + "\\b.*"), optima);
        }
    }

    @Test
    void theJsonSaysWhenCostsAreIgnored() {
        Path file = EXAMPLES.resolve("warehouses.csv");
        assertEquals(true, ok("validate", "set-cover", file, "--json").json().get("costsIgnored"));
        assertEquals(
                false,
                ok("validate", "set-cover --weighted", file, "--json").json().get("costsIgnored"));
        Run.of("validate", "maxsat", file, "--weighted").assertFails(2, "only in set-cover");
    }

    @Test
    void severalSourcesGiveOneTableInWhichABadFileIsARow() throws IOException {
        Files.copy(EXAMPLES.resolve("hardness/edge.col"), folder.resolve("a.col"));
        Path bad = Files.writeString(folder.resolve("b.col"), "p edge 2 1\ne 1 3\n");
        Path table = folder.resolve("table.csv");
        Run run = Run.of("validate", "vertex-cover", folder, "--out", table, "--json");
        assertEquals(2, run.code());
        assertEquals(2, ((List<?>) run.json().get("results")).size());
        List<String> rows = Files.readAllLines(table);
        assertTrue(
                rows.get(1).contains("a.col,confirmed,1,9,9,") && rows.get(2).matches(".*b.col,failed,.*b.col:2: .*"),
                rows.toString());
        Run.of("validate", "vertex-cover", folder, "--out", bad).assertFails(2, "would replace the input");
        Files.delete(bad);
        assertTrue(
                Run.ok("validate", "vertex-cover", folder, "--out", table).out().contains("1 of 1 source confirmed"));
    }

    @ParameterizedTest
    @CsvSource({
        "scss-gadget, '', gadgets/scss-three-values.yaml",
        "circuit, maxsat --rules cns, hardness/circuit.wcnf",
        "feedback-set, feedback-vertex-set, hardness/cycle.graph",
        "vertex-cover, vertex-cover, hardness/edge.col",
        "path, '', hardness/path.xml"
    })
    void thePicturesInTheManualShowWhatIsBuilt(String picture, String problem, String name) throws IOException {
        Path instance = problem.isEmpty() ? EXAMPLES.resolve(name) : folder.resolve("instance.xml");
        if (!problem.isEmpty()) {
            ok("reduce", problem, EXAMPLES.resolve(name), "-o", instance);
        }
        assertEquals(
                Files.readString(Locations.ROOT.resolve("docs/images/" + picture + ".svg")),
                (problem.isEmpty() ? Run.ok("draw", instance) : Run.ok("draw", instance, "--hide", "*_copy*")).out());
    }

    @Sweep
    @Test
    void theGadgetOnThreeValuesIsProved() {
        assertEquals(
                "proved",
                Run.ok("gadget", "prove", EXAMPLES.resolve("gadgets/scss-three-values.yaml"), "--json")
                        .json()
                        .get("verdict"));
    }
}
