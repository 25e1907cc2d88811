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
import org.junit.jupiter.api.io.TempDir;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.testing.Locations;

class RegretCommandTest {
    @TempDir
    Path folder;

    private Path instance() {
        return folder.resolve("votes.xml");
    }

    private Path result() {
        Run.ok("reduce", "max2sat", Locations.ROOT.resolve("examples/votes.cnf"), "-o", instance());
        Run.ok("eliminate", instance(), "--rules", "ss", "--trace", folder.resolve("result.json"));
        return folder.resolve("result.json");
    }

    @Test
    void theDefaultOrderLosesTwiceOnTheVotes() {
        Map<String, Object> regret = Run.ok("regret", instance(), result(), "--engine", "bnb", "--json")
                .json();
        assertEquals(
                List.of("proven", 31L, 37L),
                Stream.of("status", "eliminated", "longest").map(regret::get).toList());
        assertEquals(
                List.of(List.of(37L, 34L), List.of(34L, 31L)),
                ((List<?>) regret.get("losses"))
                        .stream()
                                .map(loss -> ((JsonObject) loss).fields())
                                .map(loss -> List.of(loss.get("before"), loss.get("after")))
                                .toList());
    }

    @Test
    void thePageMarksThemUnlessItIsGivenNoTime() {
        assertTrue(
                Run.ok("draw", instance(), result(), "--time-limit", 600).out().contains("falls from 34 to 31"));
        assertFalse(
                Run.ok("draw", instance(), result(), "--time-limit", 0).out().contains("falls from"));
    }

    @Test
    void aSequenceThatStopsEarlyIsNotBlamedOnAStep() throws IOException {
        Path none = Files.writeString(folder.resolve("none.json"), "{\"rules\": \"cns\", \"steps\": []}");
        assertEquals(
                "The sequence eliminates 0 values, and the longest 3. "
                        + "It stops early: going on from its end reaches 3. No step loses.",
                Run.ok("regret", Locations.CASES.resolve("ns-first-loses-cns.xml"), none)
                        .out()
                        .strip());
    }

    @Test
    void aWrongSequenceIsRefused() throws IOException {
        Path wrong = Files.writeString(
                folder.resolve("wrong.json"),
                "{\"rules\": \"cns\", \"steps\": [{\"variable\": \"x2\", \"value\": 0}]}");
        Run.of("regret", Locations.CASES.resolve("ns-first-loses-cns.xml"), wrong)
                .assertFails(1, "step 1");
    }

    @Test
    void aValueWithNoSupportIsSaidToHaveNone() throws IOException {
        Path file = Files.writeString(folder.resolve("less.xml"), """
                <instance format="XCSP3" type="CSP"><variables><var id="x"> 1 2 </var><var id="y"> 1 2 </var></variables>
                <constraints><intension> lt(x,y) </intension></constraints></instance>""");
        assertTrue(Run.ok("eliminate", file, "--show")
                .out()
                .startsWith("1. scss eliminates x=2: no value of y is compatible with it"));
    }

    @Test
    void leastConstrainingLosesNothingThere() {
        result();
        assertEquals(
                37L,
                Run.ok("eliminate", instance(), "--rules", "ss", "--order", "least-constraining", "--json")
                        .json()
                        .get("eliminated"));
    }

    @Test
    void aPassIsNamedSinceTheTotalsHoldOnlyAfterIt() {
        Path file = Locations.CASES.resolve("random-06.xml");
        Run.ok("eliminate", file, "--pass", "consistency-4", "--trace", folder.resolve("result.json"));
        assertTrue(Run.ok("regret", file, folder.resolve("result.json"))
                .out()
                .startsWith("After consistency-4, the sequence"));
    }

    @Test
    void aSuiteGivesItsOptimumOnlyForItsOwnFilesAndRules() throws IOException {
        Run.ok("suite", "max2sat", Locations.ROOT.resolve("examples/votes.cnf"), "--out", folder.resolve("suite"));
        Path file = folder.resolve("suite/instances/votes.xml");
        Path result = folder.resolve("result.json");
        Run.ok("eliminate", file, "--rules", "cns", "--trace", result);
        assertEquals("", Run.ok("regret", file, result, "--engine", "bnb").err());
        Run.ok("eliminate", file, "--rules", "ss", "--trace", result);
        Run known = Run.ok("regret", file, result, "--engine", "bnb");
        assertTrue(
                known.err().contains("the bound of 37 on the longest sequence is taken from the suite"), known.err());
        Files.writeString(file, Files.readString(file) + "\n");
        Run changed = Run.ok("regret", file, result, "--engine", "bnb");
        assertTrue(changed.err().contains("the suite's answer is not used"), changed.err());
        assertTrue(known.out().contains("falls from 34 to 31") && changed.out().contains("falls from 34 to 31"));
    }
}
