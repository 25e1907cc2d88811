package org.whittle.reductions.internal.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The first or the last number of each row, and the patterns that show it to be no element. */
public record EndColumn(List<String> ends, List<List<String>> rests, boolean last) {
    /** With fewer rows, a pattern is too likely to be chance. */
    private static final int FEWEST_ROWS = 3;

    public static EndColumn of(List<List<String>> rows, boolean last) {
        List<List<String>> filled = rows.stream().filter(row -> !row.isEmpty()).toList();
        return new EndColumn(
                filled.stream().map(row -> row.get(last ? row.size() - 1 : 0)).toList(),
                filled.stream()
                        .map(row -> row.subList(last ? 0 : 1, row.size() - (last ? 1 : 0)))
                        .toList(),
                last);
    }

    public static boolean ascends(List<String> numbers) {
        return IntStream.range(1, numbers.size())
                .allMatch(index -> Long.parseLong(numbers.get(index - 1)) < Long.parseLong(numbers.get(index)));
    }

    /** Whether distinct numbers leave none out between the least and the greatest. */
    public static boolean isRange(Set<String> numbers) {
        LongSummaryStatistics range =
                numbers.stream().mapToLong(Long::parseLong).summaryStatistics();
        return range.getMax() - range.getMin() + 1 == numbers.size();
    }

    public boolean isNumbering() {
        return !last && ends.size() >= FEWEST_ROWS && Cells.isCounting(ends);
    }

    public boolean isCount() {
        return IntStream.range(0, ends.size())
                .allMatch(row ->
                        ends.get(row).equals(Integer.toString(rests.get(row).size())));
    }

    public boolean recursInItsRow() {
        return IntStream.range(0, ends.size()).anyMatch(row -> rests.get(row).contains(ends.get(row)));
    }

    public boolean standsApart() {
        Set<String> others = rests.stream().flatMap(List::stream).collect(Collectors.toSet());
        if (ends.size() < 2 || others.isEmpty() || !Cells.areNumbers(ends) || !Cells.areNumbers(List.copyOf(others))) {
            return false;
        }
        long outOfOrder = IntStream.range(0, ends.size())
                .filter(row -> !rests.get(row).isEmpty()
                        && !ascends(
                                last
                                        ? Arrays.asList(
                                                rests.get(row)
                                                        .get(rests.get(row).size() - 1),
                                                ends.get(row))
                                        : Arrays.asList(
                                                ends.get(row), rests.get(row).get(0))))
                .count();
        // Each further number that keeps a row in order halves the odds that the order is chance.
        int inOrder = rests.stream().allMatch(EndColumn::ascends)
                ? rests.stream().mapToInt(rest -> Math.max(0, rest.size() - 1)).sum()
                : 0;
        long strangers = ends.stream().filter(end -> !others.contains(end)).count();
        boolean range = isRange(others) && (others.contains("0") || others.contains("1"));
        long beyond = ends.stream()
                .filter(end -> Long.parseLong(end) > others.size() + 1)
                .count();
        others.addAll(ends);
        return (isCount()
                        && (outOfOrder > 0
                                || (ends.size() >= FEWEST_ROWS
                                        && Set.copyOf(ends).size() > 1)))
                || (isNumbering()
                        && (strangers == ends.size()
                                || ((outOfOrder > 0 || inOrder == 0)
                                        && rests.stream().anyMatch(rest -> rest.size() > 1))))
                || (inOrder >= 4 && outOfOrder > 1)
                || (range && !isRange(others) && ends.size() >= FEWEST_ROWS && 2 * beyond > ends.size())
                || (last && ends.stream().allMatch(end -> end.equals("0") || end.equals("-1")));
    }
}
