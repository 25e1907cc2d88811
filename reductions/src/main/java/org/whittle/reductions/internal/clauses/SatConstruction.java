package org.whittle.reductions.internal.clauses;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.solutions.AssignmentReader;

/** Reduces SAT to a CSP, by a {@link Route} through Set Cover or through a gadget. */
public final class SatConstruction implements Construction {
    private final Clauses source;
    private final Function<Clauses, Route> router;
    private final Clauses routed;
    private final Route route;

    /** Every clause must be hard. */
    SatConstruction(Clauses source, Function<Clauses, Route> router) {
        this.source = source;
        this.router = router;
        this.routed = source.withoutEmptyHardClauses();
        this.route = router.apply(routed);
    }

    @Override
    public Instance instance() {
        return route.inner().instance();
    }

    @Override
    public List<RuleSet> rules() {
        return route.inner().rules();
    }

    @Override
    public void requireProof(RuleSet between, Deadline deadline) {
        route.inner().requireProof(between, deadline);
    }

    @Override
    public void requireTheorem(RuleSet rules, Deadline deadline) {
        route.inner().requireTheorem(rules, deadline);
    }

    @Override
    public List<Integer> readSolution(Source file, String format) {
        List<Integer> assignment = AssignmentReader.read(file, source.variables(), source.list(), format);
        for (int index = 0; index < source.list().size(); index++) {
            Clause clause = source.list().get(index);
            if (!Clauses.holds(assignment, clause)) {
                throw new CheckFailure(file.name() + ": the assignment does not satisfy clause " + (index + 1) + ", "
                        + Arrays.toString(clause.literals()));
            }
        }
        return assignment;
    }

    private SourceSolution evaluate(List<Integer> assignment) {
        boolean satisfied = source.evaluate(assignment).feasible();
        return new SourceSolution(
                assignment,
                source.list().stream()
                        .filter(clause -> Clauses.holds(assignment, clause))
                        .count(),
                satisfied);
    }

    @Override
    public Plan plan(List<Integer> items) {
        SourceSolution solution = evaluate(items);
        Plan inner = route.inner().plan(route.forward(items));
        return new Plan(solution, solution.feasible() ? route.targetLength() : inner.length(), inner.steps());
    }

    @Override
    public SourceSolution extract(Sequence sequence) {
        return evaluate(
                source.assignment(route.backward(route.inner().extract(sequence).items())));
    }

    @Override
    public Solved solve(DirectSolver solver) {
        DirectSolver.Result result = solver.solve(routed);
        if (result.assignment().isPresent()) {
            return new Solved(plan(result.assignment().get()), route.targetLength());
        }
        // The theorem says only "below the target"; the other problem's optimum says by how much.
        Solved inner = route.inner().solve(solver);
        SourceSolution nearest = evaluate(
                source.assignment(route.backward(inner.plan().solution().items())));
        int most = result.proven() ? route.targetLength() - 1 : route.targetLength();
        if (nearest.feasible()) {
            return new Solved(plan(nearest.items()), most);
        }
        return new Solved(
                new Plan(
                        nearest,
                        Math.min(inner.plan().length(), most),
                        inner.plan().steps()),
                Math.min(inner.bound(), most));
    }

    @Override
    public Stream<Construction> smaller() {
        return source.smaller().map(smaller -> new SatConstruction(smaller, router));
    }

    @Override
    public String sourceText() {
        return source.text(true);
    }

    @Override
    public String describe(SourceSolution solution) {
        return solution.feasible() ? "a satisfying assignment" : "an assignment that does not satisfy the formula";
    }

    @Override
    public String describeBest(SourceSolution solution, boolean proven) {
        return solution.feasible() ? describe(solution) : proven ? "unsatisfiable" : "no solution found";
    }

    @Override
    public Map<String, @Nullable Object> fields(SourceSolution solution, boolean proven) {
        return Collections.singletonMap("satisfiable", Construction.isFeasible(solution, proven));
    }
}
