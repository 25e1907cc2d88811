package org.whittle.reductions.internal.cover.cells;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.formats.internal.io.Source;

/**
 * A Set Cover file, before anything is known of its meaning.
 *
 * @param source with its text in composed form; empty for a workbook
 * @param sheet the rows of a workbook, or null for a text
 * @param remarks for the content of a workbook's cell that may not be what was typed into it: where it is, and why
 */
public record Grid(Source source, @Nullable List<Row> sheet, Map<String, String> remarks) {
    public static Grid of(Source text) {
        return new Grid(new Source(text.name(), Cells.composed(text.text())), null, Map.of());
    }

    /** An empty sheet name stands for the only visible sheet that holds anything. */
    public static Grid read(Path file, String sheet, Deadline deadline) {
        List<Grid> workbook = new ArrayList<>();
        Source text = Source.read(file, deadline, (name, bytes) -> {
            Source empty = new Source(name, "");
            workbook.add(Workbook.read(
                    chosen -> new Grid(empty, chosen.rows(), chosen.remarks()),
                    empty,
                    bytes,
                    Cells.composed(sheet),
                    deadline));
            return empty;
        });
        return workbook.isEmpty() ? of(text) : workbook.get(0);
    }

    /** The rows below some lines. See {@link TextRows#read} for {@code literal}. */
    public List<Row> rows(int skipped, boolean literal, Deadline deadline) {
        List<Row> rows = sheet == null
                ? TextRows.read(source.withoutLines(skipped), literal, deadline)
                : sheet.stream().filter(row -> row.line() > skipped).toList();
        for (Row row : rows) {
            if (row.label().indexOf('\ufffd') >= 0 || any(row.cells(), cell -> cell.indexOf('\ufffd') >= 0)) {
                throw source.error(row.line(), "the names are not in UTF-8; save the file in that encoding");
            }
        }
        return rows;
    }

    /** The rows that are skipped, which may still head the columns. Nothing in them is an error, so a text is only cut up. */
    public Stream<List<String>> skipped(int lines) {
        return sheet != null
                ? sheet.stream().filter(row -> row.line() <= lines).map(Row::cells)
                : source.text()
                        .lines()
                        .limit(lines)
                        .map(line -> line.replace("\"", ""))
                        .map(line -> Cells.tidyAll(List.of(line.split(
                                line.contains(";") ? ";" : line.matches(".*[,|\\t].*") ? "[,|\\t]" : " +", -1))));
    }
}
