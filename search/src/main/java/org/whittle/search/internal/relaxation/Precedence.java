package org.whittle.search.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.StrongComponents;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.work.Tunable;

/**
 * Gives a literal "goes before" to each pair of values that is asked about, and adds clauses that keep those literals
 * acyclic. Sparse parts of the graph are handled by vertex elimination, and the rest by binary ranks.
 *
 * <p>The values that stay can be thought of as going last, so one literal for each pair serves both directions.
 */
final class Precedence {

    private final Formula formula;
    private final List<Map<Integer, Integer>> before = new ArrayList<>();

    Precedence(int values, Formula formula) {
        this.formula = formula;
        for (int value = 0; value < values; value++) {
            before.add(new LinkedHashMap<>());
        }
    }

    boolean has(int first, int second) {
        return before.get(first).containsKey(second);
    }

    int before(int first, int second) {
        return before.get(first).computeIfAbsent(second, other -> {
            int literal = formula.newVariable();
            before.get(second).put(first, -literal);
            return literal;
        });
    }

    /**
     * Takes out vertices of low degree, joining their neighbours and forbidding a cycle on each triangle so made: a cycle
     * through the vertex then implies a shorter one without it. The vertices left get ranks in binary.
     */
    void forbidCycles(Deadline deadline) {
        List<Set<Integer>> left = before.stream()
                .<Set<Integer>>map(pairs -> new LinkedHashSet<>(pairs.keySet()))
                .toList();
        PriorityQueue<Long> byDegree = new PriorityQueue<>();
        IntConsumer queue = vertex -> byDegree.add((long) left.get(vertex).size() << Integer.SIZE | vertex);
        IntStream.range(0, left.size())
                .filter(vertex -> !left.get(vertex).isEmpty())
                .forEach(queue);
        while (!byDegree.isEmpty()
                && byDegree.element() >> Integer.SIZE <= formula.tuning.asInt(Tunable.MOST_NEIGHBOURS_TO_JOIN)) {
            long entry = byDegree.remove();
            int vertex = (int) entry;
            if (entry >> Integer.SIZE == left.get(vertex).size()) {
                int[] neighbours =
                        left.get(vertex).stream().mapToInt(Integer::intValue).toArray();
                join(vertex, neighbours, left);
                Arrays.stream(neighbours).forEach(queue);
                deadline.check("encoding");
            }
        }
        rank(left, deadline);
    }

    private void join(int vertex, int[] neighbours, List<Set<Integer>> left) {
        left.get(vertex).clear();
        for (int first : neighbours) {
            left.get(first).remove(vertex);
            for (int second : neighbours) {
                if (first != second) {
                    left.get(first).add(second);
                    formula.add(-before(first, vertex), -before(vertex, second), before(first, second));
                }
            }
        }
    }

    private void rank(List<Set<Integer>> left, Deadline deadline) {
        int[] vertices = IntStream.range(0, left.size())
                .filter(vertex -> !left.get(vertex).isEmpty())
                .toArray();
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(vertices.length);
        int[][] ranks = new int[left.size()][];
        for (int vertex : vertices) {
            ranks[vertex] = IntStream.generate(formula::newVariable).limit(bits).toArray();
        }
        for (int first : vertices) {
            for (int second : left.get(first)) {
                // Each literal in the chain says that the first rank is lower from this bit on.
                int lower = before(first, second);
                for (int bit = 0; bit < bits; bit++) {
                    int lowerLater = bit + 1 == bits ? Formula.FALSE : formula.newVariable();
                    formula.add(-lower, -ranks[first][bit], ranks[second][bit]);
                    formula.add(-lower, -ranks[first][bit], lowerLater);
                    formula.add(-lower, ranks[second][bit], lowerLater);
                    lower = lowerLater;
                }
            }
            deadline.check("encoding");
        }
    }

    /** A position for each value that agrees with a model. */
    int[] positions(BitSet model) {
        int[][] earlier = before.stream()
                .map(pairs -> pairs.entrySet().stream()
                        .filter(pair -> !Formula.holds(model, pair.getValue()))
                        .mapToInt(Map.Entry::getKey)
                        .toArray())
                .toArray(int[][]::new);
        int[] positions = new int[earlier.length];
        int position = 0;
        for (int[] component : StrongComponents.of(earlier)) {
            for (int value : component) {
                positions[value] = position++;
            }
        }
        return positions;
    }
}
