package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.core.Deadline;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.work.WorkMeter;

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
            Backend.Answer answer = Backends.of(engine, 1, 0, Deadline.none(), notice -> {})
                    .minimise(formula, new int[0], bounds, WorkMeter.until(Deadline.none()));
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
        SplittableRandom random = new SplittableRandom(1);
        Formula hard = new Formula();
        IntStream.range(0, 700).forEach(variable -> hard.newVariable());
        for (int clause = 0; clause < 3200; clause++) {
            hard.add(random.ints(3, 2, 702)
                    .map(variable -> random.nextBoolean() ? variable : -variable)
                    .toArray());
        }
        for (int looks = 0; looks < 20; looks += 3) {
            assertEquals(
                    new Backend.Answer(null, false),
                    Backends.of(engine, 1, 0, Deadline.none(), notice -> {})
                            .minimise(hard, StoppedSearchTest.afterLooks(looks)));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SAT4J", "CPSAT"})
    void aFirstModelIsNotCalledTheBest(Engine engine) {
        SplittableRandom random = new SplittableRandom(1);
        Formula cover = new Formula();
        IntStream.range(0, 300).forEach(set -> cover.addCost(cover.newVariable(), 1));
        IntStream.range(0, 400)
                .forEach(element -> cover.add(random.ints(8, 2, 302).toArray()));
        Deadline deadline = Deadline.none();
        Backend.Answer answer = Backends.of(engine, 1, 0, Deadline.none(), notice -> {})
                .minimise(
                        cover,
                        new int[0],
                        new Backend.Listener() {
                            @Override
                            public void model(BitSet model) {
                                deadline.cancel();
                            }
                        },
                        WorkMeter.until(deadline));
        assertTrue(satisfies(cover, answer.model()));
        assertFalse(answer.proven());
    }

    private static boolean satisfies(Formula formula, BitSet model) {
        return formula.clauses().stream()
                .allMatch(clause -> Arrays.stream(clause).anyMatch(literal -> Formula.holds(model, literal)));
    }
}
