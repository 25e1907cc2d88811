package org.whittle.verifier.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.verifier.Verdict;
import org.whittle.verifier.internal.formula.Gates;
import org.whittle.verifier.internal.formula.StepConditions;

/** Checks a certificate line by line. Each clause that it relies on follows by unit propagation from those before. */
public final class Proof {
    private static final int ANY = Integer.MAX_VALUE;

    private final Lines lines;
    private final Premises premises;
    private final Deadline deadline;
    private final @Nullable Obligations obligations;
    private final StepConditions conditions;
    private Propagator clauses = new Propagator();
    private final List<int[]> overValues = new ArrayList<>();
    private final List<Propagator.Clause> lemmas = new ArrayList<>();
    /** For each value, the clauses that a step on it could make false; gone once that is ruled out. */
    private final Map<Integer, List<int[]>> unchecked = new TreeMap<>();

    private int lastBoolean;
    private long literalsOverValues;
    private boolean counting;

    private Proof(Lines lines, Premises premises, Deadline deadline, @Nullable Obligations obligations) {
        this.lines = lines;
        this.premises = premises;
        this.deadline = deadline;
        this.obligations = obligations;
        this.conditions = new StepConditions(premises.values(), deadline);
        this.lastBoolean = conditions.gates.last();
    }

    /** Throws {@link InputException} if the text is malformed, and {@link CheckFailure} if it does not prove its bound. */
    public static Verdict check(
            Instance instance,
            RuleSet rules,
            String name,
            String text,
            Deadline deadline,
            @Nullable Obligations obligations) {
        Lines lines = new Lines(name, text);
        long proven;
        Premises premises;
        try {
            premises = Premises.read(lines, instance, rules, deadline);
            proven = premises.values().isWipedOut()
                    ? instance.valueCount()
                    : new Proof(lines, premises, deadline, obligations).check();
        } catch (InputException bad) {
            throw String.valueOf(bad.getMessage()).startsWith(name + ":")
                    ? bad
                    : lines.malformed(String.valueOf(bad.getMessage()));
        }
        lines.expect("end");
        if (premises.shortest() ? proven < premises.bound() : proven > premises.bound()) {
            throw lines.wrong("it claims the bound " + premises.bound() + ", and proves only " + proven);
        }
        lines.take("end", 0, 0, none -> {});
        lines.expect("");
        return new Verdict(premises.shortest(), premises.bound());
    }

    private long check() {
        BitSet defined = new BitSet();
        assume(conditions.gates.always);
        premises.values()
                .tracked()
                .forEach(number -> conditions.gates.define(conditions.canGo(number), defined, this::assume));
        for (int[] clause : premises.invariant()) {
            assume(clause);
            Arrays.stream(clause)
                    .filter(literal -> literal > 0)
                    .forEach(number -> unchecked
                            .computeIfAbsent(number, key -> new ArrayList<>())
                            .add(clause));
        }
        while (takeLemma()
                || lines.take("step", 1, ANY, numbers -> Arrays.stream(numbers).forEach(this::checkStep))) {
            deadline.check("verifying");
        }
        lines.expect("converged");
        List.copyOf(unchecked.keySet()).forEach(this::checkStep);
        lines.take("converged", 0, 0, none -> {});
        if (obligations != null) {
            obligations.close("induction", lastBoolean);
        }
        premises.values().tracked().forEach(number -> conditions.atRest(number).forEach(this::assume));
        while (takeLemma()) {
            deadline.check("verifying");
        }
        lines.expect("counting");
        lines.take("counting", 0, 0, none -> {});
        // Leaving clauses out is always sound, and the gates would only slow down what follows.
        counting = true;
        clauses = new Propagator();
        overValues.forEach(clauses::add);
        lemmas.clear();
        return checkBound();
    }

    private Propagator.Clause add(int[] clause) {
        if (!counting && Arrays.stream(clause).allMatch(literal -> Math.abs(literal) < conditions.gates.always)) {
            overValues.add(clause);
            Gates.requireRoom(literalsOverValues += clause.length);
        }
        return clauses.add(clause);
    }

    private long checkBound() {
        Costs costs = new Costs(premises.counted());
        while (takeLemma()
                || lines.take("move", 2, 2, pair -> {
                    require(new int[] {-pair[0], pair[1]}, "the move");
                    costs.move(pair[0], pair[1]);
                })
                || lines.take(
                        "core",
                        2,
                        ANY,
                        numbers -> pay(costs, numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length)))
                || lines.take("count", 1, 1, core -> count(costs, core[0]))) {
            deadline.check("verifying");
        }
        if (obligations != null) {
            obligations.close("cores", lastBoolean);
            obligations.closeWithFewerThan("bound", costs.paid(), premises.counted(), lastBoolean);
        }
        return premises.length(costs.paid());
    }

    private void pay(Costs costs, int weight, int[] core) {
        require(core, "the core");
        clauses.add(core);
        if (!costs.pay(weight, core)) {
            throw lines.wrong("a literal of the core lacks that weight");
        }
    }

    private void count(Costs costs, int core) {
        if (!costs.count(core, () -> ++lastBoolean, this::assume)) {
            throw lines.wrong("there is no such core, or it has no further literal to count");
        }
    }

    /** A clause that the verifier has written itself, or that the invariant supposes. */
    private void assume(int... clause) {
        deadline.check("verifying");
        add(clause);
        if (obligations != null) {
            obligations.assume(clause);
        }
    }

    private boolean takeLemma() {
        return lines.take("lemma", 1, ANY, lemma -> {
                    requireImplied(lemma, "the lemma");
                    Gates.requireRoom(lemmas.size());
                    lemmas.add(add(lemma));
                })
                || lines.take(
                        "forget",
                        1,
                        ANY,
                        numbers -> Arrays.stream(numbers)
                                .filter(number -> number >= 1 && number <= lemmas.size())
                                .forEach(number -> clauses.forget(lemmas.get(number - 1))));
    }

    /** When the value is here and can go, each clause that it satisfies has another true literal, which the step leaves. */
    private void checkStep(int number) {
        for (int[] clause : Objects.requireNonNullElse(unchecked.remove(number), List.<int[]>of())) {
            deadline.check("verifying");
            int[] others = IntStream.concat(
                            IntStream.of(-number, -conditions.canGo(number)),
                            Arrays.stream(clause).filter(literal -> literal != number))
                    .toArray();
            require(others, "that a step on " + premises.values().describe(number) + " keeps the invariant");
        }
    }

    private void require(int[] clause, String what) {
        requireImplied(clause, what);
        if (obligations != null) {
            obligations.require(clause);
        }
    }

    private void requireImplied(int[] clause, String what) {
        if (Arrays.stream(clause).anyMatch(literal -> literal == 0 || Math.abs(literal) > lastBoolean)
                || !clauses.implies(clause)) {
            throw lines.wrong(what + " does not follow");
        }
    }
}
