package org.whittle.search.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.search.internal.work.Tunable;

/**
 * Finds survivor sets, which are sets of values that no sequence removes entirely.
 *
 * <p>Suppose that no value of a set can go once all the others have, whatever else is gone or here. Then none of them can
 * be the last of the set to go, so one stays.
 */
final class SurvivorSets {

    private final Circuit circuit;
    private final int[] preconditions;
    private final Evaluator evaluator;

    /** For each node, a small set of values whose absence makes it false, or null if there is none. */
    private final int[] @Nullable [] falsifiers;

    private SurvivorSets(Circuit circuit, int[] preconditions) {
        this.circuit = circuit;
        this.preconditions = preconditions;
        this.evaluator = new Evaluator(circuit, preconditions);
        this.falsifiers = new int[circuit.size()][];
        for (int node = 0; node < falsifiers.length; node++) {
            falsifiers[node] = falsifier(node);
        }
    }

    /** The known sets and one grown from each value that is in none of them, without repeats, smallest first. */
    static List<int[]> of(Circuit circuit, int[] preconditions, List<int[]> known, Deadline deadline) {
        Set<int[]> sets =
                new TreeSet<>(Comparator.<int[]>comparingInt(set -> set.length).thenComparing(Arrays::compare));
        sets.addAll(known);
        int[] smallest = new int[preconditions.length];
        Arrays.fill(smallest, circuit.tuning.asInt(Tunable.MOST_SURVIVORS) + 1);
        known.forEach(set ->
                Arrays.stream(set).forEach(value -> smallest[value] = Math.min(smallest[value], set.length)));
        SurvivorSets finder = new SurvivorSets(circuit, preconditions);
        for (int value = 0; value < preconditions.length; value++) {
            int[] set = finder.growFrom(value, smallest[value] - 1);
            if (set != null) {
                sets.add(set);
                Arrays.stream(set).forEach(member -> smallest[member] = Math.min(smallest[member], set.length));
            }
            deadline.check("building the model");
        }
        return List.copyOf(sets);
    }

    private int @Nullable [] falsifier(int node) {

        if (circuit.isAtom(node)) {
            return Circuit.isHere(node) ? new int[] {Circuit.valueOf(node)} : null;
        }
        boolean all = circuit.kind(node) == Circuit.Kind.ALL;
        int[] best = all ? null : new int[0];
        for (int child : circuit.children(node)) {
            int[] set = falsifiers[child];
            if (all) {
                best = set != null && (best == null || set.length < best.length) ? set : best;
            } else if (set == null || best == null || best.length > circuit.tuning.asInt(Tunable.MOST_SURVIVORS)) {
                return null;
            } else {
                best = union(best, set);
            }
        }
        return best;
    }

    private int @Nullable [] growFrom(int value, int mostMembers) {
        int[] set = {value};
        for (int index = 0; index < set.length; index++) {
            int[] members = set;
            if (evaluator.holds(
                    set[index],
                    atom -> !Circuit.isHere(atom) || Arrays.binarySearch(members, Circuit.valueOf(atom)) < 0)) {
                int[] more = falsifiers[preconditions[set[index]]];
                set = more == null ? set : union(set, more);
                if (set.length == members.length || set.length > mostMembers) {
                    return null;
                }
                index = -1;
            }
        }
        return set;
    }

    private static int[] union(int[] first, int[] second) {
        int[] union = new int[first.length + second.length];
        int size = 0;
        for (int i = 0, j = 0; i < first.length || j < second.length; ) {
            int next = j == second.length || (i < first.length && first[i] <= second[j]) ? first[i++] : second[j++];
            if (size == 0 || union[size - 1] != next) {
                union[size++] = next;
            }
        }
        return Arrays.copyOf(union, size);
    }
}
