package org.whittle.reductions.internal.cover.layouts;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.range;

import java.util.List;
import java.util.function.IntFunction;
import org.whittle.reductions.internal.cover.cells.Row;
import org.whittle.reductions.internal.cover.cells.Vocabulary;

/**
 * The part of a file that a {@link Layout} reads.
 *
 * @param headings empty if there are none
 * @param named for a matrix: whether its first column holds names
 * @param yes for a matrix: a word that means yes, beside the usual ones
 * @param columnNames gives what messages and options call a column
 */
public record Table(Row headings, List<Row> rows, boolean named, String yes, IntFunction<String> columnNames) {
    public int width() {
        return Row.width(rows);
    }

    /** The columns of a matrix that hold its entries. */
    public List<Integer> entryColumns() {
        return range(named ? 1 : 0, Math.max(width(), headings.size()));
    }

    public boolean isEntry(String cell) {
        return cell.equals(yes) || Vocabulary.isBlank(cell) || Vocabulary.isMark(cell);
    }
}
