package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.Source;
import org.whittle.testing.Programs;

/** Reads what solvers really print. */
class SolverOutputTest {
    @TempDir
    private Path folder;

    private static Instance pigeons(int pigeons, int holes) {
        InstanceBuilder builder = Instance.builder();
        for (int x = 0; x < pigeons; x++) {
            builder.addVariable("p" + x, Domain.range(1, holes));
            for (int y = 0; y < x; y++) {
                builder.constrain(x, y, (a, b) -> a != b);
            }
        }
        return builder.build();
    }

    private Optional<int[]> read(String printed, Instance instance) throws IOException {
        return SolutionFile.read(Files.writeString(folder.resolve("log"), printed), instance);
    }

    private String solve(String command, Instance instance) {
        boolean wcsp = command.startsWith("toulbar2");
        Path file = folder.resolve(wcsp ? "a.wcsp" : "a.cnf");
        InstanceWriter.write(instance, wcsp ? InstanceFormat.WCSP : InstanceFormat.CNF, file);
        String[] words = command.split(" ");
        return Programs.run(
                words[0],
                Stream.concat(Stream.of(file), Stream.of(words).skip(1)).toArray());
    }

    @ParameterizedTest
    @CsvSource({"toulbar2 -s", "toulbar2 -s -a", "cadical", "cadical -q"})
    void aSolutionIsReadAndSoIsItsAbsence(String command) throws IOException {
        Instance roomy = pigeons(4, 4);
        assertTrue(roomy.isSolution(read(solve(command, roomy), roomy).orElseThrow()));
        Instance crowded = pigeons(4, 3);
        assertEquals(Optional.empty(), read(solve(command, crowded), crowded));
    }

    @ParameterizedTest
    @CsvSource({"toulbar2 -s -bt=3, 9, give it more time", "cadical -c 3, 9, give it more time", "toulbar2, 10, with -s"
    })
    void noAnswerIsNeverUnsatisfiable(String command, int holes, String advice) {
        Instance instance = pigeons(10, holes);
        String printed = solve(command, instance);
        String message = assertThrows(InputException.class, () -> read(printed, instance))
                .getMessage();
        assertTrue(message.contains(advice), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[-1, 2, 3, -4]", "(-1, 2, 3, -4)", "[1, 0]"})
    void pythonsListsAreRead(String printed) throws IOException {
        Instance instance = pigeons(2, 2);
        assertEquals(1, read(printed, instance).orElseThrow()[0]);
    }

    @ParameterizedTest
    @CsvSource({"s UNSUPPORTED, does not support", "c UNKNOWN, more time"})
    void theAdviceFitsTheStatus(String printed, String advice) {
        assertTrue(assertThrows(InputException.class, () -> read(printed, pigeons(2, 2)))
                .getMessage()
                .contains(advice));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"NaN", "-Infinity", "+1", "1 /* one */", "1 // one", "01", ".5", "'one'", "[1,]", "DEEP", "LONG"})
    void noMessageNamesASwitchOfTheLibrary(String value) {
        String text = "{\"a\": " + value.replace("DEEP", "[".repeat(99)).replace("LONG", "1".repeat(2000)) + "}";
        String message = assertThrows(InputException.class, () -> Json.parse(new Source("a.json", text)))
                .getMessage();
        assertFalse(message.matches("(?s).*(Feature|ALLOW_|`|Constraints|enable).*"), message);
    }
}
