package org.whittle.certificates.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Domains;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;
import org.whittle.search.internal.certification.Findings;
import org.whittle.search.internal.certification.ProofSearch;
import org.whittle.search.internal.derivation.Derivation;
import org.whittle.verifier.internal.formula.FirstSteps;
import org.whittle.verifier.internal.formula.Rules;
import org.whittle.verifier.internal.formula.StepConditions;
import org.whittle.verifier.internal.formula.Values;

/**
 * Writes the findings of a {@link ProofSearch} as a certificate. The search numbers the values of each part from 0, so this
 * translates them into the verifier's numbering.
 */
public final class CertificateWriter {
    private final Goal goal;
    private final RuleSet rules;
    private final Instance instance;
    private final Domains frozen;
    private final int first;

    private final Values values;
    private final Deadline deadline;
    private final CertificateLines proof = new CertificateLines();
    private final List<Numbered> parts = new ArrayList<>();
    private final BitSet withOutsiders = new BitSet();

    /** The domains with no frozen value and no outsider that lie in no part with a derivation. Each keeps a value. */
    private final List<int[]> domains = new ArrayList<>();

    private record Numbered(Findings.PartBound found, int[] numbers) {
        /** The outputs of counters come after the values in both numberings. */
        int[] translate(int[] literals, int lastBoolean) {
            return Arrays.stream(literals)
                    .map(literal -> Integer.signum(literal)
                            * (Math.abs(literal) <= numbers.length
                                    ? numbers[Math.abs(literal) - 1]
                                    : lastBoolean + Math.abs(literal) - numbers.length))
                    .toArray();
        }
    }

    /** Takes the steps that lose nothing, and the values that never go after those. */
    public CertificateWriter(Optimum optimum, List<Step> steps, Domains frozen, Deadline deadline) {
        this.goal = optimum.goal();
        this.rules = optimum.sequence().rules();
        this.instance = optimum.sequence().instance();
        this.values = new Values(instance, Rules.of(instance, rules), deadline);
        this.frozen = frozen;
        this.first = steps.size();
        this.deadline = deadline;
        int[] numbers = steps.stream()
                .mapToInt(step -> values.number(step.variable(), step.value()))
                .toArray();
        FirstSteps firstSteps = new FirstSteps(values);
        int safe = 0;
        while (safe < numbers.length && firstSteps.remove(numbers[safe])) {
            safe++;
        }
        // Only one-to-one links make further steps safe.
        int[] linked = Arrays.copyOfRange(numbers, safe, numbers.length);
        Arrays.stream(linked).forEach(values::remove);
        proof.list("first", Arrays.copyOf(numbers, safe));
        proof.list("linked", linked);
        int[] staying = values.isWipedOut()
                ? new int[0]
                : values.present()
                        .filter(number -> frozen.contains(values.variable(number), values.index(number)))
                        .toArray();
        Arrays.stream(staying).forEach(values::freeze);
        proof.list("frozen", staying);
    }

    private long open() {
        return values.present().filter(number -> !values.isFrozen(number)).count();
    }

    /** Whether the first steps and the frozen values leave nothing to decide. */
    public boolean isSettled() {
        return values.isWipedOut() || open() == 0;
    }

    /** May be called once. */
    public String text(Findings found) {
        long bound = values.isWipedOut() ? instance.valueCount() : prove(found);
        // Earlier releases can verify a certificate that does not need format 3.
        return "whittle-certificate " + (values.untrackedVariables() > 0 ? 3 : 2) + "\ninstance "
                + instance.fingerprint(deadline) + "\nrules " + rules + "\ngoal " + goal + "\nbound " + bound + "\n"
                + proof + "end\n";
    }

    private long prove(Findings found) {
        int[] outsiders = values.present()
                .filter(number -> !found.tracked().contains(values.variable(number), values.index(number)))
                .toArray();
        Arrays.stream(outsiders).forEach(values::leaveOutside);
        Arrays.stream(outsiders).forEach(number -> withOutsiders.set(values.variable(number)));
        proof.list("outsiders", outsiders);
        StepConditions conditions = open() == outsiders.length ? null : new StepConditions(values, deadline);
        chooseDerivations(found.parts());
        List<int[]> invariant = new ArrayList<>(domains);
        parts.forEach(part -> part.found.invariant().forEach(clause -> invariant.add(part.translate(clause, 0))));
        invariant.forEach(clause -> proof.line("clause", clause));
        if (conditions == null) {
            proof.line("converged");
        } else {
            proveSteps(conditions, invariant);
        }
        proof.startCounting();
        long paid = count(conditions == null ? 0 : conditions.gates.last());
        return goal == Goal.SHORTEST ? first + paid : first + open() - values.untrackedVariables() - paid;
    }

    /** A derivation that was stopped early may say less than that each variable keeps a value. */
    private void chooseDerivations(List<Findings.PartBound> found) {
        BitSet argued = new BitSet();
        for (Findings.PartBound part : found) {
            long keeping = Arrays.stream(part.variables())
                    .distinct()
                    .filter(this::keepsAnOpenValue)
                    .count();
            if (part.derivation().paid() >= Math.max(1, keeping)) {
                Arrays.stream(part.variables()).forEach(argued::set);
                parts.add(new Numbered(
                        part,
                        IntStream.range(0, part.variables().length)
                                .map(value -> values.number(part.variables()[value], part.indices()[value]))
                                .toArray()));
            }
        }
        IntStream.range(0, instance.variableCount())
                .filter(x -> keepsAnOpenValue(x) && !argued.get(x))
                .forEach(x -> domains.add(IntStream.range(0, instance.domain(x).size())
                        .map(a -> values.number(x, a))
                        .filter(values::isPresent)
                        .toArray()));
    }

    private boolean keepsAnOpenValue(int x) {
        return goal == Goal.LONGEST && frozen.size(x) == 0 && !withOutsiders.get(x);
    }

    private void proveSteps(StepConditions conditions, List<int[]> invariant) {
        Map<Integer, List<int[]>> endangered = new TreeMap<>();
        invariant.forEach(clause -> Arrays.stream(clause)
                .filter(literal -> literal > 0)
                .forEach(number -> endangered
                        .computeIfAbsent(number, key -> new ArrayList<>())
                        .add(clause)));
        List<int[]> convergenceClauses = parts.stream()
                .flatMap(part -> part.found.derivation().lines().stream()
                        .filter(line -> line.kind() == Derivation.Kind.CONVERGENCE_CLAUSE)
                        .map(line -> part.translate(line.numbers(), 0)))
                .toList();

        StepLemmas lemmas = new StepLemmas(
                conditions,
                IntStream.concat(
                        endangered.keySet().stream().mapToInt(number -> number),
                        convergenceClauses.stream().mapToInt(clause -> -clause[0])),
                invariant,
                proof,
                deadline);
        endangered.forEach(lemmas::proveKept);
        proof.line("converged");
        convergenceClauses.forEach(lemmas::proveConvergenceClause);
    }

    private long count(int lastGate) {
        int lastBoolean = lastGate;
        int cores = 0;
        long paid = domains.size();
        for (Numbered part : parts) {
            int earlierCores = cores;
            int outputs = 0;
            for (Derivation.Line line : part.found.derivation().lines()) {
                int[] numbers = line.numbers();
                if (line.kind() != Derivation.Kind.FORGET) {
                    proof.forget();
                }
                switch (line.kind()) {
                    case CONVERGENCE_CLAUSE -> {}
                    case LEMMA -> proof.learnt(part.translate(numbers, lastBoolean));
                    case FORGET -> proof.forgotten(part.translate(numbers, lastBoolean));
                    case MOVE -> proof.line("move", part.translate(numbers, lastBoolean));
                    case CORE -> {
                        int[] core = part.translate(numbers, lastBoolean);
                        core[0] = numbers[0];
                        proof.line("core", core);
                        cores++;
                    }
                    case COUNT -> {
                        proof.line("count", earlierCores + numbers[0]);
                        outputs = numbers[1] - part.numbers.length;
                    }
                }
            }
            lastBoolean += outputs;
            paid += part.found.derivation().paid();
        }
        domains.forEach(domain -> proof.line("core 1", domain));
        return paid;
    }
}
