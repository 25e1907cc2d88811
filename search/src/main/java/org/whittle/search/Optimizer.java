package org.whittle.search;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Run;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.SubstitutionRules;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.internal.bnb.ConvergentStates;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.regret.StepTotals;
import org.whittle.search.internal.relaxation.CompleteModel;
import org.whittle.search.internal.scheduler.Scheduler;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Statistics;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * Finds a longest or shortest sequence, with a proven bound.
 *
 * <pre>{@code
 * Optimum optimum = Optimizer.of(instance, RuleSet.parse("scss")).deadline(Deadline.after(20)).run();
 * }</pre>
 */
public final class Optimizer {
    private final Instance instance;
    private final RuleSet rules;
    private List<Step> given = List.of();

    private Engine engine = Engine.AUTO;
    private Goal goal = Goal.LONGEST;
    private Deadline deadline = Deadline.none();
    private Tuning tuning = Tuning.of(System.getProperties());
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Progress progress = (best, bound) -> {};
    private Consumer<String> notices = notice -> {};
    private Consumer<List<MethodStatistics>> statistics = methods -> {};

    /** Hears of each better sequence and each better bound, from any thread. */
    @FunctionalInterface
    public interface Progress {
        void update(int best, int bound);
    }

    private Optimizer(Instance instance, RuleSet rules) {
        this.instance = instance;
        this.rules = rules;
    }

    public static Optimizer of(Instance instance, RuleSet rules) {
        return new Optimizer(instance, rules);
    }

    /** Searches the sequences that start with the steps that a run has taken by now. */
    public static Optimizer from(Run run) {
        Optimizer optimizer = of(run.instance(), run.rules());
        optimizer.given = run.steps();
        return optimizer;
    }

    /**
     * Searches only the sequences that start with some steps, so the bound speaks of those alone. Throws
     * {@link org.whittle.core.CheckFailure} if the rules do not allow the steps.
     */
    public Optimizer after(List<Step> given) {
        return after(given, Deadline.none());
    }

    /** As {@link #after(List)}; throws {@link DeadlineException} if a deadline passes while the steps are checked. */
    public Optimizer after(List<Step> given, Deadline checking) {
        if (!given.isEmpty()) {
            Checker.verify(new Sequence(instance, rules, given, false), checking);
        }
        this.given = List.copyOf(given);
        return this;
    }

    public Optimizer engine(Engine engine) {
        this.engine = engine;
        return this;
    }

    public Optimizer goal(Goal goal) {
        this.goal = goal;
        return this;
    }

    /** When the deadline passes or the thread is interrupted, the search returns its best sequence and bound so far. */
    public Optimizer deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    Optimizer tuning(Tuning tuning) {
        this.tuning = tuning;
        return this;
    }

    public Optimizer seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** The cores to plan for; all of them by default. */
    public Optimizer threads(int threads) {
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1");
        }
        this.threads = threads;
        return this;
    }

    public Optimizer onProgress(Progress progress) {
        this.progress = progress;
        return this;
    }

    /** Receives a line whenever the search has to fall back on a weaker method. */
    public Optimizer onNotice(Consumer<String> notices) {
        this.notices = notices;
        return this;
    }

    /** Receives, at the end of a run, what each method of search has cost and gained. */
    public Optimizer onStatistics(Consumer<List<MethodStatistics>> statistics) {
        this.statistics = statistics;
        return this;
    }

    /**
     * Throws {@link InputException} if the engine lacks a rule or cannot load, and
     * {@link org.whittle.core.DeadlineException} if a shortest sequence is wanted and none converged in time.
     */
    public Optimum run() {
        Statistics methods = new Statistics("");
        Optimum optimum = search(given, Optional.empty(), deadline, progress, methods);
        statistics.accept(methods.list());
        return optimum;
    }

    /**
     * For each step that is possible after the given ones, in input order, the best sequence that goes on with it. Where the
     * deadline leaves one open, its {@link Optimum#isOptimal} is false, and the truth lies between its count and its bound.
     * Progress and statistics are not reported. Throws {@link InputException} if the goal is the shortest.
     */
    public Map<Step, Optimum> totals() {
        if (goal == Goal.SHORTEST) {
            throw new InputException("totals are given for the longest sequence, and for the most variables");
        }
        Deadline stop = Threads.orInterrupted(deadline);
        Optimum best = search(
                given,
                Optional.empty(),
                stop.within(stop.secondsLeft() * tuning.value(Tunable.SHARE_BEFORE_TOTALS)),
                (count, bound) -> {},
                new Statistics(""));
        return StepTotals.of(given, best, this::runAfter, stop);
    }

    /** As a {@link SearchAfter}, for steps that are known to be valid. */
    Optimum runAfter(List<Step> steps, Optimum known, Deadline until) {
        return search(steps, Optional.of(known), until, (count, bound) -> {}, new Statistics(""));
    }

    private Optimum search(
            List<Step> steps, Optional<Optimum> known, Deadline until, Progress listener, Statistics methods) {
        return Threads.withDeepStack(
                until,
                stop -> Scheduler.optimise(
                        new Task(instance, rules, steps, goal, engine, stop, tuning, seed, threads, notices),
                        known,
                        listener::update,
                        methods));
    }

    /**
     * One sequence to each convergent state, of which all wipe-outs count as one. Throws {@link InputException} for rules
     * other than the five substitution rules, and {@link org.whittle.core.DeadlineException} if the states are too many.
     */
    public List<Sequence> convergentSequences() {
        if (!SubstitutionRules.cover(rules)) {
            throw new InputException("convergent states are listed for ac, ns, ss, cns and scss only");
        }
        try {
            return ConvergentStates.of(instance, rules, given, tuning, deadline);
        } catch (TooLarge tooMany) {
            throw new DeadlineException("listing convergent states, which are too many");
        }
    }

    /** Writes the complete model as WCNF, for another solver. A comment relates its optimal cost to the length. */
    public void exportWcnf(Writer out) throws IOException {
        CompleteModel.of(instance, rules, given, goal, tuning, deadline).writeWcnf(out);
    }

    /** As {@link #exportWcnf}, in the OPB format of pseudo-Boolean solvers. */
    public void exportOpb(Writer out) throws IOException {
        CompleteModel.of(instance, rules, given, goal, tuning, deadline).writeOpb(out);
    }
}
