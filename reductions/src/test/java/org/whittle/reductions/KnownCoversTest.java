package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.InputException;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.search.Engine;
import org.whittle.testing.Locations;

/** Set Cover files on which a wrong answer is easy, each with the right one. */
class KnownCoversTest {
    private static final Path FILES = Locations.ROOT.resolve("reductions/src/test/resources/set-cover");

    private final List<String> notices = new ArrayList<>();

    private Reduction read(String file, String options) {
        return new CoverOffer(options).reader().onNotice(notices::add).read(FILES.resolve(file));
    }

    private String refusal(String file, String options) {
        return assertThrows(InputException.class, () -> read(file, options)).getMessage();
    }

    private static List<String> assertCover(Reduction reduction, int sets, int elements, int optimum) {
        assertTrue(
                reduction.description().matches(sets + " sets? over " + elements + " elements.*"),
                reduction.description());
        Validation validation =
                new Validator(RuleSet.of(Rule.CNS)).engine(Engine.SAT4J).validate(reduction);
        assertEquals(Validation.Verdict.CONFIRMED, validation.verdict());
        assertEquals(optimum, validation.solution().value());
        return reduction.namesOf(validation.solution());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "colon.txt",
                "maths.txt",
                "named.csv",
                "title.csv",
                "header.csv",
                "pylist.txt",
                "pandas.csv",
                "quotes.csv",
                "quotes-mixed.csv",
                "list.json",
                "oneline.txt",
                "nm.txt"
            })
    void aCleanFileNeedsNoOptionAndGetsNoNotice(String file) {
        assertCover(read(file, ""), 4, 6, 2);
        assertEquals(List.of(), notices);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        costs.txt               | 3 | 5 | 1 | the costs are ignored
        cost-with-unit.csv      | 5 | 6 | 2 | the costs are ignored
        cost-count-from-0.scp   | 4 | 6 | 3 | the costs are ignored
        letter-case.csv         | 4 | 5 | 2 | 'ALDER' and 'Alder', are read as one
        word-pairs.csv          | 5 | 6 | 2 | the first column is taken for the sets
        path.gr                 | 6 | 6 | 2 |
        counts-on-two-lines.txt | 8 | 6 | 2 |
        title-below-header.csv  | 5 | 7 | 2 |
        one-row.csv             | 1 | 3 | 1 |
        """)
    void readsWithoutOptions(String file, int sets, int elements, int optimum, String notice) {
        assertCover(read(file, ""), sets, elements, optimum);
        assertEquals(notice == null ? 0 : 1, notices.size(), notices.toString());
        assertTrue(notice == null || notices.get(0).contains(notice), notices.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        matrix.csv              | 0 | --format matrix-rows                          | 4 | 6 | 2
        matrix.csv              | 1 | --format matrix-columns                       | 6 | 4 | 2
        numbered.csv            | 0 | --format named                                | 4 | 6 | 2
        term0.txt               | 0 | --format terminated                           | 4 | 6 | 2
        streets.csv             | 2 | --format lines                                | 2 | 4 | 2
        matrix-sum-column.csv   | 0 | --format matrix-rows --ignore-columns Sum     | 3 | 4 | 2
        matrix-cost-column.csv  | 0 | --format matrix-rows --ignore-columns Cost    | 3 | 4 | 2
        matrix-t-f.csv          | 0 | --format matrix-rows                          | 3 | 4 | 2
        matrix-ja-nein.csv      | 0 | --format matrix-rows                          | 5 | 6 | 2
        sheet.xlsx              | 0 | --format matrix-rows                          | 5 | 6 | 2
        long-with-flag.csv      | 0 | --format long-header                          | 3 | 3 | 2
        id-pairs.csv            | 0 | --format long-header                          | 3 | 4 | 2
        counts-costs-matrix.txt | 1 | --format matrix-columns --skip-lines 3        | 4 | 6 | 3
        id-and-cost.dat         | 0 | --format named-header --ignore-columns 2      | 5 | 6 | 2
        quantities.csv          | 1 | --format matrix-columns --ignore-columns Unit | 4 | 6 | 3
        """)
    void asksAndOffersTheRightOptions(String file, int place, String options, int sets, int elements, int optimum) {
        String refusal = refusal(file, "");
        assertTrue(CoverOffer.in(refusal).indexOf(new CoverOffer(options)) == place, refusal);
        assertCover(read(file, options), sets, elements, optimum);
        CoverOffer.in(refusal)
                .forEach(offer -> assertTrue(refusal.contains(
                        offer.options() + " (" + read(file, offer.options()).description())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        matrix-na-cell.csv    | ``                   | .csv:3: expected a yes, a no or a quantity, found 'n/a' in column t4
        matrix-na-cell.csv    | --format matrix-rows | 'n/a'
        distance-table.csv    | ``                   | not of memberships
        first-row-dropped.csv | ``                   | .csv:2: 'approx 1'
        named.csv             | --ignore-columns Age | there is no column 'Age'
        named.csv             | --skip-lines 4       | there is nothing below line 4
        sheets.xlsx           | ``                   | with --sheet 'Ann'\\''s matrix' or --sheet Lists or --sheet Dates or
        sheets.xlsx           | --sheet Dates        | :2: 'date:46082'
        sheets.xlsx           | --sheet Errors       | :2: '#REF!'
        unsaved-formula.xlsx  | ``                   | the formula in C2 has no stored value
        """)
    void namesWhatIsInTheWayAndOffersNoReading(String file, String options, String cause) {
        String refusal = refusal(file, options);
        assertTrue(refusal.contains(cause) && CoverOffer.in(refusal).isEmpty(), refusal);
    }

    @Test
    void aFormatIsObeyedWithANotice() {
        assertCover(read("matrix.csv", "--format lines"), 4, 2, 1);
        assertTrue(notices.toString().contains("marks of a matrix"), notices.toString());
        assertCover(read("letter-case.csv", "--format named-header"), 4, 6, 3);
        assertTrue(notices.toString().contains("are kept apart"), notices.toString());
        assertTrue(refusal("matrix-cost-column.csv", "--format matrix-columns")
                .contains("with --format matrix-columns --ignore-columns Cost ("));
    }

    @Test
    void columnsAreIgnoredByNumberOrByAHeadingInASkippedLine() {
        assertCover(
                read("matrix-cost-column.csv", "--format matrix-rows --skip-lines 1 --ignore-columns cost"), 3, 4, 2);
        assertCover(read("id-and-cost.dat", "--skip-lines 3 --ignore-columns 1,2"), 5, 6, 2);
    }

    @Test
    void theExamplesComeBackByName() {
        Reduction text = read(Locations.ROOT.resolve("examples/depots.csv").toString(), "");
        assertEquals(List.of(), notices);
        assertEquals(
                "\"North Quay\" = {Alder, Birchwood, \"Cedar Hill\"}, \"Mill Lane\" = {\"Cedar Hill\", Dunmore}",
                text.firstSets());
        Reduction workbook = read(Locations.ROOT.resolve("examples/depots.xlsx").toString(), "");
        assertEquals(text.sourceText(), workbook.sourceText());
        assertEquals(List.of("North Quay", "Old Airfield"), assertCover(workbook, 5, 7, 2));
    }

    @Test
    void aWorkbookMayHaveMarginsFormulasBooleansAndListsInCells() {
        String plain = read("named.csv", "").sourceText();
        assertEquals(plain, read("sheets.xlsx", "--sheet Lists").sourceText());
        assertEquals(
                "A = {p}, B = {p, q}",
                read("empty-formula.xlsx", "--format named").firstSets());
        String offer = CoverOffer.in(refusal("sheets.xlsx", "--sheet 'Ann'\\''s matrix'"))
                .get(0)
                .options();
        assertEquals(plain, read("sheets.xlsx", offer).sourceText());
    }

    @Test
    void otherArchivesAreRefusedByKind(@TempDir Path folder) throws IOException {
        Path ods = folder.resolve("a.ods");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(ods))) {
            zip.putNextEntry(new ZipEntry("content.xml"));
        }
        Path xls = Files.write(folder.resolve("a.xls"), new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0});
        Path cut = Files.write(
                folder.resolve("a.xlsx"), Arrays.copyOf(Files.readAllBytes(FILES.resolve("sheet.xlsx")), 2000));
        assertTrue(refusal(ods.toString(), "").contains(".ods"));
        assertTrue(refusal(xls.toString(), "").contains(".xls,"));
        assertTrue(refusal(cut.toString(), "").contains("damaged"));
    }
}
