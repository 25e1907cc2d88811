package org.whittle.formats.internal.xcsp.globals;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Evaluates the global constraints that count the values of a list. */
final class CountingConstraints {
    private CountingConstraints() {}

    static boolean nValues(Operands operands) {
        return operands.condition()
                .test(BigInteger.valueOf(Set.copyOf(operands.withoutExcepted()).size()));
    }

    static boolean cardinality(Operands operands) {
        List<BigInteger> values = operands.numbers("values");
        List<Predicate<BigInteger>> occurs = operands.ranges("occurs", values.size());
        Map<BigInteger, Long> counts =
                operands.list().stream().collect(Collectors.groupingBy(value -> value, Collectors.counting()));
        boolean closed = operands.element.only("values").attribute("closed").equals("true");
        return (!closed || Set.copyOf(values).containsAll(counts.keySet()))
                && IntStream.range(0, values.size())
                        .allMatch(index ->
                                occurs.get(index).test(BigInteger.valueOf(counts.getOrDefault(values.get(index), 0L))));
    }

    /** Each longest run of a listed value has an allowed width, and the patterns are the allowed changes of value. */
    static boolean stretch(Operands operands) {
        List<BigInteger> list = operands.list();
        List<BigInteger> values = operands.numbers("values");
        List<Predicate<BigInteger>> widths = operands.ranges("widths", values.size());
        Set<List<BigInteger>> patterns =
                operands.element.has("patterns") ? Set.copyOf(operands.rows("patterns")) : null;
        int start = 0;
        for (int end = 1; end <= list.size(); end++) {
            if (end == list.size() || !list.get(end).equals(list.get(start))) {
                int index = values.indexOf(list.get(start));
                if ((index >= 0 && !widths.get(index).test(BigInteger.valueOf((long) end - start)))
                        || (patterns != null
                                && end < list.size()
                                && !patterns.contains(list.subList(end - 1, end + 1)))) {
                    return false;
                }
                start = end;
            }
        }
        return true;
    }
}
