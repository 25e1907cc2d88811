package org.whittle.reductions.internal.clauses;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.reductions.internal.gadget.GadgetSpecification;

/** Rewrites a formula with soft clauses of positive weight and of a gadget's width only, keeping its best assignments. */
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
            int[] literals = clause.literals();
            if (clause.hard()) {
                hard.add(widened(literals, gadget.width()));
            } else if (clause.weight() > 0) {
                clauses.add(Clauses.soft(clause.weight(), widened(literals, gadget.width())));
            } else if (clause.weight() < 0) {
                otherClauses(literals)
                        .forEach(other -> clauses.add(Clauses.soft(-clause.weight(), widened(other, gadget.width()))));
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
                    + MOST_GADGET_VARIABLES + "; the problem 'maxsat' needs far fewer");
        }
        hard.forEach(literals -> clauses.add(Clauses.soft(hardWeight.longValueExact(), literals)));
        return new Clauses(source.variables(), clauses);
    }

    private static int[] widened(int[] literals, int width) {
        return IntStream.range(0, width)
                .map(index -> literals[Math.min(index, literals.length - 1)])
                .toArray();
    }

    /**
     * The clauses on the same variables with other signs. Exactly one clause of all signs fails, so these lose one when the given
     * one holds, and none when it fails. A tautology always holds, and needs none.
     */
    private static Stream<int[]> otherClauses(int[] given) {
        int[] literals = Arrays.stream(given).distinct().toArray();
        boolean isTautology = Arrays.stream(literals).map(Math::abs).distinct().count() < literals.length;
        return IntStream.iterate(isTautology ? 0 : (1 << literals.length) - 1, signs -> signs > 0, signs -> signs - 1)
                .mapToObj(signs -> IntStream.range(0, literals.length)
                        .map(index ->
                                (signs >> (literals.length - 1 - index) & 1) == 1 ? -literals[index] : literals[index])
                        .toArray());
    }
}
