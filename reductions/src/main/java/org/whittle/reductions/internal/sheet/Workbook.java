package org.whittle.reductions.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Decompression;
import org.whittle.formats.internal.io.Source;

/** Turns a sheet of an .xlsx workbook into CSV, with a line for each of its rows. */
public final class Workbook {
    private Workbook() {}

    /** An empty sheet name stands for the only visible sheet that holds anything. */
    public static Source read(String name, byte[] bytes, String sheet, Deadline deadline) {
        try {
            if (!Decompression.entries(bytes, deadline).contains("xl/workbook.xml")) {
                throw new InputException("this is no .xlsx workbook; unpack a zip archive,"
                        + " and save an .xls, .ods or encrypted workbook as plain .xlsx or CSV");
            }
            return Source.of(name, csv(bytes, sheet, deadline).getBytes(StandardCharsets.UTF_8));
        } catch (DeadlineException late) {
            throw late;
        } catch (IOException | RuntimeException failure) {
            // The library reports damage with unchecked exceptions of many kinds.
            throw new InputException(
                    name + ": "
                            + (failure instanceof InputException
                                    ? failure.getMessage()
                                    : "the workbook or archive is damaged"),
                    failure);
        }
    }

    private static String csv(byte[] bytes, String wanted, Deadline deadline) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            Map<String, Sheet> filled = new LinkedHashMap<>();
            for (Sheet sheet : book.getSheets().toList()) {
                if ((sheet.getVisibility() == SheetVisibility.VISIBLE
                                || sheet.getName().equals(wanted))
                        && sheet.openStream()
                                .anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
                    filled.put(sheet.getName(), sheet);
                }
            }
            Sheet sheet = wanted.isEmpty() && filled.size() == 1
                    ? filled.values().iterator().next()
                    : filled.get(wanted);
            if (sheet == null) {
                throw new InputException(
                        filled.isEmpty()
                                ? "the workbook is empty"
                                : filled.keySet().stream()
                                        .map(name -> CoverOptions.flag("sheet", name))
                                        .collect(Collectors.joining(" or", "choose a sheet with", "")));
            }
            requireStoredValues(sheet);
            StringBuilder text = new StringBuilder();
            int[] line = {1};
            sheet.openStream().forEach(row -> {
                deadline.check("reading");
                // A few cells far apart would otherwise fill the memory with separators.
                if (text.length() + (long) row.getRowNum() > Decompression.MOST_BYTES) {
                    throw new InputException(Decompression.PAST_LIMIT);
                }
                text.append("\n".repeat(row.getRowNum() - line[0]));
                line[0] = row.getRowNum();
                row.forEach(cell -> text.append(cell == null ? "" : field(cell)).append(','));
            });
            return text.toString();
        }
    }

    /** A formula may give an empty text. If all seem to, a program has saved the workbook without computing them. */
    private static void requireStoredValues(Sheet sheet) throws IOException {
        Predicate<Cell> formula = cell -> cell != null && cell.getFormula() != null;
        Optional<Cell> first =
                sheet.openStream().flatMap(row -> row.stream().filter(formula)).findFirst();
        if (first.isPresent()
                && sheet.openStream()
                        .flatMap(row -> row.stream().filter(formula))
                        .allMatch(cell -> field(cell).isEmpty())) {
            throw new InputException("the formula in " + first.get().getAddress()
                    + " has no stored value; open the workbook and save it again");
        }
    }

    private static String field(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 100) {
            // A spreadsheet turns a typed 1-3 into a date, whose serial number must not pass for an element.
            String format = Objects.toString(cell.getDataFormatString(), "").replaceAll("\".*?\"|\\[.*?]|\\\\.", "");
            return (format.matches("(?i).*(d|yy).*") ? "date:" : "")
                    + number.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString();
        }
        String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""))
                .strip();
        return text.matches("\\w*")
                ? text
                : '"' + text.replaceAll("\\s*\\R\\s*", "; ").replace("\"", "\"\"") + '"';
    }
}
