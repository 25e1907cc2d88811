package org.whittle.formats.internal.xcsp.expressions;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.whittle.formats.internal.Tabulation;

/**
 * Lists the tuples that satisfy a condition, as boxes of value indices. Where {@link Range} can decide a whole box at once,
 * its tuples are not tried one by one. Tuples that differ in one position come in order.
 */
public final class Satisfying {
    /** Bounds cost several evaluations, so a box this small is tried tuple by tuple. */
    private static final int SMALL = 64;

    private final Expression condition;
    private final Values values;
    private final IntConsumer effort;
    private final BiConsumer<int[], int[]> sink;
    private final int[] from;
    private final int[] to;
    private final long[] tuple;
    private final IntFunction<Range> bounds;
    private final boolean bounded;

    @FunctionalInterface
    private interface Values {
        long at(int position, int index);
    }

    private Satisfying(
            Expression condition,
            int[] sizes,
            Values values,
            boolean ascending,
            IntConsumer effort,
            BiConsumer<int[], int[]> sink) {
        this.condition = condition;
        this.values = values;
        this.effort = effort;
        this.sink = sink;
        this.from = new int[sizes.length];
        this.to = sizes;
        this.tuple = new long[sizes.length];
        this.bounds = x -> new Range(values.at(x, from[x]), values.at(x, to[x] - 1));
        this.bounded = ascending && Range.exists(condition, bounds);
    }

    /**
     * The values are those of each variable by index; no domain may be empty. {@code effort} hears of each few tuples that are
     * tried, and may throw to stop the work.
     */
    public static Tabulation.Boxes boxes(Expression condition, long[][] values, IntConsumer effort) {
        return sink -> new Satisfying(
                        condition,
                        Arrays.stream(values).mapToInt(domain -> domain.length).toArray(),
                        (position, index) -> values[position][index],
                        Arrays.stream(values)
                                .allMatch(domain ->
                                        IntStream.range(1, domain.length).allMatch(a -> domain[a - 1] < domain[a])),
                        effort,
                        sink)
                .split();
    }

    /** As {@link #boxes}, for two variables of which the first is 0, and the second has so many values from the least on. */
    public static Tabulation.Boxes differences(Expression condition, long least, int count, IntConsumer effort) {
        Values values = (position, index) -> position == 0 ? 0 : least + index;
        return sink -> new Satisfying(condition, new int[] {1, count}, values, true, effort, sink).split();
    }

    /**
     * Halves the first side that is left. Of two, it halves the longer: square boxes follow a boundary across the matrix with
     * work in proportion to its length.
     */
    private void split() {
        double volume = 1;
        int side = 0;
        for (int position = to.length - 1; position >= 0; position--) {
            volume *= to[position] - from[position];
            side = to[position] - from[position] > 1 ? position : side;
        }
        if (volume <= SMALL) {
            effort.accept((int) volume);
            tryEach(0);
            return;
        }
        Range truth = bounded ? Range.of(condition, bounds) : new Range(0, 1);
        if (truth.isTrue()) {
            sink.accept(from, to);
        } else if (!truth.isFalse()) {
            int position = to.length == 2 && to[1] - from[1] > to[0] - from[0] ? 1 : side;
            int start = from[position];
            int end = to[position];
            to[position] = (start + end) >>> 1;
            split();
            from[position] = to[position];
            to[position] = end;
            split();
            from[position] = start;
        }
    }

    private void tryEach(int position) {
        int start = from[position];
        int end = to[position];
        for (int a = start; a < end; a++) {
            from[position] = a;
            to[position] = a + 1;
            tuple[position] = values.at(position, a);
            if (position + 1 < tuple.length) {
                tryEach(position + 1);
            } else if (ExactValue.holds(condition, tuple)) {
                sink.accept(from, to);
            }
        }
        from[position] = start;
        to[position] = end;
    }
}
