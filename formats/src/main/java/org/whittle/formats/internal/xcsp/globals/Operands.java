package org.whittle.formats.internal.xcsp.globals;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.xcsp.expressions.ExactValue;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Template;

/** The parts of one global constraint, as the numbers that they stand for under an assignment. */
final class Operands {
    final Template template;
    final Element element;
    private final long[] assignment;

    Operands(Template template, long[] assignment) {
        this.template = template;
        this.element = template.element;
        this.assignment = assignment;
    }

    private List<BigInteger> values(List<Expression> items) {
        return items.stream().map(item -> ExactValue.number(item, assignment)).toList();
    }

    List<BigInteger> list() {
        return values(template.mainList());
    }

    /** Each {@code <list>} of a constraint that may have several. */
    List<List<BigInteger>> lists() {
        return element.children().isEmpty()
                ? List.of(list())
                : element.all("list").stream()
                        .map(list -> values(template.items(list.text())))
                        .toList();
    }

    List<BigInteger> numbers(String part) {
        return values(template.list(part));
    }

    /** A part that must have so many numbers. */
    List<BigInteger> numbers(String part, int count) {
        return counted(part, numbers(part), count);
    }

    BigInteger number(String part) {
        return numbers(part, 1).get(0);
    }

    /** The sum of the list's items, each times its number in the given part. */
    BigInteger weightedSum(String part) {
        List<BigInteger> list = list();
        List<BigInteger> weights = numbers(part, list.size());
        return IntStream.range(0, list.size())
                .mapToObj(index -> list.get(index).multiply(weights.get(index)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** A matrix, or a sequence of tuples of one length. */
    List<List<BigInteger>> rows(String part) {
        return element.only(part).text().isEmpty()
                ? List.of()
                : rectangular(template.rows(part).stream().map(this::values).toList());
    }

    static List<List<BigInteger>> rectangular(List<List<BigInteger>> rows) {
        if (rows.stream().map(List::size).distinct().count() > 1) {
            throw new InputException("its lists or rows differ in length");
        }
        return rows;
    }

    static <T> List<T> counted(String part, List<T> items, int count) {
        if (items.size() != count) {
            throw new InputException(
                    "its <" + part + "> has " + Words.count(items.size(), "item") + ", and needs " + count);
        }
        return items;
    }

    /** The index of the first item of the list at this position. */
    BigInteger startIndex(int position) {
        return BigInteger.valueOf(
                element.children().isEmpty()
                        ? 0
                        : element.all("list").get(position).integer("startIndex", 0));
    }

    /** The position that an index names in a list of this size, or -1. */
    static int position(BigInteger index, BigInteger start, int size) {
        BigInteger position = index.subtract(start);
        return position.signum() >= 0 && position.compareTo(BigInteger.valueOf(size)) < 0 ? position.intValue() : -1;
    }

    Predicate<BigInteger> condition() {
        return condition(element.only("condition").text());
    }

    /** A condition such as {@code (le,5)}. */
    Predicate<BigInteger> condition(String text) {
        return value -> ExactValue.holds(Globals.condition(template, text, ExactValue.constant(value)), assignment);
    }

    /** Whether a number is one of the numbers, or in one of the sets and ranges, that a text lists. */
    Predicate<BigInteger> memberOf(String text) {
        return memberOf(template.collections(text));
    }

    private Predicate<BigInteger> memberOf(List<Expression> collections) {
        return value -> ExactValue.holds(Expression.member(ExactValue.constant(value), collections), assignment);
    }

    /** A test for each number or range of a part, which must have so many. */
    List<Predicate<BigInteger>> ranges(String part, int count) {
        return counted(part, template.collections(element.only(part).text()), count).stream()
                .map(range -> memberOf(List.of(range)))
                .toList();
    }

    /** The items of the list that {@code <except>} does not name. */
    List<BigInteger> withoutExcepted() {
        return element.has("except")
                ? list().stream()
                        .filter(memberOf(element.only("except").text()).negate())
                        .toList()
                : list();
    }
}
