package org.whittle.reductions.internal.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.util.IntList;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.Request;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.gadget.Assembly;
import org.whittle.reductions.internal.gadget.AssignmentSequence;
import org.whittle.reductions.internal.gadget.BuiltInGadget;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.solutions.AssignmentReader;

/**
 * Reduces weighted partial MaxSAT to a circuit, in size linear in the literals and the total weight. Each clause has a gate.
 * The weights are paid out only once the gates of all hard clauses are on, together with a step for each soft clause, so that a
 * feasible assignment beats any other. docs/hardness.md has the proof.
 */
public final class MaxSatCircuit implements Construction {
    private static final RuleSet CNS = RuleSet.of(Rule.CNS);

    private final Clauses source;
    private final Request request;
    private final boolean forCns;
    private final GadgetSpecification gadget;
    private final Assembly booleans;

    /** The source without what makes no difference, with the weights divided by their common factor. */
    private final Clauses reduced;

    private final Instance instance;

    /** The steps that every assignment has. */
    private long fixedSteps;

    /** A gate, with another that is on exactly when it is not. */
    private record Signal(int on, int off) {}

    /** The names are those of the Booleans, or empty. */
    public MaxSatCircuit(Clauses source, List<String> names, Request request) {
        this.source = source;
        this.request = request;
        // No block for a Boolean is known that works both with and without snake steps.
        this.forCns = request.rules() != null
                && request.rules().includes(Rule.CNS)
                && !request.rules().includes(Rule.SS);
        this.gadget = forCns ? BuiltInGadget.cns() : BuiltInGadget.threeValues();
        this.booleans = new Assembly(gadget);
        this.reduced = reduce(source);
        requireRoom();
        this.fixedSteps = gadget.length().of(source.variables(), 0, 0);
        Gates gates =
                new Gates(booleans.builder(source.variables(), List.of(), request.deadline()), request.deadline());
        for (int variable = 1; variable <= names.size(); variable++) {
            gates.nameChoice(booleans.indexOf(variable, gadget.ports().witness()), 1, 0, names.get(variable - 1));
        }
        addClauses(gates);
        this.instance = gates.build();
    }

    /** Without rules, the instance is that for {@code scss}, and the other is that for {@code cns}. */
    public static List<Request> alternatives(Request request) {
        return request.rules() == null ? List.of(request.under(CNS)) : List.of();
    }

    private static Clauses reduce(Clauses source) {
        List<Clause> clauses = source.withoutEmptyHardClauses().list().stream()
                .filter(clause -> clause.literals().length > 0 && (clause.hard() || clause.weight() != 0))
                .toList();
        if (source.list().stream()
                        .mapToDouble(clause -> Math.abs(clause.weight()))
                        .sum()
                >= 0x1p62) {
            throw new InputException("the weights add up to more than the limit of 2^62");
        }
        long factor = clauses.stream()
                .map(clause -> BigInteger.valueOf(clause.weight()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
        return new Clauses(
                source.variables(),
                clauses.stream()
                        .map(clause ->
                                clause.hard() ? clause : Clauses.soft(clause.weight() / factor, clause.literals()))
                        .toList());
    }

    private void requireRoom() {
        double blocks = (double) gadget.variable().size() * source.variables();
        double literals = reduced.list().stream()
                .mapToDouble(clause -> clause.literals().length)
                .sum();
        double weight = reduced.list().stream()
                .mapToDouble(clause -> Math.abs(clause.weight()))
                .sum();
        double gates = reduced.list().size() + weight / Gates.MOST_INPUTS_OR_STEPS;
        try {
            Gates.requireRoom(blocks + gates, 2 * blocks + literals + weight + gates, blocks + literals + 2 * gates);
        } catch (InputException tooLarge) {
            throw new InputException(
                    "with a value for each literal and each unit of weight, " + tooLarge.getMessage(), tooLarge);
        }
    }

    private void addClauses(Gates gates) {
        int[] gateOf = new int[reduced.list().size()];
        IntList hard = new IntList();
        for (int index = 0; index < gateOf.length; index++) {
            Clause clause = reduced.list().get(index);
            String name = "c" + (index + 1) + "_gate";
            List<Signal> inputs = Arrays.stream(clause.literals())
                    .mapToObj(literal -> new Signal(booleans.portOf(literal), booleans.portOf(-literal)))
                    .toList();
            // A negative weight is paid, as a positive one, for the clause's failing.
            gateOf[index] = clause.weight() < 0 ? none(gates, name, inputs) : any(gates, name, inputs);
            if (clause.hard()) {
                hard.add(gateOf[index]);
            }
        }
        int feasible = gates.and("f1_feasible", hard.toArray());
        gates.payOut(gateOf.length - hard.size(), feasible);
        for (int index = 0; index < gateOf.length; index++) {
            gates.payOut(Math.abs(reduced.list().get(index).weight()) - 1, gateOf[index], feasible);
        }
    }

    private static int none(Gates gates, String name, List<Signal> inputs) {
        return gates.and(name, inputs.stream().mapToInt(Signal::off).toArray());
    }

    /**
     * One gate's tables grow with the square of its inputs, so a long clause is a tree. Each inner gate has its De Morgan dual
     * beside it, and so the pair takes one step under any assignment.
     */
    private int any(Gates gates, String name, List<Signal> inputs) {
        int most = Gates.MOST_INPUTS_OR_STEPS;
        if (inputs.size() <= most) {
            return gates.or(name, inputs.stream().mapToInt(Signal::on).toArray());
        }
        List<Signal> parts = new ArrayList<>();
        for (int from = 0; from < inputs.size(); from += most) {
            List<Signal> part = inputs.subList(from, Math.min(inputs.size(), from + most));
            String prefix = "t" + ++fixedSteps;
            parts.add(new Signal(any(gates, prefix + "_any", part), none(gates, prefix + "_none", part)));
        }
        return any(gates, name, parts);
    }

    @Override
    public Instance instance() {
        return instance;
    }

    @Override
    public List<RuleSet> rules() {
        return forCns ? List.of(CNS) : gadget.rules();
    }

    @Override
    public void requireRules(RuleSet rules, Deadline deadline) {
        if (rules.includes(Rule.CNS) && !rules.includes(Rule.SS) && !forCns) {
            throw new InputException(
                    "this instance is built for the snake rules; give --rules cns to build that for cns");
        }
        Construction.super.requireRules(rules, deadline);
    }

    private static boolean isOn(Clause clause, List<Integer> assignment) {
        return Clauses.holds(assignment, clause) == (clause.weight() >= 0);
    }

    /** The length for a feasible assignment, under which the gates of some soft clauses are on. */
    private int feasibleLength(Predicate<Clause> isOn) {
        return Math.toIntExact(fixedSteps
                + reduced.list().size()
                + 1
                + reduced.list().stream()
                        .filter(isOn)
                        .mapToLong(clause -> Math.abs(clause.weight()))
                        .sum());
    }

    @Override
    public Plan plan(List<Integer> items) {
        SourceSolution solution = source.evaluate(items);
        int length = solution.feasible()
                ? feasibleLength(clause -> isOn(clause, items))
                : Math.toIntExact(fixedSteps
                        + reduced.list().stream()
                                .filter(clause -> isOn(clause, items))
                                .count());
        return new Plan(
                solution,
                length,
                (rules, deadline) ->
                        AssignmentSequence.towards(items, gadget, instance, rules, deadline).steps().stream()
                                .map(Claim::of)
                                .toList());
    }

    @Override
    public List<Integer> readSolution(Source file, String format) {
        return AssignmentReader.read(file, source.variables(), source.list(), format);
    }

    @Override
    public SourceSolution extract(Sequence sequence) {
        return source.evaluate(AssignmentSequence.assignmentOf(sequence, gadget, source.variables()));
    }

    @Override
    public Solved solve(DirectSolver solver) {
        DirectSolver.Result result = solver.solve(reduced);
        int most = feasibleLength(clause -> true);
        if (result.assignment().isEmpty() && result.proven()) {
            // Nothing is paid out, so a longest sequence has the most gates on.
            result = solver.solve(new Clauses(
                    source.variables(),
                    reduced.list().stream()
                            .map(clause -> Clauses.soft(clause.weight() < 0 ? -1 : 1, clause.literals()))
                            .toList()));
            most = Math.toIntExact(fixedSteps + reduced.list().size() - 1);
        }
        Plan plan = plan(result.assignment().orElse(source.assignment(variable -> true)));
        return new Solved(
                plan, result.assignment().isEmpty() ? most : (int) Math.min(most, plan.length() + result.gap()));
    }

    @Override
    public Optional<Set<List<Integer>>> correspondents() {
        return Optional.of(source.assignments().collect(Collectors.toSet()));
    }

    @Override
    public Stream<Construction> smaller() {
        return source.smaller().map(smaller -> new MaxSatCircuit(smaller, List.of(), request));
    }

    @Override
    public String sourceText() {
        return source.text(false);
    }

    @Override
    public String describe(SourceSolution solution) {
        return Clauses.describe(solution) + (solution.feasible() ? " and cost " + cost(solution) : "");
    }

    /** The weight of the clauses that fail, which is what MaxSAT solvers print. */
    private long cost(SourceSolution solution) {
        return source.weight() - solution.value();
    }

    @Override
    public Map<String, @Nullable Object> fields(SourceSolution solution, boolean proven) {
        Map<String, @Nullable Object> fields = Construction.super.fields(solution, proven);
        fields.put("cost", proven && solution.feasible() ? cost(solution) : null);
        fields.put("hardSatisfiable", Construction.isFeasible(solution, proven));
        return fields;
    }
}
