package org.whittle.core.internal.runs;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Places the values of a domain on the positions from 0 up to a span, in order and possibly with holes. All relations on a
 * variable can share its axis.
 */
public final class Axis {
    public final int span;
    public final int size;

    // Both null if there is no hole.
    private final int @Nullable [] positions;
    private final int @Nullable [] ranks;

    private final int hash;
    private final IdentityHashMap<Axis, Axis> placed = new IdentityHashMap<>(0);

    private Axis(int span, int @Nullable [] positions) {
        this.span = span;
        this.size = positions == null ? span : positions.length;
        this.positions = positions;
        this.hash = 31 * span + Arrays.hashCode(positions);
        if (positions == null) {
            this.ranks = null;
        } else {
            int[] below = new int[span + 1];
            Arrays.stream(positions).forEach(position -> below[position + 1] = 1);
            for (int position = 0; position < span; position++) {
                below[position + 1] += below[position];
            }
            this.ranks = below;
        }
    }

    /** The positions must ascend, and are not copied. */
    public static Axis of(int span, int[] positions) {
        return new Axis(span, positions.length == span ? null : positions);
    }

    public int position(int value) {
        return positions == null ? value : positions[value];
    }

    /** The number of values below a position, which may lie outside the span. */
    int rank(int position) {
        int within = position < 0 ? 0 : position > span ? span : position;
        return ranks == null ? within : ranks[within];
    }

    /** Whether no hole lies between two values. */
    boolean isUnbroken(int first, int last) {
        return position(last) - position(first) == last - first;
    }

    /** Takes this axis to select among the values of another, and returns the place of the selected values on that one. */
    synchronized Axis on(Axis outer) {
        if (positions == null || outer.positions == null) {
            return positions == null ? outer : this;
        }
        int[] selected = positions;
        return placed.computeIfAbsent(
                outer,
                key -> of(
                        outer.span, Arrays.stream(selected).map(outer::position).toArray()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Axis that && span == that.span && Arrays.equals(positions, that.positions));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
