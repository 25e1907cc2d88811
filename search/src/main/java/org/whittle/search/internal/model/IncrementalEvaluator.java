package org.whittle.search.internal.model;

import org.whittle.core.internal.util.IntList;

/**
 * Keeps every gate of a part evaluated while atoms change, by counting the true children of each gate. It starts with every
 * value here.
 */
public final class IncrementalEvaluator {
    /** Values whose precondition has become true, in that order; users empty it as they please. */
    public final IntList enabled = new IntList();

    private final Part part;
    private final int[][] parents;
    private final int firstRoot;

    /** For each node, its true children less those it needs. */
    private final int[] surplus;

    private long work;

    /** With {@code ownersAbsent}, a value's own {@code here} atom is false whenever its precondition is read. */
    public IncrementalEvaluator(Part part, boolean ownersAbsent) {
        this.part = part;
        this.parents = part.parents;
        this.firstRoot = part.root(0);
        Circuit circuit = part.circuit;
        surplus = new int[circuit.size()];
        for (int node = 0; node < surplus.length; node++) {
            surplus[node] -= switch (circuit.kind(node)) {
                case ATOM -> Circuit.isHere(node) ? 0 : 1;
                case ALL -> circuit.children(node).length;
                case ANY -> 1;
                case POOL -> ownersAbsent ? 1 : 2;
            };
            for (int parent : isTrue(node) ? parents[node] : new int[0]) {
                surplus[parent]++;
            }
            if (node >= firstRoot && isTrue(node)) {
                enabled.add(node - firstRoot);
            }
        }
    }

    public boolean isTrue(int node) {
        return surplus[node] >= 0;
    }

    public boolean isGone(int value) {
        return isTrue(Circuit.gone(value));
    }

    /** Whether a value is not gone and its precondition holds. */
    public boolean canGo(int value) {
        return isTrue(firstRoot + value) && !isGone(value);
    }

    /** The counter updates so far: a measure of time that does not depend on the machine. */
    public long work() {
        return work;
    }

    public void eliminate(int value) {
        set(Circuit.here(value), false);
        set(Circuit.gone(value), true);
    }

    public void restore(int value) {
        set(Circuit.gone(value), false);
        set(Circuit.here(value), true);
    }

    /** Sets one atom, whatever its opposite is. */
    public void set(int atom, boolean truth) {
        if (truth && !isTrue(atom)) {
            surplus[atom]++;
            raise(atom);
        } else if (!truth && isTrue(atom)) {
            surplus[atom]--;
            lower(atom);
        }
    }

    private void raise(int node) {
        work += parents[node].length;
        for (int parent : parents[node]) {
            if (++surplus[parent] == 0) {
                if (parent >= firstRoot) {
                    enabled.add(parent - firstRoot);
                } else {
                    raise(parent);
                }
            }
        }
    }

    private void lower(int node) {
        for (int parent : parents[node]) {
            if (surplus[parent]-- == 0) {
                lower(parent);
            }
        }
    }

    /** Eliminates values until none can go, adding them to an order. */
    public void converge(IntList order) {
        enabled.clear();
        for (int value = 0; value < part.size(); value++) {
            enabled.add(value);
        }
        for (int index = 0; index < enabled.size(); index++) {
            if (canGo(enabled.get(index))) {
                order.add(enabled.get(index));
                eliminate(enabled.get(index));
            }
        }
        enabled.clear();
    }
}
