package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.testing.BruteForce;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sweep;

/** The results of Cooper's 1997 paper, on binary constraints and on tables. */
class AnyArityTest {
    @Sweep
    @ParameterizedTest
    @ValueSource(strings = {"ac", "ns", "ac,ns"})
    void allConvergentSequencesEndInIsomorphicInstances(String rules) {
        int compared = 0;
        for (int seed = 0; seed < 160; seed++) {
            Instance instance = seed % 2 == 0 ? RandomInstances.withTables(seed) : RandomInstances.mixed(seed, 4, 4);
            List<Sequence> ends = StateSpace.ends(instance, RuleSet.parse(rules), 3000, Deadline.none())
                    .orElse(List.of());
            for (Sequence end : ends) {
                assertEquals(ends.get(0).eliminated(), end.eliminated(), "seed " + seed);
                assertTrue(end.wipesOut() || areIsomorphic(ends.get(0), end), "seed " + seed);
                compared++;
            }
        }
        assertTrue(compared > 120);
    }

    /** Tries every bijection between the values left to each variable. */
    private static boolean areIsomorphic(Sequence first, Sequence second) {
        Instance instance = first.instance();
        int[][] images = new int[instance.variableCount()][];
        Arrays.setAll(images, second.end()::values);
        return IntStream.range(0, images.length).allMatch(x -> first.end().size(x) == images[x].length)
                && permute(instance, first.end(), images, 0, 0);
    }

    private static boolean permute(Instance instance, State from, int[][] images, int x, int index) {
        if (x == images.length) {
            return preserves(instance, from, images, new int[x], new int[x], 0);
        } else if (index == images[x].length) {
            return permute(instance, from, images, x + 1, 0);
        }
        for (int other = index; other < images[x].length; other++) {
            int[][] swapped = images.clone();
            swapped[x] = images[x].clone();
            swapped[x][index] = images[x][other];
            swapped[x][other] = images[x][index];
            if (permute(instance, from, swapped, x, index + 1)) {
                return true;
            }
        }
        return false;
    }

    private static boolean preserves(Instance instance, State from, int[][] images, int[] source, int[] image, int x) {
        if (x == source.length) {
            return instance.network().tables().stream().allMatch(table -> table.allows(source) == table.allows(image));
        }
        return IntStream.range(0, images[x].length).allMatch(index -> {
            source[x] = from.values(x)[index];
            image[x] = images[x][index];
            return IntStream.range(0, x)
                            .allMatch(y -> instance.allows(x, source[x], y, source[y])
                                    == instance.allows(x, image[x], y, image[y]))
                    && preserves(instance, from, images, source, image, x + 1);
        });
    }

    @Test
    void allSolutionsAreRebuiltInEveryOrder() {
        for (int seed = 0; seed < 400; seed++) {
            Instance instance = RandomInstances.withTables(seed);
            StandardOrder order = StandardOrder.values()[seed % StandardOrder.values().length];
            Sequence sequence = Elimination.of(instance, RuleSet.parse(seed % 3 == 0 ? "ns" : "ac,ns"))
                    .order(order)
                    .run();
            Checker.verify(sequence);
            Lifting lifting = new Lifting(sequence);
            List<int[]> rebuilt = new ArrayList<>();
            BruteForce.solutions(sequence.reduced())
                    .forEach(reduced -> lifting.all(reduced, found -> rebuilt.add(found.clone())));
            rebuilt.sort(Arrays::compare);
            assertArrayEquals(BruteForce.solutions(instance).toArray(), rebuilt.toArray(), "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nsac", "cnr", "triangle", "polyhedron-3"})
    void otherRulesRefuseByName(String rule) {
        Instance instance = RandomInstances.withTables(0);
        RuleSet rules = RuleSet.parse("ac," + rule);
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Elimination.of(instance, rules).run())
                .getMessage()
                .startsWith(rule + " needs"));
        assertThrows(InputException.class, () -> new Checker(instance, rules));
    }
}
