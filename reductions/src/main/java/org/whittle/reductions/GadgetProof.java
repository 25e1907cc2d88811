package org.whittle.reductions;

import java.util.List;
import java.util.Optional;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.util.Names;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.proof.Counterexample;
import org.whittle.reductions.internal.proof.ProofText;
import org.whittle.reductions.internal.proof.Prover;

/** What {@link Gadget#prove} found. */
public final class GadgetProof {
    private final GadgetSpecification gadget;
    private final Prover.Outcome outcome;

    /** {@link #toString} gives the name that documents use. */
    public enum Verdict {
        PROVED,
        REFUTED,
        UNDECIDED;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /**
     * A formula on which the claim fails. It has the fewest clauses and then the fewest variables if all formulas of its
     * size could be tried, which is up to three clauses; a larger one has been shrunk by dropping clauses.
     *
     * @param formula as a DIMACS file
     * @param rules the rule set under which it fails
     * @param assignment what the sequence stands for, or what no convergent sequence stands for
     * @param claimed the length that the gadget claims for that assignment
     * @param sequence a convergent sequence that breaks the claim; empty if the fault is that there is none
     */
    public record Refutation(
            String formula, RuleSet rules, List<Integer> assignment, long claimed, Optional<Sequence> sequence) {}

    GadgetProof(GadgetSpecification gadget, Prover.Outcome outcome) {
        this.gadget = gadget;
        this.outcome = outcome;
    }

    public Verdict verdict() {
        return outcome.isProved()
                ? Verdict.PROVED
                : outcome.counterexample() != null ? Verdict.REFUTED : Verdict.UNDECIDED;
    }

    /** What refutes the claim, or the obligation that failed, in words; empty when proved. */
    public String reason() {
        Counterexample found = outcome.counterexample();
        return found == null ? outcome.obligation() : found.reason();
    }

    public Optional<Refutation> refutation() {
        return Optional.ofNullable(outcome.counterexample())
                .map(found -> new Refutation(
                        found.formula().text(false),
                        found.rules(),
                        found.assignment(),
                        found.claimed(),
                        Optional.ofNullable(found.sequence())));
    }

    /** The theorem, the lemmas used and the cases explored, as plain text; empty unless proved. */
    public String argument() {
        return outcome.isProved() ? ProofText.of(gadget, outcome.summaries(), false) : "";
    }

    /** The {@link #argument} as LaTeX paragraphs and tables. */
    public String latex() {
        return outcome.isProved() ? ProofText.of(gadget, outcome.summaries(), true) : "";
    }
}
