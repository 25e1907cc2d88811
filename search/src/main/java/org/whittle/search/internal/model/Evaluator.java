package org.whittle.search.internal.model;

import java.util.function.IntPredicate;

/**
 * Evaluates the precondition of one value from scratch, under any truth values of the atoms. {@link IncrementalEvaluator}
 * is quicker where only a few atoms change between questions.
 */
public final class Evaluator {
    private final int[] preconditions;
    private final Circuit circuit;
    private final long[] stamps;
    private final boolean[] results;
    private long stamp;
    private long work;

    /** The array has the node of each value's precondition. */
    public Evaluator(Circuit circuit, int[] preconditions) {
        this.preconditions = preconditions;
        this.circuit = circuit;
        this.stamps = new long[circuit.size()];
        this.results = new boolean[circuit.size()];
    }

    /** The visits to nodes so far. */
    public long work() {
        return work;
    }

    /** Whether a value can go. It counts as here itself, whatever the predicate says. */
    public boolean holds(int value, IntPredicate atoms) {
        stamp++;
        return evaluate(preconditions[value], Circuit.here(value), atoms);
    }

    private boolean evaluate(int node, int own, IntPredicate atoms) {
        work++;
        if (circuit.isAtom(node)) {
            // The own atom occurs only in pools, which ask for another.
            return node != own && atoms.test(node);
        }
        if (stamps[node] != stamp) {
            boolean decisive = circuit.kind(node) != Circuit.Kind.ALL;
            boolean result = !decisive;
            for (int child : circuit.children(node)) {
                if (evaluate(child, own, atoms) == decisive) {
                    result = decisive;
                    break;
                }
            }
            stamps[node] = stamp;
            results[node] = result;
        }
        return results[node];
    }
}
