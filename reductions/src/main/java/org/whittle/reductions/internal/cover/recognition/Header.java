package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.COST;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.ELEMENT;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.MISSING;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.NAME;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.SET;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.SIZE;

import java.util.List;
import java.util.function.Predicate;
import org.whittle.reductions.internal.cover.cells.Cells;
import org.whittle.reductions.internal.cover.cells.Row;

/**
 * The rows at the top of a table that cannot be sets: titles, column headings, and the numbers of sets and elements.
 *
 * @param headings the index of the row that heads the columns, or -1
 */
record Header(int size, int headings, List<Long> counts) {
    private static final int MOST_ROWS = 8;

    static Header of(List<Row> rows) {
        int size = 0;
        int headings = -1;
        for (int index = 0; index < Math.min(MOST_ROWS, rows.size() - 1); index++) {
            Row row = rows.get(index);
            List<Row> below = rows.subList(index + 1, rows.size());
            boolean apart = Row.isApart(row.items(0), below);
            boolean mayHead = !row.isMarkedAsSet() && row.size() > 1;
            boolean afterTitles =
                    headings < 0 && (index == size || rows.get(index - 1).size() == 1);
            boolean heads = mayHead
                    && (apart
                            ? usesHeadingWords(row) || (afterTitles && differsFromItsColumns(row, below))
                            : usesNumbers(row));
            if (heads || (index == size && isTitle(row, below, headings >= 0, apart))) {
                size = index + 1;
                headings = mayHead && headsColumns(row, below) ? index : headings;
            } else if (!apart || row.isMarkedAsSet() || any(row.items(0), Cells::isNumber)) {
                // Words that recur nowhere may yet turn out to be a title, if headings follow them.
                break;
            }
        }
        return new Header(size, headings, List.of()).withCounts(rows);
    }

    /** This header, or the first row if there is none. */
    Header orFirstOf(List<Row> rows) {
        return size > 0 ? this : new Header(1, rows.get(0).size() > 1 ? 0 : -1, List.of());
    }

    private static boolean usesNumbers(Row row) {
        return Cells.areNumbers(row.items(1)) && usesHeadingWords(row);
    }

    /** As in "set,elements", "col1,col2", or the ",0,1,2" of a data frame. */
    private static boolean usesHeadingWords(Row row) {
        List<String> rest = row.from(1);
        if (row.cell(0).isEmpty() || NAME.matches(row.cell(0))) {
            return (rest.size() > 1 && Cells.isCounting(rest) && Long.parseLong(rest.get(0)) <= 1)
                    || (!row.cell(0).isEmpty() && !any(row.items(1), Cells::isNumber));
        }
        return ELEMENT.matches(row.cell(0))
                ? SET.matches(rest.get(0))
                : all(rest, cell -> cell.length() > 3 && (ELEMENT.matches(cell) || COST.matches(cell)));
    }

    /** Whether the row is words, one of which stands over cells that all have digits, or many that are in lower case. */
    private static boolean differsFromItsColumns(Row row, List<Row> below) {
        boolean differs = false;
        for (int column = 1; column < row.size() && !differs; column++) {
            List<String> cells = Row.column(below, column).stream()
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            boolean lowerCase = cells.size() > 4 && all(cells, cell -> Character.isLowerCase(cell.charAt(0)));
            differs = (row.cell(column).matches("\\D+") && cells.size() > 1 && all(cells, Cells::hasDigit))
                    || (row.cell(column).matches("\\p{Lu}\\p{Ll}.*") && lowerCase);
        }
        return differs && !row.startsLike(below.get(0)) && isWords(row);
    }

    private static boolean isWords(Row row) {
        return !any(row.items(0), item -> item.matches("[^\\p{L}]*\\d[^\\p{L}]*") || MISSING.matches(item));
    }

    private static boolean isTitle(Row row, List<Row> below, boolean belowHeadings, boolean apart) {
        Row last = below.get(below.size() - 1);
        List<Row> body = below.subList(Math.min(MOST_ROWS, below.size() / 2), below.size());
        if (row.form() == Row.Form.BRACKETED || row.size() == 0) {
            return false;
        } else if (!row.label().isEmpty()) {
            return (row.size() == 1 && SIZE.matches(row.label())) || (apart && isRemark(row, body));
        } else if (last.isMarkedAsSet()) {
            return !Cells.areNumbers(row.items(0)) && (apart || holdNumbers(body, 0));
        } else if (holdNumbers(body, 0)) {
            return isWords(row) || isPhrase(row);
        } else if (belowHeadings) {
            return apart && isSubtitle(row, below);
        }
        // "p set" starts the problem line of a DIMACS file.
        return row.cell(0).equals("p set") || (isWords(row) && !row.startsLike(below.get(0)) && holdNumbers(body, 1));
    }

    /** As "Example: stations" is above labelled sets of numbers. */
    private static boolean isRemark(Row row, List<Row> body) {
        return isWords(row)
                && holdNumbers(body, 0)
                && !Cells.areAlike(row.label(), body.get(0).label());
    }

    /** Where no set has a name, "Instance 3" is no set. */
    private static boolean isPhrase(Row row) {
        return (row.size() == 2 || !Cells.isNumber(row.cell(1))) && row.cell(0).matches(".*\\p{L}{3}.*|\\w+=\\d+|c");
    }

    /** A lone cell is a subtitle, and no empty set, if the only empty line of the table follows it. */
    private static boolean isSubtitle(Row row, List<Row> below) {
        int next = below.get(0).line();
        return row.size() == 1
                && next > row.line() + 1
                && below.get(below.size() - 1).line() - next < below.size();
    }

    private static boolean holdNumbers(List<Row> rows, int from) {
        return any(rows, row -> row.size() > from)
                && all(rows, row -> all(row.items(from), item -> Cells.isDecimal(item) || MISSING.matches(item)));
    }

    /** Words that only spaces separate are a title, unless they are as many as the columns or say what those hold. */
    private static boolean headsColumns(Row row, List<Row> below) {
        boolean says = ELEMENT.matches(row.cell(row.size() - 1)) || SET.matches(row.cell(1));
        boolean spans = row.size() == Row.width(below) && (row.size() > 2 || !Cells.isNumber(row.cell(1)));
        return row.form() != Row.Form.SPACED || says || spans;
    }

    /** Two numbers are counts if one counts the rows below, perhaps after a row of costs, and no element exceeds the other. */
    private Header withCounts(List<Row> rows) {
        int end = Math.min(rows.size(), size + (rows.get(size).items(0).size() == 1 ? 2 : 1));
        List<Row> top = rows.subList(size, end);
        List<String> items = top.stream().flatMap(row -> row.items(0).stream()).toList();
        if (end == rows.size() || items.size() != 2 || !Cells.areNumbers(items) || any(top, Row::isMarkedAsSet)) {
            return this;
        }
        List<Long> numbers = items.stream().map(Long::valueOf).toList();
        long below = (long) rows.size() - end;
        int costs = !numbers.contains(below) && below > 3 && rows.get(end).size() == below - 1 ? 1 : 0;
        int sets = numbers.indexOf(below - costs);
        Predicate<String> exceeds = item -> Cells.isNumber(item) && Long.parseLong(item) > numbers.get(1 - sets);
        // The first two cells of a row may be its number, cost or count.
        Predicate<Row> fits = row -> !any(row.items(Math.max(0, Math.min(2, row.size() - 1))), exceeds);
        return sets >= 0 && all(rows.subList(end + costs, rows.size()), fits) ? new Header(end, -1, numbers) : this;
    }
}
