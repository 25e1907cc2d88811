package org.whittle.search.internal.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.whittle.core.internal.util.IntKey;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.Goal;
import org.whittle.search.internal.work.Gain;

/**
 * The best order found for one part, and the best bound proven for it. All methods that work on the part share it, from any
 * thread. It starts from a greedy order, and the part is closed when the length meets the bound.
 */
public final class Incumbent {
    private final Part part;
    private final Goal goal;
    private final Listener listener;
    private int[] order;
    private volatile int length;
    private volatile int bound;
    private volatile List<int[]> invariant = List.of();

    /** Hears by how much the length and the bound have changed. */
    @FunctionalInterface
    public interface Listener {
        void changed(int length, int bound);
    }

    public Incumbent(Part part, Goal goal, Listener listener) {
        this.part = part;
        this.goal = goal;
        this.listener = listener;
        IntList greedy = new IntList();
        new IncrementalEvaluator(part, false).converge(greedy);
        order = greedy.toArray();
        length = order.length;
        bound = goal == Goal.SHORTEST ? Math.min(1, length) : length == 0 ? 0 : part.mostEliminated();
    }

    public Part part() {
        return part;
    }

    public Goal goal() {
        return goal;
    }

    public synchronized int[] order() {
        return order;
    }

    public int length() {
        return length;
    }

    public int bound() {
        return bound;
    }

    /** Clauses that hold in every reachable state. The literal {@code v + 1} says that value {@code v} is here. */
    public List<int[]> invariant() {
        return invariant;
    }

    public void know(List<int[]> clauses) {
        invariant = List.copyOf(clauses);
    }

    /** Those of the part, and the clauses of the invariant that only say that some value is here. */
    public List<int[]> survivorSets() {
        Set<IntKey> listed = new HashSet<>();
        return Stream.concat(
                        part.survivorSets.stream(),
                        invariant.stream()
                                .filter(clause -> Arrays.stream(clause).allMatch(literal -> literal > 0))
                                .map(clause -> Arrays.stream(clause)
                                        .map(literal -> literal - 1)
                                        .toArray()))
                .filter(set -> listed.add(new IntKey(Arrays.stream(set).sorted().toArray())))
                .toList();
    }

    public boolean isClosed() {
        return length == bound;
    }

    public boolean wouldTake(int otherLength) {
        return goal.prefers(otherLength, length);
    }

    /** Keeps a valid order if it is better. For the shortest, it must be convergent. */
    public synchronized Gain offer(int[] other) {
        if (!wouldTake(other.length)) {
            return Gain.NONE;
        }
        order = other;
        return update(other.length, bound);
    }

    public synchronized Gain prove(int other) {
        return goal.prefers(bound, other) ? update(length, other) : Gain.NONE;
    }

    private Gain update(int newLength, int newBound) {
        if (goal.prefers(newLength, newBound)) {
            throw new IllegalStateException("an order of " + newLength + " beats the proven bound " + newBound);
        }
        Gain gain = new Gain(Math.abs(newLength - length), Math.abs(newBound - bound));
        listener.changed(newLength - length, newBound - bound);
        length = newLength;
        bound = newBound;
        return gain;
    }
}
