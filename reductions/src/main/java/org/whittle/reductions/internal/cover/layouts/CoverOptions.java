package org.whittle.reductions.internal.cover.layouts;

import java.util.List;
import java.util.stream.Stream;
import org.whittle.core.internal.util.Names;
import org.whittle.formats.Shell;

/**
 * What the user says about a Set Cover file. The format and the sheet are empty if they are to be found out.
 *
 * @param ignoredColumns headings, or positions from 1; -1 is the last cell of each row
 * @param weighted whether the costs are wanted
 */
public record CoverOptions(
        String format, String sheet, int skippedLines, List<String> ignoredColumns, boolean weighted) {
    public static final String HEADER = "-header";

    public CoverOptions as(String otherFormat) {
        return new CoverOptions(otherFormat, sheet, skippedLines, ignoredColumns, weighted);
    }

    public CoverOptions as(Layout layout, boolean header) {
        return as(Names.of(layout) + (header && layout.takesHeader() ? HEADER : ""));
    }

    /** The format must be that of a layout. */
    public Layout layout() {
        return Names.lookUp("format", format.replace(HEADER, ""), Layout.values());
    }

    public boolean hasHeader() {
        return format.endsWith(HEADER);
    }

    public CoverOptions skipping(int lines) {
        return new CoverOptions(format, sheet, lines, ignoredColumns, weighted);
    }

    public CoverOptions ignoring(String column) {
        List<String> columns =
                Stream.concat(ignoredColumns.stream(), Stream.of(column)).toList();
        return new CoverOptions(format, sheet, skippedLines, columns, weighted);
    }

    /** The format lines takes a file at its word: spaces separate, and a last row is never a total. */
    public boolean isLiteral() {
        return format.equals("lines");
    }

    /** As they are typed into a shell. */
    @Override
    public String toString() {
        return (flag("format", format)
                        + flag("sheet", sheet)
                        + flag("skip-lines", skippedLines == 0 ? "" : Integer.toString(skippedLines))
                        + flag("ignore-columns", String.join(",", ignoredColumns)))
                .strip();
    }

    private static String flag(String name, String value) {
        return value.isEmpty() ? "" : " --" + name + " " + Shell.word(value);
    }
}
