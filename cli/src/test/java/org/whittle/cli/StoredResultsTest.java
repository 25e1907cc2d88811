package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.whittle.core.Deadline;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.Source;
import org.whittle.testing.Locations;

/** Results that version 1.0.0 wrote. The files must never be edited: later releases have to open them as they are. */
class StoredResultsTest {
    private static final Path STORED = Locations.ROOT.resolve("cli/src/test/resources/format-1");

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

    @Test
    void aStoredResultStillMapsBackToItsSource() {
        Run run = Run.ok(
                "extract", "max2sat", STORED.resolve("gadget.cnf"), STORED.resolve("gadget-longest.json"), "--json");
        assertEquals(2L, run.json().get("value"));
    }
}
