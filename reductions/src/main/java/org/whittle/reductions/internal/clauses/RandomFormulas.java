package org.whittle.reductions.internal.clauses;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.reductions.internal.SourceProblem;

/** Draws random formulas from a seed. */
public final class RandomFormulas {
    private RandomFormulas() {}

    /** Clauses of two distinct variables with weight 1, the usual random model. */
    public static Clauses maxTwoSat(int variables, int clauses, RandomGenerator random) {
        return new Clauses(
                variables,
                Stream.generate(() -> Clauses.soft(
                                1,
                                random.ints(1, variables + 1)
                                        .distinct()
                                        .limit(Math.min(2, variables))
                                        .map(variable -> random.nextBoolean() ? variable : -variable)
                                        .toArray()))
                        .limit(clauses)
                        .toList());
    }

    /** Unless all clauses are hard, one formula in four has weights, and now and then a hard clause. A size of 0 is drawn. */
    static Clauses small(
            int first, int second, int mostClauses, IntSupplier width, boolean allHard, RandomGenerator random) {
        int variables = SourceProblem.sizeOr(first, 5, random);
        boolean weighted = random.nextInt(4) == 0;
        List<Clause> clauses = new ArrayList<>();
        for (int count = SourceProblem.sizeOr(second, mostClauses, random); count > 0; count--) {
            int[] literals = literals(width.getAsInt(), variables, random);
            boolean hard = allHard || (weighted && random.nextInt(12) == 0);
            clauses.add(hard ? Clauses.hard(literals) : Clauses.soft(weighted ? random.nextInt(-1, 4) : 1, literals));
        }
        return new Clauses(variables, clauses);
    }

    /** Up to so many distinct literals, among which a variable may have both signs. */
    public static int[] literals(int count, int variables, RandomGenerator random) {
        return random.ints(count, 1, variables + 1)
                .map(variable -> random.nextBoolean() ? variable : -variable)
                .distinct()
                .toArray();
    }
}
