package org.whittle.verifier.internal.proof;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CostsTest {
    private static final int COUNTED = 6;

    /** Only steps that are true of one assignment are taken, so its count must bound what is paid. */
    @Test
    void theAmountPaidNeverExceedsTheCountOfAnAssignment() {
        int tight = 0;
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Integer> truths = IntStream.rangeClosed(1, COUNTED)
                    .mapToObj(variable -> random.nextBoolean() ? variable : -variable)
                    .collect(Collectors.toCollection(HashSet::new));
            long count = truths.stream().filter(literal -> literal > 0).count();
            Costs costs = new Costs(IntStream.rangeClosed(1, COUNTED).toArray());
            List<int[]> counters = new ArrayList<>();
            int[] last = {COUNTED};
            for (int round = 0; round < 60; round++) {
                int[] some = random.ints(random.nextInt(2, 5), 1, last[0] + 1)
                        .distinct()
                        .toArray();
                int from = some[some.length - 1];
                if (round % 3 == 0 && (!truths.contains(some[0]) || truths.contains(from))) {
                    costs.move(some[0], from);
                } else if (round % 3 == 1 && Arrays.stream(some).anyMatch(truths::contains)) {
                    costs.pay(1, some);
                } else if (costs.count(random.nextInt(4), () -> ++last[0], counters::add)) {
                    // An output of a counter is true only if its clauses force that.
                    assertTrue(ClauseSets.propagate(counters, truths));
                }
                assertTrue(costs.paid() <= count, "seed " + seed);
            }
            tight += count > 1 && costs.paid() == count ? 1 : 0;
        }
        assertTrue(tight > 0);
    }
}
