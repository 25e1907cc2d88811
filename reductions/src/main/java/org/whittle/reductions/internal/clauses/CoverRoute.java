package org.whittle.reductions.internal.clauses;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.internal.util.IntList;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.SetCoverConstruction;

/**
 * Reduces SAT to Set Cover. There is a set for each literal, which holds its variable and the clauses that it is in. A
 * cover needs a set for each of the N variables, and N sets are enough exactly when they form a satisfying assignment. That
 * leaves N sets to eliminate.
 */
final class CoverRoute implements Route {
    private final Clauses formula;

    private final Construction inner;

    /** No clause may be empty. */
    CoverRoute(Clauses formula) {
        this.formula = formula;
        List<IntList> sets =
                Stream.generate(IntList::new).limit(2L * formula.variables()).toList();
        IntStream.range(0, sets.size()).forEach(set -> sets.get(set).add(set / 2));
        for (int index = 0; index < formula.list().size(); index++) {
            for (int literal : formula.list().get(index).literals()) {
                sets.get(set(literal) - 1).add(formula.variables() + index);
            }
        }
        SetCover cover = new SetCover(
                formula.variables() + formula.list().size(),
                sets.stream().map(IntList::toArray).toList());
        this.inner = new SetCoverConstruction(cover);
    }

    private static int set(int literal) {
        return 2 * Math.abs(literal) - (literal > 0 ? 1 : 0);
    }

    @Override
    public Construction inner() {
        return inner;
    }

    @Override
    public int targetLength() {
        return formula.variables();
    }

    @Override
    public List<Integer> forward(List<Integer> assignment) {
        Stream<Integer> patches = formula.list().stream()
                .filter(clause -> !Clauses.holds(assignment, clause))
                .map(clause -> clause.literals()[0]);
        return Stream.concat(assignment.stream(), patches).map(CoverRoute::set).toList();
    }

    @Override
    public IntPredicate backward(List<Integer> items) {
        Set<Integer> chosen = Set.copyOf(items);
        return variable -> chosen.contains(set(variable));
    }
}
