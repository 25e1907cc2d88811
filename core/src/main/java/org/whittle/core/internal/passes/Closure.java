package org.whittle.core.internal.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.IntList;

/**
 * The closure of a constraint as a binary network. Variable 0 has the constraint's tuples as its values. The other
 * variables of the closure follow, and then one for each table within it, whose values are what its tuples give them.
 */
final class Closure {
    private final int[] scope;
    private final int[][] tuples;
    private final Deadline deadline;
    private final long[] consistent;
    /** The variables of the closure outside the scope, ascending. */
    private final int[] ring;

    private final IntList sizes = new IntList();
    private final List<Network.Edge> edges = new ArrayList<>();

    /** {@code current} and {@code tablesOn} give the constraints as they are by now. */
    Closure(
            Network network,
            Function<Arc, Relation> current,
            IntFunction<List<Table>> tablesOn,
            int[] scope,
            int[][] tuples,
            Deadline deadline) {
        this.scope = scope;
        this.tuples = tuples;
        this.deadline = deadline;
        this.consistent = Bits.full(tuples.length);
        int[] closure = Arrays.stream(scope)
                .flatMap(x -> IntStream.concat(
                        Arrays.stream(network.arcs(x)).mapToInt(arc -> arc.to),
                        tablesOn.apply(x).stream().flatMapToInt(table -> Arrays.stream(table.scope()))))
                .sorted()
                .distinct()
                .toArray();
        this.ring = Arrays.stream(closure).filter(y -> position(y) < 0).toArray();
        sizes.add(tuples.length);
        Arrays.stream(ring).forEach(y -> sizes.add(network.size(y)));
        for (int y : closure) {
            addArcs(network.arcs(y), current, y);
        }
        Arrays.stream(closure)
                .mapToObj(tablesOn)
                .flatMap(List::stream)
                .distinct()
                .filter(table -> Arrays.stream(table.scope()).allMatch(y -> Arrays.binarySearch(closure, y) >= 0))
                .forEachOrdered(this::addTable);
    }

    Network network() {
        edges.sort(Comparator.comparingInt(Network.Edge::x).thenComparingInt(Network.Edge::y));
        return new Network(sizes.toArray(), edges, List.of(), null, null);
    }

    /** The tuples that the other binary constraints within the scope allow. */
    long[] consistentTuples() {
        return consistent.clone();
    }

    private int position(int y) {
        for (int position = 0; position < scope.length; position++) {
            if (scope[position] == y) {
                return position;
            }
        }
        return -1;
    }

    /** The number of a ring variable in the network; 0 or less for any other. */
    private int node(int y) {
        return Arrays.binarySearch(ring, y) + 1;
    }

    private void addArcs(Arc[] arcs, Function<Arc, Relation> current, int y) {
        deadline.check("substituting locally");
        int own = position(y);
        Relation toCentre = own < 0 ? new Relation.Builder(tuples.length, sizes.get(node(y)), true).build() : null;
        for (Arc arc : arcs) {
            Relation relation = current.apply(arc);
            int other = position(arc.to);
            if (toCentre != null && other >= 0) {
                toCentre = toCentre.and(
                        Relation.of(tuples.length, relation.rows, (t, c) -> relation.allows(c, tuples[t][other])));
            } else if (other >= 0) {
                IntStream.range(0, tuples.length)
                        .filter(t -> !relation.allows(tuples[t][own], tuples[t][other]))
                        .forEach(t -> Bits.clear(consistent, t));
            } else if (own < 0 && node(arc.to) > node(y)) {
                edges.add(new Network.Edge(node(y), node(arc.to), relation));
            }
        }
        if (toCentre != null) {
            edges.add(new Network.Edge(0, node(y), toCentre));
        }
    }

    private void addTable(Table table) {
        deadline.check("substituting locally");
        int[] variables = table.scope();
        int[] inside = IntStream.range(0, variables.length)
                .filter(p -> position(variables[p]) >= 0)
                .toArray();
        int[] outside = IntStream.range(0, variables.length)
                .filter(p -> position(variables[p]) < 0)
                .toArray();
        Map<int[], List<int[]>> insideParts = new TreeMap<>(Arrays::compare);
        for (int[] tuple : table.tuples()) {
            insideParts
                    .computeIfAbsent(part(tuple, outside), key -> new ArrayList<>())
                    .add(part(tuple, inside));
        }
        int[] inScope = Arrays.stream(inside).map(p -> position(variables[p])).toArray();
        Map<int[], List<Integer>> tuplesByPart = new TreeMap<>(Arrays::compare);
        for (int t = 0; t < tuples.length; t++) {
            tuplesByPart
                    .computeIfAbsent(part(tuples[t], inScope), key -> new ArrayList<>())
                    .add(t);
        }
        int[][] values = insideParts.keySet().toArray(int[][]::new);
        int hidden = sizes.size();
        sizes.add(values.length);
        Relation.Builder toCentre = new Relation.Builder(tuples.length, values.length, false);
        int value = 0;
        for (List<int[]> parts : insideParts.values()) {
            for (int[] part : parts) {
                for (int t : tuplesByPart.getOrDefault(part, List.of())) {
                    toCentre.set(t, value, true);
                }
            }
            value++;
        }
        edges.add(new Network.Edge(0, hidden, toCentre.build()));
        for (int index = 0; index < outside.length; index++) {
            int at = index;
            int node = node(variables[outside[index]]);
            edges.add(new Network.Edge(
                    node, hidden, Relation.of(sizes.get(node), values.length, (c, v) -> values[v][at] == c)));
        }
    }

    private static int[] part(int[] tuple, int[] positions) {
        return Arrays.stream(positions).map(p -> tuple[p]).toArray();
    }
}
