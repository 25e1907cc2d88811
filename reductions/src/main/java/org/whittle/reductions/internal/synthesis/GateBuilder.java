package org.whittle.reductions.internal.synthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.IntKey;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.sat.Sat4jSolver;

/** Builds gates in a SAT solver. Constants are folded, and a gate that was built before is used again. */
final class GateBuilder {
    final Sat4jSolver solver;
    private final Map<IntKey, Integer> gates = new HashMap<>();

    GateBuilder(Deadline deadline) {
        this.solver = new Sat4jSolver(new Formula(), deadline);
    }

    int or(int... literals) {
        int[] simple = Formula.simplified(literals);
        if (simple.length <= 1) {
            return simple.length == 0 ? Formula.FALSE : simple[0];
        }
        return gates.computeIfAbsent(new IntKey(simple), key -> {
            int gate = solver.newVariable();
            Arrays.stream(simple).forEach(literal -> solver.add(-literal, gate));
            int[] clause = Arrays.copyOf(simple, simple.length + 1);
            clause[simple.length] = -gate;
            solver.add(clause);
            return gate;
        });
    }

    int and(int... literals) {
        return -or(Arrays.stream(literals).map(literal -> -literal).toArray());
    }

    /** Whether a part holds for some number below {@code count}. Parts after one that always holds are not built. */
    int some(int count, IntUnaryOperator part) {
        int[] parts = new int[count];
        for (int index = 0; index < count; index++) {
            parts[index] = part.applyAsInt(index);
            if (parts[index] == Formula.TRUE) {
                return Formula.TRUE;
            }
        }
        return or(parts);
    }

    int all(int count, IntUnaryOperator part) {
        return -some(count, index -> -part.applyAsInt(index));
    }

    /** The second is built only if the first can hold. */
    int both(int first, IntSupplier second) {
        return first == Formula.FALSE ? first : and(first, second.getAsInt());
    }

    void require(int... clause) {
        solver.add(Formula.simplified(clause));
    }
}
