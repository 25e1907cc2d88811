package org.whittle.formats.internal.xcsp.globals;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.xcsp.syntax.Element;

/** Evaluates the global constraints that connect the items of a list with their indices. An index outside the list is false. */
final class ConnectionConstraints {
    private ConnectionConstraints() {}

    /** {@code minimum} or {@code maximum} with an {@code <index>}. */
    static boolean extremum(Operands operands) {
        List<BigInteger> list = operands.list();
        BigInteger extremum = extremumOf(operands, list);
        return (!operands.element.has("condition") || operands.condition().test(extremum))
                && indices(operands, list, extremum::equals, operands.element.only("index"))
                        .contains(operands.number("index"));
    }

    static boolean extremumArg(Operands operands) {
        List<BigInteger> list = operands.list();
        return indices(operands, list, extremumOf(operands, list)::equals, operands.element).stream()
                .anyMatch(operands.condition());
    }

    private static BigInteger extremumOf(Operands operands, List<BigInteger> list) {
        if (list.isEmpty()) {
            throw new InputException("its list is empty");
        }
        return operands.element.name().startsWith("minimum") ? Collections.min(list) : Collections.max(list);
    }

    /** The indices of the items that pass a test: all of them, or the first or last if the element has that {@code rank}. */
    private static List<BigInteger> indices(
            Operands operands, List<BigInteger> list, Predicate<BigInteger> test, Element ranked) {
        List<BigInteger> indices = IntStream.range(0, list.size())
                .filter(position -> test.test(list.get(position)))
                .mapToObj(position -> operands.startIndex(0).add(BigInteger.valueOf(position)))
                .toList();
        return switch (ranked.attribute("rank")) {
            case "", "any" -> indices;
            case "first" -> indices.subList(0, Math.min(1, indices.size()));
            case "last" -> indices.subList(Math.max(0, indices.size() - 1), indices.size());
            default ->
                throw new InputException("rank is any, first or last, not " + Source.quote(ranked.attribute("rank")));
        };
    }

    static boolean element(Operands operands) {
        Element element = operands.element;
        element.allowOnly(
                element.has("matrix") ? "matrix" : "list", "index", element.has("value") ? "value" : "condition");
        Predicate<BigInteger> test = element.has("value") ? operands.number("value")::equals : operands.condition();
        if (!element.has("matrix")) {
            return indices(operands, operands.list(), test, element.only("index"))
                    .contains(operands.number("index"));
        } else if (!element.only("index").attribute("rank").matches("|any")) {
            throw new InputException("an index into a matrix has no rank");
        }
        Element matrix = element.only("matrix");
        List<List<BigInteger>> rows = operands.rows("matrix");
        List<BigInteger> index = operands.numbers("index", 2);
        int row = Operands.position(index.get(0), BigInteger.valueOf(matrix.integer("startRowIndex", 0)), rows.size());
        int column = row < 0
                ? -1
                : Operands.position(
                        index.get(1),
                        BigInteger.valueOf(matrix.integer("startColIndex", 0)),
                        rows.get(row).size());
        return column >= 0 && test.test(rows.get(row).get(column));
    }

    /** With a {@code <value>}, that is the index of the only 1. With a longer second list, x[i] = j implies y[j] = i. */
    static boolean channel(Operands operands) {
        if (operands.element.has("value")) {
            return indices(operands, operands.list(), BigInteger.ONE::equals, operands.element)
                    .equals(List.of(operands.number("value")));
        }
        List<List<BigInteger>> lists = operands.lists();
        if (lists.size() != 2 || lists.get(0).size() > lists.get(1).size()) {
            throw new InputException("it has one list, or two of which the first is not the longer");
        }
        return IntStream.range(0, lists.get(0).size()).allMatch(i -> {
            int j = Operands.position(
                    lists.get(0).get(i), operands.startIndex(1), lists.get(1).size());
            return j >= 0
                    && Operands.position(
                                    lists.get(1).get(j),
                                    operands.startIndex(0),
                                    lists.get(0).size())
                            == i;
        });
    }
}
