package org.whittle.search.internal.invariant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.Circuit;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.sat.CircuitSolver;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.WorkMeter;

/**
 * Answers whether a value can go in some state that satisfies the clauses given to it. This is the query on which {@link
 * Houdini} and {@link CubeBlocking} rest, and a {@link CircuitSolver} decides it on the part's circuit.
 */
final class StepQueries {
    private static final int BYTES_PER_EDGE = 400;

    private final Part part;
    private final CircuitSolver solver;
    private int lastBoolean;

    /** Throws {@link TooLarge} if the solvers for a part would not fit. */
    static void requireMemory(Part part) {
        MemoryBudget.check(
                part.tuning,
                IntStream.range(0, part.root(0))
                        .mapToLong(node -> part.circuit.children(node).length)
                        .sum(),
                Tunable.MOST_INVARIANT_EDGES,
                BYTES_PER_EDGE);
    }

    /** The values are the inputs, and each gate of the part's circuit implies what it stands for. */
    StepQueries(Part part, WorkMeter meter) {
        this.part = part;
        Circuit circuit = part.circuit;
        int pooled = IntStream.range(0, part.root(0))
                .filter(node -> circuit.kind(node) == Circuit.Kind.POOL)
                .map(node -> circuit.children(node).length)
                .sum();
        lastBoolean = literal(part.root(0));
        solver = new CircuitSolver(lastBoolean + 2 * pooled, part.tuning, meter::spend);
        for (int node = 0; node < part.root(0); node++) {
            int gate = literal(node);
            int[] inputs = circuit.children(node).clone();
            Arrays.setAll(inputs, index -> literal(inputs[index]));
            switch (circuit.kind(node)) {
                case ATOM -> {}
                case ALL -> Arrays.stream(inputs).forEach(input -> solver.define(input, -gate));
                case ANY ->
                    solver.define(IntStream.concat(Arrays.stream(inputs), IntStream.of(-gate))
                            .toArray());
                case POOL -> solver.define(counted(inputs)[1], -gate);
            }
        }
    }

    private int literal(int node) {
        if (part.circuit.isAtom(node)) {
            return ClauseSet.literal(node);
        }
        return part.size() + 1 + (node <= Circuit.TRUE ? node : node - 2 * part.size());
    }

    /** Literals that imply one, and two, of some inputs. The value that asks is here itself, and so needs two. */
    private int[] counted(int[] inputs) {
        if (inputs.length == 1) {
            return new int[] {inputs[0], literal(Circuit.FALSE)};
        }
        int[] left = counted(Arrays.copyOf(inputs, inputs.length / 2));
        int[] right = counted(Arrays.copyOfRange(inputs, inputs.length / 2, inputs.length));
        int one = ++lastBoolean;
        int two = ++lastBoolean;
        solver.define(left[0], right[0], -one);
        solver.define(left[0], right[1], -two);
        solver.define(left[1], right[0], -two);
        return new int[] {one, two};
    }

    /** Returns a way to withdraw the clause. Answers may still rest on it afterwards. */
    Runnable suppose(int[] clause) {
        return solver.require(clause);
    }

    /** Whether a value can go in a state in which the literals hold, but for its own. */
    boolean canGo(int value, int[] literals) {
        solver.focusOn(literal(part.precondition(value)));
        int[] assumptions = new int[literals.length + 2];
        int size = 0;
        assumptions[size++] = ClauseSet.here(value);
        assumptions[size++] = literal(part.precondition(value));
        for (int literal : literals) {
            if (ClauseSet.value(literal) != value) {
                assumptions[size++] = literal;
            }
        }
        return solver.isSatisfiable(Arrays.copyOf(assumptions, size));
    }

    /** After it can, whether a literal holds in such a state. */
    boolean holds(int literal) {
        return solver.holds(literal);
    }

    /** Those of some literals that keep a value from going, the first ones preferred; null if together they do not. */
    int @Nullable [] obstacle(int value, int[] literals) {
        if (canGo(value, literals)) {
            return null;
        }
        int own = literal(part.precondition(value));
        return Arrays.stream(solver.core())
                .filter(literal -> ClauseSet.value(literal) != value
                        && (literal != own || Arrays.stream(literals).anyMatch(given -> given == own)))
                .toArray();
    }
}
