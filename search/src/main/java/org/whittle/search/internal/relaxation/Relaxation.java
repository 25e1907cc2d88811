package org.whittle.search.internal.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.StrongComponents;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.Circuit;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.sat.Formula;

/**
 * Encodes one part as a MaxSAT problem with a literal "goes" for each value. The end of every convergent sequence satisfies
 * the clauses. The cost is the number of values that stay, or for the shortest, the number that go.
 *
 * <p>It is a relaxation because it reads a precondition without regard to order, and assumes that no substitute is ever
 * removed. The {@link Refinements} tighten it, and once every value is ordered, every model is a sequence.
 */
final class Relaxation {
    private final Part part;
    private final Formula formula;
    private final Encoder encoder;
    private final Precedence precedence;
    private final int[] goes;

    private Relaxation(Part part, Formula formula) {
        this.part = part;
        this.formula = formula;
        this.encoder = new Encoder(part, formula);
        this.precedence = new Precedence(part.size(), formula);
        this.goes = new int[part.size()];
    }

    /** Adds to a formula; throws {@link TooLarge}, or {@link org.whittle.core.DeadlineException} when time is up. */
    static Relaxation add(Part part, Goal goal, Refinements refinements, Formula formula, Deadline deadline) {
        Relaxation relaxation = new Relaxation(part, formula);
        relaxation.encode(goal, refinements, deadline);
        return relaxation;
    }

    private void encode(Goal goal, Refinements refinements, Deadline deadline) {
        shareLiterals();
        for (int value = 0; value < part.size(); value++) {
            formula.addCost(goal == Goal.SHORTEST ? goes[value] : -goes[value], 1);
            formula.add(-goes[value], encoder.holds(value, this::withoutOrder));
            if (refinements.ordered().get(value)) {
                order(value);
            }
            if (goal == Goal.SHORTEST) {
                formula.add(goes[value], encoder.fails(value, this::atTheEnd));
            }
            deadline.check("encoding");
        }
        part.survivorSets.forEach(
                set -> formula.add(Arrays.stream(set).map(value -> -goes[value]).toArray()));
        refinements.loops().forEach(set -> requireOneJustified(set, false, deadline));
        refinements.lasts().forEach(set -> requireOneJustified(set, true, deadline));
        precedence.forbidCycles(deadline);
    }

    /**
     * In a convergent sequence, a value goes if one goes that suffices for it, and only if those go that it cannot do
     * without. Values on a cycle of such implications go together, and share a literal.
     */
    private void shareLiterals() {
        Circuit circuit = part.circuit;
        IntList[] implied = Stream.generate(IntList::new).limit(part.size()).toArray(IntList[]::new);
        for (int value = 0; value < part.size(); value++) {
            int node = part.precondition(value);
            for (int child : circuit.isAtom(node) ? new int[] {node} : circuit.children(node)) {
                if (circuit.isAtom(child) && !Circuit.isHere(child)) {
                    if (circuit.kind(node) != Circuit.Kind.ALL) {
                        implied[Circuit.valueOf(child)].add(value);
                    }
                    if (circuit.kind(node) != Circuit.Kind.ANY) {
                        implied[value].add(Circuit.valueOf(child));
                    }
                }
            }
        }
        for (int[] together :
                StrongComponents.of(Arrays.stream(implied).map(IntList::toArray).toArray(int[][]::new))) {
            int literal = formula.newVariable();
            Arrays.stream(together).forEach(value -> goes[value] = literal);
        }
    }

    /** What is gone at some moment is gone at the end; anything may have been here. */
    private int withoutOrder(int atom) {
        return Circuit.isHere(atom) ? Formula.TRUE : goes[Circuit.valueOf(atom)];
    }

    private int atTheEnd(int atom) {
        return Circuit.isHere(atom) ? -goes[Circuit.valueOf(atom)] : goes[Circuit.valueOf(atom)];
    }

    private void order(int value) {
        formula.add(-goes[value], encoder.holds(value, atom -> {
            int other = Circuit.valueOf(atom);
            return Circuit.isHere(atom) ? precedence.before(value, other) : precedence.before(other, value);
        }));
        for (int other : part.goneNeeds[value]) {
            if (precedence.has(other, value)) {
                formula.add(-goes[value], -precedence.before(other, value), goes[other]);
            }
        }
    }

    /** If any of a set goes, one goes first, with none of the set gone; and one goes last, with only survivors here. */
    private void requireOneJustified(int[] set, boolean last, Deadline deadline) {
        IntUnaryOperator atoms = atom -> {
            if (Arrays.binarySearch(set, Circuit.valueOf(atom)) < 0 || Circuit.isHere(atom) != last) {
                return withoutOrder(atom);
            }
            return last ? atTheEnd(atom) : Formula.FALSE;
        };
        boolean together = Arrays.stream(set).allMatch(value -> goes[value] == goes[set[0]]);
        int justified = encoder.any(Arrays.stream(set)
                .map(value -> {
                    deadline.check("encoding");
                    return encoder.all(together ? Formula.TRUE : goes[value], encoder.holds(value, atoms));
                })
                .toArray());
        Arrays.stream(set).map(value -> goes[value]).distinct().forEach(literal -> formula.add(-literal, justified));
    }

    /** Adds a clause of an {@link Incumbent#invariant}, which holds at the end as at every moment. */
    void require(int[] clause) {
        formula.add(Arrays.stream(clause)
                .map(literal -> literal > 0 ? -goes[literal - 1] : goes[-literal - 1])
                .toArray());
    }

    /** The values that go in a model. */
    BitSet chosen(BitSet model) {
        BitSet chosen = new BitSet();
        IntStream.range(0, goes.length)
                .filter(value -> Formula.holds(model, goes[value]))
                .forEach(chosen::set);
        return chosen;
    }

    int[] positions(BitSet model) {
        return precedence.positions(model);
    }

    /** The literals of an order, one for each Boolean. */
    int[] hint(int[] order) {
        BitSet going = new BitSet();
        Arrays.stream(order).forEach(value -> going.set(goes[value]));
        return Arrays.stream(goes)
                .distinct()
                .map(literal -> going.get(literal) ? literal : -literal)
                .toArray();
    }
}
