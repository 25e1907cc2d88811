package org.whittle.search.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.core.Deadline;

class CoreGuidedTest {
    private static final int VARIABLES = 10;

    /** A core that has been made too small would raise the bound past the least cost. */
    @ParameterizedTest
    @EnumSource(CoreGuided.Care.class)
    void theBoundEndsAtTheLeastCostHoweverCoresAreShrunk(CoreGuided.Care care) {
        for (int seed = 0; seed < 25; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Formula cover = new Formula();
            IntStream.range(0, VARIABLES).forEach(set -> cover.addCost(cover.newVariable(), 1 + random.nextInt(3)));
            IntStream.range(0, 25)
                    .forEach(element -> cover.add(
                            random.ints(random.nextInt(3, 8), 2, VARIABLES + 2).toArray()));
            long least = LongStream.range(0, 1 << VARIABLES)
                    .mapToObj(bits -> BitSet.valueOf(new long[] {bits << 2 | 2}))
                    .filter(model -> cover.clauses().stream()
                            .allMatch(
                                    clause -> Arrays.stream(clause).anyMatch(literal -> Formula.holds(model, literal))))
                    .mapToLong(cover::cost)
                    .min()
                    .orElseThrow();
            Bounds bounds = new Bounds(cover);
            new CoreGuided(bounds.solver, cover.costs(), bounds, care).run();
            assertEquals(List.of(least, least), List.of(bounds.lower, bounds.upper), "seed " + seed);
        }
    }

    private static final class Bounds implements CoreGuided.Client {
        private final Formula formula;
        private final Sat4jSolver solver;
        private long lower;
        private long upper = Long.MAX_VALUE;

        Bounds(Formula formula) {
            this.formula = formula;
            this.solver = new Sat4jSolver(formula, Deadline.none());
        }

        @Override
        public long target() {
            return upper;
        }

        @Override
        public void model(BitSet model, boolean cheapest) {
            upper = Math.min(upper, formula.cost(model));
        }

        @Override
        public CoreGuided.Counter core(int[] literals, long cost, long bound) {
            lower = bound;
            return new Totalizer(solver, literals);
        }
    }
}
