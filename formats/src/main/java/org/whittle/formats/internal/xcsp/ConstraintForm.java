package org.whittle.formats.internal.xcsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.SafeDirection;
import org.whittle.formats.internal.Tabulation;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.Monotonicity;
import org.whittle.formats.internal.xcsp.expressions.Satisfying;
import org.whittle.formats.internal.xcsp.syntax.Symbols;
import org.whittle.formats.internal.xcsp.syntax.TupleList;

/**
 * A constraint apart from its scope: a table or an expression whose variables are numbered by first occurrence, with their
 * domains. Constraints of equal form are tabulated once, and share the table.
 */
record ConstraintForm(@Nullable TupleList tuples, boolean allowed, List<Expression> terms, List<Domain> domains) {
    /** Whether it is tabulated by trying assignments, and not by listing the tuples that its file gives. */
    boolean isTried() {
        return tuples == null || !allowed;
    }

    double assignments() {
        return domains.stream().mapToDouble(Domain::size).reduce(1, (a, b) -> a * b);
    }

    boolean isWidePair() {
        return domains.size() == 2
                && Relation.isWide(domains.get(0).size(), domains.get(1).size());
    }

    /** The memory of a matrix, if the constraint is binary. */
    long binaryBytes() {
        return domains.size() == 2
                ? Relation.bytes(domains.get(0).size(), domains.get(1).size())
                : 0;
    }

    /** The tuples that are allowed, or for a table of conflicts those that are not. */
    Tabulation.Boxes boxes(Symbols symbols, Deadline deadline) {
        return boxes(symbols, tried -> deadline.check("reading"));
    }

    /** {@code effort} hears of the tuples that are tried. */
    Tabulation.Boxes boxes(Symbols symbols, IntConsumer effort) {
        return tuples != null
                ? tuples.over(terms, domains)
                : Satisfying.boxes(
                        terms.get(0), domains.stream().map(symbols::codes).toArray(long[][]::new), effort);
    }

    /** The number of tuples in the boxes; one that is in several counts each time. */
    double countListed(Symbols symbols, Deadline deadline) {
        double[] count = {0};
        boxes(symbols, deadline).forEach((from, to) -> {
            double volume = 1;
            for (int position = 0; position < from.length; position++) {
                volume *= Math.max(0, to[position] - from[position]);
            }
            count[0] += volume;
        });
        return count[0];
    }

    /** For each position, the changes that cannot break the constraint. */
    Map<Integer, SafeDirection> directions(Symbols symbols) {
        Map<Integer, SafeDirection> directions = new HashMap<>();
        Monotonicity monotonicity = new Monotonicity(position -> symbols.range(domains.get(position)), directions);
        if (tuples == null && domains.stream().noneMatch(Domain::isSymbolic)) {
            monotonicity.keepTrue(terms.get(0));
        } else {
            terms.forEach(term -> monotonicity.keep(term, SafeDirection.HELD));
        }
        return directions;
    }
}
