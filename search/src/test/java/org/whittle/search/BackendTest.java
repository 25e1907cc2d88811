package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.core.Deadline;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.sat.Formula;

class BackendTest {
    @ParameterizedTest
    @EnumSource(names = {"SAT4J", "CPSAT"})
    void findsTheLeastCostOfRandomFormulas(Engine engine) {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Formula formula = new Formula();
            IntStream.range(0, 10).forEach(variable -> formula.newVariable());
            IntSupplier literal = () -> random.nextInt(2, 12) * (random.nextInt(4) == 0 ? -1 : 1);
            for (int clause = random.nextInt(40); clause > 0; clause--) {
                formula.add(
                        IntStream.generate(literal).limit(1 + random.nextInt(5)).toArray());
                formula.addCost(literal.getAsInt(), 1 + random.nextInt(seed % 2 == 0 ? 2 : 50));
            }
            OptionalLong least = LongStream.range(0, 1 << 10)
                    .mapToObj(bits -> BitSet.valueOf(new long[] {bits << 2 | 2}))
                    .filter(model -> satisfies(formula, model))
                    .mapToLong(formula::cost)
                    .min();
            Backend.Listener bounds = new Backend.Listener() {
                @Override
                public void bound(long cost) {
                    assertTrue(cost <= least.orElse(Long.MAX_VALUE));
                }
            };
            Backend.Answer answer =
                    Backends.of(engine, 1, 0, notice -> {}).minimise(formula, new int[0], bounds, Deadline.none());
            assertTrue(answer.proven());
            assertEquals(
                    least,
                    answer.model() == null ? OptionalLong.empty() : OptionalLong.of(formula.cost(answer.model())),
                    "seed " + seed);
            assertTrue(answer.model() == null || satisfies(formula, answer.model()));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SAT4J", "CPSAT"})
    void stopsCleanlyInTheMiddleOfAHardFormula(Engine engine) {
        Formula pigeons = new Formula();
        int holes = 14;
        int[][] sits = Stream.generate(() ->
                        IntStream.generate(pigeons::newVariable).limit(holes).toArray())
                .limit(holes + 1)
                .toArray(int[][]::new);
        for (int first = 0; first < sits.length; first++) {
            pigeons.add(sits[first]);
            for (int pair = 0; pair < first * holes; pair++) {
                pigeons.add(-sits[first][pair % holes], -sits[pair / holes][pair % holes]);
            }
        }
        for (int tries = 0; tries < 20; tries++) {
            assertNull(Backends.of(engine, 1, 0, notice -> {})
                    .minimise(pigeons, Deadline.after(0.002 * tries))
                    .model());
        }
    }

    private static boolean satisfies(Formula formula, BitSet model) {
        return formula.clauses().stream()
                .allMatch(clause -> Arrays.stream(clause).anyMatch(literal -> Formula.holds(model, literal)));
    }
}
