package org.whittle.core.internal.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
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
import org.whittle.core.internal.network.NonBinaryFilter;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;

/** A run in progress: the domains, the steps so far, and the steps possible now. Only this class applies steps. */
public final class Agenda {
    private final RuleSet rules;
    private final Deadline deadline;
    private final FinderContext context;
    private final Domains domains;
    private final Map<Rule, ActiveFinder> byRule = new HashMap<>();
    private final List<Finder> finders = new ArrayList<>();
    private final List<ActiveFinder> activeFinders;
    private final List<Step> steps = new ArrayList<>();

    /** By the active finders and by the finest ones. Each is made on first use, since most runs never list their steps. */
    private @Nullable KnownSteps known;

    private @Nullable KnownSteps knownFinest;

    public Agenda(Instance instance, RuleSet rules, Deadline deadline) {
        rules.requireFit(instance);
        this.rules = rules;
        this.deadline = deadline;
        this.domains = new Domains(instance);
        this.context = new FinderContext(domains, domains);
        this.activeFinders = findersOf(withIncluded(Rule.AC, Rule.NS));
    }

    /** A run that has taken some steps, which must be valid. */
    public static Agenda after(Instance instance, RuleSet rules, List<Step> steps, Deadline deadline) {
        Agenda agenda = new Agenda(instance, rules, deadline);
        steps.forEach(agenda::apply);
        return agenda;
    }

    /** A second run in the same state, on which steps can be tried out. */
    public Agenda copy() {
        return after(domains.instance(), rules, steps, deadline);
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

    private List<ActiveFinder> findersOf(List<Rule> chosen) {
        List<ActiveFinder> list = new ArrayList<>();
        for (Rule rule : chosen) {
            list.add(finderOf(rule));
        }
        return list;
    }

    /** The finder of one rule that the set includes. */
    public ActiveFinder finderOf(Rule rule) {
        ActiveFinder finderOf = byRule.get(rule);
        if (finderOf == null) {
            finderOf = new ActiveFinder(rule, rules, context, deadline);
            byRule.put(rule, finderOf);
            finders.add(finderOf.finder());
        }
        return finderOf;
    }

    /** Finders that together find every step: {@code ac} and {@code ns} where the set includes them, then its own rules. */
    public List<ActiveFinder> activeFinders() {
        return activeFinders;
    }

    /** As {@link #activeFinders}, with a finder for every rule that the set includes. */
    public List<ActiveFinder> finestFinders() {
        return findersOf(withIncluded(Rule.AC, Rule.NS, Rule.SS, Rule.CNS));
    }

    public RuleSet rules() {
        return rules;
    }

    /** For looking more closely at the state than the finders do. */
    public FinderContext context() {
        return context;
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
        return finderOf(rules.includes(Rule.CNR) ? Rule.CNR : Rule.NIC).finder().undecided();
    }

    /** The step that removes a value, or with {@link Step#NONE} the variable, if it is possible now. */
    public @Nullable Step find(int x, int value) {
        return find(activeFinders, x, value);
    }

    /** As {@link #find(int, int)}, by some finders of this run. */
    public @Nullable Step find(List<ActiveFinder> among, int x, int value) {
        int slot = Math.max(value, 0);
        for (ActiveFinder finderOf : among) {
            if (finderOf.removesVariables() == (value == Step.NONE)
                    && finderOf.worklist().contains(x, slot)) {
                Step step = finderOf.test(x, slot);
                if (step != null) {
                    return step;
                }
            }
        }
        return null;
    }

    /** The first variable at or after {@code from} on which a step may be possible, or -1. */
    public int nextPendingVariable(int from) {
        int first = -1;
        for (ActiveFinder finderOf : activeFinders) {
            int x = finderOf.worklist().nextVariable(from);
            first = x >= 0 && (first < 0 || x < first) ? x : first;
        }
        return first;
    }

    /** The first value of {@code x} at or after {@code from} that may be eliminable, or -1. */
    public int nextSuspectValue(int x, int from) {
        int first = -1;
        for (ActiveFinder finderOf : activeFinders) {
            int b = finderOf.removesVariables() ? -1 : finderOf.worklist().nextSlot(x, from);
            first = b >= 0 && (first < 0 || b < first) ? b : first;
        }
        return first;
    }

    /** The values that may be eliminable, among those of word {@code w} of a variable's bit set. */
    public long suspectValues(int x, int w) {
        long values = 0;
        for (int index = 0; index < activeFinders.size(); index++) {
            values |= activeFinders.get(index).removesVariables()
                    ? 0
                    : activeFinders.get(index).worklist().word(x, w);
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
        known = known == null ? new KnownSteps(domains.instance(), rules, activeFinders) : known;
        List<Step> possible = new ArrayList<>();
        for (int x = nextPendingVariable(0); x >= 0 && !domains.isWipedOut(); x = nextPendingVariable(x + 1)) {
            for (int w = 0; w < domains.bits(x).length; w++) {
                for (long rest = suspectValues(x, w); rest != 0; rest &= rest - 1) {
                    addIfFound(possible, known.find(x, Bits.lowest(w, rest)));
                }
            }
            addIfFound(possible, find(x, Step.NONE));
        }
        return possible;
    }

    /** The cheapest rule of the {@link #finestFinders} that removes a value now, or null. */
    public @Nullable Rule weakestRule(int x, int b) {
        knownFinest = knownFinest == null ? new KnownSteps(domains.instance(), rules, finestFinders()) : knownFinest;
        return knownFinest.cheapestRule(x, b);
    }

    private static void addIfFound(List<Step> list, @Nullable Step step) {
        if (step != null) {
            list.add(step);
        }
    }

    /** A step drawn uniformly from those possible now, or null. */
    public @Nullable Step sample(RandomGenerator random) {
        // Rejection sampling: every pending slot is equally likely, and one that several finders hold counts for the
        // first.
        for (int runs = suspectRuns(); runs > 0; ) {
            int run = random.nextInt(runs);
            ActiveFinder finderOf = activeFinders.get(0);
            for (int index = 1; run >= finderOf.worklist().runCount(); index++) {
                run -= finderOf.worklist().runCount();
                finderOf = activeFinders.get(index);
            }
            int x = finderOf.worklist().variableOfRun(run);
            int slot = finderOf.worklist().firstSlotOfRun(run) + random.nextInt(Long.SIZE);
            if (finderOf.worklist().contains(x, slot)
                    && firstHolder(x, slot, finderOf.removesVariables()) == finderOf) {
                Step step = find(x, finderOf.removesVariables() ? Step.NONE : slot);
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
        for (ActiveFinder finderOf : activeFinders) {
            runs += finderOf.worklist().runCount();
        }
        return runs;
    }

    private @Nullable ActiveFinder firstHolder(int x, int slot, boolean removesVariables) {
        for (ActiveFinder finderOf : activeFinders) {
            if (finderOf.removesVariables() == removesVariables
                    && finderOf.worklist().contains(x, slot)) {
                return finderOf;
            }
        }
        return null;
    }

    /** Applies a step that is possible now. */
    public void apply(Step step) {
        steps.add(step);
        tellKnown(step, KnownSteps::applied);
        domains.apply(step);
        if (step.removesVariable()) {
            disturb(step.variable(), true);
            return;
        }
        context.removed(step.variable(), step.value());
        for (int index = 0; index < finders.size(); index++) {
            finders.get(index).removed(step.variable(), step.value());
        }
    }

    /** Takes back the last step. */
    public void undo() {
        Step step = steps.remove(steps.size() - 1);
        tellKnown(step, KnownSteps::undone);
        if (!step.removesVariable() && context.hasOnlyBands(step.variable())) {
            context.restoring(step.variable(), step.value());
            List<Finder> unaware = new ArrayList<>(finders);
            unaware.removeIf(finder -> finder.restoring(step.variable(), step.value()));
            domains.undo(step);
            unaware.forEach(finder -> finder.disturbed(step.variable()));
            return;
        }
        domains.undo(step);
        disturb(step.variable(), step.removesVariable());
        if (step.removesVariable() && domains.activeCount() == 2) {
            // The variable that was alone has a conditioning variable again, neighbour or not.
            disturb(context.otherVariable(step.variable()), false);
        }
    }

    private void tellKnown(Step step, BiConsumer<KnownSteps, Step> change) {
        if (known != null) {
            change.accept(known, step);
        }
        if (knownFinest != null) {
            change.accept(knownFinest, step);
        }
    }

    private void disturb(int x, boolean activityChanged) {
        context.disturbed(x, activityChanged);
        for (Finder finder : finders) {
            finder.disturbed(x);
        }
    }

    /** The first step on the first variable of lowest score; no score is below {@code floor}. */
    public @Nullable Step firstOfLowestVariable(IntUnaryOperator score, int floor) {
        Step best = null;
        int lowest = Integer.MAX_VALUE;
        for (int x = nextPendingVariable(0); x >= 0 && lowest > floor; x = nextPendingVariable(x + 1)) {
            Step step = score.applyAsInt(x) < lowest ? firstOf(x) : null;
            if (step != null) {
                best = step;
                lowest = score.applyAsInt(x);
            }
        }
        return best;
    }

    /** Null for a binary instance. */
    public @Nullable NonBinaryFilter nonBinary() {
        return context.nonBinary;
    }
}
