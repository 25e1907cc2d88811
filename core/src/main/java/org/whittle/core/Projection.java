package org.whittle.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.whittle.core.internal.Network;
import org.whittle.core.internal.Relation;
import org.whittle.core.internal.Table;

/** Re-indexes domains and constraints once some values are excluded, keeping shared relations shared. */
final class Projection {
    private final List<Domain> declared;
    private final List<Domain> left;
    private final RelationPool pool = new RelationPool();
    private final Map<Key, Relation> projected = new HashMap<>();
    private final Map<Integer, BitSet> excluded;

    private record Key(Relation relation, BitSet rows, BitSet columns) {}

    Projection(List<Domain> declared, Map<Integer, BitSet> excluded) {
        this.declared = declared;
        this.excluded = excluded;
        this.left = new ArrayList<>(declared);
        for (int x : excluded.keySet()) {
            left.set(x, declared.get(x).keep(kept(x)));
        }
    }

    List<Domain> domains() {
        return left;
    }

    Relation of(Network.Edge edge) {
        if (isWhole(edge.x()) && isWhole(edge.y())) {
            return edge.relation();
        }
        return projected.computeIfAbsent(new Key(edge.relation(), excluded(edge.x()), excluded(edge.y())), key -> {
            int[] rows = kept(edge.x());
            int[] columns = kept(edge.y());
            return pool.share(Relation.of(
                    rows.length, columns.length, (a, b) -> edge.relation().allows(rows[a], columns[b])));
        });
    }

    Table of(Table table) {
        int[] scope = table.scope();
        if (Arrays.stream(scope).allMatch(this::isWhole)) {
            return table;
        }
        int[][] kept = Arrays.stream(scope).mapToObj(this::kept).toArray(int[][]::new);
        int[][] tuples = Arrays.stream(table.tuples())
                .map(tuple -> IntStream.range(0, scope.length)
                        .map(position -> Arrays.binarySearch(kept[position], tuple[position]))
                        .toArray())
                .filter(tuple -> Arrays.stream(tuple).allMatch(index -> index >= 0))
                .toArray(int[][]::new);
        pool.count(tuples);
        return new Table(scope, tuples);
    }

    private boolean isWhole(int x) {
        return left.get(x) == declared.get(x);
    }

    private BitSet excluded(int x) {
        return excluded.getOrDefault(x, new BitSet());
    }

    private int[] kept(int x) {
        BitSet gone = excluded(x);
        return IntStream.range(0, declared.get(x).size())
                .filter(a -> !gone.get(a))
                .toArray();
    }
}
