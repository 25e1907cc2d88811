package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.InputException;

/** A cell is what its owner sees, or is refused by its address. The workbooks are written here, part by part. */
class WorkbookTest {
    private static final String USUAL = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** Style 1 has thousands, and style 2 is an East Asian date. */
    private static final String STYLES =
            "<cellXfs><xf numFmtId='0'/><xf numFmtId='3'/><xf numFmtId='56'/><xf numFmtId='1'/></cellXfs>";

    @TempDir
    private Path folder;

    private String space = USUAL;
    private String styles = STYLES;
    private String afterSheets = "";
    private String afterRows = "";

    private static String text(String words) {
        return "<c t='inlineStr'><is><t>" + words + "</t></is></c>";
    }

    private static String number(Object value) {
        return "<c><v>" + value + "</v></c>";
    }

    private static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    private static String links(String... typesAndTargets) {
        StringBuilder xml = new StringBuilder(
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>");
        for (int at = 0; at < typesAndTargets.length; at += 2) {
            xml.append("<Relationship Id='r%d' Type='%s/%s' Target='%s'/>"
                    .formatted(at, LINKS, typesAndTargets[at], typesAndTargets[at + 1]));
        }
        return xml + "</Relationships>";
    }

    private Reduction read(String format, String... rows) throws IOException {
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "_rels/.rels",
                links("officeDocument", "xl/workbook.xml"),
                "xl/workbook.xml",
                "<workbook xmlns='%s' xmlns:r='%s'><sheets><sheet name='One' r:id='r0'/></sheets>%s</workbook>"
                        .formatted(space, LINKS, afterSheets),
                "xl/_rels/workbook.xml.rels",
                styles.isEmpty()
                        ? links("worksheet", "one.xml")
                        : links("worksheet", "one.xml", "styles", "styles.xml"),
                "xl/one.xml",
                "<worksheet xmlns='%s'><sheetData>%s</sheetData>%s</worksheet>"
                        .formatted(space, String.join("", rows), afterRows)));
        if (!styles.isEmpty()) {
            parts.put("xl/styles.xml", "<styleSheet xmlns='" + space + "'>" + styles + "</styleSheet>");
        }
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return new SourceReader(Problem.SET_COVER).format(format).read(file);
    }

    private void assertRefused(String cause, String format, String... rows) {
        String message =
                assertThrows(InputException.class, () -> read(format, rows)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource({USUAL + ", true", STRICT + ", true", USUAL + ", false"})
    void readsEachFormOfTheStandard(String namespace, boolean hasStyles) throws IOException {
        space = namespace;
        styles = hasStyles ? STYLES : "";
        assertEquals(
                "Pier = {4, 5}, Yard = {5, 6}",
                read("", row(text("Pier"), number(4), number(5)), row(text("Yard"), number(5), number("6.0")))
                        .firstSets());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <c s='1'><v>201202203</v></c>       | cell B2 shows it with commas
        <c s='2'><v>45000</v></c>           | cell B2 holds a date
        <c t='d'><v>2025-01-03</v></c>      | cell B2 holds a date
        <c><f>1+1</f></c>                   | the formula in B2
        <c r='XFE2'><v>1</v></c>            | lies outside a sheet
        """)
    void aCellInDoubtIsRefusedByItsAddress(String cell, String cause) {
        assertRefused(cause, "", row(text("Pier"), text("201, 204")), row(text("Yard"), cell));
    }

    @Test
    void zerosThatAwaitComputingAreNoValues() {
        afterSheets = "<calcPr fullCalcOnLoad='1'/>";
        assertRefused(
                "recalculate",
                "matrix-rows",
                row(text("Site"), text("p"), text("q")),
                row(text("Pier"), number(1), number(1)),
                row(text("Yard"), "<c><f>B2</f><v>0</v></c>", number(1)));
    }

    @Test
    void aMergedMarkHoldsForEachColumn() throws IOException {
        afterRows = "<mergeCells><mergeCell ref='B2:D2'/></mergeCells>";
        assertEquals(
                "Pier = {p, q, r}, Yard = {p}",
                read(
                                "matrix-rows",
                                row(text("Site"), text("p"), text("q"), text("r")),
                                row(text("Pier"), text("x")),
                                row(text("Yard"), text("x")))
                        .firstSets());
    }

    @ParameterizedTest
    @ValueSource(strings = {"_x000D_\n", "\n"})
    void aLineBreakSeparatesItems(String end) throws IOException {
        assertEquals(
                "Pier = {sand, rock}, Yard = {sand}",
                read("named", row(text("Pier"), text("sand" + end + "rock")), row(text("Yard"), text("sand")))
                        .firstSets());
    }

    @Test
    void aNumberIsRoundedAsItIsShown() throws IOException {
        assertEquals(
                "Pier = {3, 4}",
                read("named", row(text("Pier"), "<c s='3'><v>2.9999999</v></c>", number(4)))
                        .firstSets());
    }

    @Test
    void aHiddenRowIsRefused() {
        assertRefused("cell A2 is hidden", "", row(number(1)), "<row hidden='1'>" + number(2) + "</row>");
    }

    @Test
    void theWorkIsBoundedByWhatTheCellsWouldTake() {
        String[] rows = new String[200_000];
        java.util.Arrays.setAll(rows, index -> row("<c r='XFD" + (index + 1) + "'><v>1</v></c>"));
        assertRefused("at cell XFD", "", rows);
    }
}
