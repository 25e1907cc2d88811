package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.formats.InstanceReader;
import org.whittle.formats.internal.io.Source;
import org.whittle.search.Engine;
import org.whittle.testing.Locations;
import org.whittle.testing.Sweep;

/** Published answers on public benchmark files. Skipped where the files are absent. */
@Sweep
class PublicDataTest {
    @TempDir
    Path folder;

    static Stream<Arguments> realInstances() throws IOException {
        return Files.readAllLines(Locations.CASES.resolve("real-instances.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) Arrays.copyOf(line.split("\t"), 5)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("realInstances")
    void theCountsThatNoOrderChangesMatch(String file, int variables, int values, int ac, int acNs) {
        Instance instance = new InstanceReader().read(Locations.data("xcsp3/" + file));
        assertEquals(List.of(variables, values), List.of(instance.variableCount(), instance.valueCount()));
        assertEquals(ac, Elimination.of(instance, RuleSet.parse("ac")).run().eliminated());
        assertEquals(
                acNs, Elimination.of(instance, RuleSet.parse("ac,ns")).run().eliminated());
    }

    @ParameterizedTest
    @CsvSource({
        "set-cover, setcover/data.9, cns, 5",
        "set-cover, setcover/data.9, scss, 5",
        "set-cover, setcover/data.15, cns, 9",
        "set-cover, setcover/data.15, scss, 9",
        "max2sat, maxsat/ddo_pass.wcnf, ss, 54",
        "max2sat, maxsat/ddo_debug.wcnf, ss, 24",
        "max2sat, maxsat/ddo_tautology.wcnf, scss, 7"
    })
    void everyEngineConfirmsThePublishedOptimum(String problem, String file, String rules, long optimum) {
        for (Engine engine : Engine.values()) {
            Map<String, Object> result = Run.ok(
                            "validate", problem, Locations.data(file), "--rules", rules, "--engine", engine, "--json")
                    .json();
            assertEquals(List.of("confirmed", optimum), List.of(result.get("verdict"), result.get("sourceOptimum")));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "xcsp2/queens-8.xml, 92",
        "xcsp2/zebra.xml, 1",
        "xcsp3/qwh-10-57-0_X2.xml.xz, 37",
        "xcsp3/driverlogw-01c.xml.xz, 597126"
    })
    void countsThePublishedSolutions(String file, long solutions) {
        assertEquals(
                solutions,
                Run.ok("solve", Locations.data(file), "--count", "--json")
                        .json()
                        .get("solutions"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Hanoi-04.xml.xz", "Allergy.xml.lzma", "Rlfap-scen-02-f24.xml", "RoomMate-sr0006-int.xml.xz"})
    void theOfficialCheckerAcceptsOurSolution(String file) throws Exception {
        Path instance = Locations.data("xcsp3/" + file);
        Path plain = Files.writeString(
                folder.resolve("instance.xml"),
                Source.read(instance, Deadline.none()).text());
        Run.ok("solve", instance, "-o", folder.resolve("solution.xml"));
        CommandsTest.assertAcceptedByXcsp3Checker(plain, folder.resolve("solution.xml"));
    }
}
