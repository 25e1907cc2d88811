package org.whittle.core.internal.analysis;

import java.util.List;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.finders.Finders;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.substitution.Dominance;

/**
 * Tests steps of the substitution rules with the blockers of one state and the substitutes of another. A precondition is
 * monotone in both, so a test that fails shows the step impossible in every state between the two.
 */
public final class OptimisticRules {
    private final List<Finder> finders;

    /** The blockers must not change afterwards. The substitutes may, as long as they stay within the widest state. */
    public OptimisticRules(Domains blockers, Domains substitutes, Domains widest, RuleSet rules) {
        FinderContext context = new FinderContext(blockers, substitutes);
        // The cache of moves is narrowed to the substitutes on each use, so one for the widest state serves them all.
        Dominance moves = Dominance.in(new FinderContext(blockers, widest));
        context.cache(unused -> moves);
        finders = rules.list().stream()
                .filter(rule -> rule != Rule.AC)
                .map(rule -> Finders.create(rule, context, Deadline.none(), rules.budget()))
                .toList();
    }

    /** Whether a rule removes the value with the help of a substitute. */
    public boolean passes(int x, int b) {
        for (Finder finder : finders) {
            if (finder.find(x, b) != null) {
                return true;
            }
        }
        return false;
    }
}
