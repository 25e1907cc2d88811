package org.whittle.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Order;
import org.whittle.experiments.internal.design.CodeHashes;
import org.whittle.experiments.internal.design.Manifest;
import org.whittle.experiments.internal.figures.ChartSvg;
import org.whittle.experiments.internal.report.ReportWriter;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.experiments.internal.store.Study;
import org.whittle.testing.Locations;

/** The fixtures were written by the releases of their formats, and must never be regenerated. */
class StoredFoldersTest {
    @TempDir
    Path folder;

    private static Path fixture(int format) {
        return Locations.ROOT.resolve("experiments/src/test/resources/format-" + format);
    }

    private void copy(int format) throws IOException {
        try (Stream<Path> files = Files.walk(fixture(format))) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(fixture(format).relativize(file).toString()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aReportHasEveryRow(int format) throws IOException {
        Study study = new ExperimentFolder(fixture(format), org.junit.jupiter.api.Assertions::fail).read();
        ReportWriter.write(study, 0, folder, notice -> {});
        for (String name : format == 1
                ? List.of("results.csv", "optima.csv", "solving.csv")
                : List.of("results.csv", "optima.csv")) {
            List<Map<String, String>> then = Rows.of(fixture(format).resolve(name));
            List<Map<String, String>> now = Rows.of(folder.resolve(name));
            now.forEach(row -> row.keySet().retainAll(then.get(0).keySet()));
            assertEquals(then, now);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void resumingMigratesAFolderAndKeepsItsResults(int format) throws IOException {
        copy(format);
        Study before = new ExperimentFolder(folder, notice -> {}).read();
        assertEquals(0, Experiment.storedIn(folder).runShard(folder, 0, 1));
        String manifest = Files.readString(folder.resolve("experiment.json"));
        assertTrue(manifest.contains("\"format\": 3") && !manifest.contains("\"/inputs"), manifest);
        Study after = new ExperimentFolder(folder, notice -> {}).read();
        assertEquals(
                new Manifest(before.design(), before.manifest().version(), CodeHashes.NONE, false), after.manifest());
        assertEquals(before, new Study(before.manifest(), after.results(), after.machines()));
    }

    @Test
    void everyFigureAndTableThatAPaperMayIncludeIsWrittenAgain() throws IOException {
        copy(2);
        List<Path> files = Files.readAllLines(folder.resolve("files.txt")).stream()
                .map(folder::resolve)
                .filter(file -> ChartSvg.canMeasureText() || !file.toString().endsWith(".svg"))
                .toList();
        for (Path file : files) {
            Files.createDirectories(file.getParent());
            Files.createFile(file);
        }
        ExperimentReport.write(folder, notice -> {});
        for (Path file : files) {
            assertTrue(Files.size(file) > 0, file.toString());
        }
    }

    @Test
    void rowsWithoutAHashAreKeptWithANoticeUntilTheCodeChanges() throws IOException {
        copy(2);
        List<String> notices = new ArrayList<>();
        Order last = (state, possible, random) -> possible.get(possible.size() - 1);
        assertEquals(
                0,
                Experiment.storedIn(folder)
                        .order("last", last)
                        .onNotice(notices::add)
                        .runShard(folder, 0, 1));
        assertTrue(notices.get(0).contains("had no hash of the order last, so its 8 results"), notices.toString());
        Path edited = Files.writeString(folder.resolve("last"), "#!/bin/sh\nexit 1\n");
        assumeTrue(edited.toFile().setExecutable(true) && Files.exists(Path.of("/bin/sh")));
        assertEquals(8, Experiment.storedIn(folder).order(OrderFile.of(edited)).runShard(folder, 0, 1));
        assertEquals(0, Experiment.storedIn(folder).order("last", last).runShard(folder, 0, 1));
        assertFalse(ExperimentReport.write(folder, notice -> {}).statuses().containsKey("failed"));
    }
}
