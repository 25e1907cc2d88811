package org.whittle.search.internal.relaxation;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.model.Circuit;
import org.whittle.search.internal.model.IncrementalEvaluator;
import org.whittle.search.internal.model.Part;

/**
 * Tries to put a chosen set of values in an order in which each can go. If that fails, it finds the values that stand in
 * the way, for which {@link LazyOrdering} then adds constraints.
 */
public final class OrderConstruction {
    private final Part part;
    private final BitSet chosen;

    public OrderConstruction(Part part, BitSet chosen) {
        this.part = part;
        this.chosen = chosen;
    }

    /** Always takes the chosen value of lowest position that can go, for as long as there is one. */
    public int[] order(int[] positions) {
        IncrementalEvaluator evaluation = new IncrementalEvaluator(part, false);
        PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.comparingInt(value -> positions[value]));
        IntList order = new IntList();
        while (!evaluation.enabled.isEmpty() || !ready.isEmpty()) {
            if (!evaluation.enabled.isEmpty()) {
                ready.add(evaluation.enabled.pop());
                continue;
            }
            int value = ready.remove();
            if (chosen.get(value) && evaluation.canGo(value)) {
                evaluation.eliminate(value);
                order.add(value);
            }
        }
        return order.toArray();
    }

    /** The chosen values that cannot go even if every value stays available as a substitute. */
    BitSet unfounded() {
        IncrementalEvaluator evaluation = new IncrementalEvaluator(part, false);
        BitSet left = (BitSet) chosen.clone();
        while (!evaluation.enabled.isEmpty()) {
            int value = evaluation.enabled.pop();
            if (left.get(value)) {
                left.clear(value);
                evaluation.set(Circuit.gone(value), true);
            }
        }
        return left;
    }

    /**
     * Works backwards from the end, taking every chosen value as gone from the start, and fills in positions. Returns the
     * values left when none of them can be the last to go.
     */
    BitSet orderBackwards(int[] positions) {
        IncrementalEvaluator evaluation = new IncrementalEvaluator(part, true);
        chosen.stream().forEach(evaluation::eliminate);
        BitSet left = (BitSet) chosen.clone();
        for (int index = 0; index < evaluation.enabled.size(); index++) {
            int value = evaluation.enabled.get(index);
            if (left.get(value) && evaluation.isTrue(part.root(value))) {
                left.clear(value);
                positions[value] = Integer.MAX_VALUE - index;
                evaluation.set(Circuit.here(value), true);
            }
        }
        return left;
    }

    /** A valid order continued until nothing can go. */
    public int[] completed(int[] order) {
        IncrementalEvaluator evaluation = new IncrementalEvaluator(part, false);
        IntList whole = new IntList();
        for (int value : order) {
            evaluation.eliminate(value);
            whole.add(value);
        }
        evaluation.converge(whole);
        return whole.toArray();
    }
}
