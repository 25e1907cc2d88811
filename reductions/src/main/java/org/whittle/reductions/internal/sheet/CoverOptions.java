package org.whittle.reductions.internal.sheet;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the user says about a Set Cover file. The format and the sheet are empty if they are to be found out.
 *
 * @param ignoredColumns headings, or positions from 1; -1 is the last cell of each row
 */
public record CoverOptions(String format, String sheet, int skippedLines, List<String> ignoredColumns) {
    public CoverOptions as(String otherFormat) {
        return new CoverOptions(otherFormat, sheet, skippedLines, ignoredColumns);
    }

    public CoverOptions skipping(int lines) {
        return new CoverOptions(format, sheet, lines, ignoredColumns);
    }

    public CoverOptions ignoring(String column) {
        List<String> columns =
                Stream.concat(ignoredColumns.stream(), Stream.of(column)).toList();
        return new CoverOptions(format, sheet, skippedLines, columns);
    }

    /** The format lines takes a file at its word: spaces separate, and a last row is never a total. */
    public boolean isLiteral() {
        return format.equals("lines");
    }

    /** As they are typed into a shell. */
    @Override
    public String toString() {
        return "--format " + format
                + flag("sheet", sheet)
                + flag("skip-lines", skippedLines == 0 ? "" : Integer.toString(skippedLines))
                + flag("ignore-columns", String.join(",", ignoredColumns));
    }

    static String flag(String name, String value) {
        String word = value.matches("[\\w,-]*") ? value : "'" + value.replace("'", "'\\''") + "'";
        return value.isEmpty() ? "" : " --" + name + " " + word;
    }
}
