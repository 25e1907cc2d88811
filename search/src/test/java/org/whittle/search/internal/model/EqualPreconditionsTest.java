package org.whittle.search.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whittle.search.internal.work.Tuning;

class EqualPreconditionsTest {
    private static final int VALUES = 7;

    @Test
    void contractionKeepsEveryConvergentState() {
        int contracted = 0;
        for (int seed = 0; seed < 3000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Circuit circuit = new Circuit(VALUES, Tuning.USUAL);
            int[] few =
                    IntStream.range(0, 4).map(index -> gate(circuit, random, 2)).toArray();
            int[] roots =
                    random.ints(VALUES, 0, few.length).map(index -> few[index]).toArray();
            int[] changed = roots.clone();
            EqualPreconditions.contract(circuit, changed);
            Set<Integer> ends = ends(circuit, roots);
            assertEquals(ends, ends(circuit, changed), "seed " + seed);
            contracted += ends.size() > 1 && !Arrays.equals(roots, changed) ? 1 : 0;
        }
        assertTrue(contracted > 50, "only " + contracted);
    }

    private static int gate(Circuit circuit, SplittableRandom random, int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            int value = random.nextInt(VALUES);
            return random.nextInt(3) == 0 ? Circuit.here(value) : Circuit.gone(value);
        }
        int[] inputs = {gate(circuit, random, depth - 1), gate(circuit, random, depth - 1)};
        return random.nextInt(3) == 0 ? circuit.all(inputs) : circuit.any(inputs);
    }

    /** A state has a bit for each value that is gone, so every step leads to a greater number. */
    private static Set<Integer> ends(Circuit circuit, int[] roots) {
        Set<Integer> ends = new TreeSet<>();
        TreeSet<Integer> open = new TreeSet<>(Set.of(0));
        while (!open.isEmpty()) {
            int gone = open.pollFirst();
            List<Integer> next = IntStream.range(0, VALUES)
                    .filter(value -> (gone >> value & 1) == 0 && holds(circuit, roots[value], gone))
                    .mapToObj(value -> gone | 1 << value)
                    .toList();
            open.addAll(next);
            if (next.isEmpty()) {
                ends.add(gone);
            }
        }
        return ends;
    }

    private static boolean holds(Circuit circuit, int node, int gone) {
        IntStream children = Arrays.stream(circuit.children(node));
        return switch (circuit.kind(node)) {
            case ATOM -> ((gone >> Circuit.valueOf(node) & 1) == 0) == Circuit.isHere(node);
            case ALL -> children.allMatch(child -> holds(circuit, child, gone));
            default -> children.anyMatch(child -> holds(circuit, child, gone));
        };
    }
}
