package org.whittle.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Order;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Version;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.report.ReportWriter;
import org.whittle.experiments.internal.run.JobRunner;
import org.whittle.experiments.internal.run.OwnCode;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.experiments.internal.store.Shard;
import org.whittle.formats.InstanceReader;
import org.whittle.testing.BruteForce;
import org.whittle.testing.Locations;

class ExperimentTest {
    private static final Path CASE = Locations.CASES.resolve("order-matters-scss.xml");

    @TempDir
    Path temp;

    private static Experiment small() {
        return Experiment.on(List.of(CASE, Locations.CASES.resolve("set-cover-greedy-trap.xml")))
                .order(StandardOrder.RANDOM)
                .order(StandardOrder.INPUT)
                .seeds(5, 4);
    }

    private Experiment described(String yaml) throws IOException {
        return Experiment.read(Files.writeString(temp.resolve("experiment.yaml"), yaml));
    }

    private static void assertRefused(String text, org.junit.jupiter.api.function.Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(text), message);
    }

    @Test
    void theOptionsOfASetCoverTableAreStoredWithTheExperiment() throws IOException {
        Files.writeString(temp.resolve("sites.csv"), "1 of 2\nSite,p,q,Rent,Age\nA,1,0,9,4\nB,0,1,7,5\nC,1,1,8,6\n");
        Path out = temp.resolve("out");
        described("""
                instances:
                  - {files: sites.csv, reduce: set-cover, format: matrix-rows, skip-lines: 2, ignore-columns: [Rent, 5]}
                rules: cns
                orders: ns-first
                """).run(out);
        Experiment.storedIn(out).order(StandardOrder.INPUT).run(out);
        assertEquals(
                List.of("2", "2"),
                Rows.of(out.resolve("results.csv")).stream()
                        .map(row -> row.get("eliminated"))
                        .toList());
        assertRefused(
                "only in set-cover files",
                () -> described("instances: [{files: sites.csv, reduce: sat, skip-lines: 1}]"));
    }

    @Test
    void eachRowIsWhatASingleEliminationGives() throws IOException {
        small().threads(3).run(temp);
        List<Map<String, String>> rows = Rows.of(temp.resolve("results.csv"));
        assertEquals(2 * 2 * 4, new HashSet<>(rows).size());
        for (Map<String, String> row : rows) {
            Sequence sequence = Elimination.of(
                            new InstanceReader().read(Locations.CASES.resolve(row.get("instance"))),
                            RuleSet.parse(row.get("rules")))
                    .order(StandardOrder.named(row.get("order")))
                    .seed(Long.parseLong(row.get("seed")))
                    .run();
            assertEquals("converged " + sequence.eliminated(), row.get("status") + " " + row.get("eliminated"));
        }
    }

    @Test
    void optimaComeOncePerRuleSetAndSolvingOncePerInstance() throws IOException {
        described("""
                instances: '%s/order-matters-*.xml'
                rules: [cns, scss]
                runs: 3
                repeat-unseeded: false
                check: true
                optima: {engine: bnb}
                solve: {engine: sat4j}
                """.formatted(Locations.CASES)).run(temp);
        assertEquals(3 * 2 * (6 + 2 * 3), Rows.of(temp.resolve("results.csv")).size());
        List<Map<String, String>> optima = Rows.of(temp.resolve("optima.csv"));
        assertEquals(3 * 2 * 2, optima.size());
        List<String> exhaustive = Files.readAllLines(Locations.CASES.resolve("expected.tsv"));
        for (Map<String, String> row : optima) {
            String[] expected = exhaustive.stream()
                    .map(line -> line.split("\t"))
                    .filter(line -> line[0].equals(row.get("instance")) && line[2].equals(row.get("rules")))
                    .findFirst()
                    .orElseThrow();
            assertEquals(expected[row.get("goal").equals("shortest") ? 3 : 4], row.get("eliminated"));
            assertEquals("optimal", row.get("status"));
        }
        List<Map<String, String>> solving = Rows.of(temp.resolve("solving.csv"));
        assertEquals(3 * (1 + 2), solving.size());
        for (Map<String, String> row : solving) {
            Instance instance = new InstanceReader().read(Locations.CASES.resolve(row.get("instance")));
            assertEquals(BruteForce.isSatisfiable(instance) ? "satisfiable" : "unsatisfiable", row.get("status"));
        }
    }

    @Test
    void aJournalCutAnywhereIsFinishedWithTheSameRows() throws IOException {
        Path whole = temp.resolve("whole");
        small().run(whole);
        byte[] journal = Files.readAllBytes(whole.resolve("journal/shard-0-1.jsonl"));
        for (int length : new int[] {0, 20, journal.length / 2, journal.length - 3, journal.length - 1}) {
            Path cut = Files.createDirectories(temp.resolve("cut" + length + "/journal"))
                    .getParent();
            Files.copy(whole.resolve("experiment.json"), cut.resolve("experiment.json"));
            Files.write(cut.resolve("journal/shard-0-1.jsonl"), Arrays.copyOf(journal, length));
            small().run(cut);
            assertEquals(Rows.of(whole.resolve("results.csv")), Rows.of(cut.resolve("results.csv")));
        }
        small().run(whole);
        assertFalse(Files.exists(whole.resolve("journal/shard-0-2.jsonl")), "a finished experiment runs nothing");
    }

    @Test
    void shardsMergeIntoTheRowsOfOneRun() throws IOException {
        small().run(temp.resolve("whole"));
        Design design = new ExperimentFolder(temp.resolve("whole"), notice -> {})
                .manifest()
                .design();
        ExperimentFolder parts = new ExperimentFolder(temp.resolve("parts"), notice -> {});
        JobRunner runner = new JobRunner(parts, 1, Deadline.none(), notice -> {});
        assertEquals(6, runner.run(design, new OwnCode(Map.of()), new Shard(0, 3)));
        List<String> notices = new ArrayList<>();
        ReportWriter.write(parts.read(), 0, parts.path(), notices::add);
        assertEquals(10, Collections.frequency(Rows.column(temp.resolve("parts/results.csv"), "status"), "missing"));
        assertTrue(notices.get(0).contains("unfinished, with 10 jobs"), notices.toString());
        assertEquals(
                10,
                runner.run(design, new OwnCode(Map.of()), new Shard(1, 2))
                        + runner.run(design, new OwnCode(Map.of()), new Shard(0, 2)));
        ReportWriter.write(parts.read(), 0, parts.path(), notices::add);
        assertEquals(Rows.of(temp.resolve("whole/results.csv")), Rows.of(temp.resolve("parts/results.csv")));
    }

    @Test
    void failuresAreRowsAndTheRestGoOn() throws IOException {
        Experiment.on(List.of(Files.writeString(temp.resolve("=broken.xml"), "<instance"), CASE))
                .order("throws", (state, possible, random) -> possible.get(-1))
                .order("greedy", (state, possible, random) -> possible.get(new int[Integer.MAX_VALUE].length))
                .order(StandardOrder.INPUT)
                .threads(2)
                .run(temp);
        Path results = temp.resolve("results.csv");
        assertEquals(
                List.of("failed", "failed", "failed", "failed", "out-of-memory", "converged"),
                Rows.column(results, "status"));
        assertEquals("'=broken.xml", Rows.column(results, "instance").get(0));
    }

    @Test
    void aRunThatLackedMemoryBesideOthersIsTriedAlone() throws IOException {
        AtomicBoolean starved = new AtomicBoolean();
        Order once = (state, possible, random) -> {
            if (!starved.getAndSet(true)) {
                throw new OutOfMemoryError();
            }
            return possible.get(0);
        };
        Experiment.on(List.of(CASE)).order("once", once).threads(2).run(temp);
        assertEquals(List.of("converged"), Rows.column(temp.resolve("results.csv"), "status"));
    }

    @Test
    void aRuleSetThatAnInstanceRefusesFailsAloneAndVariablesAreCounted() throws IOException {
        Files.writeString(temp.resolve("ternary.xml"), """
                <instance format="XCSP3" type="CSP"><variables><array id="x" size="[3]">1..3</array></variables>
                <constraints><intension>eq(add(x[0],x[1]),x[2])</intension></constraints></instance>""");
        described("""
                instances: [ternary.xml, '%s']
                rules: [ac, triangle]
                orders: input
                optima: {goals: most-variables}
                """.formatted(Locations.CASES.resolve("unconstrained-variable.xml")))
                .run(temp);
        assertEquals(
                List.of("converged", "failed", "converged", "converged"),
                Rows.column(temp.resolve("results.csv"), "status"));
        assertNotEquals(
                "0",
                Rows.column(temp.resolve("optima.csv"), "variables_eliminated").get(3));
        assertTrue(Files.exists(temp.resolve("tables/gap-triangle-variables.tex")));
    }

    @Test
    void timeOutsAreRowsAndGiveNoMean() throws IOException {
        described("instances: '" + CASE + "'\norders: input\ntime-limit: 1e-9").run(temp);
        assertEquals(List.of("timeout"), Rows.column(temp.resolve("results.csv"), "status"));
        assertTrue(Files.readString(temp.resolve("tables/instances-scss.tex")).contains("& timeout"));
        assertFalse(Files.exists(temp.resolve("tables/gap-scss-unproven.tex")));
    }

    @Test
    void refusesAnotherExperimentsFolder() throws IOException {
        Path file = Files.copy(CASE, temp.resolve("case.xml"));
        Path out = temp.resolve("out");
        Experiment.on(List.of(file)).run(out);
        assertRefused(
                "\"seed\" differs",
                () -> Experiment.on(List.of(file)).seeds(1, 1).run(out));
        Path moved =
                Files.move(file, Files.createDirectory(temp.resolve("moved")).resolve("case.xml"));
        Experiment.on(List.of(moved)).run(out);
        Files.writeString(moved, Files.readString(moved) + "\n");
        assertRefused(
                "\"instances\" differs", () -> Experiment.on(List.of(moved)).run(out));
        Files.delete(out.resolve("experiment.json"));
        assertRefused("but no experiment", () -> Experiment.on(List.of(moved)).run(out));
    }

    @Test
    void refusesAFolderInUse() {
        small().run(temp);
        ExperimentFolder folder = new ExperimentFolder(temp, notice -> {});
        folder.claim(folder.manifest().design(), Map.of(), Shard.WHOLE, study -> {
            assertRefused("in use", () -> small().run(temp));
            return study;
        });
        small().run(temp);
    }

    @Test
    void refusesToAddToAnotherReleasesResults() throws IOException {
        small().run(temp);
        Path manifest = temp.resolve("experiment.json");
        Files.writeString(manifest, Files.readString(manifest).replace(Version.CURRENT, "0.9"));
        Files.delete(temp.resolve("journal/shard-0-1.jsonl"));
        assertRefused("begun by whittle 0.9", () -> small().run(temp));
    }

    @Test
    void aFamilyCanBeGivenAndChangedWithoutRunningAgain() throws IOException {
        Files.copy(Locations.CASES.resolve("order-matters-cns.xml"), temp.resolve("data.27"));
        Path file = temp.resolve("design.yaml");
        Path out = temp.resolve("out");
        Files.writeString(file, "instances: [data.27, {generate: model-b}]\norders: input\n");
        Experiment.read(file).run(out);
        assertEquals(List.of("data", "model-b"), Rows.column(out.resolve("results.csv"), "family"));
        Files.writeString(
                file,
                "instances: [{files: data.27, family: Steiner}, {generate: model-b, family: loose}]\norders: input\n");
        assertEquals(0, Experiment.read(file).runShard(out, 0, 1));
        ExperimentReport.write(out, notice -> {});
        assertEquals(List.of("Steiner", "loose"), Rows.column(out.resolve("results.csv"), "family"));
    }

    @Test
    void theComparisonsAreThoseOfTheRows() throws IOException {
        small().run(temp);
        List<Map<String, String>> runs = Rows.of(temp.resolve("results.csv"));
        List<Map<String, String>> pairs = Rows.of(temp.resolve("comparisons.csv"));
        assertFalse(pairs.isEmpty());
        for (Map<String, String> pair : pairs) {
            ToDoubleFunction<String> mean = side -> runs.stream()
                    .filter(run -> run.get("rules").equals(pair.get("rules"))
                            && run.get("order").equals(pair.get(side)))
                    .mapToInt(run -> Integer.parseInt(run.get("eliminated")))
                    .average()
                    .orElseThrow();
            assertEquals(
                    mean.applyAsDouble("first") - mean.applyAsDouble("second"),
                    Double.parseDouble(pair.get("mean_difference")),
                    1e-9);
            assertTrue(Double.parseDouble(pair.get("p_holm")) >= Double.parseDouble(pair.get("p_value")));
        }
    }

    @Test
    void aReportKeepsAnEarlierScatterPlotAndTheUsersOwnFiles() throws IOException {
        Path file = Files.writeString(
                temp.resolve("design.yaml"),
                "instances: {generate: max2sat, count: 3}\norders: [input, random]\nrules: ss\n");
        Experiment.read(file).run(temp);
        Path own = Files.createFile(temp.resolve("figures/scatter-mine.svg"));
        Experiment.read(file).order(StandardOrder.LEAST_CONSTRAINING).run(temp);
        try (Stream<Path> figures = Files.list(temp.resolve("figures"))) {
            assertEquals(
                    2,
                    figures.filter(figure -> figure.getFileName().toString().matches("scatter-ss-.*tex"))
                            .count());
        }
        assertTrue(Files.exists(own));
    }
}
