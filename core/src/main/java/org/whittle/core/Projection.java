package org.whittle.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.runs.Axis;

/** Re-indexes domains and constraints once some values are excluded, keeping shared relations shared. */
final class Projection {
    private final List<Domain> declared;
    private final List<Domain> left;
    private final RelationPool pool = new RelationPool();
    private final Map<Key, Relation> projected = new HashMap<>();
    private final Map<Integer, BitSet> excluded;
    private final Map<Integer, Axis> axes = new HashMap<>();

    private record Key(Relation relation, Axis rows, Axis columns) {}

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
        return projected.computeIfAbsent(
                new Key(edge.relation(), axis(edge.x()), axis(edge.y())),
                key -> pool.share(key.relation().keep(key.rows(), key.columns())));
    }

    private Axis axis(int x) {
        return axes.computeIfAbsent(x, key -> Axis.of(declared.get(x).size(), kept(x)));
    }

    Table of(Table table) {
        int[] scope = table.scope();
        if (Arrays.stream(scope).allMatch(this::isWhole)) {
            return table;
        }
        int[][] renamed = Arrays.stream(scope).mapToObj(this::newIndices).toArray(int[][]::new);
        List<int[]> kept = new ArrayList<>();
        for (int[] tuple : table.tuples()) {
            int present = 0;
            while (present < scope.length && renamed[present][tuple[present]] >= 0) {
                present++;
            }
            if (present == scope.length) {
                int[] projection = new int[scope.length];
                Arrays.setAll(projection, position -> renamed[position][tuple[position]]);
                kept.add(projection);
            }
        }
        int[][] tuples = kept.toArray(int[][]::new);
        pool.count(tuples);
        return new Table(scope, tuples);
    }

    /** Negative for a value that is excluded. */
    private int[] newIndices(int x) {
        int[] kept = kept(x);
        return IntStream.range(0, declared.get(x).size())
                .map(a -> Arrays.binarySearch(kept, a))
                .toArray();
    }

    private boolean isWhole(int x) {
        return left.get(x) == declared.get(x);
    }

    private int[] kept(int x) {
        BitSet gone = excluded.getOrDefault(x, new BitSet());
        return IntStream.range(0, declared.get(x).size())
                .filter(a -> !gone.get(a))
                .toArray();
    }
}
