package org.whittle.search.internal.invariant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.model.Circuit;

/**
 * Holds clauses over the values of a part, with an index from each literal to its clauses. Clauses are numbered, and one
 * that is removed keeps its number.
 */
final class ClauseSet {
    private final List<int[]> clauses = new ArrayList<>();
    private final BitSet removed = new BitSet();
    private final IntList[] occurrences;

    ClauseSet(int values) {
        occurrences = Stream.generate(IntList::new).limit(2L * values).toArray(IntList[]::new);
    }

    static int value(int literal) {
        return Math.abs(literal) - 1;
    }

    static int here(int value) {
        return value + 1;
    }

    static int gone(int value) {
        return -value - 1;
    }

    static int literal(int atom) {
        return Circuit.isHere(atom) ? here(Circuit.valueOf(atom)) : gone(Circuit.valueOf(atom));
    }

    /** A state is the set of values gone. */
    static boolean holds(BitSet state, int literal) {
        return state.get(value(literal)) == (literal < 0);
    }

    static boolean holds(BitSet state, int[] clause) {
        return holds(literal -> holds(state, literal), clause);
    }

    static boolean holds(IntPredicate state, int[] clause) {
        for (int literal : clause) {
            if (state.test(literal)) {
                return true;
            }
        }
        return false;
    }

    static int[] negated(int[] literals) {
        int[] negations = new int[literals.length];
        for (int index = 0; index < literals.length; index++) {
            negations[index] = -literals[index];
        }
        return negations;
    }

    void add(int[] clause) {
        for (int literal : clause) {
            with(literal).add(clauses.size());
        }
        clauses.add(clause);
    }

    void remove(int number) {
        removed.set(number);
    }

    boolean has(int number) {
        return !removed.get(number);
    }

    int[] get(int number) {
        return clauses.get(number);
    }

    /** One more than the highest number. */
    int end() {
        return clauses.size();
    }

    /** The numbers of the clauses with a literal, removed ones too. */
    IntList with(int literal) {
        return occurrences[2 * value(literal) + (literal < 0 ? 1 : 0)];
    }

    List<int[]> from(int first) {
        return IntStream.range(first, clauses.size())
                .filter(this::has)
                .mapToObj(clauses::get)
                .toList();
    }

    /** Whether a state satisfies every clause that has a literal. */
    boolean allows(BitSet state, int literal) {
        IntList numbers = with(literal);
        for (int index = 0; index < numbers.size(); index++) {
            if (has(numbers.get(index)) && !holds(state, get(numbers.get(index)))) {
                return false;
            }
        }
        return true;
    }
}
