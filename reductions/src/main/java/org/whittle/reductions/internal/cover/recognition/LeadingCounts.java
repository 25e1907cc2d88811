package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;

import java.util.List;
import java.util.Set;
import org.whittle.reductions.internal.cover.cells.Cells;
import org.whittle.reductions.internal.cover.cells.Row;

/** Tells whether the numbers at the top of a table may be counts, however many they are and whatever stands beside them. */
final class LeadingCounts {
    private static final int MOST_ROWS = 4;
    private static final int SHORT_ROW = 3;

    private LeadingCounts() {}

    /** How many first rows may be counts, given the items of each row. They are one row, or several of one number each. */
    static int rows(Sheet sheet, List<List<String>> lists) {
        int singles = (int) sheet.rows.stream()
                .limit(Math.min(MOST_ROWS, lists.size() - 2))
                .takeWhile(row -> row.items(0).size() == 1)
                .count();
        for (int rows = Math.max(1, singles); rows > 0; rows--) {
            List<String> numbers = sheet.rows.subList(0, rows).stream()
                    .flatMap(row -> row.items(0).stream())
                    .toList();
            if (!numbers.isEmpty() && Cells.areNumbers(numbers) && mayCount(numbers, sheet, rows, lists)) {
                return rows;
            }
        }
        return 0;
    }

    /** A set often holds one count by chance, and now and then both. So there has to be some further sign. */
    private static boolean mayCount(List<String> numbers, Sheet sheet, int rows, List<List<String>> lists) {
        List<List<String>> rest = lists.subList(rows, lists.size());
        Set<String> elements = Cells.union(rest);
        // An empty line may stand for an empty set.
        int lines = sheet.rows.get(sheet.rows.size() - 1).line()
                - sheet.rows.get(rows).line()
                + 1;
        Set<String> sets = Set.copyOf(List.of(Integer.toString(sheet.rows.size() - rows), Integer.toString(lines)));
        String size = Integer.toString(elements.size());
        boolean countsSets = any(numbers, sets::contains);
        boolean countsOne = countsSets || numbers.contains(size);
        if (numbers.size() == rows) {
            return countsOne || (sheet.headerLine > 0 && !sheet.showsHeader);
        }

        boolean startsWithBoth = rest.size() > 2 && areBoth(numbers.subList(0, 2), sets, size);
        boolean holdsBoth = countsSets && numbers.contains(size) && numbers.size() > 2 && rest.size() > 2;
        // In a longer row, a name, a cost or a closing mark is out of order as a matter of course.
        List<String> own = numbers.size() <= SHORT_ROW ? numbers : lists.get(0);
        boolean sorted = all(rest, Cells::ascend);
        return startsWithBoth
                || (countsOne && sorted && !Cells.ascend(own) && Row.width(sheet.rows) > 2)
                || (holdsBoth && (isOutside(own, sets, elements) || (numbers.size() == SHORT_ROW && !sorted)));
    }

    /** Whether some numbers hold a count of the sets that is no element, though the elements leave no gap. */
    private static boolean isOutside(List<String> numbers, Set<String> counts, Set<String> elements) {
        return Cells.isRange(elements) && any(numbers, number -> counts.contains(number) && !elements.contains(number));
    }

    private static boolean areBoth(List<String> pair, Set<String> sets, String elements) {
        return any(List.of(0, 1), at -> pair.get(at).equals(elements) && sets.contains(pair.get(1 - at)));
    }
}
