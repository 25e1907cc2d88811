package org.whittle.search.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * An independent subproblem: some values, numbered from 0, with a circuit for the precondition of each. The preconditions
 * mention no other value. A part is immutable, and its arrays must not be written.
 */
public final class Part {

    public final Circuit circuit;
    public final Tuning tuning;

    /** For each node, its parents. */
    public final int[][] parents;

    /** For each value, the values whose {@code gone} atoms its precondition mentions. */
    public final int[][] goneNeeds;

    /** For each value, the other values whose {@code here} atoms its precondition mentions. */
    public final int[][] hereNeeds;

    /** Sets of values of which no sequence removes all, each ascending, smallest first. */
    public final List<int[]> survivorSets;

    private final int[] candidates;
    private final int[] preconditions;
    private final int firstRoot;

    Part(int[] candidates, Circuit circuit, int[] preconditions, List<int[]> knownSets, Deadline deadline) {
        this.candidates = candidates;
        this.circuit = circuit;
        this.tuning = circuit.tuning;
        this.preconditions = preconditions;
        this.firstRoot = circuit.size();
        for (int precondition : preconditions) {
            circuit.append(Circuit.Kind.ALL, new int[] {precondition});
        }
        parents = IntList.inverse(
                IntStream.range(0, circuit.size()).mapToObj(circuit::children).toArray(int[][]::new), circuit.size());
        goneNeeds = new int[size()][];
        hereNeeds = new int[size()][];
        int[] visitor = new int[circuit.size()];
        long references = 0;
        for (int value = 0; value < size(); value++) {
            IntList[] atoms = {new IntList(), new IntList()};
            references += collect(root(value), value, visitor, atoms);
            goneNeeds[value] = atoms[0].toArray();
            hereNeeds[value] = atoms[1].toArray();
            MemoryBudget.check(tuning, references, Tunable.MOST_REFERENCES, 8);
            deadline.check("building the model");
        }
        survivorSets = SurvivorSets.of(circuit, preconditions, knownSets, deadline);
    }

    private long collect(int node, int owner, int[] visitor, IntList[] atoms) {
        long visits = 1;
        if (visitor[node] != owner + 1) {
            visitor[node] = owner + 1;
            if (circuit.isAtom(node) && Circuit.valueOf(node) != owner) {
                atoms[Circuit.isHere(node) ? 1 : 0].add(Circuit.valueOf(node));
            }
            for (int child : circuit.children(node)) {
                visits += collect(child, owner, visitor, atoms);
            }
        }
        return visits;
    }

    public int size() {
        return candidates.length;
    }

    public int candidate(int value) {
        return candidates[value];
    }

    /** A gate of the value's own, true when the value can go. */
    public int root(int value) {
        return firstRoot + value;
    }

    /** The only child of a value's root. */
    public int precondition(int value) {
        return preconditions[value];
    }

    public Evaluator evaluator() {
        return new Evaluator(circuit, preconditions);
    }

    /** An upper bound: all values, less one for each of some disjoint survivor sets. */
    public int mostEliminated() {
        BitSet used = new BitSet();
        int most = size();
        for (int[] set : survivorSets) {
            if (Arrays.stream(set).noneMatch(used::get)) {
                Arrays.stream(set).forEach(used::set);
                most--;
            }
        }
        return most;
    }
}
