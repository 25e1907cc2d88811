package org.whittle.formats.internal.xcsp.expressions;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.formats.internal.Tabulation;

/**
 * Lists the tuples that satisfy a condition, in order, as boxes of value indices. Where {@link Range} can decide a whole
 * box at once, its tuples are not tried one by one.
 */
public final class Satisfying {
    /** Bounds cost several evaluations, so a box this small is tried tuple by tuple. */
    private static final int SMALL = 64;

    private final Expression condition;
    private final long[][] values;
    private final Deadline deadline;
    private final BiConsumer<int[], int[]> sink;
    private final int[] from;
    private final int[] to;
    private final long[] tuple;
    private final IntFunction<Range> bounds;
    private final boolean bounded;

    private Satisfying(Expression condition, long[][] values, Deadline deadline, BiConsumer<int[], int[]> sink) {
        this.condition = condition;
        this.values = values;
        this.deadline = deadline;
        this.sink = sink;
        this.from = new int[values.length];
        this.to = Arrays.stream(values).mapToInt(domain -> domain.length).toArray();
        this.tuple = new long[values.length];
        this.bounds = x -> new Range(values[x][from[x]], values[x][to[x] - 1]);
        this.bounded = Arrays.stream(values)
                        .allMatch(domain -> IntStream.range(1, domain.length).allMatch(a -> domain[a - 1] < domain[a]))
                && Range.exists(condition, bounds);
    }

    /** The values are those of each variable by index; no domain may be empty. */
    public static Tabulation.Boxes boxes(Expression condition, long[][] values, Deadline deadline) {
        return sink -> new Satisfying(condition, values, deadline, sink).split(0);
    }

    /** The positions before this one have one value each, and those after it their whole domains. */
    private void split(int position) {
        int start = from[position];
        int end = to[position];
        double volume = 1;
        for (int later = position; later < to.length; later++) {
            volume *= to[later] - from[later];
        }
        if (volume <= SMALL) {
            tryEach(position);
            return;
        } else if (end - start == 1) {
            deadline.check("reading");
            tuple[position] = values[position][start];
            split(position + 1);
            return;
        }
        Range truth = bounded ? Range.of(condition, bounds) : new Range(0, 1);
        if (truth.isTrue()) {
            sink.accept(from, to);
        } else if (!truth.isFalse()) {
            int middle = (start + end) >>> 1;
            to[position] = middle;
            split(position);
            from[position] = middle;
            to[position] = end;
            split(position);
            from[position] = start;
        }
    }

    private void tryEach(int position) {
        int start = from[position];
        int end = to[position];
        for (int a = start; a < end; a++) {
            from[position] = a;
            to[position] = a + 1;
            tuple[position] = values[position][a];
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
