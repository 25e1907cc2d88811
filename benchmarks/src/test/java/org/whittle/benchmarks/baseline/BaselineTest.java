package org.whittle.benchmarks.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Checker;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.testing.RandomInstances;

/** A baseline that skipped work would flatter nobody but itself. */
class BaselineTest {
    @ParameterizedTest
    @ValueSource(strings = {"ac,ss", "cns"})
    void takesValidStepsUntilNoneIsLeft(String rules) {
        int steps = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Instance instance = seed % 2 == 0 ? RandomInstances.mixed(seed, 7, 6) : RandomInstances.anchored(seed);
            Checker checker = new Checker(instance, RuleSet.parse(rules));
            (rules.equals("cns") ? new CounterConditioned(instance) : new CounterSnake(instance))
                    .run()
                    .forEach(checker::apply);
            assertEquals(Optional.empty(), checker.nextPossible(), "seed " + seed);
            steps += checker.steps().size();
        }
        assertTrue(steps > 5000);
    }
}
