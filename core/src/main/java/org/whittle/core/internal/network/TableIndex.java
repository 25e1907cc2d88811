package org.whittle.core.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Indexes the constraints of arity three or more, to find the tuples that hold a value and to test a tuple. Tables that
 * share their tuples share their index too.
 */
public final class TableIndex {
    private final List<List<Column>> columns = new ArrayList<>();
    private final IdentityHashMap<int[][], Tuples> shared = new IdentityHashMap<>();

    public TableIndex(Network network) {
        for (int x = 0; x < network.variableCount(); x++) {
            columns.add(new ArrayList<>(0));
        }
        for (Table table : network.tables()) {
            Tuples tuples = shared.computeIfAbsent(table.tuples(), Tuples::new);
            for (int position = 0; position < table.scope().length; position++) {
                columns.get(table.scope()[position]).add(new Column(table.scope(), position, tuples));
            }
        }
    }

    /** The tables on a variable. */
    public List<Column> of(int x) {
        return columns.get(x);
    }

    /** A table, seen from one of its variables. */
    public static final class Column {
        public final int[] scope;
        public final int position;
        private final Tuples tuples;

        private Column(int[] scope, int position, Tuples tuples) {
            this.scope = scope;
            this.position = position;
            this.tuples = tuples;
        }

        /** The allowed tuples that give this variable a value. */
        public List<int[]> with(int value) {
            List<List<int[]>> groups = tuples.byPosition.computeIfAbsent(position, tuples::group);
            return value < groups.size() ? groups.get(value) : List.of();
        }

        public boolean allows(int[] tuple) {
            return Arrays.binarySearch(tuples.sorted, tuple, Arrays::compare) >= 0;
        }

        /** Whether a tuple's values for the other variables are all still there. */
        public boolean isPresent(int[] tuple, Domains domains) {
            for (int other = 0; other < scope.length; other++) {
                if (other != position && !domains.contains(scope[other], tuple[other])) {
                    return false;
                }
            }
            return true;
        }
    }

    private static final class Tuples {
        final int[][] sorted;
        final Map<Integer, List<List<int[]>>> byPosition = new HashMap<>();

        Tuples(int[][] tuples) {
            sorted = tuples.clone();
            Arrays.sort(sorted, Arrays::compare);
        }

        List<List<int[]>> group(int position) {
            List<List<int[]>> groups = new ArrayList<>();
            for (int[] tuple : sorted) {
                while (groups.size() <= tuple[position]) {
                    groups.add(new ArrayList<>(0));
                }
                groups.get(tuple[position]).add(tuple);
            }
            return groups;
        }
    }
}
