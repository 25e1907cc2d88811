package org.whittle.search.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Lets one leader stand for the values that have the same precondition, so that thousands of them cost what one does. The others
 * get "the leader is gone" as their precondition. That keeps every convergent state, under two conditions.
 *
 * <ul>
 *   <li>The precondition needs no value to be here. So once the leader has gone, it holds for the others to the end.
 *   <li>No step needs the leader to be here. So a sequence loses nothing if the leader goes just before the first of the others.
 * </ul>
 */
final class EqualPreconditions {
    private EqualPreconditions() {}

    /** Changes the roots, which are the preconditions by candidate. */
    static void contract(Circuit circuit, int[] roots) {
        BitSet needsValuesHere = new BitSet();
        BitSet used = new BitSet();
        for (int node = 0; node < circuit.size(); node++) {
            needsValuesHere.set(node, circuit.isAtom(node) && Circuit.isHere(node));
            for (int child : circuit.children(node)) {
                used.set(child);
                needsValuesHere.set(node, needsValuesHere.get(node) || needsValuesHere.get(child));
            }
        }
        Arrays.stream(roots).forEach(used::set);
        Map<Integer, Integer> leaders = new HashMap<>();
        for (int candidate = 0; candidate < roots.length; candidate++) {
            int root = roots[candidate];
            Integer leader = leaders.get(root);
            if (leader != null) {
                roots[candidate] = Circuit.gone(leader);
            } else if (circuit.children(root).length > 0
                    && !needsValuesHere.get(root)
                    && !used.get(Circuit.here(candidate))) {
                leaders.put(root, candidate);
            }
        }
    }
}
