package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.core.Deadline;
import org.whittle.experiments.Suite;
import org.whittle.experiments.internal.store.FolderLock;
import org.whittle.experiments.internal.store.Shard;
import org.whittle.formats.internal.io.FileName;
import org.whittle.reductions.Problem;
import org.whittle.reductions.SourceReader;
import org.whittle.testing.Locations;

/** {@code suite}, {@code embed}, the user's names, and experiments that know the answers. */
class SuiteTest {
    private static final Path STATIONS = Locations.ROOT.resolve("examples/stations.txt");
    private static final Path VOTES = Locations.ROOT.resolve("examples/votes.cnf");
    private static final String NAMED =
            "Mill Lane: north, east\nA<b>&c: east, west\nQuay: west, south\nDock: north, south, east\n";

    @TempDir
    private Path folder;

    private static List<Map<String, String>> rows(Path csv) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(csv)) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    private static List<String> column(Path csv, String name) throws IOException {
        return rows(csv).stream().map(row -> row.get(name)).toList();
    }

    private Path sources() throws IOException {
        Path sources = Files.createDirectories(folder.resolve("sources/more"));
        Files.copy(STATIONS, sources.resolve("a.txt"));
        Files.writeString(sources.resolveSibling("a.txt"), NAMED);
        Files.writeString(sources.resolveSibling("bad.hgr"), "p hs 2 2\n1 2\n1 7\n");
        return sources.getParent();
    }

    @Test
    void eachRowIsCheckedAndAgreesWithTheSearch() throws IOException {
        Path suite = folder.resolve("suite");
        Run.ok("suite", "set-cover", sources(), "--out", suite, "--rules", "cns");
        assertEquals(List.of("optimal", "optimal", "failed"), column(suite.resolve("manifest.csv"), "status"));
        for (Map<String, String> row : rows(suite.resolve("manifest.csv"))) {
            if (row.get("status").equals("failed")) {
                assertTrue(row.get("message").startsWith("bad.hgr:3: "), row.toString());
                continue;
            }
            Path instance = suite.resolve(row.get("instance"));
            Long longest = Long.valueOf(row.get("longest"));
            assertEquals(
                    longest,
                    Run.ok("check", instance, suite.resolve(row.get("sequence")), "--json")
                            .json()
                            .get("eliminated"));
            assertEquals(
                    longest,
                    Run.ok("optimize", instance, "--rules", "cns", "--engine", "bnb", "--json")
                            .json()
                            .get("bound"));
            Run.ok("extract", "set-cover", suite.resolve(row.get("source")), suite.resolve(row.get("sequence")));
        }
        try (Stream<Path> files = Files.walk(suite)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertFalse(Files.readString(file).contains(folder.toString()), file.toString());
            }
        }
    }

    @Test
    void theSameCommandMakesOnlyWhatIsMissingOrChanged() throws IOException {
        Path suite = folder.resolve("suite");
        Path source = Files.writeString(folder.resolve("a.txt"), NAMED);
        Object[] command = {"suite", "set-cover", source, STATIONS, "--out", suite, "--json"};
        assertEquals(2L, Run.ok(command).json().get("made"));
        assertEquals(0L, Run.ok(command).json().get("made"));
        Files.writeString(suite.resolve("sequences/stations.json"), "{");
        assertEquals(1L, Run.ok(command).json().get("made"));
        Files.writeString(source, NAMED + "All: north, east, south, west\n");
        assertEquals(1L, Run.ok(command).json().get("made"));
        assertEquals(List.of("4", "7"), column(suite.resolve("manifest.csv"), "longest"));
        Run.of("suite", "set-cover", source, "--out", suite, "--rules", "cns").assertFails(2, "differs in its rules");
        Run.of("suite", "set-cover", source, "--out", folder).assertFails(2, "is not empty");
        Run.of("suite", "set-cover", source, "--out", folder.resolve("other"), "--rules", "ss")
                .assertFails(2, "claims nothing");
    }

    @Test
    void aStoppedSuiteHasNoManifestAndNoExperimentTakesIt() {
        Path suite = folder.resolve("suite");
        Deadline stop = Deadline.none();
        Suite.Summary summary = Suite.planted(new SourceReader(Problem.SET_COVER), 3, 20, 1)
                .threads(1)
                .deadline(stop)
                .onProgress((done, total) ->
                        Optional.of(stop).filter(any -> done == 1).ifPresent(Deadline::cancel))
                .write(suite);
        assertEquals(2, summary.missing());
        Run.of("experiment", suite, "--out", folder.resolve("results")).assertFails(2, "unfinished");
        assertEquals(
                2L,
                Run.ok("suite", "set-cover", "--planted", 3, "--size", 20, "--seed", 1, "--out", suite, "--json")
                        .json()
                        .get("made"));
    }

    @Test
    void anExperimentTakesTheAnswersOnlyUnderRulesForWhichTheyHold() throws IOException {
        Path suite = folder.resolve("sets/suite");
        Path results = folder.resolve("results");
        Run.ok("suite", "max2sat", "--planted", 1, "--size", 5, "--rules", "ss", "--out", suite);
        String longest = column(suite.resolve("manifest.csv"), "longest").get(0);
        Run.ok("experiment", suite.getParent(), "--order", "input", "--out", results);
        assertEquals(List.of(longest), column(results.resolve("optima.csv"), "eliminated"));
        assertTrue(Files.readString(results.resolve("report.html")).contains("theorem"));
        Path more = folder.resolve("more");
        Run.ok(
                "experiment",
                suite,
                "--order",
                "input",
                "--rules",
                "scss",
                "--rules",
                "cns",
                "--longest",
                "--out",
                more);
        assertEquals(List.of("theorem", "search"), column(more.resolve("optima.csv"), "method"));
        assertEquals(List.of(longest, "0"), column(more.resolve("optima.csv"), "bound"));

        Path manifest = suite.resolve("manifest.csv");
        String written = Files.readString(manifest);
        for (String separator : List.of(";", "\t")) {
            String saved = written.replace("status", "Status") + ",,,,,,,,,,,,\n";
            String outsideQuotes = ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";
            Files.writeString(manifest, saved.replaceAll(outsideQuotes, separator));
            Path again = folder.resolve("saved" + (int) separator.charAt(0));
            Run.ok("experiment", suite, "--order", "input", "--out", again);
            assertEquals(List.of(longest), column(again.resolve("optima.csv"), "eliminated"));
        }
        Files.writeString(manifest, written.replace("," + longest + "," + longest + ",", ",99,99,"));
        Run.of("experiment", suite, "--out", folder.resolve("third"))
                .assertFails(2, "manifest.csv:2: the row does not agree");
    }

    @Test
    void anExperimentOnSourcesSolvesThose() throws IOException {
        Path results = folder.resolve("results");
        Run.ok(
                "experiment",
                VOTES,
                "--reduce",
                "max2sat",
                "--rules",
                "ss",
                "--rules",
                "ac",
                "--order",
                "input",
                "--longest",
                "--out",
                results);
        assertEquals(List.of("theorem", "search"), column(results.resolve("optima.csv"), "method"));
        assertEquals(List.of("37", "0"), column(results.resolve("optima.csv"), "bound"));
    }

    @Test
    void embedIsTheInverseOfExtract() {
        Path trace = folder.resolve("trace.json");
        assertEquals(
                0,
                Run.withInput("s OPTIMUM FOUND\nv 1 -2 3 4 -5 0\n", "embed", "max2sat", VOTES, "-", "--trace", trace)
                        .code());
        assertEquals(
                List.of(1L, -2L, 3L, 4L, -5L),
                Run.ok("extract", "max2sat", VOTES, trace, "--json").json().get("solution"));
        Run.withInput("1 3", "embed", "set-cover", STATIONS, "-").assertFails(1, "none holds the element '9'");
    }

    @Test
    void namesAreShownAndChangeNoStoredResult() throws IOException {
        Path instance = folder.resolve("named.xml");
        Path plain = folder.resolve("plain.xml");
        Path trace = folder.resolve("trace.json");
        Run.ok("reduce", "set-cover", Files.writeString(folder.resolve("named.txt"), NAMED), "-o", instance);
        String shown = Run.ok("eliminate", instance, "--rules", "cns", "--show", "--trace", trace)
                .out();
        assertTrue(shown.contains("eliminates sets=\"Mill Lane\"") && shown.contains("\"Dock\"}"), shown);
        assertTrue(Files.readString(trace).contains("\"value\": 1,"));
        Files.writeString(plain, Files.readString(instance).replaceAll(" note=\"[^\"]*\"", ""));
        Run.ok("check", plain, trace);
        for (String subject : List.of("A<b>&c", "sets=A<b>&c", "sets=2")) {
            assertTrue(Run.ok("explain", instance, subject).out().startsWith("sets=\"A<b>&c\" can be"), subject);
        }
        Run.ok("draw", instance, "-o", folder.resolve("picture.svg"));
        String picture = Files.readString(folder.resolve("picture.svg"));
        assertTrue(picture.contains(">Mill Lane<") && !picture.contains("<b>"));
    }

    @Test
    void resumingRestoresSourcesAndClearsDrafts() throws IOException {
        Path suite = folder.resolve("suite");
        Object[] command = {"suite", "set-cover", "--planted", 2, "--size", 9, "--out", suite, "--json"};
        Run.ok(command);
        Path source = suite.resolve("sources/planted-001.hgr");
        String text = Files.readString(source);
        Files.writeString(source, "p hs 1 1\n1\n");
        Path draft = Files.writeString(FileName.draftBeside(suite.resolve("instances/a.xml")), "<");
        assertEquals(1L, Run.ok(command).json().get("made"));
        assertEquals(text, Files.readString(source));
        assertFalse(Files.exists(draft));
    }

    @Test
    @SuppressWarnings("try") // The lock is held, not used.
    void aRunThatIsRefusedTheLockWritesNothing() throws IOException {
        Path suite = Files.createDirectory(folder.resolve("suite"));
        try (FolderLock held = FolderLock.take(suite, Shard.WHOLE, notice -> {})) {
            Run.of("suite", "sat", "--planted", 1, "--size", 9, "--out", suite).assertFails(2, "in use");
        }
        assertEquals(List.of(".lock"), List.of(suite.toFile().list()));
    }

    @Test
    void theCommandInTheReadmeMakesTheSuiteAgain() throws IOException {
        Run run = CommandServer.run("""
                printf '%s\\n' 'Site,p,q,Rent $k `it'"'"'s`' 'A,1,0,9' 'B,0,1,7' > a.csv
                whittle suite set-cover a.csv --format matrix-rows --ignore-columns "$(head -n 1 a.csv | cut -d, -f4)" --out s
                eval "$(grep '^    whittle suite' s/README.md | sed 's# sources # s/sources #')"
                cmp s/manifest.csv again/manifest.csv
                """);
        assertEquals(0, run.code(), run.err());
    }
}
