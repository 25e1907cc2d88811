package org.whittle.core.internal.loop;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.catalogue.RuleDeclaration;
import org.whittle.core.internal.finders.Finders;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.Worklist;

/**
 * Wraps one {@link Finder} for a run. It takes a slot off the worklist when its test fails, and reports each step under a
 * rule that the run's rule set lists.
 */
public final class ActiveFinder {
    private static final int TESTS_PER_CLOCK_READING = 64;

    private final Finder finder;
    private final Rule rule;
    private final Rule reportedAs;
    private final boolean removesVariables;
    private final FinderContext context;
    private final Deadline deadline;
    private int tests;

    public ActiveFinder(Rule rule, RuleSet rules, FinderContext context, Deadline deadline) {
        this.finder = Finders.create(rule, context, deadline, rules.budget());
        this.rule = rule;
        this.removesVariables = rule.removesVariables();
        this.context = context;
        this.deadline = deadline;
        Rule cheapest = null;
        for (Rule member : rules.list()) {
            if (member.includes(rule) && (cheapest == null || member.compareTo(cheapest) < 0)) {
                cheapest = member;
            }
        }
        this.reportedAs = rules.list().contains(rule) ? rule : requireNonNull(cheapest);
    }

    Rule rule() {
        return rule;
    }

    public Finder finder() {
        return finder;
    }

    public Worklist worklist() {
        return finder.worklist();
    }

    public boolean removesVariables() {
        return removesVariables;
    }

    /** Tests a pending slot. Throws {@link org.whittle.core.DeadlineException} when time is up. */
    public @Nullable Step test(int x, int slot) {
        // One test on a large table takes long.
        if (++tests % TESTS_PER_CLOCK_READING == 0 || context.nonBinary != null) {
            deadline.check("eliminating");
        }
        boolean present = context.present.isActive(x) && (removesVariables || context.present.contains(x, slot));
        Step step = present ? finder.find(x, slot) : null;
        if (step == null) {
            finder.worklist().remove(x, slot);
            return null;
        }
        return reportedAs == rule ? step : relabel(step);
    }

    /** The first step on a variable, or null. */
    public @Nullable Step firstOf(int x) {
        Worklist worklist = finder.worklist();
        for (int slot = worklist.nextSlot(x, 0); slot >= 0; slot = worklist.nextSlot(x, slot + 1)) {
            Step step = test(x, slot);
            if (step != null) {
                return step;
            }
        }
        return null;
    }

    private @Nullable Step relabel(Step step) {
        if (!reportedAs.declaration().is(RuleDeclaration.Trait.CONDITIONED)) {
            return new Step(step.variable(), step.value(), reportedAs, step.by(), Step.NONE);
        }
        // A substitute that needs no condition works given any other variable, but there has to be one.
        int given = step.given() == Step.NONE ? context.otherVariable(step.variable()) : step.given();
        if (given == Step.NONE) {
            finder.worklist().remove(step.variable(), step.value());
            return null;
        }
        return new Step(step.variable(), step.value(), reportedAs, Step.NONE, given);
    }
}
