package org.whittle.reductions.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.check.rulesets.StateSpace;

/**
 * Lists all states that are reachable on the instance of one formula, by the definitions of the rules. With {@code ac}
 * among the rules it starts from the arc-consistent closure, which loses no convergent state (lemma 1 of
 * docs/gadget-proofs.md).
 *
 * @param states the start first; not all of them if there is a counterexample
 */
record Exploration(
        FormulaEncoding encoding,
        List<BitSet> states,
        List<BitSet> ends,
        @Nullable Counterexample counterexample) {
    private static final int MOST_STATES = 50_000;

    /** Throws {@link UnmetObligation} if the states are too many. */
    static Exploration of(FormulaEncoding encoding, RuleSet rules, Deadline deadline) {
        List<BitSet> states = new ArrayList<>();
        List<BitSet> ends = new ArrayList<>();
        List<Counterexample> found = new ArrayList<>();
        StateSpace.visit(encoding.instance, rules, closure(encoding.instance, rules), (gone, path, convergent) -> {
            deadline.check("proving");
            if (states.size() == MOST_STATES) {
                throw new UnmetObligation(
                        FormulaEncoding.describe(encoding.formula) + " has more than " + MOST_STATES + " states");
            }
            states.add(gone);
            if (convergent) {
                ends.add(gone);
                if (!encoding.mayEndIn(gone)) {
                    found.add(Refuter.wrongEnd(encoding, gone, new Sequence(encoding.instance, rules, path, true)));
                }
            }
            return found.isEmpty();
        });
        return new Exploration(
                encoding,
                states,
                ends,
                found.stream()
                        .findFirst()
                        .or(() -> Refuter.missingEnd(encoding, rules, ends))
                        .orElse(null));
    }

    private static List<Step> closure(Instance instance, RuleSet rules) {
        Checker checker = new Checker(instance, RuleSet.of(Rule.AC));
        Optional<Step> next = rules.includes(Rule.AC) ? checker.nextPossible() : Optional.empty();
        while (next.isPresent()) {
            checker.apply(Claim.of(next.get()));
            next = checker.nextPossible();
        }
        return checker.steps();
    }

    BitSet start() {
        return states.get(0);
    }
}
