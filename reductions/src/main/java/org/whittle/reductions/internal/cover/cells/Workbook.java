package org.whittle.reductions.internal.cover.cells;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;
import static org.whittle.reductions.internal.cover.cells.WorkbookXml.attribute;
import static org.whittle.reductions.internal.cover.cells.WorkbookXml.isSet;
import static org.whittle.reductions.internal.cover.cells.WorkbookXml.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.formats.Shell;
import org.whittle.formats.internal.io.Decompression;
import org.whittle.formats.internal.io.Source;

/**
 * Finds the parts of an .xlsx workbook (ECMA-376), and chooses a sheet. It goes by local names alone, so the strict form of the
 * standard reads like the usual one. The libraries for this either hide merged cells and formats, or do unbounded work on a small
 * file.
 */
final class Workbook {
    private final Deadline deadline;
    private final List<String> strings = new ArrayList<>();

    /** The number format of each style. */
    private final List<String> formats = new ArrayList<>();

    /** Whether the program that saved the workbook asks for its formulas to be computed. */
    private boolean asksToCompute;

    private final Map<String, byte[]> parts;

    private Workbook(Map<String, byte[]> parts, Deadline deadline) {
        this.parts = parts;
        this.deadline = deadline;
    }

    /** Gives the chosen sheet to a maker, whose refusals then name the file too. */
    static <T> T read(Function<Worksheet, T> maker, Source name, byte[] bytes, String sheet, Deadline deadline) {
        try {
            return maker.apply(new Workbook(Decompression.entries(bytes, deadline), deadline).choose(sheet));
        } catch (InputException refused) {
            throw name.error(String.valueOf(refused.getMessage()));
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException damage) {
            throw name.error("the workbook or archive is damaged");
        }
    }

    private Worksheet choose(String wanted) throws XMLStreamException {
        if (!parts.containsKey("xl/workbook.xml")) {
            throw new InputException("this is no .xlsx workbook; unpack a zip archive,"
                    + " and save an .xls, .ods or encrypted workbook as plain .xlsx or CSV");
        }
        Map<String, String> targets = new HashMap<>();
        visit("xl/_rels/workbook.xml.rels", (name, xml) -> {
            String target = attribute(xml, "Target");
            targets.put(attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
            targets.put(attribute(xml, "Type").replaceFirst(".*/", ""), targets.get(attribute(xml, "Id")));
        });
        Map<String, String> sheets = new LinkedHashMap<>();
        visit("xl/workbook.xml", (name, xml) -> {
            String called = Cells.composed(attribute(xml, "name"));
            asksToCompute |= isSet(xml, "fullCalcOnLoad");
            if (name.equals("sheet") && (attribute(xml, "state").matches("|visible") || called.equals(wanted))) {
                sheets.put(called, targets.getOrDefault(attribute(xml, "id"), ""));
            }
        });
        visit(targets.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), (name, xml) -> {
            if (name.equals("si")) {
                strings.add(text(xml));
            }
        });
        readFormats(targets.getOrDefault("styles", "xl/styles.xml"));
        Map<String, Integer> filled = new HashMap<>();
        for (String part : Set.copyOf(sheets.values())) {
            visit(part, (name, xml) -> filled.merge(part, name.matches("v|is|f") ? 1 : 0, Integer::sum));
        }
        // Beside a table, a sheet of one cell is a note.
        int fewest = wanted.isEmpty() && any(filled.values(), cells -> cells > 2) ? 2 : 1;
        sheets.values().removeIf(part -> filled.getOrDefault(part, 0) < fewest);
        String part = wanted.isEmpty() && sheets.size() == 1
                ? sheets.values().iterator().next()
                : sheets.get(wanted);
        if (part == null) {
            throw new InputException(
                    sheets.isEmpty()
                            ? "the workbook is empty"
                            : sheets.keySet().stream()
                                    .map(name -> "--sheet " + Shell.word(name))
                                    .collect(Collectors.joining(" or ", "choose a sheet with ", "")));
        }
        Worksheet sheet = new Worksheet(strings, formats, asksToCompute, deadline);
        visit(part, sheet);
        return sheet;
    }

    private void readFormats(String part) throws XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        boolean[] ofCells = {false};
        visit(part, (name, xml) -> {
            String id = attribute(xml, "numFmtId");
            ofCells[0] = name.endsWith("Xfs") ? name.equals("cellXfs") : ofCells[0];
            if (name.equals("numFmt")) {
                codes.putIfAbsent(id, attribute(xml, "formatCode"));
            } else if (name.equals("xf") && ofCells[0]) {
                formats.add(codes.getOrDefault(id, NumberFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))));
            }
        });
    }

    private void visit(String part, WorkbookXml.Visitor visitor) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        byte[] content = parts.get(part);
        XMLStreamReader xml = content == null ? null : factory.createXMLStreamReader(new ByteArrayInputStream(content));
        while (xml != null && xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                deadline.check("reading");
                visitor.start(xml.getLocalName(), xml);
            }
        }
    }
}
