package org.whittle.reductions.internal.cover.cells;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Decompression;
import org.whittle.formats.internal.io.Source;

/** Collects the cells of one sheet as its owner sees them, or refuses one by its address. */
final class Worksheet implements WorkbookXml.Visitor {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,6})");

    /** What an empty cell before a filled one is taken to cost, in characters. */
    private static final int GAP_COST = 4;

    private final List<String> strings;
    private final List<String> formats;
    private final boolean asksToCompute;
    private final Deadline deadline;
    private final TreeMap<Integer, List<String>> cells = new TreeMap<>();
    private final Map<String, String> remarks = new HashMap<>();
    private final Map<String, String> grouped = new HashMap<>();
    private final Map<Integer, Integer> groupedInRow = new HashMap<>();
    private final List<String> merged = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();

    /** The formulas that have no stored value, or just the 0 that some programs write in place of one. */
    private final Set<String> uncomputed = new LinkedHashSet<>();

    private int formulas;
    private long characters;
    private int row;
    private int column;
    private boolean rowIsHidden;
    private String type = "";
    private String format = "";

    Worksheet(List<String> strings, List<String> formats, boolean asksToCompute, Deadline deadline) {
        this.strings = strings;
        this.formats = formats;
        this.asksToCompute = asksToCompute;
        this.deadline = deadline;
    }

    @Override
    public void start(String name, XMLStreamReader xml) throws XMLStreamException {
        String place = WorkbookXml.attribute(xml, "r");
        switch (name) {
            case "col" ->
                hiddenColumns.set(
                        number(xml, "min"),
                        Math.min(MOST_COLUMNS, number(xml, "max")) + 1,
                        WorkbookXml.isSet(xml, "hidden"));
            case "row" -> {
                row = place.isEmpty() ? row + 1 : number(xml, "r");
                column = 0;
                rowIsHidden = WorkbookXml.isSet(xml, "hidden");
            }
            case "c" -> {
                moveTo(place.isEmpty() ? address(row, column + 1) : place);
                type = WorkbookXml.attribute(xml, "t");
                format = number(xml, "s") < formats.size() ? formats.get(number(xml, "s")) : "";
            }
            case "f" -> {
                formulas += column > 0 && merged.isEmpty() && uncomputed.add(address(row, column)) ? 1 : 0;
            }
            case "v" -> readValue(xml.getElementText());
            case "is" -> put(WorkbookXml.text(xml));
            case "mergeCell" -> merged.add(WorkbookXml.attribute(xml, "ref"));
            case "extLst" -> column = 0;
            default -> {}
        }
    }

    private static int number(XMLStreamReader xml, String name) {
        return Integer.parseInt("0" + WorkbookXml.attribute(xml, name));
    }

    private static String address(int row, int column) {
        return column == 0
                ? Integer.toString(row)
                : address(0, (column - 1) / 26).replace("0", "") + (char) ('A' + (column - 1) % 26) + row;
    }

    private void moveTo(String address) {
        Matcher parts = ADDRESS.matcher(address);
        boolean wellFormed = parts.matches();
        column = wellFormed ? parts.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) : 0;
        row = wellFormed ? Integer.parseInt(parts.group(2)) : 0;
        if (!wellFormed || column > MOST_COLUMNS || row > MOST_ROWS) {
            throw new InputException(
                    "the cell " + Source.quote(address) + " lies outside a sheet, which ends at XFD" + MOST_ROWS);
        }
    }

    private void readValue(String value) {
        if (!(asksToCompute && value.matches("0?")) && (!value.isEmpty() || type.equals("str"))) {
            uncomputed.remove(address(row, column));
        }
        switch (value.isEmpty() ? "str" : type) {
            case "s" -> put(strings.get(Integer.parseInt(value.strip())));
            case "b" -> put(Boolean.toString(value.matches("1|true")));
            case "str", "e", "inlineStr" -> put(WorkbookXml.tidy(value));
            case "d" -> putDate(value.replace(':', '.'));
            default -> putNumber(new NumberFormat(format, new BigDecimal(value.strip(), MathContext.DECIMAL64)));
        }
    }

    private void putDate(String stored) {
        put("date:" + stored);
        remarks.putIfAbsent(
                "date:" + stored,
                "cell " + address(row, column)
                        + " holds a date, a time or a fraction, which a spreadsheet makes of a typed 1-3");
    }

    private void putNumber(NumberFormat number) {
        if (number.isDate()) {
            putDate(number.stored());
            return;
        }
        put(number.shown());
        if (number.hasThousands()) {
            groupedInRow.merge(row, 1, Integer::sum);
            grouped.putIfAbsent(
                    number.shown(),
                    "cell " + address(row, column) + " shows it with commas, so it may be a typed list;"
                            + " format the cell as text and type it again, or as a plain number");
        }
    }

    private void put(String text) {
        if (text.isEmpty()) {
            return;
        } else if (rowIsHidden || hiddenColumns.get(column)) {
            throw new InputException("cell " + address(row, column) + " is hidden; show or delete its "
                    + (rowIsHidden ? "row" : "column"));
        }
        List<String> line = cells.computeIfAbsent(row, key -> new ArrayList<>());
        // One long text in many cells, or a few cells far apart, would otherwise fill the memory.
        characters += text.length() + (long) GAP_COST * Math.max(1, column - line.size());
        if (characters > Decompression.MOST_BYTES) {
            throw new InputException("at cell " + address(row, column) + ", " + Decompression.PAST_LIMIT);
        }
        line.addAll(Collections.nCopies(Math.max(0, column - line.size()), ""));
        line.set(column - 1, text);
    }

    /** Numbers with thousands that stand three in a row are no lists, since a list takes the place of such a row. */
    Map<String, String> remarks() {
        remarks.putAll(any(groupedInRow.values(), inRow -> inRow > 2) ? Map.of() : grouped);
        return remarks;
    }

    List<Row> rows() {
        // Where a program has computed some formulas, a 0 in another is its result.
        if (!uncomputed.isEmpty() && (uncomputed.size() == formulas || !asksToCompute)) {
            throw new InputException("the formula in " + uncomputed.iterator().next()
                    + " has no stored value; open the workbook, recalculate it and save it again");
        }
        Map<String, Long> uses = cells.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
        int width = cells.values().stream().mapToInt(List::size).max().orElse(0);
        rowIsHidden = false;
        hiddenColumns.clear();
        merged.forEach(range -> spread(range, uses, width));
        return cells.entrySet().stream()
                .map(line -> new Row(
                        line.getKey(),
                        "",
                        Cells.tidyAll(line.getValue()),
                        Row.Form.DELIMITED,
                        width + 1 - line.getValue().size(),
                        ""))
                .toList();
    }

    /** A merged cell holds for each row that it spans. A mark holds for each column too, but a heading is said once. */
    private void spread(String range, Map<String, Long> uses, int width) {
        moveTo(range.substring(range.indexOf(':') + 1));
        int lastRow = Math.min(row, cells.isEmpty() ? 0 : cells.lastKey());
        int lastColumn = Math.min(column, width);
        moveTo(range.replaceFirst(":.*", ""));
        int firstColumn = column;
        List<String> line = cells.getOrDefault(row, List.of());
        String text = column <= line.size() ? line.get(column - 1) : "";
        boolean isMark = Vocabulary.isYesOrNo(text) || Cells.isDecimal(text) || uses.getOrDefault(text, 0L) > 1;
        for (; row <= lastRow && !text.isEmpty(); row++) {
            deadline.check("reading");
            for (column = firstColumn; column <= (isMark ? lastColumn : firstColumn); column++) {
                put(text);
            }
        }
    }
}
