package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.testing.Locations;

/** What a report claims, on folders as users make them. */
class ClaimsTest {
    private static final Path ORDER =
            Locations.ROOT.resolve("examples/src/main/java/org/whittle/examples/FewestNeighboursFirst.java");

    @TempDir
    Path temp;

    private static List<String> lines(Path file) throws IOException {
        return Files.readAllLines(file);
    }

    /** For tables that have no comma within a cell. */
    private static List<Map<String, String>> rows(Path file) throws IOException {
        List<String[]> cells =
                lines(file).stream().map(line -> line.split(",", -1)).toList();
        return cells.stream()
                .skip(1)
                .map(row -> IntStream.range(0, row.length)
                        .boxed()
                        .collect(Collectors.toMap(column -> cells.get(0)[column], column -> row[column])))
                .toList();
    }

    @Test
    void anOwnOrderIsCorrectedOverItsOwnComparisonsAndCanBeReportedOnAlone() throws IOException {
        Path design = Files.writeString(temp.resolve("design.yaml"), """
                instances:
                  - {generate: max2sat, count: 12, variables: 4, clauses: 12}
                  - {generate: set-cover, count: 4}
                """);
        Path all = temp.resolve("all");
        String said = Run.ok(
                        "experiment",
                        design,
                        "--order",
                        "input,random,least-constraining",
                        "--order",
                        ORDER,
                        "--out",
                        all)
                .out();
        List<Map<String, String>> own = rows(all.resolve("comparisons.csv")).stream()
                .filter(row -> row.get("second").endsWith(".java"))
                .sorted(Comparator.comparingDouble(row -> Double.parseDouble(row.get("p_value"))))
                .toList();
        double least = Double.parseDouble(own.get(0).get("p_value"));
        assertEquals(3 * least, Double.parseDouble(own.get(0).get("p_holm_second")), 1e-9);
        assertTrue(Double.parseDouble(own.get(0).get("p_holm")) >= 4 * least - 1e-9, own.toString());
        assertTrue(
                said.contains("correction for 3 comparisons") && said.contains("significantly worse on max2sat"), said);
        assertEquals(2 * 6, rows(all.resolve("family-comparisons.csv")).size());

        Path some = temp.resolve("some");
        Path fresh = temp.resolve("fresh");
        List<String> before = lines(all.resolve("report.html"));
        Run.ok("experiment", design, "--order", "random", "--order", ORDER, "--out", fresh);
        Run.ok("report", all, "--order", "input", "--out", some);
        Run.ok("report", all, "--order", ORDER + ",random", "--out", some);
        assertEquals(lines(fresh.resolve("comparisons.csv")), lines(some.resolve("comparisons.csv")));
        assertTrue(Files.readString(some.resolve("report.html")).contains("leaves out 2 others"));
        assertEquals(before, lines(all.resolve("report.html")));
        Run.of("report", all, "--order", "random").assertFails(2, "needs --out");
        Run.of("report", all, "--order", "mine.py", "--out", some).assertFails(2, "choose from input, random");
        Run.of("report", all, "--out", fresh).assertFails(2, "already has 'experiment.json'");
    }

    @Test
    void aRuleSetThatRemovesVariablesIsNotRankedByValues() throws IOException {
        Path design = Files.writeString(
                temp.resolve("design.yaml"), "instances: {generate: model-b, count: 10, variables: 30, density: 0.08}");
        String said = Run.ok(
                        "experiment",
                        design,
                        "--rules",
                        "scss",
                        "--rules",
                        "scss,de-snake",
                        "--order",
                        "random",
                        "--out",
                        temp.resolve("out"))
                .out();
        assertTrue(said.contains("is not ranked by values") && !said.contains("significantly"), said);
    }

    @Test
    void eachPlantedSuiteIsAFamily() throws IOException {
        List<Path> suites =
                Stream.of("covers", "a/suite", "b/suite").map(temp::resolve).toList();
        suites.forEach(suite -> Run.ok("suite", "set-cover", "--planted", 1, "--size", 10, "--out", suite));
        Run.ok(
                "experiment",
                suites.get(0),
                suites.get(1),
                suites.get(2),
                "--order",
                "input",
                "--out",
                temp.resolve("out"));
        assertEquals(
                List.of("covers", "a/suite", "b/suite"),
                rows(temp.resolve("out/results.csv")).stream()
                        .map(row -> row.get("family").replace('\\', '/'))
                        .toList());
    }

    @Test
    void theSolverGetsWhatEachKindOfSequenceLeaves() throws IOException {
        Path file = Locations.CASES.resolve("ns-first-loses-cns.xml");
        Path out = temp.resolve("out");
        Run.ok(
                "experiment",
                file,
                "--rules",
                "cns",
                "--order",
                "input",
                "--solve-order",
                "longest,shortest",
                "--out",
                out);
        String said = Run.ok("experiment", "--solve-order", ORDER, "--out", out).out();
        assertEquals(
                List.of(":", "longest:3", "shortest:1"),
                rows(out.resolve("solving.csv")).stream()
                        .limit(3)
                        .map(row -> row.get("order") + ":" + row.get("eliminated"))
                        .toList());
        assertEquals("satisfiable", rows(out.resolve("solving.csv")).get(3).get("status"));
        assertEquals(1, rows(out.resolve("results.csv")).size());
        assertTrue(said.contains("cns (longest) and cns (shortest) need equally many conflicts"), said);
        assertEquals(2 * 6, rows(out.resolve("solver-comparisons.csv")).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sat4j", "cpsat"})
    void conflictsAreThoseOfSolvingAfterTheSameSequence(String engine) throws IOException {
        Path file = temp.resolve("hard.xml");
        Path trace = temp.resolve("trace.json");
        Run.ok("generate", "model-b", "variables=24", "values=10", "density=0.6", "tightness=0.3", "-o", file);
        Path design = Files.writeString(
                temp.resolve("design.yaml"),
                "instances: hard.xml\norders: input\nsolve: {orders: shortest, engine: " + engine + "}");
        Run.ok("experiment", design, "--out", temp.resolve("out"));
        Run.ok("optimize", file, "--shortest", "--trace", trace);
        long conflicts = (Long) Run.ok("solve", file, "--after", trace, "--engine", engine, "--json")
                .json()
                .get("conflicts");
        assertTrue(conflicts > 0);
        assertEquals(
                String.valueOf(conflicts),
                rows(temp.resolve("out/solving.csv")).get(1).get("conflicts"));
    }

    @Test
    void solvingAfterASequenceTakesNoFurtherStep() throws IOException {
        Path file = Locations.CASES.resolve("ns-first-loses-cns.xml");
        Path trace = Files.writeString(
                temp.resolve("trace.json"), "{\"rules\": \"cns\", \"steps\": [{\"variable\": \"x1\", \"value\": 1}]}");
        assertEquals(
                1L, Run.ok("solve", file, "--after", trace, "--json").json().get("eliminated"));
        assertEquals(
                Run.ok("solve", file, "--count", "--rules", "ac").out(),
                Run.ok("solve", file, "--after", trace, "--count").out());
        Run.of("solve", file, "--after", trace, "--order", "random").assertFails(2, "no further step");
        Files.writeString(trace, Files.readString(trace).replace("x1", "x2"));
        Run.of("solve", file, "--after", trace).assertFails(1, "trace.json");
    }
}
