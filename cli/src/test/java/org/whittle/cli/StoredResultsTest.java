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
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.Source;
import org.whittle.testing.Locations;

/** Results that version 1.0.0 wrote. The files must never be edited: later releases have to open them as they are. */
class StoredResultsTest {
    private static final Path STORED = Locations.ROOT.resolve("cli/src/test/resources/format-1");

    private static final Path CARRIED = STORED.resolveSibling("carried-for-size");
    private static final Path CRANES = CARRIED.resolve("cranes.xml");

    static List<Path> results() throws IOException {
        try (Stream<Path> files = Files.list(STORED)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("results")
    void opensWhole(Path result) {
        Path instance = STORED.resolve(result.getFileName().toString().replaceFirst("-.*", ".xml"));
        Map<String, Object> stored =
                Json.parse(Source.read(result, Deadline.none())).fields();
        Map<String, Object> checked =
                Run.ok("check", instance, result, "--json").json();
        for (String field : List.of("eliminated", "variablesEliminated", "wipeout", "converged")) {
            assertEquals(stored.get(field), checked.get(field), field);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"converged.json", "optimal.json"})
    void aResultOnConstraintsThatWereCarriedForTheirSizeStandsAsItWas(String name, @TempDir Path folder)
            throws IOException {
        Path result = CARRIED.resolve(name);
        Path solution = Files.writeString(folder.resolve("solution.txt"), "start[0]=0 start[1]=9000 crew=1 cost=2");
        Path bare = Files.writeString(
                folder.resolve("bare.json"), Files.readString(result).replaceFirst(".*fingerprint.*", ""));

        for (Path document : List.of(result, bare)) {
            Run checked = Run.ok("check", CRANES, document, "--json");
            assertEquals(true, checked.json().get("converged"));
            assertTrue(checked.err().contains("was made with large constraints carried"), checked.err());
        }
        assertTrue(Run.ok("lift", CRANES, result, solution).out().contains("9000"));
        assertEquals(
                30_005L,
                Run.ok("eliminate", CRANES, "--after", result, "--json").json().get("eliminated"));
    }

    @Test
    void theSameClaimIsFalseOfTodaysReading(@TempDir Path folder) throws IOException {
        String today = Run.ok("eliminate", CRANES, "--rules", "ac", "--json")
                .json()
                .get("fingerprint")
                .toString();
        String stored = Files.readString(CARRIED.resolve("converged.json"));
        for (String document : List.of(
                stored.replaceFirst("[0-9a-f]{64}", today), stored.replaceAll(".*(fingerprint|seconds).*", ""))) {
            Run run = Run.of("check", CRANES, Files.writeString(folder.resolve("claim.json"), document));
            assertTrue(run.code() == 1 && run.err().contains("not convergent"), run.err());
        }
    }

    @Test
    void anExperimentOnSuchAFileGoesOnAsItBegan(@TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(CARRIED)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(CARRIED.relativize(file)));
            }
        }
        Run.ok("experiment", "-o", folder.resolve("experiment"), "--order", "input");
        Run.ok("experiment", CRANES, "-o", folder.resolve("new"), "--order", "input");

        assertEquals(List.of("7", "7"), eliminated(folder.resolve("experiment")));
        assertEquals(List.of("30005"), eliminated(folder.resolve("new")));
    }

    private static List<String> eliminated(Path experiment) throws IOException {
        List<List<String>> rows = Files.readAllLines(experiment.resolve("results.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf("eliminated")))
                .toList();
    }

    @Test
    void aStoredResultStillMapsBackToItsSource() {
        Run run = Run.ok(
                "extract", "max2sat", STORED.resolve("gadget.cnf"), STORED.resolve("gadget-longest.json"), "--json");
        assertEquals(2L, run.json().get("value"));
    }
}
