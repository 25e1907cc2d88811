package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.count;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.most;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.range;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.whittle.reductions.internal.cover.cells.Cells;
import org.whittle.reductions.internal.cover.layouts.Layout;

/** The first or the last item of each row, and the patterns that show it to be no element. */
record EndColumn(List<String> ends, List<List<String>> rests, boolean last) {
    static EndColumn of(List<List<String>> rows, boolean last) {
        EndColumn column = new EndColumn(new ArrayList<>(), new ArrayList<>(), last);
        rows.stream().filter(row -> !row.isEmpty()).forEach(row -> {
            column.ends.add(row.get(last ? row.size() - 1 : 0));
            column.rests.add(last ? row.subList(0, row.size() - 1) : row.subList(1, row.size()));
        });
        return column;
    }

    boolean isNumbering() {
        return !last && ends.size() > 2 && Cells.isCounting(ends);
    }

    boolean isCount() {
        return all(
                range(0, ends.size()),
                row -> ends.get(row).equals(Integer.toString(rests.get(row).size())));
    }

    boolean recursInItsRow() {
        return any(range(0, ends.size()), row -> rests.get(row).contains(ends.get(row)));
    }

    private boolean isOutOfOrder(int row) {
        List<String> rest = rests.get(row);
        String end = ends.get(row);
        return !rest.isEmpty()
                && !Cells.ascend(last ? List.of(rest.get(rest.size() - 1), end) : List.of(end, rest.get(0)));
    }

    /** In fewer than three rows, most of these patterns are too likely to be chance. */
    boolean standsApart() {
        Set<String> others = Cells.union(rests);
        if (ends.size() < 2 || others.isEmpty() || !Cells.areNumbers(ends) || !Cells.areNumbers(others)) {
            return false;
        }
        long outOfOrder = count(range(0, ends.size()), this::isOutOfOrder);
        boolean sorted = all(rests, Cells::ascend);
        int steps =
                rests.stream().mapToInt(rest -> Math.max(0, rest.size() - 1)).sum();
        boolean counts = isCount()
                && (outOfOrder > 0 || (ends.size() > 2 && Set.copyOf(ends).size() > 1));
        boolean numbers = isNumbering() && (!any(ends, others::contains) || (steps > 0 && (outOfOrder > 0 || !sorted)));
        boolean breaksOrder = sorted && steps >= 4 && outOfOrder > 1;
        return counts || numbers || breaksOrder || liesOutside(others) || closes();
    }

    private boolean closes() {
        return last && all(ends, Layout.CLOSING_MARKS::contains);
    }

    /** Whether the other numbers run from 0 or 1 without a gap, and most of these lie well beyond them. */
    private boolean liesOutside(Set<String> others) {
        return ends.size() > 2
                && Cells.isRange(others)
                && (others.contains("0") || others.contains("1"))
                && most(ends, end -> Long.parseLong(end) > others.size() + 1)
                && !Cells.isRange(Cells.union(List.of(others, ends)));
    }
}
