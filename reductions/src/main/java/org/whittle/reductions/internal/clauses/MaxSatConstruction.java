package org.whittle.reductions.internal.clauses;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.CheckFailure;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.gadget.Assembly;
import org.whittle.reductions.internal.gadget.AssignmentSequence;
import org.whittle.reductions.internal.gadget.BuiltInGadget;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.solutions.AssignmentReader;
import org.whittle.search.Optimizer;

/**
 * Reduces Max 2-SAT or Max 3-SAT to a CSP through a gadget. The gadget claims that a convergent sequence is longer the more
 * weight its assignment satisfies.
 */
public final class MaxSatConstruction implements Construction {
    private static final double SECONDS_TO_LIST_ENDS = 20;

    private final Clauses source;
    private final Clauses positive;
    private final GadgetSpecification gadget;

    private final Instance instance;

    public MaxSatConstruction(Clauses source) {
        this(source, BuiltInGadget.SS, Deadline.none());
    }

    public MaxSatConstruction(Clauses source, GadgetSpecification gadget, Deadline deadline) {
        this.source = source;
        this.positive = PositiveWeights.of(source, gadget);
        this.gadget = gadget;
        this.instance = new Assembly(gadget)
                .builder(positive.variables(), positive.list(), deadline)
                .build(deadline);
    }

    @Override
    public Instance instance() {
        return instance;
    }

    @Override
    public List<RuleSet> rules() {
        return gadget.rules();
    }

    @Override
    public void requireProof(RuleSet between, Deadline deadline) {
        GadgetProofs.require(gadget, between, deadline);
    }

    @Override
    public void requireTheorem(RuleSet rules, Deadline deadline) {
        requireRules(rules, deadline);
        if (!BuiltInGadget.SS.equals(gadget)) {
            GadgetProofs.require(gadget, rules, deadline);
        }
    }

    @Override
    public List<Integer> readSolution(Source file, String format) {
        return AssignmentReader.read(file, source.variables(), source.list(), format);
    }

    @Override
    public Plan plan(List<Integer> items) {
        SourceSolution solution = source.evaluate(items);
        long length = gadget.length()
                .of(
                        source.variables(),
                        positive.weight(),
                        positive.evaluate(items).value());
        if (length != (int) length) {
            throw new CheckFailure("the gadget claims " + length + " steps, more than the instance has values");
        }
        return new Plan(
                solution,
                (int) length,
                (rules, deadline) -> sequenceOf(items, rules, deadline).steps().stream()
                        .map(Claim::of)
                        .toList());
    }

    /** Only a list of all convergent states can show that none stands for the assignment. */
    private Sequence sequenceOf(List<Integer> items, RuleSet rules, Deadline deadline) {
        Sequence steered = AssignmentSequence.towards(items, gadget, instance, rules, deadline);
        return assignment(steered).equals(items)
                ? steered
                : Optimizer.of(instance, rules)
                        .deadline(deadline.within(SECONDS_TO_LIST_ENDS))
                        .convergentSequences()
                        .stream()
                        .filter(end -> assignment(end).equals(items))
                        .findFirst()
                        .orElseThrow(
                                () -> new CheckFailure("no convergent sequence stands for the assignment " + items));
    }

    private List<Integer> assignment(Sequence sequence) {
        return AssignmentSequence.assignmentOf(sequence, gadget, source.variables());
    }

    @Override
    public SourceSolution extract(Sequence sequence) {
        return source.evaluate(assignment(sequence));
    }

    @Override
    public Solved solve(DirectSolver solver) {
        DirectSolver.Result result = solver.solve(source);
        if (result.assignment().isEmpty() && result.proven()) {
            // No assignment satisfies the hard clauses, and a longest sequence breaks as few as it can.
            result = solver.solve(positive);
        }
        Plan plan = plan(result.assignment().orElse(source.assignment(variable -> true)));
        // Rewriting the weights shifts those of all assignments equally, so the gap is the same in both.
        long unsatisfied =
                positive.weight() - positive.evaluate(plan.solution().items()).value();
        long gap = result.assignment().isPresent() ? Math.min(result.gap(), unsatisfied) : unsatisfied;
        return new Solved(plan, (int) Math.min(
                Integer.MAX_VALUE, plan.length() + gap * gadget.length().satisfied()));
    }

    @Override
    public Optional<Set<List<Integer>>> correspondents() {
        return Optional.of(source.assignments().collect(Collectors.toSet()));
    }

    @Override
    public boolean isOneToOne() {
        return gadget.testOneToOne();
    }

    @Override
    public Stream<Construction> smaller() {
        return source.smaller().map(smaller -> new MaxSatConstruction(smaller, gadget, Deadline.none()));
    }

    @Override
    public String sourceText() {
        return source.text(false);
    }

    @Override
    public String describe(SourceSolution solution) {
        return Clauses.describe(solution);
    }

    @Override
    public Map<String, @Nullable Object> fields(SourceSolution solution, boolean proven) {
        Map<String, @Nullable Object> fields = Construction.super.fields(solution, proven);
        fields.put("hardSatisfiable", Construction.isFeasible(solution, proven));
        return fields;
    }
}
