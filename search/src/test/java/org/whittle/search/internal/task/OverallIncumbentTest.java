package org.whittle.search.internal.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;

/** Whatever a faulty strategy hands in, it does not come out as a result. */
class OverallIncumbentTest {
    /** A sequence that claims to be convergent, on one free variable of three values. Each step names 2 as its substitute. */
    private static Sequence removing(int... values) {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(0, 2));
        return new Sequence(
                builder.build(),
                RuleSet.of(Rule.NS),
                Arrays.stream(values)
                        .mapToObj(value -> new Step(0, value, Rule.NS, 2, Step.NONE))
                        .toList(),
                true);
    }

    private static Optimum result(Goal goal, Sequence sequence, int bound) {
        return new OverallIncumbent(goal, sequence, bound, (best, proven) -> {}).checked();
    }

    @Test
    void aCheckThatIsStoppedLeavesOnlyWhatHasPassed() {
        Set<List<Object>> results = new LinkedHashSet<>();
        for (int allowed = 0; allowed < 12; allowed++) {
            int[] looks = {allowed};
            Deadline checking = Deadline.none().orWhen(() -> looks[0]-- <= 0);
            Optimum optimum =
                    new OverallIncumbent(Goal.LONGEST, removing(0, 1), 2, (best, proven) -> {}, checking).checked();
            results.add(List.of(optimum.best(), optimum.isOptimal()));
        }
        assertEquals(
                List.of(List.of(0, false), List.of(1, false), List.of(2, false), List.of(2, true)),
                List.copyOf(results));
    }

    @Test
    void aResultHasValidStepsAndAnOptimumConverges() {
        assertTrue(result(Goal.LONGEST, removing(0, 1), 2).isOptimal());
        assertThrows(IllegalStateException.class, () -> result(Goal.LONGEST, removing(0, 2), 3));
        assertThrows(IllegalStateException.class, () -> result(Goal.LONGEST, removing(0), 1));
        assertThrows(IllegalStateException.class, () -> result(Goal.SHORTEST, removing(0), 0));
        assertThrows(IllegalStateException.class, () -> result(Goal.LONGEST, removing(0, 1), 1));
    }
}
