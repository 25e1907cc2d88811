package org.whittle.formats.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.whittle.core.Instance;
import org.whittle.core.internal.Arc;
import org.whittle.core.internal.Relation;
import org.whittle.core.internal.Table;

/**
 * A constraint as the writers list it: by its supports or its conflicts, whichever are fewer.
 *
 * @param key equal for constraints with the same tuples of indices
 * @param tuples value indices; the array is reused from one tuple to the next
 */
record Tuples(Object key, int[] scope, boolean allowed, long count, Iterable<int[]> tuples) {
    /** Every constraint of an instance. One on an empty domain says nothing, and is left out. */
    static List<Tuples> of(Instance instance) {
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
                do {
                    if (++pair[1] == relation.columns) {
                        pair[0]++;
                        pair[1] = 0;
                    }
                } while (relation.allows(pair[0], pair[1]) != allowed);
                left--;
                return pair;
            }
        });
    }
}
