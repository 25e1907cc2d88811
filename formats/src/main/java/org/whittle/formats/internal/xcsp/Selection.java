package org.whittle.formats.internal.xcsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.Tabulation;
import org.whittle.formats.internal.xcsp.syntax.Symbols;

/** Decides from their sizes which constraints are tabulated, and which are carried along. The heap plays no part. */
record Selection(Map<Shape, Uses> uses, Symbols symbols, Deadline deadline, Map<Shape, Double> listedCounts) {
    Selection(Map<Shape, Uses> uses, Symbols symbols, Deadline deadline) {
        this(uses, symbols, deadline, new HashMap<>());
    }
    /** What reads and converges within seconds. */
    private static final double BUDGET_BYTES = 48 << 20;

    private static final double MOST_TRIED = 50_000;

    /** Whether all constraints are within the limits for tables. Stored results rely on such files being tabulated whole. */
    boolean fitsWhole() {
        List<Shape> wide = uses.keySet().stream()
                .filter(shape -> shape.domains().size() > 2)
                .toList();
        if (uses.keySet().stream().mapToLong(Shape::binaryBytes).sum() > Limits.MOST_TABLE_BYTES
                || wide.stream()
                        .anyMatch(shape -> shape.isTried() && shape.assignments() > Tabulation.MOST_ASSIGNMENTS)) {
            return false;
        } else if (2
                        * wide.stream()
                                .mapToDouble(shape -> shape.assignments() * bytesPerTuple(shape))
                                .sum()
                <= Limits.MOST_TABLE_BYTES) {
            return true;
        }
        double total = 0;
        for (Shape shape : wide) {
            double listed = countListed(shape);
            double kept =
                    shape.allowed() ? Math.min(listed, shape.assignments()) : Math.max(0, shape.assignments() - listed);
            total += kept * bytesPerTuple(shape);
            if (total > Limits.MOST_TABLE_BYTES
                    || 2 * Math.max(listed, kept) * bytesPerTuple(shape) > Limits.MOST_TABLE_BYTES) {
                return false;
            }
        }
        return true;
    }

    private double countListed(Shape shape) {
        return listedCounts.computeIfAbsent(shape, key -> shape.countListed(symbols, deadline));
    }

    private static long bytesPerTuple(Shape shape) {
        return Table.bytesPerTuple(shape.domains().size());
    }

    /** Adds to the carried statements those that do not fit the budget, when the smallest are taken first. */
    void carryTheLargest(int statements, BitSet carried) {
        List<Shape> shapes = List.copyOf(uses.keySet());
        double[] bytes = shapes.stream().mapToDouble(this::bytes).toArray();
        int[][] statementsOf = uses.values().stream()
                .map(use -> Arrays.stream(use.statements().toArray()).distinct().toArray())
                .toArray(int[][]::new);
        int[][] shapesOf = IntList.inverse(statementsOf, statements);
        double[] sizes = Arrays.stream(shapesOf)
                .mapToDouble(own ->
                        Arrays.stream(own).mapToDouble(shape -> bytes[shape]).sum())
                .toArray();
        double left = BUDGET_BYTES;
        for (int statement : IntStream.range(0, statements)
                .filter(one -> !carried.get(one))
                .boxed()
                .sorted(Comparator.comparingDouble(one -> sizes[one]))
                .toList()) {
            double more = Arrays.stream(shapesOf[statement])
                    .mapToDouble(shape -> bytes[shape])
                    .sum();
            if (more > left) {
                carried.set(statement);
            } else {
                left -= more;
                // Statements of one shape share its table.
                Arrays.stream(shapesOf[statement]).forEach(shape -> bytes[shape] = 0);
            }
        }
    }

    private double bytes(Shape shape) {
        if (shape.domains().size() <= 2) {
            return (double) shape.binaryBytes();
        } else if (!shape.isTried()) {
            return countListed(shape) * bytesPerTuple(shape);
        }
        return shape.assignments() > MOST_TRIED ? Double.POSITIVE_INFINITY : shape.assignments() * bytesPerTuple(shape);
    }
}
