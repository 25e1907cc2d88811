package org.whittle.reductions.internal.clauses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.gadget.GadgetSpecification;

/**
 * Reduces SAT to the source problem of a gadget. Longer clauses are first split into clauses of three. A gadget for Max
 * 3-SAT takes those as they are. For Max 2-SAT each becomes ten short ones, of which seven can hold if it does and only six
 * if it does not (Garey, Johnson and Stockmeyer, "Some simplified NP-complete graph problems").
 */
final class MaxSatRoute implements Route {
    private final List<Clause> clauses = new ArrayList<>();

    /** For each added variable in turn, its best value given those before it. */
    private final List<Predicate<List<Integer>>> definitions = new ArrayList<>();

    private final int given;
    private final int width;
    private final GadgetSpecification.Length length;
    private final Construction inner;
    private long target;

    /** No clause may be empty. */
    MaxSatRoute(Clauses formula, GadgetSpecification gadget, Deadline deadline) {
        length = gadget.length();
        width = gadget.width();
        given = formula.variables();
        for (Clause clause : formula.list()) {
            int[] literals = clause.literals();
            if (literals.length <= 2) {
                addWhole(literals);
                continue;
            }
            int first = literals[0];
            for (int next = 1; next < literals.length - 2; next++) {
                int earlier = first;
                int current = literals[next];
                first = define(values -> Clauses.holds(values, earlier) || Clauses.holds(values, current));
                addThree(earlier, current, -first);
            }
            addThree(first, literals[literals.length - 2], literals[literals.length - 1]);
        }
        inner = new MaxSatConstruction(new Clauses(given + definitions.size(), clauses), gadget, deadline);
    }

    private int define(Predicate<List<Integer>> value) {
        definitions.add(value);
        return given + definitions.size();
    }

    private void addWhole(int... literals) {
        clauses.add(Clauses.soft(1, literals));
        target++;
    }

    private void addThree(int a, int b, int c) {
        if (width == 3) {
            addWhole(a, b, c);
            return;
        }
        int d = define(values -> IntStream.of(a, b, c).allMatch(literal -> Clauses.holds(values, literal)));
        int[][] ten = {{a}, {b}, {c}, {d}, {-a, -b}, {-a, -c}, {-b, -c}, {a, -d}, {b, -d}, {c, -d}};
        Arrays.stream(ten).forEach(literals -> clauses.add(Clauses.soft(1, literals)));
        target += 7;
    }

    @Override
    public Construction inner() {
        return inner;
    }

    @Override
    public int targetLength() {
        return Math.toIntExact(length.of((long) given + definitions.size(), clauses.size(), target));
    }

    @Override
    public List<Integer> forward(List<Integer> assignment) {
        List<Integer> extended = new ArrayList<>(assignment);
        definitions.forEach(value -> extended.add((extended.size() + 1) * (value.test(extended) ? 1 : -1)));
        return extended;
    }

    @Override
    public IntPredicate backward(List<Integer> items) {
        return variable -> Clauses.holds(items, variable);
    }
}
