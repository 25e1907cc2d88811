package org.whittle.formats.internal.xcsp.globals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.xcsp.syntax.Element;

/** Evaluates the global constraints for packing and scheduling. */
final class PackingConstraints {
    private PackingConstraints() {}

    /** Every two boxes are apart along some axis. Unless {@code zeroIgnored} is false, a box without volume may be anywhere. */
    static boolean noOverlap(Operands operands) {
        List<List<BigInteger>> origins = operands.rows("origins");
        List<List<BigInteger>> lengths = Operands.counted("lengths", operands.rows("lengths"), origins.size());
        Operands.rectangular(Stream.concat(origins.stream(), lengths.stream()).toList());
        boolean zeroIgnored = !operands.element.attribute("zeroIgnored").equals("false");
        int[] boxes = IntStream.range(0, origins.size())
                .filter(box -> !zeroIgnored || !lengths.get(box).contains(BigInteger.ZERO))
                .toArray();
        BiPredicate<Integer, Integer> isBefore =
                (box, other) -> IntStream.range(0, origins.get(box).size())
                        .anyMatch(axis -> origins.get(box)
                                        .get(axis)
                                        .add(lengths.get(box).get(axis))
                                        .compareTo(origins.get(other).get(axis))
                                <= 0);
        return Arrays.stream(boxes)
                .allMatch(box -> Arrays.stream(boxes)
                        .allMatch(other -> other <= box || isBefore.test(box, other) || isBefore.test(other, box)));
    }

    /** The condition holds of the load at every time. The load changes only where a task starts or ends, and is 0 at last. */
    static boolean cumulative(Operands operands) {
        List<BigInteger> origins = operands.numbers("origins");
        List<BigInteger> lengths = operands.numbers("lengths", origins.size());
        List<BigInteger> heights = operands.numbers("heights", origins.size());
        List<BigInteger> ends = IntStream.range(0, origins.size())
                .mapToObj(task -> origins.get(task).add(lengths.get(task)))
                .toList();
        Map<BigInteger, BigInteger> changes = new TreeMap<>();
        for (int task = 0; task < origins.size(); task++) {
            if (lengths.get(task).signum() > 0) {
                changes.merge(origins.get(task), heights.get(task), BigInteger::add);
                changes.merge(ends.get(task), heights.get(task).negate(), BigInteger::add);
            }
        }
        BigInteger load = BigInteger.ZERO;
        Set<BigInteger> loads = new HashSet<>(Set.of(load));
        for (BigInteger change : changes.values()) {
            load = load.add(change);
            loads.add(load);
        }
        return loads.stream().allMatch(operands.condition())
                && (!operands.element.has("ends")
                        || operands.numbers("ends", origins.size()).equals(ends));
    }

    /** A single condition holds of each bin that is used. Otherwise each bin has its own, which holds when it is empty too. */
    static boolean binPacking(Operands operands) {
        List<BigInteger> bins = operands.list();
        List<BigInteger> sizes = operands.numbers("sizes", bins.size());
        Map<BigInteger, BigInteger> loads = new HashMap<>();
        IntStream.range(0, bins.size()).forEach(item -> loads.merge(bins.get(item), sizes.get(item), BigInteger::add));
        List<Element> bounds = operands.element.children().stream()
                .filter(part -> !part.name().matches("list|sizes"))
                .toList();
        if (bounds.size() != 1) {
            throw new InputException("it needs one of <condition>, <conditions>, <limits> and <loads>");
        }
        Element bound = bounds.get(0);
        if (bound.name().equals("condition")) {
            return loads.values().stream().allMatch(operands.condition());
        }
        List<Predicate<BigInteger>> tests = switch (bound.name()) {
            case "conditions" ->
                Pattern.compile("(?<=\\))\\s*(?=\\()")
                        .splitAsStream(bound.text())
                        .map(operands::condition)
                        .toList();
            case "limits" ->
                operands.numbers("limits").stream()
                        .map(PackingConstraints::atMost)
                        .toList();
            default ->
                operands.numbers("loads").stream()
                        .<Predicate<BigInteger>>map(load -> load::equals)
                        .toList();
        };
        BigInteger first = BigInteger.valueOf(bound.integer("startIndex", 0));
        return IntStream.range(0, tests.size())
                .allMatch(bin ->
                        tests.get(bin).test(loads.getOrDefault(first.add(BigInteger.valueOf(bin)), BigInteger.ZERO)));
    }

    /** The first condition is on the weight and the second on the profit. Older files give the first as a {@code <limit>}. */
    static boolean knapsack(Operands operands) {
        List<Predicate<BigInteger>> tests = new ArrayList<>();
        if (operands.element.has("limit")) {
            tests.add(atMost(operands.number("limit")));
        }
        operands.element.all("condition").forEach(condition -> tests.add(operands.condition(condition.text())));
        if (tests.size() != 2) {
            throw new InputException("it needs one condition on the weights and one on the profits");
        }
        return tests.get(0).test(operands.weightedSum("weights"))
                && tests.get(1).test(operands.weightedSum("profits"));
    }

    private static Predicate<BigInteger> atMost(BigInteger limit) {
        return value -> value.compareTo(limit) <= 0;
    }
}
