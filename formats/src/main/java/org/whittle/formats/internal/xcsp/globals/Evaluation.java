package org.whittle.formats.internal.xcsp.globals;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.formats.internal.xcsp.expressions.ExactValue;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.Operator;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Statements;
import org.whittle.formats.internal.xcsp.syntax.Template;
import org.whittle.formats.internal.xcsp.syntax.TupleList;

/**
 * Evaluates some statements of an XCSP3 file on one assignment, with integers of any size. A constraint that {@link Globals}
 * rewrites is evaluated in that form, so it means the same whether it is tabulated or carried along. The other kinds follow
 * Boussemart, Lecoutre, Audemard and Piette, "XCSP3-core: a format for representing constraint satisfaction/optimization
 * problems".
 */
public final class Evaluation implements Statements.Visitor, Globals.Sink {
    private final long[] assignment;
    private final BitSet wanted;
    private final Map<String, TupleList> tupleLists = new HashMap<>();
    private final Automata automata = new Automata();
    private int statement = -1;
    private String description = "";
    private @Nullable String violated;

    /** The assignment has each variable's integer, or the code of its symbol; the bit set has the numbers of the statements. */
    public Evaluation(long[] assignment, BitSet wanted) {
        this.assignment = assignment;
        this.wanted = wanted;
    }

    /** In words, the first statement that does not hold. */
    public Optional<String> firstViolation() {
        return Optional.ofNullable(violated);
    }

    @Override
    public void statement(Element element, String name) {
        statement++;
        description = "the " + name + " on line " + element.line();
    }

    @Override
    public void constraint(Template template) {
        if (violated != null || !wanted.get(statement)) {
            return;
        }
        Globals globals = new Globals(template, this);
        try {
            if (template.element.name().equals("intension")) {
                require(template.function());
            } else if (globals.isCovered()) {
                globals.post();
            } else {
                expect(holds(new Operands(template, assignment)));
            }
        } catch (Operator.Undefined zeroDivisor) {
            expect(false);
        }
    }

    @Override
    public void require(Expression condition) {
        expect(ExactValue.holds(condition, assignment));
    }

    /** A list is quicker to evaluate whole than pair by pair. */
    @Override
    public boolean areTooMany(long more) {
        return true;
    }

    private void expect(boolean holds) {
        if (!holds) {
            violated = description;
        }
    }

    private boolean holds(Operands operands) {
        return switch (operands.element.name()) {
            case "extension" -> extension(operands.template);
            case "regular" -> automata.regular(operands);
            case "mdd" -> automata.mdd(operands);
            case "allDifferent" -> ComparisonConstraints.allDifferent(operands);
            case "allEqual" -> ComparisonConstraints.allEqual(operands);
            case "lex" -> ComparisonConstraints.lex(operands);
            case "precedence" -> ComparisonConstraints.precedence(operands);
            case "nValues" -> CountingConstraints.nValues(operands);
            case "cardinality" -> CountingConstraints.cardinality(operands);
            case "stretch" -> CountingConstraints.stretch(operands);
            case "minimum", "maximum" -> ConnectionConstraints.extremum(operands);
            case "minimumArg", "maximumArg" -> ConnectionConstraints.extremumArg(operands);
            case "element" -> ConnectionConstraints.element(operands);
            case "channel" -> ConnectionConstraints.channel(operands);
            case "noOverlap" -> PackingConstraints.noOverlap(operands);
            case "cumulative" -> PackingConstraints.cumulative(operands);
            case "binPacking" -> PackingConstraints.binPacking(operands);
            case "knapsack" -> PackingConstraints.knapsack(operands);
            case "flow" -> GraphConstraints.flow(operands);
            case "circuit" -> GraphConstraints.circuit(operands);
            default -> throw new IllegalStateException(operands.element.name() + " was read, but has no evaluation");
        };
    }

    private boolean extension(Template template) {
        Element table = template.table();
        TupleList tuples = tupleLists.computeIfAbsent(
                table.text(), text -> TupleList.parenthesised(text, template.declarations.symbols(), Deadline.none()));
        return table.name().equals("supports")
                == tuples.contains(template.list("list").stream()
                        .mapToLong(item -> item.evaluate(assignment))
                        .toArray());
    }
}
