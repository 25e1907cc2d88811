package org.whittle.core.internal.loop;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.catalogue.Declaration;
import org.whittle.core.internal.finders.Finders;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.Suspects;
import org.whittle.core.internal.rules.View;

/** One finder as the agenda uses it: drops suspects that fail, and reports steps under a rule of the run's set. */
public final class Tier {
    private static final int TESTS_PER_CLOCK_READING = 64;

    private final Finder finder;
    private final Rule rule;
    private final Rule reportedAs;
    private final boolean removesVariables;
    private final View view;
    private final Deadline deadline;
    private int tests;

    public Tier(Rule rule, RuleSet rules, View view, Deadline deadline) {
        this.finder = Finders.create(rule, view, deadline, rules.budget());
        this.rule = rule;
        this.removesVariables = rule.removesVariables();
        this.view = view;
        this.deadline = deadline;
        Rule cheapest = null;
        for (Rule member : rules.list()) {
            if (member.includes(rule) && (cheapest == null || member.compareTo(cheapest) < 0)) {
                cheapest = member;
            }
        }
        this.reportedAs = rules.list().contains(rule) ? rule : requireNonNull(cheapest);
    }

    public Finder finder() {
        return finder;
    }

    public Suspects suspects() {
        return finder.suspects();
    }

    public boolean removesVariables() {
        return removesVariables;
    }

    /** Tests a suspect. Throws {@link org.whittle.core.DeadlineException} when time is up. */
    public @Nullable Step test(int x, int slot) {
        // One test on a large table takes long.
        if (++tests % TESTS_PER_CLOCK_READING == 0 || view.restraints != null) {
            deadline.check("eliminating");
        }
        boolean present = view.present.isActive(x) && (removesVariables || view.present.contains(x, slot));
        Step step = present ? finder.find(x, slot) : null;
        if (step == null) {
            finder.suspects().remove(x, slot);
            return null;
        }
        return reportedAs == rule ? step : relabel(step);
    }

    /** The first step on a variable, or null. */
    public @Nullable Step firstOf(int x) {
        Suspects suspects = finder.suspects();
        for (int slot = suspects.nextSlot(x, 0); slot >= 0; slot = suspects.nextSlot(x, slot + 1)) {
            Step step = test(x, slot);
            if (step != null) {
                return step;
            }
        }
        return null;
    }

    private @Nullable Step relabel(Step step) {
        if (!reportedAs.declaration().is(Declaration.Trait.CONDITIONED)) {
            return new Step(step.variable(), step.value(), reportedAs, step.by(), Step.NONE);
        }
        // A substitute that needs no condition works given any other variable, but there has to be one.
        int given = step.given() == Step.NONE ? view.otherVariable(step.variable()) : step.given();
        if (given == Step.NONE) {
            finder.suspects().remove(step.variable(), step.value());
            return null;
        }
        return new Step(step.variable(), step.value(), reportedAs, Step.NONE, given);
    }
}
