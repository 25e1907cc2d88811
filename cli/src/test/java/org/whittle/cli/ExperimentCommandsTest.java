package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.testing.Locations;

class ExperimentCommandsTest {
    private static final Path TIMETABLE = Locations.ROOT.resolve("examples/timetable.xml");

    @TempDir
    Path temp;

    @Test
    void generatesWhatOtherCommandsRead() {
        String instance = Run.ok("generate", "model-b", "variables=7", "values=3", "--seed", 2)
                .out();
        assertEquals(
                21L, Run.withInput(instance, "eliminate", "-", "--json").json().get("values"));
        assertTrue(Run.ok("generate", "max2sat", "--source").out().startsWith("p cnf 10 30"));
        Run.of("generate", "model-b", "density=2").assertFails(2, "density must be a number from 0 to 1");
        Run.of("generate", "model-b", "--source").assertFails(2, "only set-cover and max2sat");
    }

    @Test
    void runsARowForEachCombinationAndRebuildsTheSameReport() throws IOException {
        Run run = Run.ok(
                "experiment",
                TIMETABLE,
                "--rules",
                "ac,ns",
                "--rules",
                "cns",
                "--order",
                "random",
                "--order",
                "input",
                "--runs",
                3,
                "--seed",
                7,
                "--longest",
                "--out",
                temp,
                "--json");
        assertEquals(true, run.json().get("complete"));
        List<String> rows = Files.readAllLines(temp.resolve("results.csv"));
        assertEquals(1 + 2 * 2 * 3, rows.size());
        assertTrue(rows.get(0).startsWith("instance,rules,order,seed,status,eliminated,"));
        assertTrue(rows.get(1).startsWith("timetable.xml,\"ac,ns\",random,7,converged,"));
        String page = Files.readString(temp.resolve("report.html"));
        Files.delete(temp.resolve("report.html"));
        Run.ok("report", temp);
        assertEquals(page, Files.readString(temp.resolve("report.html")));
        assertTrue(Run.ok("experiment", "--out", temp).out().startsWith("did 0 jobs"));
        Run.of("experiment", TIMETABLE, "--out", temp).assertFails(2, "a different experiment");
    }

    @Test
    void aShardStopsIfItsInputHasChanged() throws IOException {
        Path file = Files.copy(TIMETABLE, temp.resolve("input.xml"));
        Run.ok("experiment", file, "--out", temp, "--shard", "0/2");
        assertEquals(false, Run.ok("report", temp, "--json").json().get("complete"));
        Files.writeString(file, Files.readString(file).replace("1..4", "1..5"));
        Run.of("experiment", "--out", temp, "--shard", "1/2").assertFails(2, "has changed");
    }

    @Test
    void refusesBadUsage() {
        Run.of("report", temp).assertFails(2, "holds no experiment");
        Run.of("experiment", "--out", temp, "--runs", 2).assertFails(2, "no instances");
        Run.of("experiment", temp.resolve("absent.xml"), "--out", temp).assertFails(2, "no such file");
        Run.of("experiment", TIMETABLE, "--out", temp, "--runs", 0).assertFails(2, "at least 1");
        Run.of("experiment", TIMETABLE, "--out", temp, "--runs", 2_000_000_000).assertFails(2, "past the limit");
        Run.of("experiment", TIMETABLE, "--out", temp, "--partition", "p").assertFails(2, "need --slurm");
        Run.of("draw", TIMETABLE, "--around", "x").assertFails(2, "no variable matches");
        Run.of("draw", TIMETABLE, "--to", "html").assertFails(2, "needs a result file");
    }

    @Test
    void drawsInEachMediumAndChecksTheResultFirst() throws IOException {
        Path result = temp.resolve("result.json");
        Run.ok("eliminate", TIMETABLE, "--trace", result);
        assertTrue(Run.ok("draw", TIMETABLE).out().startsWith("<svg"));
        assertTrue(Run.ok("draw", TIMETABLE, result).out().startsWith("<!DOCTYPE html>"));
        Run.ok("draw", TIMETABLE, result, "-o", temp.resolve("picture.tex"));
        assertTrue(Files.readString(temp.resolve("picture.tex")).contains("\\begin{tikzpicture}"));
        Files.writeString(result, "{\"rules\": [\"ac\"], \"steps\": [{\"variable\": \"exam[0]\", \"value\": 1}]}");
        Run.of("draw", TIMETABLE, result).assertFails(1, "step 1");
    }

    @Test
    void theGadgetInTheDocsIsTheOneThatReduceBuilds() throws IOException {
        Path gadget = temp.resolve("gadget.xml");
        Run.ok("reduce", "max2sat", Files.writeString(temp.resolve("clause.cnf"), "p cnf 2 1\n1 2 0\n"), "-o", gadget);
        assertEquals(
                Files.readString(Locations.ROOT.resolve("docs/images/max2sat-gadget.svg")),
                Run.ok(
                                "draw",
                                gadget,
                                "--gadget",
                                Locations.ROOT.resolve("examples/gadgets/ss.yaml"),
                                "--around",
                                "*x1_*",
                                "--around",
                                "c1_*",
                                "--around",
                                "x2_pivot",
                                "--radius",
                                0,
                                "--hide",
                                "*_copy*")
                        .out());
    }
}
