package org.whittle.experiments.internal.run;

import static org.whittle.experiments.internal.design.DesignSettings.CHECK;
import static org.whittle.experiments.internal.design.DesignSettings.OPTIMUM_TIME_LIMIT;
import static org.whittle.experiments.internal.design.DesignSettings.PASSES;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ENGINE;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_TIME_LIMIT;
import static org.whittle.experiments.internal.design.DesignSettings.TIME_LIMIT;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.whittle.core.CheckFailure;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Elimination;
import org.whittle.core.FirstPass;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Stopwatch;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.DesignSettings;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.generators.Family;
import org.whittle.experiments.internal.generators.Generation;
import org.whittle.experiments.internal.generators.Recipe;
import org.whittle.experiments.internal.orders.OrderRun;
import org.whittle.experiments.internal.orders.OwnOrder;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.search.Optimum;
import org.whittle.search.Solver;

/** Carries out single jobs. A failure in one job is recorded as that job's result, and does not end the experiment. */
final class JobPerformer {
    private static final int WARM_UP_SOLVES = 10;
    private static final double MICROSECOND = 1e-6;

    private final Design design;
    private final OwnCode own;
    private final Deadline interruption;

    JobPerformer(Design design, OwnCode own, Deadline interruption) {
        this.design = design;
        this.own = own;
        this.interruption = interruption;
    }

    /** Loads the solver and has its code compiled, which would otherwise be charged to the first instances. */
    void warmUpSolver(Consumer<String> notices) {
        Solver solver = new Solver().engine(design.get(SOLVE_ENGINE)).onNotice(notices);
        Recipe easy = Recipe.of(Family.MODEL_B).with("variables", "30").with("values", "12");
        for (int seed = 0; seed < WARM_UP_SOLVES; seed++) {
            solver.solve(Elimination.of(Generation.instance(easy, seed), RuleSet.of(Rule.SCSS))
                    .run());
        }
    }

    JobResult perform(Job job, SharedInstance shared) {
        Stopwatch clock = new Stopwatch();
        try {
            Instance instance = shared.get().instance();
            own.orderOf(job).ifPresent(OwnOrder::prepare);
            clock = new Stopwatch();
            return switch (job.kind()) {
                case RUN -> run(job, instance, clock);
                case SOLVE -> solve(job, shared, clock);
                case LONGEST, SHORTEST, MOST_VARIABLES -> new OptimumJob(design, job, interruption).perform(shared);
            };
        } catch (DeadlineException late) {
            double seconds = clock.seconds();
            JobStatus status = job.kind() == Job.Kind.SHORTEST
                    ? unfinished(seconds, design.get(OPTIMUM_TIME_LIMIT))
                    : JobStatus.TIMEOUT;
            return new JobResult(job, status, seconds, null, "");
        } catch (InputException | CheckFailure refused) {
            return new JobResult(job, JobStatus.FAILED, clock.seconds(), null, String.valueOf(refused.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            return new JobResult(job, JobStatus.OUT_OF_MEMORY, clock.seconds(), null, "");
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
            return new JobResult(job, JobStatus.FAILED, clock.seconds(), null, fault.toString());
        }
    }

    /** What stopped short of convergence with time in hand was stopped by the budget of {@code nic} or {@code cnr}. */
    private JobStatus unfinished(double seconds, double limit) {
        return seconds + MICROSECOND < limit && !interruption.passed() ? JobStatus.UNDECIDED : JobStatus.TIMEOUT;
    }

    private Sequence eliminate(Job job, Instance instance, Deadline deadline) {
        Sequence start = new Sequence(
                FirstPass.applyAll(design.get(PASSES), instance, deadline),
                design.ruleSet(job.rules()),
                List.of(),
                false);
        return own.orderOf(job)
                .map(order -> order.run(new OrderRun(start, job.seed(), deadline, step -> {}, message -> {})))
                .orElseGet(() -> Elimination.of(start.instance(), start.rules())
                        .seed(job.seed())
                        .deadline(deadline)
                        .order(StandardOrder.named(job.order()))
                        .run());
    }

    private JobResult run(Job job, Instance instance, Stopwatch clock) {
        Sequence sequence = eliminate(job, instance, interruption.within(design.get(TIME_LIMIT)));
        double seconds = clock.seconds();
        if (design.get(CHECK)) {
            Checker.verify(sequence, interruption);
        }
        JobStatus status = sequence.converged() ? JobStatus.CONVERGED : unfinished(seconds, design.get(TIME_LIMIT));
        return new JobResult(job, status, seconds, JobResult.Counts.of(sequence, 0, seconds), "");
    }

    /**
     * One limit covers reducing, solving and lifting the solution, as it would for a user who wants the answer. The search for a
     * longest or shortest sequence comes before that, with the limit for optima.
     */
    private JobResult solve(Job job, SharedInstance shared, Stopwatch clock) {
        Instance instance = shared.get().instance();
        // Refuses what it would have to drop, before the rules take any time.
        new Solver().requireFit(instance);
        Optional<Optimum> optimum = DesignSettings.goalOf(job.order())
                .filter(goal -> own.orderOf(job).isEmpty())
                .map(goal -> new OptimumJob(design, Job.optimum(goal, job.instance(), job.rules()), interruption)
                        .withSequence(shared));
        Deadline deadline = interruption.within(design.get(SOLVE_TIME_LIMIT));
        AtomicLong conflicts = new AtomicLong();
        Solver solver =
                new Solver().engine(design.get(SOLVE_ENGINE)).deadline(deadline).onConflicts(conflicts::set);
        Sequence sequence = job.rules().isEmpty()
                ? null
                : optimum.map(Optimum::sequence).orElseGet(() -> eliminate(job, instance, deadline));
        JobResult.Counts counts = sequence == null ? null : JobResult.Counts.of(sequence, 0, clock.seconds());
        String message = optimum.filter(found -> !found.isOptimal())
                .map(found -> "the sequence is not proven the " + found.goal() + "; the bound is " + found.bound())
                .orElse("");
        try {
            deadline.check("reducing");
            Optional<int[]> solution = sequence == null ? solver.solve(instance) : solver.solve(sequence);
            // An answer that comes late would put a point above the limit in the cactus plot.
            deadline.check("solving");
            if (solution.isPresent() && !instance.isSolution(solution.get())) {
                throw new CheckFailure("the lifted assignment is not a solution");
            }
            JobStatus status = solution.isPresent() ? JobStatus.SATISFIABLE : JobStatus.UNSATISFIABLE;
            return new JobResult(job, status, clock.seconds(), counts, message, false, conflicts.get());
        } catch (DeadlineException late) {
            return new JobResult(job, JobStatus.TIMEOUT, clock.seconds(), counts, message);
        }
    }
}
