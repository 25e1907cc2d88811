package org.whittle.reductions.internal.clauses;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.reductions.internal.gadget.GadgetSpecification;

/** Rewrites a Max 2-SAT formula with soft clauses of positive weight and two literals only, keeping its best assignments. */
final class PositiveWeights {
    private static final long MOST_GADGET_VARIABLES = Math.min(2_000_000, Limits.VARIABLES);

    private PositiveWeights() {}

    /** Throws {@link InputException}, with the size, if the gadget would be too large. */
    static Clauses of(Clauses source, GadgetSpecification gadget) {
        List<Clause> clauses = new ArrayList<>();
        List<int[]> hard = new ArrayList<>();
        for (Clause clause : source.list()) {
            if (clause.literals().length == 0) {
                continue;
            }
            int p = clause.literals()[0];
            int q = clause.literals()[clause.literals().length - 1];
            if (clause.hard()) {
                hard.add(new int[] {p, q});
            } else if (clause.weight() > 0) {
                clauses.add(Clauses.soft(clause.weight(), p, q));
            } else if (clause.weight() < 0 && p != -q) {
                // Of the three other clauses on p and q, all hold when this one fails, and otherwise two.
                clauses.add(Clauses.soft(-clause.weight(), -p, -q));
                if (p != q) {
                    clauses.add(Clauses.soft(-clause.weight(), -p, q));
                    clauses.add(Clauses.soft(-clause.weight(), p, -q));
                }
            }
        }
        BigInteger soft = clauses.stream()
                .map(clause -> BigInteger.valueOf(clause.weight()))
                .reduce(BigInteger.ZERO, BigInteger::add);
        // One hard clause outweighs all the soft ones together.
        BigInteger hardWeight = soft.add(BigInteger.ONE);
        int perVariable = gadget.variable().size();
        GadgetSpecification.Chain chain = gadget.chain();
        int perWeight = Math.max(gadget.clause().size(), chain == null ? 1 : chain.times());
        BigInteger size = hardWeight
                .multiply(BigInteger.valueOf(hard.size()))
                .add(soft)
                .multiply(BigInteger.valueOf(perWeight))
                .add(BigInteger.valueOf((long) perVariable * source.variables()));
        if (size.compareTo(BigInteger.valueOf(MOST_GADGET_VARIABLES)) > 0) {
            throw new InputException("the gadget would have " + size + " variables (" + perVariable + " per Boolean, "
                    + perWeight + " per unit of weight"
                    + (hard.isEmpty() ? "" : ", a hard clause weighing " + hardWeight) + "), past the limit of "
                    + MOST_GADGET_VARIABLES + (MOST_GADGET_VARIABLES == Limits.VARIABLES ? Limits.MORE_HEAP : ""));
        }
        hard.forEach(literals -> clauses.add(Clauses.soft(hardWeight.longValueExact(), literals)));
        return new Clauses(source.variables(), clauses);
    }
}
