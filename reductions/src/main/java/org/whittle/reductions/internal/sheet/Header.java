package org.whittle.reductions.internal.sheet;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows at the top of a table that cannot be sets: titles, column headings, and the numbers of sets and elements.
 *
 * @param size how many rows they are
 * @param headings the index of the row that heads the columns, or -1
 */
record Header(int size, int headings, List<Long> counts) {
    static final Header NONE = new Header(0, -1, List.of());
    private static final int MOST_ROWS = 8;
    /** Above fewer rows, a capital letter that only the first row has is too likely to be chance. */
    private static final int FEWEST_TO_TELL_BY_CASE = 5;

    static Header of(List<Row> rows) {
        int size = 0;
        int headings = -1;
        for (int index = 0; index < Math.min(MOST_ROWS, rows.size() - 1); index++) {
            Row row = rows.get(index);
            List<Row> below = rows.subList(index + 1, rows.size());
            boolean apart = Cells.isApart(row.items(0), below);
            boolean afterTitles =
                    headings < 0 && (index == size || rows.get(index - 1).size() == 1);
            if ((!row.isMarkedAsSet() && usesHeadingWords(row) && (apart || Cells.areNumbers(row.items(1))))
                    || (afterTitles && apart && differsFromItsColumns(row, below))
                    || (index == size && isTitle(row, below, headings >= 0, apart))) {
                size = index + 1;
                headings = headsColumns(row, below) ? index : headings;
            } else if (!apart || row.isMarkedAsSet() || row.items(0).stream().anyMatch(Cells::isNumber)) {
                // Words that recur nowhere may yet turn out to be a title, if headings follow them.
                break;
            }
        }
        return withCounts(new Header(size, headings, List.of()), rows);
    }

    /** As in "set,elements", "col1,col2", or the ",0,1,2" of a data frame. */
    private static boolean usesHeadingWords(Row row) {
        List<String> rest = row.cells().stream().skip(1).toList();
        if (rest.isEmpty()) {
            return false;
        } else if (row.cell(0).isEmpty() || Vocabulary.NAME.matches(row.cell(0))) {
            return (rest.size() > 1 && Cells.isCounting(rest) && Long.parseLong(rest.get(0)) <= 1)
                    || (!row.cell(0).isEmpty() && row.items(1).stream().noneMatch(Cells::isNumber));
        }
        return Vocabulary.ELEMENT.matches(row.cell(0))
                ? Vocabulary.SET.matches(rest.get(0))
                : rest.stream().anyMatch(cell -> cell.length() > 3 && Vocabulary.ELEMENT.matches(cell))
                        && rest.stream()
                                .allMatch(cell -> Vocabulary.ELEMENT.matches(cell) || Vocabulary.COST.matches(cell));
    }

    /** Whether the row is words, one of which stands over cells that all have digits, or all start in lower case. */
    private static boolean differsFromItsColumns(Row row, List<Row> below) {
        return !row.isMarkedAsSet()
                && !Cells.areAlike(row.cell(0), below.get(0).cell(0))
                && row.items(0).stream().noneMatch(item -> Cells.isNumber(item) || Vocabulary.MISSING.matches(item))
                && IntStream.range(1, row.size()).anyMatch(column -> {
                    List<String> cells = below.stream()
                            .map(other -> other.cell(column))
                            .filter(cell -> !cell.isEmpty())
                            .toList();
                    return cells.size() > 1
                            && ((row.cell(column).matches("\\D+")
                                            && cells.stream().allMatch(Cells::hasDigit))
                                    || (row.cell(column).matches("\\p{Lu}\\p{Ll}.*")
                                            && cells.size() >= FEWEST_TO_TELL_BY_CASE
                                            && cells.stream().allMatch(cell -> Character.isLowerCase(cell.charAt(0)))));
                });
    }

    private static boolean isTitle(Row row, List<Row> below, boolean belowHeadings, boolean apart) {
        Row last = below.get(below.size() - 1);
        List<String> items = row.items(0);
        List<Row> body = below.subList(Math.min(MOST_ROWS, below.size() / 2), below.size());
        boolean words = items.stream().noneMatch(item -> item.matches("[^\\p{L}]*\\d[^\\p{L}]*"));
        if (row.form() == Row.Form.BRACKETED || items.isEmpty()) {
            return false;
        } else if (row.cell(0).matches("p \\w+")) {
            return true;
        } else if (!row.label().isEmpty()) {
            return (items.size() == 1 && Vocabulary.SIZE.matches(row.label()))
                    || (words && apart && holdNumbers(body, 0) && !Cells.areAlike(row.label(), last.label()));
        } else if (last.isMarkedAsSet()) {
            return !Cells.areNumbers(items) && (apart || holdNumbers(body, 0));
        } else if (holdNumbers(body, 0)) {
            // No set has a name, so "Instance 3" is none.
            return (words || items.get(0).matches(".*\\p{L}{3}.*|\\w+=\\d+|[cp]"))
                    && below.stream()
                            .filter(other -> other.size() > 2)
                            .allMatch(other -> !Cells.areAlike(row.cell(0), other.cell(0)))
                    && (words || items.size() == 2 || !Cells.isNumber(row.cell(1)));
        }
        return words
                && !Cells.areAlike(row.cell(0), below.get(0).cell(0))
                && (belowHeadings
                        ? row.size() == 1
                                && apart
                                && below.get(0).line() > row.line() + 1
                                && last.line() - below.get(0).line() < below.size()
                        : holdNumbers(body, 1) && items.stream().noneMatch(Vocabulary.MISSING::matches));
    }

    private static boolean holdNumbers(List<Row> rows, int from) {
        return rows.stream().anyMatch(row -> row.size() > from)
                && rows.stream()
                        .flatMap(row -> row.items(from).stream())
                        .allMatch(item -> Cells.isDecimal(item) || Vocabulary.MISSING.matches(item));
    }

    /** Words that only spaces separate are a title, unless they are as many as the columns or say what those hold. */
    private static boolean headsColumns(Row row, List<Row> below) {
        return row.size() > 1
                && !row.isMarkedAsSet()
                && (row.form() != Row.Form.SPACED
                        || Vocabulary.ELEMENT.matches(row.cell(row.size() - 1))
                        || Vocabulary.SET.matches(row.cell(1))
                        || (row.size()
                                        == below.stream()
                                                .mapToInt(Row::size)
                                                .max()
                                                .orElse(0)
                                && (row.size() > 2 || !Cells.isNumber(row.cell(1)))));
    }

    /** Two numbers are counts if one counts the rows below, perhaps after a row of costs, and no element exceeds the other. */
    private static Header withCounts(Header titles, List<Row> rows) {
        int end = Math.min(
                rows.size(), titles.size + (rows.get(titles.size).items(0).size() == 1 ? 2 : 1));
        List<Row> top = rows.subList(titles.size, end);
        List<String> items = top.stream().flatMap(row -> row.items(0).stream()).toList();
        if (end == rows.size()
                || items.size() != 2
                || !Cells.areNumbers(items)
                || top.stream().anyMatch(Row::isMarkedAsSet)) {
            return titles;
        }
        List<Long> counts = items.stream().map(Long::valueOf).toList();
        long below = rows.size() - end;
        boolean costs = !counts.contains(below) && below > 3 && rows.get(end).size() == below - 1;
        int position = counts.indexOf(costs ? below - 1 : below);
        boolean fit = position >= 0
                && rows.stream()
                        .skip(costs ? end + 1 : end)
                        .map(row -> row.items(0))
                        .flatMap(row -> row.stream().skip(Math.max(0, Math.min(2, row.size() - 1))))
                        .allMatch(item -> !Cells.isNumber(item) || Long.parseLong(item) <= counts.get(1 - position));
        return fit ? new Header(end, -1, counts) : titles;
    }
}
