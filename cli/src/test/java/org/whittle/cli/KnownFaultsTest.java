package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.testing.Locations;

/** Small files on which a wrong answer is easy, each with the right one. */
class KnownFaultsTest {
    private static final Path FAULTS = Locations.ROOT.resolve("cli/src/test/resources/faults");

    @TempDir
    Path folder;

    @Test
    void theOptionsThatARefusalOffersWorkOnEveryCommand() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "Site,p,q,r,Rent\nA,1,1,0,9\nB,0,1,0,7\nC,0,1,1,8\n");
        String options = "--format matrix-rows --ignore-columns Rent";
        Run refused = Run.of("validate", "set-cover", file);
        assertTrue(
                refused.code() == 2 && refused.err().contains("\n  choose with " + options + " (3 sets over 3"),
                refused.err());
        Path result = folder.resolve("result.json");
        for (List<Object> command : List.<List<Object>>of(
                List.of("reduce", "set-cover", file, "-o", folder.resolve("a.xml")),
                List.of("validate", "set-cover", file, "--trace", result),
                List.of("extract", "set-cover", file, result))) {
            Run run = Run.ok(Stream.concat(command.stream(), Stream.of(options.split(" ")))
                    .toArray());
            assertTrue(run.out().contains("A = {p, q}, B = {q}"), run.out());
        }
        Run.of("validate", "sat", file, "--skip-lines", 1).assertFails(2, "only in set-cover files");
    }

    @Test
    void optimalSaysWhatItCountsAndAfterWhichPasses() {
        Path file = FAULTS.resolve("other/free-variable.xml");
        Path trace = folder.resolve("result.json");
        assertTrue(Run.ok("optimize", file, "--rules", "ac,bt-degree").out().contains("eliminates more values"));
        assertTrue(Run.ok("optimize", file, "--rules", "btp").out().contains("eliminates more variables"));
        assertTrue(Run.ok("optimize", file, "--pass", "path-consistency", "--trace", trace)
                .out()
                .startsWith("after path-consistency"));
        assertTrue(Run.ok("check", file, trace).out().contains("after path-consistency"));
    }

    @ParameterizedTest
    @CsvSource({"shortest-unfinished.json, not convergent", "bound-refuted.json, further steps"})
    void checkRejectsWhatItsReplayRefutes(String file, String reason) {
        Run.of("check", Locations.CASES.resolve("order-matters-ss.xml"), FAULTS.resolve("other/" + file))
                .assertFails(1, reason);
    }

    @Test
    void liftSaysWhatItHasChecked() throws IOException {
        Path instance = Files.writeString(folder.resolve("a.cnf"), "p cnf 2 1\n1 2 0\n");
        Path none = Files.writeString(folder.resolve("none.json"), "{\"rules\": \"ns\", \"steps\": []}");
        Path all = folder.resolve("all.json");
        Path verdict = Files.writeString(folder.resolve("log"), "s UNSATISFIABLE\n");
        assertFalse(Run.of("lift", instance, none, FAULTS.resolve("other/enumerator.log"))
                .out()
                .contains("unsatisfiable"));
        assertEquals(
                Map.of("satisfiable", false, "checked", false),
                Run.ok("lift", instance, none, verdict, "--json").json());
        Run.ok("eliminate", instance, "--trace", all);
        assertEquals(true, Run.ok("lift", instance, all, "--json").json().get("satisfiable"));
        Run.of("lift", instance, all, verdict).assertFails(1, "no constraint is left");
    }

    @ParameterizedTest
    @CsvSource({
        "a.wcsp, whittle ",
        "a.cnf, c ",
        "a.mzn, include",
        "a.xml, <instance",
        "a.out, <instance",
        "a.wcsp.gz, whittle "
    })
    void everyOutputFollowsItsEnding(String name, String start) throws IOException {
        Path file = folder.resolve(name);
        Path instance = Locations.CASES.resolve("figure-1a.xml");
        for (List<Object> command : List.<List<Object>>of(
                List.of("eliminate", instance),
                List.of("optimize", instance),
                List.of("generate", "model-b"),
                List.of("reduce", "set-cover", Locations.ROOT.resolve("examples/depots.xlsx")))) {
            Run.ok(Stream.concat(command.stream(), Stream.of("-o", file)).toArray());
            try (InputStream in = name.endsWith(".gz")
                    ? new GZIPInputStream(Files.newInputStream(file))
                    : Files.newInputStream(file)) {
                assertEquals(start, new String(in.readNBytes(start.length()), StandardCharsets.UTF_8));
            }
            Run.ok("eliminate", file, "--rules", "ac");
            Run.of(Stream.concat(command.stream(), Stream.of("-o", folder.resolve("a.fzn")))
                            .toArray())
                    .assertFails(2, "is written as");
        }
    }
}
