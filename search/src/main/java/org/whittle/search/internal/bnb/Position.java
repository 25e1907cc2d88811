package org.whittle.search.internal.bnb;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.model.Circuit;
import org.whittle.search.internal.model.IncrementalEvaluator;
import org.whittle.search.internal.model.Part;

/**
 * A node of the search: the values gone so far, and those asleep.
 *
 * <p>A value {@code u} is put to sleep once everything that follows from eliminating it now has been searched. It may not
 * go while asleep, and wakes at the first step that would be invalid without it. That loses nothing: if {@code u} goes
 * before any step has needed it, it can be moved to the front, which is the case already searched.
 */
final class Position {
    final Part part;

    /** The true state, except while {@link Residual} borrows it to look ahead. */
    final IncrementalEvaluator optimistic;

    /** The same state, for asking what holds with every live value absent. */
    final IncrementalEvaluator pessimistic;

    final boolean[] asleep;
    final IntList trail = new IntList();

    /** Values that can never go once a step has needed them, so that sleep is for good. */
    final boolean[] sleepsForGood;

    Position(Part part, boolean shortest) {
        this.part = part;
        this.optimistic = new IncrementalEvaluator(part, false);
        this.pessimistic = new IncrementalEvaluator(part, true);
        this.asleep = new boolean[part.size()];
        this.sleepsForGood = new boolean[part.size()];
        // The shortest has to end with every sleeper blocked, so there a sleeper stays part of the problem.
        if (!shortest) {
            findSleepersForGood();
        }
    }

    /**
     * A step that needs {@code u} through a pool leaves {@code u} the pool's last value, and if the pool is a survivor set,
     * {@code u} stays. So it does if it forms a survivor set with the step's own value.
     */
    private void findSleepersForGood() {
        Arrays.fill(sleepsForGood, true);
        Set<int[]> sets = new TreeSet<>(Arrays::compare);
        sets.addAll(part.survivorSets);
        Circuit circuit = part.circuit;
        boolean[] survivorPools = new boolean[circuit.size()];
        for (int node = 0; node < circuit.size(); node++) {
            survivorPools[node] = circuit.kind(node) == Circuit.Kind.POOL
                    && sets.contains(Arrays.stream(circuit.children(node))
                            .map(Circuit::valueOf)
                            .toArray());
        }
        int[] visitor = new int[circuit.size()];
        IntList open = new IntList();
        for (int user = 0; user < part.size(); user++) {
            for (open.add(part.root(user)); !open.isEmpty(); ) {
                int node = open.pop();
                int value = Circuit.valueOf(node);
                if (circuit.isAtom(node) && Circuit.isHere(node) && value != user && sleepsForGood[value]) {
                    sleepsForGood[value] = sets.contains(new int[] {Math.min(user, value), Math.max(user, value)});
                }
                for (int child : circuit.children(node)) {
                    if (visitor[child] != user + 1 && !survivorPools[child]) {
                        visitor[child] = user + 1;
                        open.add(child);
                    }
                }
            }
        }
    }

    /** Takes a step, and returns the values that it wakes. */
    int[] eliminate(int value) {
        IntList woken = new IntList();
        for (int other : part.hereNeeds[value]) {
            if (asleep[other] && !sleepsForGood[other]) {
                optimistic.eliminate(other);
                if (!optimistic.canGo(value)) {
                    asleep[other] = false;
                    woken.add(other);
                }
                optimistic.restore(other);
            }
        }
        optimistic.eliminate(value);
        pessimistic.eliminate(value);
        trail.add(value);
        return woken.toArray();
    }

    /** Takes back the last step. */
    void undo(int[] woken) {
        int value = trail.pop();
        optimistic.restore(value);
        pessimistic.restore(value);
        for (int other : woken) {
            asleep[other] = true;
        }
    }
}
