package org.whittle.benchmarks.family;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Sequence;
import org.whittle.testing.RandomInstances;

class BaselineTest {
    @Test
    void bothBaselinesMakeConvergentCnrSequences() {
        int steps = 0;
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.mixed(seed, 6, 5);
            for (Baseline baseline : List.of(
                    new CnrOne(instance, Deadline.none()), new LikitvivatanavongYap(instance, Deadline.none()))) {
                Sequence sequence = baseline.run();
                assertTrue(sequence.converged());
                Checker.verify(sequence);
                steps += sequence.steps().size();
            }
        }
        assertTrue(steps > 1000);
    }
}
