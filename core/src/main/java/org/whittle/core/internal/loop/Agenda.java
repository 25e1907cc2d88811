package org.whittle.core.internal.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Restraints;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.View;

/** A run in progress: the domains, the steps so far, and the steps possible now. Only this class applies steps. */
public final class Agenda {
    private final RuleSet rules;
    private final Deadline deadline;
    private final View view;
    private final Domains domains;
    private final Map<Rule, Tier> tierOf = new HashMap<>();
    private final List<Finder> finders = new ArrayList<>();
    private final List<Tier> tiers;
    private final List<Step> steps = new ArrayList<>();

    public Agenda(Instance instance, RuleSet rules, Deadline deadline) {
        rules.requireFit(instance);
        this.rules = rules;
        this.deadline = deadline;
        this.domains = new Domains(instance);
        this.view = new View(domains, domains);
        this.tiers = tiersOf(withIncluded(Rule.AC, Rule.NS));
    }

    /** The rules of the set, and those of the given rules that it includes, cheapest first. */
    private List<Rule> withIncluded(Rule... wanted) {
        Set<Rule> all = new TreeSet<>(rules.list());
        for (Rule rule : wanted) {
            if (rules.includes(rule)) {
                all.add(rule);
            }
        }
        return List.copyOf(all);
    }

    private List<Tier> tiersOf(List<Rule> chosen) {
        List<Tier> list = new ArrayList<>();
        for (Rule rule : chosen) {
            list.add(tier(rule));
        }
        return list;
    }

    /** The tier of one rule that the set includes. */
    public Tier tier(Rule rule) {
        Tier tier = tierOf.get(rule);
        if (tier == null) {
            tier = new Tier(rule, rules, view, deadline);
            tierOf.put(rule, tier);
            finders.add(tier.finder());
        }
        return tier;
    }

    /** Tiers that together find every step: {@code ac} and {@code ns} where the set includes them, then its own rules. */
    public List<Tier> tiers() {
        return tiers;
    }

    /** As {@link #tiers}, with a tier for every rule that the set includes. */
    public List<Tier> finestTiers() {
        return tiersOf(withIncluded(Rule.AC, Rule.NS, Rule.SS, Rule.CNS));
    }

    public RuleSet rules() {
        return rules;
    }

    public Domains domains() {
        return domains;
    }

    /** The steps applied so far; a live view. */
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The steps so far. They count as convergent only if no step was found and no value is undecided. */
    public Sequence sequence(boolean noStepFound) {
        List<Claim> undecided = undecided();
        return new Sequence(domains.instance(), rules, steps, noStepFound && undecided.isEmpty(), undecided);
    }

    /** The present values whose last test ran out of its budget. */
    public List<Claim> undecided() {
        if (domains.isWipedOut() || !rules.includes(Rule.NIC)) {
            return List.of();
        }
        // What keeps a value from cnr keeps it from nic too.
        return tier(rules.includes(Rule.CNR) ? Rule.CNR : Rule.NIC).finder().undecided();
    }

    /** The step that removes a value, or with {@link Step#NONE} the variable, if it is possible now. */
    public @Nullable Step find(int x, int value) {
        int slot = Math.max(value, 0);
        for (Tier tier : tiers) {
            if (tier.removesVariables() == (value == Step.NONE)
                    && tier.suspects().contains(x, slot)) {
                Step step = tier.test(x, slot);
                if (step != null) {
                    return step;
                }
            }
        }
        return null;
    }

    /** The first variable at or after {@code from} on which a step may be possible, or -1. */
    public int nextSuspectVariable(int from) {
        int first = -1;
        for (Tier tier : tiers) {
            int x = tier.suspects().nextVariable(from);
            first = x >= 0 && (first < 0 || x < first) ? x : first;
        }
        return first;
    }

    /** The first value of {@code x} at or after {@code from} that may be eliminable, or -1. */
    public int nextSuspectValue(int x, int from) {
        int first = -1;
        for (Tier tier : tiers) {
            int b = tier.removesVariables() ? -1 : tier.suspects().nextSlot(x, from);
            first = b >= 0 && (first < 0 || b < first) ? b : first;
        }
        return first;
    }

    /** The values that may be eliminable, among those of word {@code w} of a variable's bit set. */
    public long suspectValues(int x, int w) {
        long values = 0;
        for (int index = 0; index < tiers.size(); index++) {
            values |= tiers.get(index).removesVariables()
                    ? 0
                    : tiers.get(index).suspects().word(x, w);
        }
        return values;
    }

    /** The first step possible on a variable: its values in order, then the variable itself. */
    public @Nullable Step firstOf(int x) {
        for (int b = nextSuspectValue(x, 0); b >= 0; b = nextSuspectValue(x, b + 1)) {
            Step step = find(x, b);
            if (step != null) {
                return step;
            }
        }
        return find(x, Step.NONE);
    }

    /** Every step possible now, in input order, one for each value or variable. */
    public List<Step> possible() {
        List<Step> possible = new ArrayList<>();
        for (int x = nextSuspectVariable(0); x >= 0 && !domains.isWipedOut(); x = nextSuspectVariable(x + 1)) {
            for (int b = nextSuspectValue(x, 0); b >= 0; b = nextSuspectValue(x, b + 1)) {
                addIfFound(possible, find(x, b));
            }
            addIfFound(possible, find(x, Step.NONE));
        }
        return possible;
    }

    private static void addIfFound(List<Step> list, @Nullable Step step) {
        if (step != null) {
            list.add(step);
        }
    }

    /** A step drawn uniformly from those possible now, or null. */
    public @Nullable Step sample(RandomGenerator random) {
        // Rejection sampling: every suspect is equally likely, and one that several tiers hold counts for the first.
        for (int runs = suspectRuns(); runs > 0; ) {
            int run = random.nextInt(runs);
            Tier tier = tiers.get(0);
            for (int index = 1; run >= tier.suspects().runCount(); index++) {
                run -= tier.suspects().runCount();
                tier = tiers.get(index);
            }
            int x = tier.suspects().variableOfRun(run);
            int slot = tier.suspects().firstSlotOfRun(run) + random.nextInt(Long.SIZE);
            if (tier.suspects().contains(x, slot) && firstHolder(x, slot, tier.removesVariables()) == tier) {
                Step step = find(x, tier.removesVariables() ? Step.NONE : slot);
                if (step != null) {
                    return step;
                }
                runs = suspectRuns();
            }
        }
        return null;
    }

    private int suspectRuns() {
        int runs = 0;
        for (Tier tier : tiers) {
            runs += tier.suspects().runCount();
        }
        return runs;
    }

    private @Nullable Tier firstHolder(int x, int slot, boolean removesVariables) {
        for (Tier tier : tiers) {
            if (tier.removesVariables() == removesVariables && tier.suspects().contains(x, slot)) {
                return tier;
            }
        }
        return null;
    }

    /** Applies a step that is possible now. */
    public void apply(Step step) {
        steps.add(step);
        domains.apply(step);
        if (step.removesVariable()) {
            disturb(step.variable(), true);
            return;
        }
        view.removed(step.variable(), step.value());
        for (int index = 0; index < finders.size(); index++) {
            finders.get(index).removed(step.variable(), step.value());
        }
    }

    /** Takes back the last step. */
    public void undo() {
        Step step = steps.remove(steps.size() - 1);
        domains.undo(step);
        disturb(step.variable(), step.removesVariable());
        if (step.removesVariable() && domains.activeCount() == 2) {
            // The variable that was alone has a conditioning variable again, neighbour or not.
            disturb(view.otherVariable(step.variable()), false);
        }
    }

    private void disturb(int x, boolean activityChanged) {
        view.disturbed(x, activityChanged);
        for (Finder finder : finders) {
            finder.disturbed(x);
        }
    }

    /** The first step on the first variable of lowest score; no score is below {@code floor}. */
    public @Nullable Step firstOfLowestVariable(IntUnaryOperator score, int floor) {
        Step best = null;
        int lowest = Integer.MAX_VALUE;
        for (int x = nextSuspectVariable(0); x >= 0 && lowest > floor; x = nextSuspectVariable(x + 1)) {
            Step step = score.applyAsInt(x) < lowest ? firstOf(x) : null;
            if (step != null) {
                best = step;
                lowest = score.applyAsInt(x);
            }
        }
        return best;
    }

    /** Null for a binary instance. */
    public @Nullable Restraints restraints() {
        return view.restraints;
    }
}
