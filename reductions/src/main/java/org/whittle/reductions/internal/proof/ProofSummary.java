package org.whittle.reductions.internal.proof;

import java.util.List;
import org.whittle.core.RuleSet;

/**
 * The cases and counts of a successful proof under one rule set, which {@link ProofText} puts into words.
 *
 * @param closure how many values arc consistency takes from a variable block first
 * @param clausesMove whether steering needed steps of clause blocks
 * @param heaviest the largest weight examined; 0 if a weight means copies
 */
public record ProofSummary(
        RuleSet rules,
        int closure,
        List<Case> cases,
        List<String> ends,
        int rounds,
        boolean clausesMove,
        int heaviest,
        int windows,
        int trees) {
    /** One formula: its states, those that were not struck out, and what its clause block has lost in those. */
    public record Case(String formula, int states, int stuck, String losses) {}
}
