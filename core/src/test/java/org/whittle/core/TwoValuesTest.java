package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sweep;

/** On domains of two values, order never matters (docs/safe-steps.md). */
class TwoValuesTest {

    /** Sparse implications keep many snake steps possible; some instances are not arc consistent, or have single values. */
    private static Instance instance(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        InstanceBuilder builder = Instance.builder();
        for (int x = 0; x < 6; x++) {
            builder.addVariable("x" + x, Domain.range(0, random.nextInt(12) == 0 ? 0 : 1));
        }
        for (int conflicts = 4 + random.nextInt(8); conflicts > 0; conflicts--) {
            int x = random.nextInt(6);
            int first = random.nextInt(2);
            int second = random.nextInt(2);
            builder.constrain(x, (x + 1 + random.nextInt(5)) % 6, (a, b) -> a != first || b != second);
        }
        return builder.build();
    }

    @Sweep
    @Test
    void allConvergentSequencesHaveOneLength() {
        int beyondNs = 0;
        for (int seed = 0; seed < Integer.getInteger("whittle.twoValues", 400); seed++) {
            Instance instance = instance(seed);
            Map<String, Integer> lengths = new HashMap<>();
            for (RuleSet rules : RandomInstances.RULE_SETS) {
                Set<Integer> found = StateSpace.ends(instance, rules, 5000, Deadline.none()).orElseThrow().stream()
                        .map(Sequence::eliminated)
                        .collect(Collectors.toSet());
                assertEquals(1, found.size(), "seed " + seed + " under " + rules);
                lengths.put(rules.toString(), found.iterator().next());
            }
            assertEquals(lengths.get("ac,ns"), lengths.get("cns"));
            assertEquals(lengths.get("ac,ss"), lengths.get("scss"));
            beyondNs += lengths.get("ss") > lengths.get("ns") ? 1 : 0;
        }
        assertTrue(beyondNs > 20, "beyond ns on " + beyondNs);
    }
}
