package org.whittle.reductions.internal.cover;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.Request;
import org.whittle.reductions.internal.circuits.MaxSatCircuit;
import org.whittle.reductions.internal.clauses.Clauses;

/**
 * Set Cover with costs, as the {@link MaxSatCircuit} of its textbook model: a hard clause for each element, and for each set
 * a soft clause that leaves it out, whose weight is its cost.
 */
final class WeightedCoverConstruction implements Construction {
    private final SetCover cover;
    private final Costs costs;
    private final SetCoverConstruction.Names names;
    private final Request request;
    private final Clauses formula;
    private final MaxSatCircuit circuit;

    WeightedCoverConstruction(SetCover cover, Costs costs, SetCoverConstruction.Names names, Request request) {
        this.cover = cover;
        this.costs = costs;
        this.names = names;
        this.request = request;
        this.formula = cover.asClauses(set -> costs.units()[set - 1]);
        this.circuit = new MaxSatCircuit(formula, names.sets(), request);
    }

    @Override
    public Instance instance() {
        return circuit.instance();
    }

    @Override
    public List<RuleSet> rules() {
        return circuit.rules();
    }

    @Override
    public void requireRules(RuleSet rules, Deadline deadline) {
        circuit.requireRules(rules, deadline);
    }

    /** A sequence may stand for sets that are no cover, so those have a plan too. */
    @Override
    public Plan plan(List<Integer> items) {
        Set<Integer> chosen = Set.copyOf(items);
        if (chosen.stream().anyMatch(set -> set < 1 || set > formula.variables())) {
            throw new CheckFailure("the sets are numbered from 1 to " + formula.variables());
        }
        return asSets(circuit.plan(formula.assignment(chosen::contains)));
    }

    private Plan asSets(Plan plan) {
        return new Plan(asSets(plan.solution()), plan.length(), plan.steps());
    }

    private SourceSolution asSets(SourceSolution assignment) {
        return new SourceSolution(
                Clauses.trueVariables(assignment.items()),
                formula.weight() - assignment.value(),
                assignment.feasible());
    }

    @Override
    public List<Integer> readSolution(Source source, String format) {
        return SetCoverConstruction.readCover(cover, names, source, format);
    }

    @Override
    public SourceSolution extract(Sequence sequence) {
        return asSets(circuit.extract(sequence));
    }

    @Override
    public Solved solve(DirectSolver solver) {
        Solved solved = circuit.solve(solver);
        Plan greedy = plan(cover.greedy(set -> costs.units()[set - 1]));
        return new Solved(greedy.length() > solved.plan().length() ? greedy : asSets(solved.plan()), solved.bound());
    }

    @Override
    public Optional<Set<List<Integer>>> correspondents() {
        return Optional.of(formula.assignments().map(Clauses::trueVariables).collect(Collectors.toSet()));
    }

    @Override
    public Stream<Construction> smaller() {
        return cover.withoutAnElement()
                .map(smaller ->
                        new WeightedCoverConstruction(smaller, costs, SetCoverConstruction.Names.NONE, request));
    }

    /** In the format of OR-Library. */
    @Override
    public String sourceText() {
        return cover.elements() + " " + cover.sets().size() + "\n"
                + Arrays.stream(costs.units()).mapToObj(Long::toString).collect(Collectors.joining(" ", "", "\n"))
                + cover.holders().stream()
                        .map(sets -> sets.length + "\n" + Clauses.line(sets))
                        .collect(Collectors.joining());
    }

    @Override
    public Number valueOf(SourceSolution solution) {
        return costs.amount(solution.value());
    }

    @Override
    public String describe(SourceSolution solution) {
        return solution.feasible()
                ? "a cover of " + Words.count(solution.items().size(), "set") + " and cost " + valueOf(solution)
                : "sets that are no cover";
    }
}
