package org.whittle.search.internal.sat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntList;

/** Finds the cone of influence of a gate, which is the set of gates that its definition draws on, and remembers it. */
final class Cones {

    /** By gate, the Booleans in its definition; null for an input. */
    private final int mostNodes;

    private final @Nullable IntList[] operands;

    private final Map<Integer, int[]> known = new HashMap<>();
    private final BitSet visited = new BitSet();
    private int remembered;

    Cones(int booleans, int mostNodes) {
        this.mostNodes = mostNodes;
        operands = new IntList[booleans + 1];
    }

    void link(int gate, int operand) {
        IntList list = operands[gate];
        if (list == null) {
            list = new IntList();
            operands[gate] = list;
        }
        list.add(operand);
    }

    int[] allGates() {
        return IntStream.range(0, operands.length)
                .filter(gate -> operands[gate] != null)
                .toArray();
    }

    /** With the gate itself; empty for an input. */
    int[] of(int gate) {
        if (remembered > mostNodes) {
            known.clear();
            remembered = 0;
        }
        return known.computeIfAbsent(gate, root -> {
            IntList cone = new IntList();
            collect(root, cone);
            visited.clear();
            remembered += cone.size();
            return cone.toArray();
        });
    }

    private void collect(int gate, IntList cone) {
        IntList below = operands[gate];
        if (below != null && !visited.get(gate)) {
            visited.set(gate);
            cone.add(gate);
            for (int index = 0; index < below.size(); index++) {
                collect(below.get(index), cone);
            }
        }
    }
}
