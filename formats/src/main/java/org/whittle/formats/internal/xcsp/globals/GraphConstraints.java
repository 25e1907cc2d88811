package org.whittle.formats.internal.xcsp.globals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.xcsp.expressions.Expression;

/** Evaluates the global constraints whose list describes a graph. */
final class GraphConstraints {
    private GraphConstraints() {}

    /** The list has each node's successor. The nodes that are not their own form one circuit, and there are some. */
    static boolean circuit(Operands operands) {
        List<BigInteger> list = operands.list();
        int[] successor = list.stream()
                .mapToInt(node -> Operands.position(node, operands.startIndex(0), list.size()))
                .toArray();
        int[] visited = IntStream.range(0, successor.length)
                .filter(node -> successor[node] != node)
                .toArray();
        if (visited.length == 0
                || Arrays.stream(successor).filter(node -> node >= 0).distinct().count() < successor.length) {
            return false;
        }
        int length = 1;
        for (int node = successor[visited[0]]; node != visited[0]; node = successor[node]) {
            length++;
        }
        return length == visited.length
                && (!operands.element.has("size") || operands.number("size").equals(BigInteger.valueOf(length)));
    }

    /** The list has the flow on each arc. What leaves a node, less what enters it, is its balance. */
    static boolean flow(Operands operands) {
        List<BigInteger> flows = operands.list();
        List<BigInteger> balance = operands.numbers("balance");
        List<List<BigInteger>> arcs = Operands.counted("arcs", operands.rows("arcs"), flows.size());
        BigInteger firstNode = firstNode(arcs, balance.size());
        List<BigInteger> net = new ArrayList<>(Collections.nCopies(balance.size(), BigInteger.ZERO));
        for (int arc = 0; arc < arcs.size(); arc++) {
            int from = Operands.position(arcs.get(arc).get(0), firstNode, net.size());
            int to = Operands.position(arcs.get(arc).get(1), firstNode, net.size());
            net.set(from, net.get(from).add(flows.get(arc)));
            net.set(to, net.get(to).subtract(flows.get(arc)));
        }
        boolean priced = operands.element.has("weights") || operands.element.has("condition");
        return net.equals(balance)
                && (!priced || operands.condition().test(operands.weightedSum("weights")))
                && (!operands.element.has("capacities") || isWithinCapacities(operands, flows));
    }

    private static boolean isWithinCapacities(Operands operands, List<BigInteger> flows) {
        if (!operands.template.collections(operands.element.only("capacities").text()).stream()
                .allMatch(Expression::isCollection)) {
            throw new InputException("each capacity is a range such as 0..5");
        }
        List<Predicate<BigInteger>> capacities = operands.ranges("capacities", flows.size());
        return IntStream.range(0, flows.size())
                .allMatch(arc -> capacities.get(arc).test(flows.get(arc)));
    }

    /** No attribute says whether nodes count from 0 or from 1, so the arcs must leave no doubt. */
    private static BigInteger firstNode(List<List<BigInteger>> arcs, int nodes) {
        List<BigInteger> ends = arcs.stream()
                .flatMap(arc -> Operands.counted("arcs", arc, 2).stream())
                .toList();
        List<BigInteger> fitting = Stream.of(
                        BigInteger.ZERO,
                        BigInteger.ONE,
                        ends.stream().min(Comparator.naturalOrder()).orElse(BigInteger.ZERO))
                .distinct()
                .filter(first -> ends.stream().allMatch(node -> Operands.position(node, first, nodes) >= 0))
                .toList();
        if (fitting.size() != 1) {
            throw new InputException("its arcs do not tell which node each number of <balance> belongs to");
        }
        return fitting.get(0);
    }
}
