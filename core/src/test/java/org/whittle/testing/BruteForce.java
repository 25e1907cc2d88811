package org.whittle.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.whittle.core.Instance;

/** Solves a small instance by trying every assignment. */
public final class BruteForce {
    private BruteForce() {}

    /** All solutions, as value indices, in lexicographic order. */
    public static List<int[]> solutions(Instance instance) {
        List<int[]> solutions = new ArrayList<>();
        extend(instance, new int[instance.variableCount()], 0, solutions);
        return solutions;
    }

    public static boolean isSatisfiable(Instance instance) {
        return !solutions(instance).isEmpty();
    }

    private static void extend(Instance instance, int[] assignment, int x, List<int[]> solutions) {
        if (x == assignment.length) {
            if (instance.isSolution(assignment)) {
                solutions.add(assignment.clone());
            }
            return;
        }
        for (int a = 0; a < instance.domain(x).size(); a++) {
            assignment[x] = a;
            if (IntStream.range(0, x).allMatch(y -> instance.allows(x, assignment[x], y, assignment[y]))) {
                extend(instance, assignment, x + 1, solutions);
            }
        }
    }
}
