package org.whittle.formats.internal.xcsp.globals;

import static org.whittle.formats.internal.xcsp.expressions.Expression.call;
import static org.whittle.formats.internal.xcsp.expressions.Expression.member;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.Operator;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Template;

/** Rewrites XCSP3's global constraints as expressions: on pairs where the constraint decomposes, otherwise as one. */
public final class Globals {
    private static final Pattern CONDITION = Pattern.compile("\\(\\s*(\\w+)\\s*,(.*)\\)", Pattern.DOTALL);

    private final Template template;
    private final Element element;
    private final Sink constraints;
    private @Nullable List<Expression> mainList;

    /** Receives the conditions that a constraint is rewritten as. */
    public interface Sink {
        void require(Expression condition);

        /** Whether a decomposition into so many more conditions is unwelcome. */
        boolean areTooMany(long more);

        /** Requires a condition of every two items. */
        default <T> void requireOfPairs(List<T> items, BiFunction<T, T, Expression> condition) {
            for (int first = 0; first < items.size(); first++) {
                for (int second = first + 1; second < items.size(); second++) {
                    require(condition.apply(items.get(first), items.get(second)));
                }
            }
        }
    }

    public Globals(Template template, Sink constraints) {
        this.template = template;
        this.element = template.element;
        this.constraints = constraints;
    }

    /** Whether the constraint is of a kind and a form that is rewritten here. The others can only be carried along. */
    public boolean isCovered() {
        return switch (element.name()) {
            case "sum", "count", "clause", "instantiation", "ordered" -> true;
            case "allDifferent" -> element.has("matrix") || element.all("list").size() > 1 || hasFewPairs(mainList());
            case "allEqual" -> !element.has("except") && element.all("list").size() <= 1 && hasFewPairs(mainList());
            case "minimum", "maximum" -> !element.has("index");
            case "noOverlap" -> !hasSeveralDimensions(element);
            case "element" ->
                !element.has("matrix")
                        && element.all("index").stream()
                                .allMatch(index -> index.attribute("rank").matches("|any"));
            case "channel" ->
                !element.has("value")
                        && element.all("list").stream()
                                        .map(list -> template.items(list.text()).size())
                                        .distinct()
                                        .count()
                                <= 1;
            default -> false;
        };
    }

    /** Whether a {@code <noOverlap>} is on boxes. One of its two parts may be a compact matrix, which looks like a list. */
    static boolean hasSeveralDimensions(Element noOverlap) {
        return noOverlap.only("origins").text().startsWith("(")
                || noOverlap.only("lengths").text().startsWith("(");
    }

    private List<Expression> mainList() {
        if (mainList == null) {
            mainList = template.mainList();
        }
        return mainList;
    }

    private boolean hasFewPairs(List<Expression> items) {
        return !constraints.areTooMany((long) items.size() * (items.size() - 1) / 2);
    }

    /** Adds the constraint, and says whether it was decomposed. */
    public boolean post() {
        switch (element.name()) {
            case "allDifferent" -> allDifferent();
            case "allEqual" -> {
                element.allowOnly("list");
                constraints.requireOfPairs(mainList(), (a, b) -> call(Operator.EQ, a, b));
            }
            case "ordered" -> ordered();
            case "channel" -> channel();
            case "noOverlap" -> noOverlap();
            case "instantiation" -> {
                element.allowOnly("list", "values");
                zip(Operator.EQ, template.list("list"), template.list("values")).forEach(constraints::require);
                return false;
            }
            default -> {
                constraints.require(asOneExpression());
                return false;
            }
        }
        return true;
    }

    private Expression asOneExpression() {
        return switch (element.name()) {
            case "sum" -> {
                element.allowOnly("list", "coeffs", "condition");
                List<Expression> terms = template.list("list");
                yield condition(fold(
                        Operator.ADD,
                        element.has("coeffs") ? zip(Operator.MUL, terms, template.list("coeffs")) : terms));
            }
            case "minimum", "maximum" -> {
                element.allowOnly("list", "condition");
                yield condition(
                        fold(element.name().equals("minimum") ? Operator.MIN : Operator.MAX, template.list("list")));
            }
            case "count" -> {
                element.allowOnly("list", "values", "condition");
                List<Expression> values =
                        template.collections(element.only("values").text());
                yield condition(fold(
                        Operator.ADD,
                        template.list("list").stream()
                                .map(item -> member(item, values))
                                .toList()));
            }
            case "clause" -> {
                element.allowOnly("list");
                yield fold(Operator.OR, mainList());
            }
            case "element" -> element();
            default -> throw new IllegalStateException(element.name() + " is not covered");
        };
    }

    private void allDifferent() {
        if (element.all("list").size() > 1) {
            differentLists();
            return;
        }
        element.allowOnly(element.has("matrix") ? "matrix" : "list", "except");
        List<Expression> except = element.has("except")
                ? template.collections(element.only("except").text())
                : List.of();
        List<List<Expression>> groups =
                new ArrayList<>(element.has("matrix") ? template.rows("matrix") : List.of(mainList()));
        if (element.has("matrix")) {
            List<List<Expression>> rows = List.copyOf(groups);
            if (rows.stream().map(List::size).distinct().count() != 1) {
                throw new InputException("the rows of its matrix differ in length");
            }
            IntStream.range(0, rows.get(0).size())
                    .forEach(column ->
                            groups.add(rows.stream().map(row -> row.get(column)).toList()));
        }
        for (List<Expression> group : groups) {
            constraints.requireOfPairs(
                    group,
                    (a, b) -> except.isEmpty()
                            ? call(Operator.NE, a, b)
                            : call(Operator.OR, call(Operator.NE, a, b), member(a, except)));
        }
    }

    /** Every two lists differ somewhere, unless they are one of the excepted tuples. */
    private void differentLists() {
        element.allowOnly("list", "except");
        List<List<Expression>> except = element.has("except") ? template.rows("except") : List.of();
        constraints.requireOfPairs(
                element.all("list").stream()
                        .map(list -> template.items(list.text()))
                        .toList(),
                (a, b) -> {
                    List<Expression> ways = new ArrayList<>(zip(Operator.NE, a, b));
                    except.forEach(tuple -> ways.add(fold(Operator.AND, zip(Operator.EQ, a, tuple))));
                    return fold(Operator.OR, ways);
                });
    }

    private void ordered() {
        element.allowOnly("list", "lengths", "operator");
        List<Expression> items = template.list("list");
        List<Expression> before = items.subList(0, Math.max(0, items.size() - 1));
        zip(
                        Operator.comparison(element.only("operator").text()),
                        element.has("lengths") ? zip(Operator.ADD, before, template.list("lengths")) : before,
                        items.subList(Math.min(1, items.size()), items.size()))
                .forEach(constraints::require);
    }

    /** {@code x[i] = j} exactly when {@code y[j] = i}; with one list, {@code y} is {@code x}. */
    private void channel() {
        element.allowOnly("list");
        List<Element> lists = element.children().isEmpty() ? List.of(element) : element.children();
        Element last = lists.get(lists.size() - 1);
        List<Expression> xs = template.items(lists.get(0).text());
        List<Expression> ys = template.items(last.text());
        if (lists.size() > 2) {
            throw new InputException("it has one list or two");
        }
        Limits.checkCount((long) xs.size() * ys.size(), Limits.CONSTRAINTS, "constraints");
        List<Expression> xIndices = indices(lists.get(0), xs.size());
        List<Expression> yIndices = indices(last, ys.size());
        for (int i = 0; i < xs.size(); i++) {
            constraints.require(member(xs.get(i), yIndices));
            constraints.require(member(ys.get(i), xIndices));
            for (int j = 0; j < ys.size(); j++) {
                constraints.require(call(
                        Operator.IFF,
                        call(Operator.EQ, xs.get(i), yIndices.get(j)),
                        call(Operator.EQ, ys.get(j), xIndices.get(i))));
            }
        }
    }

    private void noOverlap() {
        element.allowOnly("origins", "lengths");

        boolean zeroIgnored = !element.attribute("zeroIgnored").equals("false");
        Expression zero = new Expression.Constant(0);
        constraints.requireOfPairs(
                zip(Operator.ADD, template.list("origins"), template.list("lengths")), (end, otherEnd) -> {
                    Expression[] task = ((Expression.Call) end).operands();
                    Expression[] other = ((Expression.Call) otherEnd).operands();
                    Expression apart =
                            call(Operator.OR, call(Operator.LE, end, other[0]), call(Operator.LE, otherEnd, task[0]));
                    return zeroIgnored ? call(Operator.OR, apart, member(zero, List.of(task[1], other[1]))) : apart;
                });
    }

    private Expression element() {
        element.allowOnly("list", "index", element.has("value") ? "value" : "condition");
        List<Expression> items = template.list("list");
        List<Expression> positions = indices(element.only("list"), items.size());
        List<Expression> cases = new ArrayList<>();
        for (int position = 0; position < items.size(); position++) {
            Expression holds = element.has("value")
                    ? call(
                            Operator.EQ,
                            items.get(position),
                            template.expression(element.only("value").text()))
                    : condition(items.get(position));
            if (element.has("index")) {
                Element index = element.only("index");

                holds = call(
                        Operator.AND,
                        holds,
                        call(Operator.EQ, template.expression(index.text()), positions.get(position)));
            }
            cases.add(holds);
        }
        return fold(Operator.OR, cases);
    }

    private Expression condition(Expression value) {
        return condition(template, element.only("condition").text(), value);
    }

    /** Applies a condition such as {@code (le,5)} to a value. */
    static Expression condition(Template template, String text, Expression value) {
        Matcher parts = CONDITION.matcher(text);
        if (!parts.matches()) {
            throw new InputException("expected a condition such as (le,5)");
        }
        Operator operator = Operator.named(parts.group(1));
        if (operator != Operator.IN && operator != Operator.NOTIN) {
            return call(Operator.comparison(parts.group(1)), value, template.expression(parts.group(2)));
        }
        Expression inside = member(value, template.collections(parts.group(2)));
        return operator == Operator.IN ? inside : call(Operator.NOT, inside);
    }

    private static List<Expression> indices(Element list, int size) {
        long start = list.integer("startIndex", 0);
        return LongStream.range(0, size)
                .<Expression>mapToObj(index -> new Expression.Constant(start + index))
                .toList();
    }

    public static Expression fold(Operator operator, List<Expression> operands) {
        return call(operator, operands.toArray(Expression[]::new));
    }

    public static List<Expression> zip(Operator operator, List<Expression> left, List<Expression> right) {
        if (left.size() != right.size()) {
            throw new InputException(
                    "a list of " + right.size() + " stands where one of " + left.size() + " is needed");
        }
        return IntStream.range(0, left.size())
                .mapToObj(index -> call(operator, left.get(index), right.get(index)))
                .toList();
    }
}
