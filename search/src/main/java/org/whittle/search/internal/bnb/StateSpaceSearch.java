package org.whittle.search.internal.bnb;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.core.Rule;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Step;
import org.whittle.core.internal.analysis.IrreplaceableValues;
import org.whittle.core.internal.catalogue.RuleDeclaration;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.orders.RoundRobin;
import org.whittle.core.internal.util.Bits;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.solving.Enumeration;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tunable;

/**
 * Proves an optimum by depth-first search over the reachable states, remembering those that it has searched. It serves the
 * rules and goals that have no {@code Model} of their preconditions.
 *
 * <p>The tests of {@code nic} and {@code cnr} may run out of their budget. A state with such an undecided value may have
 * steps that were not tried, so after meeting one the search proves nothing more.
 */
public final class StateSpaceSearch extends SearchMethod {
    private static final int ENTRY_OVERHEAD = 96;

    private final Task task;
    private final List<Rule> rules;
    private final OverallIncumbent overall;
    private final Agenda agenda;
    private final BitSet gone = new BitSet();
    private final Set<BitSet> searched = new HashSet<>();
    /** Whether every rule is {@code cnr} or weaker. */
    private final boolean withinCnr;
    /** Whether variables are counted, and no elimination of one can stop that of another above {@link #floor}. */
    private final boolean hereditary;
    /** With this many variables left, every rule still applies. */
    private final int floor;

    private final IrreplaceableValues survivors;
    private final long memoBytes = MemoryBudget.memoBytes(tuning);
    private boolean started;
    private boolean finished;
    private boolean satisfiable;
    private boolean undecided;

    /** The overall incumbent holds a convergent sequence of at least one step. */
    public StateSpaceSearch(Task task, OverallIncumbent overall) {
        super(task.tuning());
        this.task = task;
        this.rules = task.rules().list();
        this.overall = overall;
        this.agenda = task.agenda(task.deadline());
        this.withinCnr = rules.stream().allMatch(Rule.CNR::includes);
        this.hereditary = task.goal() == Goal.MOST_VARIABLES
                && rules.stream().allMatch(rule -> rule.declaration().is(RuleDeclaration.Trait.HEREDITARY));
        this.floor = rules.stream().mapToInt(Rule::fewestVariables).max().orElseThrow();
        this.survivors = new IrreplaceableValues(agenda.domains(), task.deadline());
    }

    /** Throws {@link InputException} if the engine lacks a rule. */
    public static void requireSupported(Task task) {
        if (task.engine() == Engine.SAT4J || task.engine() == Engine.CPSAT) {
            throw new InputException(task.engine() + " counts values under ac, ns, ss, cns and scss only;"
                    + " use --engine bnb for " + task.rules());
        }
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    /** Each turn starts from the first state again, and passes over the states that earlier turns have searched to the end. */
    @Override
    protected void work() {
        if (!isSettledByAnyOrder()) {
            if (!started) {
                bound();
                tryRandomOrders();
                started = true;
            }
            explore(null);
        }
        finished = true;
        if (!undecided) {
            credit(overall.prove(task.goal().measure(overall.best())));
        } else if (!overall.isClosed()) {
            task.notices().accept("some values were undecided within the budget, so the search proves no more");
        }
    }

    private void tryRandomOrders() {
        for (int run = 0; run < tuning.asInt(Tunable.RANDOM_RUNS) && !overall.isClosed(); run++) {
            credit(overall.offer(task.run(StandardOrder.RANDOM, task.seed() + run, meter.deadline())));
            meter.count(task.ticksPerRun());
        }
    }

    private boolean isSettledByAnyOrder() {
        boolean countsVariables = task.goal() == Goal.MOST_VARIABLES;
        if (rules.stream().noneMatch(rule -> rule.removesVariables() == countsVariables)) {
            return true;
        } else if (rules.stream().allMatch(Rule.NIC::includes)) {
            // An inconsistent value stays so whatever else goes, so there is one closure.
            return true;
        }
        // Hereditary rules have one closure too (Theorem 8 of Cooper et al.), unless they stop for want of variables.
        int left = task.instance().variableCount() - overall.best().variablesEliminated();
        return hereditary
                && (floor == 2 || left >= floor)
                && agenda.possible().stream().allMatch(Step::removesVariable);
    }

    /** Nobody has proved a user's own rule sound, so no bound may rest on that. */
    private void bound() {
        if (task.goal() == Goal.LONGEST && rules.stream().allMatch(Rule::isBuiltIn)) {
            Sequence first = overall.best();
            satisfiable = Enumeration.findsSolution(
                    first.reduced(), task.deadline(), tuning.asLong(Tunable.NODES_FOR_A_SOLUTION));
            // Steps keep satisfiability, so no domain of a satisfiable instance empties.
            credit(overall.prove(task.instance().valueCount()
                    - (satisfiable ? task.instance().variableCount() : 0)));
            if (withinCnr) {
                credit(overall.prove(mostEliminated(survivors.find(null))));
            }
        }
    }

    private int mostEliminated(long[][] kept) {
        int left = 0;
        for (long[] values : kept) {
            if (Bits.count(values) == 0 && !satisfiable) {
                return task.instance().valueCount();
            }
            left += Math.max(1, Bits.count(values));
        }
        return task.instance().valueCount() - left;
    }

    private void explore(long @Nullable [][] earlierSurvivors) {
        meter.spend(task.ticksPerRun());
        int best = task.goal().measure(overall.best());
        int valueSteps = agenda.steps().size()
                - task.instance().variableCount()
                + agenda.domains().activeCount();
        if (overall.isClosed() || (task.goal() == Goal.SHORTEST && valueSteps >= best)) {
            return;
        }
        Step forced = forcedStep();
        long[][] kept = forced == null
                        && withinCnr
                        && task.goal() == Goal.LONGEST
                        && !agenda.domains().isWipedOut()
                ? survivors.find(earlierSurvivors)
                : earlierSurvivors;
        if (kept != null && mostEliminated(kept) <= best) {
            return;
        }
        List<Step> possible = forced == null ? possibleSteps() : List.of(forced);
        if (hereditary
                && agenda.domains().activeCount() > floor
                && !possible.isEmpty()
                && possible.stream().allMatch(Step::removesVariable)) {
            chooseLastVariables(new BitSet());
            return;
        }
        for (Step step : possible) {
            take(step);
            try {
                if (!searched.contains(gone)) {
                    explore(kept);
                    remember();
                }
            } finally {
                takeBack(step);
            }
        }
    }

    private List<Step> possibleSteps() {
        List<Step> possible = agenda.possible();
        undecided |= !agenda.undecided().isEmpty();
        if (possible.isEmpty()) {
            credit(overall.offer(agenda.sequence(true)));
        }
        return possible;
    }

    /**
     * Under {@code cnr}, a value in no neighbourhood solution may as well go at once: every convergent sequence takes it,
     * it replaces nothing, and without it the neighbours have fewer solutions to cover.
     */
    private @Nullable Step forcedStep() {
        return withinCnr && rules.contains(Rule.CNR) && !agenda.domains().isWipedOut()
                ? new RoundRobin(List.of(agenda.finderOf(Rule.NIC))).next()
                : null;
    }

    /**
     * With hereditary rules, all that an order decides is which variables are the last {@link #floor}. So a variable that
     * can go either goes now or is one of those. Returns whether they were reached; sparing more cannot help if not.
     */
    private boolean chooseLastVariables(BitSet spared) {
        if (agenda.domains().activeCount() == floor) {
            explore(null);
            return true;
        }
        meter.spend(task.ticksPerRun());
        Step step = null;
        for (int x = spared.nextClearBit(0);
                x < task.instance().variableCount() && step == null;
                x = spared.nextClearBit(x + 1)) {
            step = agenda.find(x, Step.NONE);
        }
        if (step == null) {
            possibleSteps();
            return false;
        }
        take(step);
        boolean reached;
        try {
            reached = chooseLastVariables(spared);
        } finally {
            takeBack(step);
        }
        if (reached && floor > 2 && spared.cardinality() < floor && !overall.isClosed()) {
            spared.set(step.variable());
            chooseLastVariables(spared);
            spared.clear(step.variable());
        }
        return reached;
    }

    private void take(Step step) {
        gone.set(task.instance().network().subjectId(step.variable(), step.value()));
        agenda.apply(step);
    }

    /** Notes that the current state has been searched to the end. Forgetting states only costs time. */
    private void remember() {
        if (searched.size() * (ENTRY_OVERHEAD + (long) gone.size() / Byte.SIZE) > memoBytes) {
            searched.clear();
        }
        searched.add((BitSet) gone.clone());
    }

    private void takeBack(Step step) {
        agenda.undo();
        gone.clear(task.instance().network().subjectId(step.variable(), step.value()));
    }
}
