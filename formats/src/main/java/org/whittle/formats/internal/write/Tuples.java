package org.whittle.formats.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.whittle.core.Instance;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Table;

/**
 * A constraint in the form in which the writers list it: by its supports or by its conflicts, whichever are fewer.
 *
 * @param key equal for constraints with the same tuples of indices
 * @param tuples value indices; the array is reused from one tuple to the next
 */
public record Tuples(Object key, int[] scope, boolean allowed, long count, Iterable<int[]> tuples) {
    private static final int MOST_CONFLICTS = 100_000;

    /** Every constraint of an instance. One on an empty domain says nothing, and is left out. */
    public static List<Tuples> of(Instance instance) {
        List<Tuples> all = new ArrayList<>();
        for (int x = 0; x < instance.variableCount(); x++) {
            for (Arc arc : instance.network().arcs(x)) {
                if (x < arc.to) {
                    // An empty list of supports is legal, but several solvers misread it.
                    long conflicts = (long) arc.relation.rows * arc.relation.columns - arc.relation.pairs;
                    all.add(of(arc, arc.relation.pairs > 0 && arc.relation.pairs <= conflicts));
                }
            }
        }
        for (Table table : instance.network().tables()) {
            if (Arrays.stream(table.scope()).allMatch(x -> instance.domain(x).size() > 0)) {
                all.add(new Tuples(
                        table.tuples(), table.scope(), true, table.tuples().length, Arrays.asList(table.tuples())));
            }
        }
        return all;
    }

    /**
     * In place of an empty list of supports, which several solvers misread: every tuple as a conflict. Where those
     * are too many, the conflicts on two of the variables say as much.
     */
    Tuples withoutEmptySupports(Instance instance) {
        if (!allowed || count > 0) {
            return this;
        }
        double all =
                Arrays.stream(scope).mapToDouble(x -> instance.domain(x).size()).reduce(1, (a, b) -> a * b);
        int[] listed = all <= MOST_CONFLICTS
                ? scope
                : Arrays.stream(scope)
                        .boxed()
                        .sorted(Comparator.comparingInt(x -> instance.domain(x).size()))
                        .limit(2)
                        .mapToInt(x -> x)
                        .toArray();
        int[] sizes = Arrays.stream(listed).map(x -> instance.domain(x).size()).toArray();
        long conflicts = Arrays.stream(sizes).asLongStream().reduce(1, (a, b) -> a * b);
        return new Tuples(
                sizes,
                listed,
                false,
                conflicts,
                () -> LongStream.range(0, conflicts)
                        .mapToObj(number -> {
                            int[] tuple = new int[sizes.length];
                            long rest = number;
                            for (int position = sizes.length - 1; position >= 0; rest /= sizes[position--]) {
                                tuple[position] = (int) (rest % sizes[position]);
                            }
                            return tuple;
                        })
                        .iterator());
    }

    private static Tuples of(Arc arc, boolean allowed) {
        Relation relation = arc.relation;
        long count = allowed ? relation.pairs : (long) relation.rows * relation.columns - relation.pairs;
        return new Tuples(relation, new int[] {arc.from, arc.to}, allowed, count, () -> new Iterator<>() {
            private final int[] pair = {0, -1};
            private long left = count;

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public int[] next() {
                pair[1] = relation.next(pair[0], pair[1] + 1, allowed);
                while (pair[1] == relation.columns) {
                    pair[1] = relation.next(++pair[0], 0, allowed);
                }
                left--;
                return pair;
            }
        });
    }
}
