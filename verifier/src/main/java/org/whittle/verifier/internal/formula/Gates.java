package org.whittle.verifier.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;

/** Defines the Booleans that come after those of the values: one constant, and conjunctions of earlier literals. */
public final class Gates {
    private static final int BYTES_PER_LITERAL = 100;

    /** The Boolean that is true, numbered right after the values. */
    public final int always;

    private final List<int[]> inputs = new ArrayList<>();
    private final Map<Inputs, Integer> known = new HashMap<>();
    private long literals;

    private record Inputs(int[] literals) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Inputs that && Arrays.equals(literals, that.literals);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int literal : literals) {
                hash = 1_000_003 * hash + literal;
            }
            return hash;
        }
    }

    Gates(int values) {
        always = values + 1;
    }

    /** The highest Boolean so far. */
    public int last() {
        return always + inputs.size();
    }

    /** Throws {@link InputException} if so many literals would not fit the heap. */
    public static void requireRoom(long literals) {
        if (literals > Runtime.getRuntime().maxMemory() / BYTES_PER_LITERAL) {
            throw new InputException("its clauses are past the limit of one literal for each " + BYTES_PER_LITERAL
                    + " bytes of heap; see WHITTLE_OPTS");
        }
    }

    /** A literal equal to a conjunction. Constants and repeats are left out, and equal conjunctions share a gate. */
    int all(int... operands) {
        int[] sorted = new int[operands.length];
        int open = 0;
        for (int operand : operands) {
            if (operand == -always) {
                return -always;
            } else if (operand != always) {
                sorted[open++] = operand;
            }
        }
        Arrays.sort(sorted, 0, open);
        int size = 0;
        for (int index = 0; index < open; index++) {
            if (size == 0 || sorted[size - 1] != sorted[index]) {
                sorted[size++] = sorted[index];
            }
        }
        if (size <= 1) {
            return size == 0 ? always : sorted[0];
        }
        return known.computeIfAbsent(new Inputs(Arrays.copyOf(sorted, size)), gate -> {
            requireRoom(literals += gate.literals.length);
            inputs.add(gate.literals);
            return last();
        });
    }

    int any(int... operands) {
        int[] negations = new int[operands.length];
        Arrays.setAll(negations, index -> -operands[index]);
        return -all(negations);
    }

    /** Hands over the clauses that define a literal's gate and those below it, but for the ones already done. */
    public void define(int literal, BitSet done, Consumer<int[]> clauses) {
        int gate = Math.abs(literal);
        if (gate > always && !done.get(gate)) {
            done.set(gate);
            int[] operands = inputs.get(gate - always - 1);
            int[] someFails = new int[operands.length + 1];
            for (int index = 0; index < operands.length; index++) {
                define(operands[index], done, clauses);
                clauses.accept(new int[] {-gate, operands[index]});
                someFails[index] = -operands[index];
            }
            someFails[operands.length] = gate;
            clauses.accept(someFails);
        }
    }
}
