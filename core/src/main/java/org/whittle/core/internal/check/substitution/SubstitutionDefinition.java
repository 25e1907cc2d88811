package org.whittle.core.internal.check.substitution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.Definition;

/**
 * Defines {@code ns} and {@code ss}: a value goes if one other value of its variable can replace it at every other
 * variable.
 */
public final class SubstitutionDefinition implements Definition {
    private final Rule rule;
    private final Replacement replacement;

    public SubstitutionDefinition(Rule rule, Replacement replacement) {
        this.rule = rule;
        this.replacement = replacement;
    }

    private IntStream substitutes(Claim claim) {
        return claim.by() != Step.NONE
                ? IntStream.of(claim.by())
                : replacement.state.values(claim.variable()).stream().filter(a -> a != claim.value());
    }

    @Override
    public @Nullable Step prove(Claim claim) {
        if (claim.given() != Step.NONE) {
            return null;
        }
        int x = claim.variable();
        int b = claim.value();
        int by = claim.by();
        if (by == Step.NONE) {
            by = firstSubstitute(x, b);
        } else if (!replacement.works(x, b, by)) {
            return null;
        }
        return by < 0 ? null : new Step(x, b, rule, by, Step.NONE);
    }

    /** Where nearly any value will do, trying the first alone spares a look at the moves and tuples of all others. */
    private int firstSubstitute(int x, int b) {
        BitSet candidates = replacement.shortlist(x, b);
        int first = candidates.nextSetBit(0);
        return first < 0 || replacement.works(x, b, first)
                ? first
                : replacement.substitutes(x, b, candidates, Step.NONE).nextSetBit(0);
    }

    @Override
    public List<String> obstacles(Claim claim) {
        if (claim.given() != Step.NONE) {
            return List.of("the rule has no conditioning variable");
        }
        List<String> obstacles = substitutes(claim)
                .mapToObj(a -> replacement.objection(claim.variable(), claim.value(), a, Step.NONE))
                .distinct()
                .toList();
        return obstacles.isEmpty() ? List.of("its variable has no other value") : obstacles;
    }

    @Override
    public List<String> reasons(Step step) {
        List<String> reasons = new ArrayList<>(replacement.moves(step.variable(), step.value(), step.by(), Step.NONE));
        reasons.add(
                0,
                replacement.state.instance().describe(step.variable(), step.by()) + " can replace it"
                        + (reasons.isEmpty() ? ", being compatible with all of its supports" : " if neighbours move"));
        return reasons;
    }
}
