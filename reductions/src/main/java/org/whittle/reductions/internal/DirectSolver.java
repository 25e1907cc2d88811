package org.whittle.reductions.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.Threads;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.search.Engine;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.work.Tuning;

/** Solves a source problem given as weighted clauses: by trying every assignment if it is tiny, else with a back end. */
public record DirectSolver(Engine engine, Deadline deadline, Consumer<String> notices) {
    private static final int MOST_VARIABLES_TO_TRY = 15;

    /**
     * How solving ended.
     *
     * @param assignment the best found that satisfies the hard clauses, as a literal for each variable
     * @param proven whether that is optimal, or if there is none, whether none exists
     * @param gap how much more weight an assignment can satisfy at most, if there is one
     */
    public record Result(Optional<List<Integer>> assignment, boolean proven, long gap) {}

    /** Maximises the satisfied soft weight. */
    public Result solve(Clauses clauses) {
        if (clauses.variables() <= MOST_VARIABLES_TO_TRY) {
            return new Result(
                    clauses.assignments()
                            .map(clauses::evaluate)
                            .filter(SourceSolution::feasible)
                            .max(Comparator.comparingLong(SourceSolution::value))
                            .map(SourceSolution::items),
                    true,
                    0);
        }
        Formula formula = new Formula();
        int[] variables = IntStream.generate(formula::newVariable)
                .limit(clauses.variables())
                .toArray();
        for (Clause clause : clauses.list()) {
            add(
                    formula,
                    clause,
                    Arrays.stream(clause.literals())
                            .map(literal -> Integer.signum(literal) * variables[Math.abs(literal) - 1])
                            .toArray());
        }
        AtomicLong leastCost = new AtomicLong();
        Backend.Listener bounds = new Backend.Listener() {
            @Override
            public void bound(long cost) {
                leastCost.accumulateAndGet(cost, Math::max);
            }
        };
        Backend.Answer answer = Backends.of(
                        Backends.affordable(engine, Tuning.USUAL, deadline),
                        Runtime.getRuntime().availableProcessors(),
                        0,
                        deadline,
                        notices)
                .minimise(formula, bounds, Threads.orInterrupted(deadline));
        long gap = answer.model() == null || answer.proven() ? 0 : formula.cost(answer.model()) - leastCost.get();
        return new Result(
                Optional.ofNullable(answer.model())
                        .map(model -> clauses.assignment(variable -> model.get(variables[variable - 1]))),
                answer.proven(),
                gap);
    }

    private static void add(Formula formula, Clause clause, int[] literals) {
        if (clause.hard()) {
            formula.add(literals);
        } else if (literals.length == 1 && clause.weight() != 0) {
            formula.addCost(clause.weight() > 0 ? -literals[0] : literals[0], Math.abs(clause.weight()));
        } else if (clause.weight() != 0) {
            int costly = formula.newVariable();
            formula.addCost(costly, Math.abs(clause.weight()));
            if (clause.weight() > 0) {
                formula.add(IntStream.concat(Arrays.stream(literals), IntStream.of(costly))
                        .toArray());
            } else {
                Arrays.stream(literals).forEach(literal -> formula.add(-literal, costly));
            }
        }
    }
}
