package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.testing.BruteForce;
import org.whittle.testing.NonBinaryInstances;
import org.whittle.testing.RandomInstances;

class SolvingTest {
    @ParameterizedTest
    @EnumSource(names = {"SAT4J", "CPSAT"})
    void solvesAsBruteForceDoes(Engine engine) {
        for (int seed = 0; seed < 120; seed++) {
            Instance instance = seed % 10 == 0 ? RandomInstances.mixed(seed, 3, 40) : RandomInstances.mixed(seed, 7, 4);
            Solver solver = new Solver().engine(engine);
            Sequence sequence = Elimination.of(instance, RuleSet.parse(seed % 2 == 0 ? "ns" : "scss"))
                    .run();
            for (Optional<int[]> solution : List.of(solver.solve(instance), solver.solve(sequence))) {
                assertEquals(BruteForce.isSatisfiable(instance), solution.isPresent());
                assertTrue(solution.map(instance::isSolution).orElse(true));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ac", "ns", "ac,ns", "cns"})
    void rebuildsEverySolutionExactlyOnce(String rules) {
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = seed % 2 == 0 ? RandomInstances.mixed(seed, 5, 5) : RandomInstances.anchored(seed);
            Sequence sequence = Elimination.of(instance, RuleSet.parse(rules))
                    .order(StandardOrder.RANDOM)
                    .seed(seed)
                    .run();
            List<int[]> rebuilt = new ArrayList<>();
            long count =
                    new Solver().engine(Engine.SAT4J).solveAll(sequence, solution -> rebuilt.add(solution.clone()));
            rebuilt.sort(Arrays::compare);
            assertEquals(count, rebuilt.size());
            assertArrayEquals(BruteForce.solutions(instance).toArray(), rebuilt.toArray(), "seed " + seed);
        }
    }

    @Test
    void refusesToRebuildAfterSnakeSteps() {
        Sequence sequence = Elimination.of(RandomInstances.anchored(1), RuleSet.parse("ac,ss"))
                .run();
        assertThrows(InputException.class, () -> new Solver().solveAll(sequence, solution -> {}));
    }

    @Test
    void refusesAnInstanceWhoseObjectiveItWouldDrop() {
        assertThrows(InputException.class, () -> new Solver().solve(NonBinaryInstances.of(1)));
    }
}
