package org.whittle.formats.internal.xcsp.globals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.Operator;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Scopes;
import org.whittle.formats.internal.xcsp.syntax.Template;

/** Evaluates the global constraints that compare the items of lists with each other. */
final class ComparisonConstraints {
    private ComparisonConstraints() {}

    static boolean allDifferent(Operands operands) {
        List<BigInteger> values = operands.withoutExcepted();
        return Set.copyOf(values).size() == values.size();
    }

    /** The items that are not excepted are equal; with several lists, the lists that are not excepted. */
    static boolean allEqual(Operands operands) {
        if (operands.element.all("list").size() <= 1) {
            return Set.copyOf(operands.withoutExcepted()).size() <= 1;
        }
        Set<List<BigInteger>> lists = new HashSet<>(Operands.rectangular(operands.lists()));
        if (operands.element.has("except")) {
            operands.rows("except").forEach(lists::remove);
        }
        return lists.size() <= 1;
    }

    /** The lists are in lexicographic order; of a matrix, both the rows and the columns. */
    static boolean lex(Operands operands) {
        Operator operator =
                Operator.comparison(operands.element.only("operator").text());
        if (!operands.element.has("matrix")) {
            return areOrdered(Operands.rectangular(operands.lists()), operator);
        }
        operands.element.allowOnly("matrix", "operator");
        List<List<BigInteger>> rows = operands.rows("matrix");
        List<List<BigInteger>> columns = IntStream.range(
                        0, rows.isEmpty() ? 0 : rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
        return areOrdered(rows, operator) && areOrdered(columns, operator);
    }

    private static boolean areOrdered(List<List<BigInteger>> lists, Operator operator) {
        return IntStream.range(1, lists.size()).allMatch(index -> {
            int order = Arrays.compare(
                    lists.get(index - 1).toArray(BigInteger[]::new),
                    lists.get(index).toArray(BigInteger[]::new));
            return Expression.call(operator, new Expression.Constant(order), new Expression.Constant(0))
                            .evaluate(new long[0])
                    != 0;
        });
    }

    /** Each of the values first occurs after the one before it. By default they are those of the declared domains. */
    static boolean precedence(Operands operands) {
        Element element = operands.element;
        List<BigInteger> list = operands.list();
        List<BigInteger> values =
                element.has("values") ? operands.numbers("values") : declaredValues(operands.template);
        Map<BigInteger, Integer> first = new HashMap<>();
        IntStream.range(0, list.size()).forEach(position -> first.putIfAbsent(list.get(position), position));
        boolean covered = Stream.concat(Stream.of(element), element.all("values").stream())
                .anyMatch(part -> part.attribute("covered").equals("true"));
        return (!covered || first.keySet().containsAll(values))
                && IntStream.range(1, values.size())
                        .allMatch(index -> !first.containsKey(values.get(index))
                                || first.getOrDefault(values.get(index - 1), list.size())
                                        < first.getOrDefault(values.get(index), 0));
    }

    private static List<BigInteger> declaredValues(Template template) {
        if (!template.mainList().stream()
                .allMatch(item -> item instanceof Expression.Variable variable
                        && !template.declarations.domain(variable.index()).isSymbolic())) {
            throw new InputException("it needs <values>, unless its list holds only integer variables");
        }
        return Arrays.stream(Scopes.of(template))
                .mapToObj(template.declarations::domain)
                .distinct()
                .flatMapToInt(domain -> IntStream.range(0, domain.size()).map(domain::value))
                .sorted()
                .distinct()
                .mapToObj(BigInteger::valueOf)
                .toList();
    }
}
