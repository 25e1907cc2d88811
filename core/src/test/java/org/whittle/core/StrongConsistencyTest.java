package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.testing.BruteForce;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sweep;

class StrongConsistencyTest {
    private static final RuleSet AC_NS = RuleSet.parse("ac,ns");

    /** The paper's own form of an instance: a constraint on every set of up to k variables. A tuple maps variables to values. */
    private record Constraints(Instance instance, int k, Set<Map<Integer, Integer>> tuples) {
        static Constraints of(Instance instance, int k) {
            List<Map<Integer, Integer>> tuples = new ArrayList<>(List.of(Map.of()));
            for (int x = 0; x < instance.variableCount(); x++) {
                for (Map<Integer, Integer> shorter : List.copyOf(tuples)) {
                    for (int a = 0; a < instance.domain(x).size() && shorter.size() < k; a++) {
                        tuples.add(with(shorter, x, a));
                    }
                }
            }
            tuples.removeIf(tuple -> isForbidden(instance, tuple));
            return new Constraints(instance, k, new LinkedHashSet<>(tuples));
        }

        /** By a constraint on exactly its variables. */
        private static boolean isForbidden(Instance instance, Map<Integer, Integer> tuple) {
            List<Integer> scope = List.copyOf(tuple.keySet());
            return (scope.size() == 2
                            && !instance.allows(
                                    scope.get(0), tuple.get(scope.get(0)), scope.get(1), tuple.get(scope.get(1))))
                    || instance.network().tables().stream()
                            .filter(table -> Arrays.stream(table.scope())
                                    .boxed()
                                    .collect(Collectors.toSet())
                                    .equals(tuple.keySet()))
                            .anyMatch(table -> !table.allows(IntStream.range(0, instance.variableCount())
                                    .map(x -> tuple.getOrDefault(x, 0))
                                    .toArray()));
        }

        private static Map<Integer, Integer> with(Map<Integer, Integer> tuple, int x, int a) {
            Map<Integer, Integer> changed = new TreeMap<>(tuple);
            changed.compute(x, (variable, old) -> a < 0 ? null : a);
            return changed;
        }

        boolean failsUpward(Map<Integer, Integer> tuple) {
            return tuple.keySet().stream().anyMatch(x -> !tuples.contains(with(tuple, x, -1)));
        }

        boolean failsDownward(Map<Integer, Integer> tuple) {
            return tuple.size() < k
                    && IntStream.range(0, instance.variableCount())
                            .filter(x -> !tuple.containsKey(x))
                            .anyMatch(x -> IntStream.range(0, instance.domain(x).size())
                                    .noneMatch(a -> tuples.contains(with(tuple, x, a))));
        }

        /** Deletes each tuple that fails now, with some chance. Returns whether any fails. */
        boolean propagate(boolean downwardToo, BooleanSupplier chance) {
            List<Map<Integer, Integer>> failing = tuples.stream()
                    .filter(tuple -> failsUpward(tuple) || (downwardToo && failsDownward(tuple)))
                    .toList();
            failing.stream().filter(tuple -> chance.getAsBoolean()).forEach(tuples::remove);
            return !failing.isEmpty();
        }

        Constraints closed(boolean downwardToo) {
            return propagate(downwardToo, () -> true) ? closed(downwardToo) : this;
        }

        List<Map<Integer, Integer>> values() {
            return tuples.stream().filter(tuple -> tuple.size() == 1).toList();
        }

        /** Definition 2.1, over the values that are left. */
        List<Map<Integer, Integer>> substitutable() {
            List<Map<Integer, Integer>> present = tuples.stream()
                    .filter(tuple -> tuple.entrySet().stream().allMatch(value -> tuples.contains(Map.ofEntries(value))))
                    .toList();
            return values().stream()
                    .filter(value -> {
                        int x = value.keySet().iterator().next();
                        return values().stream()
                                .filter(other -> other.containsKey(x) && !other.equals(value))
                                .anyMatch(other -> present.stream()
                                        .filter(tuple -> value.get(x).equals(tuple.get(x)))
                                        .allMatch(tuple -> tuples.contains(with(tuple, x, other.get(x)))));
                    })
                    .toList();
        }
    }

    private static Instance instance(int seed) {
        return seed % 3 == 0
                ? RandomInstances.withTables(seed)
                : RandomInstances.uniform(seed, 5 + seed % 2, 3, 0.8, 0.72);
    }

    private static Instance tightened(Instance instance, int k) {
        return FirstPass.parse("consistency-" + k).apply(instance, Deadline.none());
    }

    @Test
    void theResultIsTheKSolutionOfTheDefinition() {
        compareWithTheDefinition(40, 2);
    }

    @Sweep
    @Test
    void soItIsOnMoreSeeds() {
        compareWithTheDefinition(160, 11);
    }

    private void compareWithTheDefinition(int seeds, int fewestWithNewTables) {
        int withNewTables = 0;
        for (int seed = 0; seed < seeds; seed++) {
            int k = 2 + seed % 4;
            Instance instance = instance(seed / 4);
            Instance tightened = tightened(instance, k);
            Constraints expected = Constraints.of(instance, k).closed(true);
            // What the pass leaves implicit follows upward, once the values without a support are gone.
            Constraints found = Constraints.of(tightened, k);
            found.tuples().removeIf(tuple -> tuple.size() == 1 && lacksSupport(tightened, tuple, k));
            found.closed(false);
            if (IntStream.range(0, instance.variableCount())
                    .anyMatch(x -> found.values().stream().noneMatch(value -> value.containsKey(x)))) {
                found.tuples().clear();
            }
            assertEquals(expected.tuples(), found.tuples(), "seed " + seed);
            assertEquals(
                    BruteForce.solutions(instance).size(),
                    BruteForce.solutions(tightened).size(),
                    "seed " + seed);
            withNewTables += tightened.network().tables().size()
                            > instance.network().tables().size()
                    ? 1
                    : 0;
        }
        assertTrue(withNewTables >= fewestWithNewTables, "only " + withNewTables);
    }

    private static boolean lacksSupport(Instance instance, Map<Integer, Integer> value, int k) {
        int x = value.keySet().iterator().next();
        return Arrays.stream(instance.neighbours(x))
                        .anyMatch(y -> IntStream.range(0, instance.domain(y).size())
                                .noneMatch(b -> instance.allows(x, value.get(x), y, b)))
                || instance.network().tables().stream()
                        .filter(table -> table.scope().length <= k)
                        .anyMatch(table -> IntStream.range(0, table.scope().length)
                                .anyMatch(place -> table.scope()[place] == x
                                        && Arrays.stream(table.tuples())
                                                .noneMatch(tuple -> tuple[place] == value.get(x))));
    }

    /** Theorem 3.7. The other sequences are made on the paper's form of the instance, one operation at a time. */
    @Sweep
    @Test
    void thePassAndThenNsIsNeverBeatenByAnotherInterleaving() {
        int beatsNsFirst = 0;
        for (int seed = 0; seed < 90; seed++) {
            int k = 2 + seed % 3;
            Instance instance = instance(seed / 3);
            if (instance.network().tables().stream().allMatch(table -> table.scope().length <= k)) {
                int left = instance.valueCount()
                        - Elimination.of(tightened(instance, k), AC_NS).run().eliminated();
                Constraints other = Constraints.of(instance, k);
                Random random = new Random(seed);
                for (boolean open = true; open; ) {
                    List<Map<Integer, Integer>> substitutable = other.substitutable();
                    if (!substitutable.isEmpty() && random.nextBoolean()) {
                        other.tuples().remove(substitutable.get(random.nextInt(substitutable.size())));
                    } else {
                        open = other.propagate(true, random::nextBoolean) || !substitutable.isEmpty();
                    }
                }
                assertEquals(left, other.values().size(), "seed " + seed);
                Instance reversed = tightened(
                        Elimination.of(instance, RuleSet.of(Rule.NS)).run().reduced(), k);
                int leftReversed = reversed.valueCount()
                        - Elimination.of(reversed, RuleSet.of(Rule.AC)).run().eliminated();
                assertTrue(left <= leftReversed, "seed " + seed);
                beatsNsFirst += left < leftReversed ? 1 : 0;
            }
        }
        assertTrue(beatsNsFirst > 5, "only " + beatsNsFirst);
    }

    @Test
    void pigeonsAreRefutedExactlyWhenKReachesTheirNumber() {
        InstanceBuilder builder = Instance.builder();
        for (int x = 0; x < 5; x++) {
            builder.addVariable("p" + x, Domain.range(1, 4));
            for (int y = 0; y < x; y++) {
                builder.constrain(x, y, (a, b) -> a != b);
            }
        }
        assertEquals(
                List.of(false, false, true, true),
                Stream.of(1, 4, 5, 1_000_000)
                        .map(k -> Elimination.of(tightened(builder.build(), k), RuleSet.of(Rule.AC))
                                .run()
                                .wipesOut())
                        .toList());
    }

    @Test
    void tooLargeAnInstanceIsRefusedBeforeAnyPropagation() {
        Instance dense = RandomInstances.uniform(0, 60, 20, 0.9, 0.9);
        for (int k : new int[] {5, 60}) {
            assertTrue(assertThrows(InputException.class, () -> tightened(dense, k))
                    .getMessage()
                    .contains("choose a smaller K"));
        }
        assertThrows(InputException.class, () -> FirstPass.parse("consistency-0"));
    }

    /** Saved results are replayed through the pass, so a change in what it gives would orphan users' files. */
    @Test
    void theResultNeverChanges() {
        assertEquals(
                1_737_540_150,
                IntStream.range(0, 40)
                        .mapToObj(seed ->
                                tightened(instance(seed / 4), 2 + seed % 4).fingerprint())
                        .toList()
                        .hashCode());
    }
}
