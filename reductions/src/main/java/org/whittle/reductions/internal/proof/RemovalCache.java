package org.whittle.reductions.internal.proof;

import java.util.HashMap;
import java.util.Map;
import org.whittle.core.Deadline;
import org.whittle.core.RuleSet;

/**
 * Remembers which values of each {@link StepNeighbourhood} can go under one rule set, since the proof meets the same trees
 * often.
 */
final class RemovalCache {
    final RuleSet rules;
    private final Deadline deadline;
    private final Map<StepNeighbourhood, Long> known = new HashMap<>();

    RemovalCache(RuleSet rules, Deadline deadline) {
        this.rules = rules;
        this.deadline = deadline;
    }

    long removable(StepNeighbourhood tree) {
        deadline.check("proving");
        return known.computeIfAbsent(tree, unknown -> unknown.removable(rules));
    }

    int trees() {
        return known.size();
    }
}
