package org.whittle.certificates.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.search.internal.certification.LemmaSolver;
import org.whittle.verifier.internal.formula.StepConditions;

/** Proves clauses about steps again on the verifier's own gates, and writes the lemmas that unit propagation needs. */
final class StepLemmas {
    private final StepConditions conditions;
    private final CertificateLines proof;
    private final LemmaSolver solver;

    /** The values are those that will be asked about. */
    StepLemmas(
            StepConditions conditions,
            IntStream values,
            List<int[]> invariant,
            CertificateLines proof,
            Deadline deadline) {
        this.conditions = conditions;
        this.proof = proof;
        solver = new LemmaSolver(conditions.gates.last(), proof::learnt, proof::forgotten, deadline);
        solver.require(conditions.gates.always);
        BitSet defined = new BitSet();
        values.forEach(number -> conditions.gates.define(conditions.canGo(number), defined, solver::define));
        invariant.forEach(solver::require);
    }

    /** Proves that a step on a value leaves its clauses true. */
    void proveKept(int number, List<int[]> clauses) {
        int canGo = conditions.canGo(number);
        for (int[] clause : clauses) {
            refute(
                    canGo,
                    IntStream.concat(
                            IntStream.of(number, canGo),
                            Arrays.stream(clause)
                                    .filter(literal -> literal != number)
                                    .map(literal -> -literal)));
        }
        proof.line("step", number);
        proof.forget();
    }

    /** Proves a clause that starts with "this value is gone", and holds when that value cannot go. */
    void proveConvergenceClause(int[] clause) {
        int number = -clause[0];
        boolean unsupported = conditions.atRest(number).stream()
                .skip(1)
                .anyMatch(supports -> Arrays.stream(supports)
                        .allMatch(literal -> Arrays.stream(clause).anyMatch(own -> own == literal)));
        if (!unsupported) {
            int canGo = conditions.canGo(number);
            refute(
                    canGo,
                    IntStream.concat(IntStream.of(-canGo), Arrays.stream(clause).map(literal -> -literal)));
        }
        proof.learnt(clause);
    }

    private void refute(int gate, IntStream assumptions) {
        if (!solver.refutes(gate, assumptions.toArray())) {
            throw new IllegalStateException("the search's preconditions differ from the verifier's");
        }
    }
}
