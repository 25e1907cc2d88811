package org.whittle.formats.internal.xcsp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.internal.network.CarriedConstraints;
import org.whittle.core.internal.network.SafeDirection;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.xcsp.expressions.ExactValue;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.Monotonicity;
import org.whittle.formats.internal.xcsp.expressions.Operator;
import org.whittle.formats.internal.xcsp.globals.Globals;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Symbols;
import org.whittle.formats.internal.xcsp.syntax.Template;

/** Reads {@code <objectives>}. A change that makes none of them worse keeps the optimum, however they are combined. */
final class Objectives {
    private final Map<Integer, SafeDirection> directions = new TreeMap<>();
    private final List<Function<long[], BigInteger>> values = new ArrayList<>();
    private final IntFunction<Domain> domains;
    private final Monotonicity monotonicity;
    private int count;
    private int line;

    Objectives(IntFunction<Domain> domains, Symbols symbols) {
        this.domains = domains;
        this.monotonicity = new Monotonicity(x -> symbols.range(domains.apply(x)), directions);
    }

    void add(Template template) {
        Element objective = template.element;
        if (!objective.name().matches("minimize|maximize")) {
            throw new InputException("<" + objective.name() + "> inside <objectives> is not supported");
        }
        line = count++ == 0 ? objective.line() : line;
        objective.allowOnly("list", "coeffs");
        List<Expression> terms = objective.has("coeffs")
                ? Globals.zip(Operator.MUL, template.mainList(), template.list("coeffs"))
                : template.mainList();
        SafeDirection way = objective.name().equals("minimize") ? SafeDirection.DOWN : SafeDirection.UP;
        switch (objective.attribute("type")) {
            case "", "expression" -> {
                if (terms.size() != 1) {
                    throw new InputException("an objective with no type is one expression");
                }
                keep(terms.get(0), way);
            }
            case "sum" -> keep(Globals.fold(Operator.ADD, terms), way);
            case "product" -> keep(Globals.fold(Operator.MUL, terms), way);
            case "minimum" -> keep(Globals.fold(Operator.MIN, terms), way);
            case "maximum" -> keep(Globals.fold(Operator.MAX, terms), way);
            case "lex" -> terms.forEach(term -> monotonicity.keep(term, way));
            case "nValues" -> {
                terms.forEach(term -> monotonicity.keep(term, SafeDirection.HELD));
                values.add(solution -> BigInteger.valueOf(terms.stream()
                        .map(term -> ExactValue.number(term, solution))
                        .distinct()
                        .count()));
            }
            default ->
                throw new InputException(
                        "an objective of type " + Source.quote(objective.attribute("type")) + " is not supported");
        }
    }

    private void keep(Expression value, SafeDirection way) {
        monotonicity.keep(value, way);
        values.add(solution -> ExactValue.number(value, solution));
    }

    boolean isEmpty() {
        return count == 0;
    }

    CarriedConstraints.Item item() {
        directions.replaceAll((x, direction) -> domains.apply(x).isSymbolic() ? SafeDirection.HELD : direction);
        return CarriedConstraints.Item.of("the objective on line " + line, directions);
    }

    /** The value on the integers of a solution; null unless there is one objective, and it is one number. */
    @Nullable
    Function<long[], BigInteger> single() {
        return count == 1 && values.size() == 1 ? values.get(0) : null;
    }
}
