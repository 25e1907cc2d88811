package org.whittle.reductions.internal.proof;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.util.Words;
import org.whittle.reductions.internal.clauses.Clauses;

/**
 * A formula on which a gadget's claim fails.
 *
 * @param assignment what the sequence stands for, or what no convergent sequence stands for
 * @param claimed the length claimed for that assignment
 * @param sequence a convergent sequence that breaks the claim; null if the fault is that there is none
 */
public record Counterexample(
        Clauses formula,
        RuleSet rules,
        List<Integer> assignment,
        long claimed,
        @Nullable Sequence sequence) {
    public String reason() {
        String where = "on " + FormulaEncoding.describe(formula) + " under " + rules + ", ";
        String truths = assignment.stream()
                .map(literal -> "x" + Math.abs(literal) + (literal > 0 ? " true" : " false"))
                .collect(Collectors.joining(", "));
        if (sequence == null) {
            return where + "no convergent sequence makes " + truths;
        }
        return where
                + (sequence.wipesOut()
                        ? "a sequence empties a domain"
                        : "a convergent sequence that makes " + truths + " has "
                                + Words.count(sequence.steps().size(), "step") + ", not " + claimed);
    }
}
