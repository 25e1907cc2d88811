package org.whittle.search.internal.relaxation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.model.Circuit;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.sat.Formula;

/**
 * Turns preconditions into clauses by the encoding of Plaisted and Greenbaum: a returned literal implies what it stands
 * for, and the converse is not stated. The caller chooses the literal for each atom.
 */
final class Encoder {
    private final Part part;
    private final Formula formula;
    private final Map<Gate, Integer> gates = new HashMap<>();
    private final long[] stamps;
    private final int[] literals;
    private long stamp;

    private record Gate(boolean all, int[] inputs) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Gate that && all == that.all && Arrays.equals(inputs, that.inputs);
        }

        @Override
        public int hashCode() {
            return 2 * Arrays.hashCode(inputs) + (all ? 1 : 0);
        }
    }

    Encoder(Part part, Formula formula) {
        this.part = part;
        this.formula = formula;
        this.stamps = new long[part.circuit.size()];
        this.literals = new int[part.circuit.size()];
    }

    /** The value's precondition holds. */
    int holds(int value, IntUnaryOperator atoms) {
        stamp++;
        return encode(part.precondition(value), Circuit.here(value), atoms, false);
    }

    /** The value's precondition does not hold. */
    int fails(int value, IntUnaryOperator atoms) {
        stamp++;
        return encode(part.precondition(value), Circuit.here(value), atoms, true);
    }

    private int encode(int node, int own, IntUnaryOperator atoms, boolean negated) {
        if (part.circuit.isAtom(node)) {
            // The own atom occurs only in pools, which ask for another.
            int literal = node == own ? Formula.FALSE : atoms.applyAsInt(node);
            return negated ? -literal : literal;
        }
        if (stamps[node] != stamp) {
            boolean all = (part.circuit.kind(node) == Circuit.Kind.ALL) != negated;
            int decisive = all ? Formula.FALSE : Formula.TRUE;
            IntList inputs = new IntList();
            for (int child : part.circuit.children(node)) {
                inputs.add(encode(child, own, atoms, negated));
                if (inputs.get(inputs.size() - 1) == decisive) {
                    break;
                }
            }
            stamps[node] = stamp;
            literals[node] = all ? all(inputs.toArray()) : any(inputs.toArray());
        }
        return literals[node];
    }

    int any(int... inputs) {
        int[] clause = Formula.simplified(inputs);
        if (clause.length <= 1) {
            return clause.length == 0 ? Formula.FALSE : clause[0];
        }
        return gates.computeIfAbsent(new Gate(false, clause), gate -> {
            int output = formula.newVariable();
            int[] implication = Arrays.copyOf(clause, clause.length + 1);
            implication[clause.length] = -output;
            formula.add(implication);
            return output;
        });
    }

    int all(int... inputs) {
        int[] negations = new int[inputs.length];
        Arrays.setAll(negations, index -> -inputs[index]);
        int[] clause = Formula.simplified(negations);
        if (clause.length <= 1) {
            return clause.length == 0 ? Formula.TRUE : -clause[0];
        }
        return gates.computeIfAbsent(new Gate(true, clause), gate -> {
            int output = formula.newVariable();
            for (int negation : clause) {
                formula.add(-output, -negation);
            }
            return output;
        });
    }
}
