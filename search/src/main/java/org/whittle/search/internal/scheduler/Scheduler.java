package org.whittle.search.internal.scheduler;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Stopwatch;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;
import org.whittle.search.internal.bnb.StateSpaceSearch;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.Statistics;
import org.whittle.search.internal.work.Tunable;

/**
 * Takes a search from its task to its checked result, in these stages:
 *
 * <ol>
 *   <li>A greedy sequence, and the bounds that need no search.
 *   <li>The safe first steps and the frozen values. Rules that have no model are searched state by state instead.
 *   <li>Models of the preconditions, which the {@link ModelSearch} refines and searches.
 *       If a model is too large, only the built-in orders are left.
 *   <li>The checker's replay of the best sequence.
 * </ol>
 *
 * <p>Another thread checks the greedy sequence, and runs the built-in orders if the search lasts.
 *
 * <p>Turns are counted in ticks of the work meter. The clock decides only how a time limit is shared out, and when the other
 * threads run. Every number that steers this is a {@link Tunable}.
 */
public final class Scheduler {
    private final Task task;
    private final Statistics statistics;
    private final OverallIncumbent overall;
    private Deadline deadline;
    private volatile @Nullable ModelSearch models;

    private Scheduler(Task task, Statistics statistics, OverallIncumbent overall) {
        this.task = task;
        this.statistics = statistics;
        this.overall = overall;
        this.deadline = task.deadline();
    }

    /** What is known must speak of the sequences that start with the given steps. */
    public static Optimum optimise(
            Task task, Optional<Optimum> known, OverallIncumbent.Listener progress, Statistics statistics) {
        if (!task.isModelled() && !Theorems.isConfluent(task.rules())) {
            StateSpaceSearch.requireSupported(task);
        }
        if (task.engine() == Engine.CPSAT) {
            Backends.requireCpSat();
        }
        Stopwatch clock = new Stopwatch();
        Sequence greedy = statistics.timed(
                "greedy",
                () -> task.run(StandardOrder.byDefault(), 0, task.deadline()),
                sequence ->
                        new Gain(task.goal() == Goal.SHORTEST ? 0 : task.goal().measure(sequence), 0));
        if (!greedy.converged() && task.goal() == Goal.SHORTEST) {
            throw new DeadlineException("looking for a first convergent sequence within the budget and the time limit");
        }
        Scheduler scheduler = new Scheduler(
                task,
                statistics,
                new OverallIncumbent(
                        task.goal(),
                        greedy,
                        Theorems.trivialBound(task.goal(), task.instance()),
                        progress,
                        Threads.afterGrace(task.deadline())));
        known.map(Optimum::sequence).filter(Sequence::converged).ifPresent(scheduler.overall::offer);
        known.map(Optimum::bound).ifPresent(scheduler.overall::prove);
        if (greedy.converged()) {
            // Putting a better sequence together takes about as long as the greedy one did.
            scheduler.search(clock.seconds());
        }
        Optimum checked = statistics.timed("checking", scheduler.overall::checked, optimum -> Gain.NONE);
        Sequence sequence = checked.sequence();
        if (!sequence.equals(scheduler.overall.best())) {
            task.notices().accept("time ran out while the best sequence was checked, so only what had passed is given");
        }
        if (sequence.steps().size() < task.given().size()) {
            // These were checked when they were given.
            sequence = new Sequence(task.instance(), task.rules(), task.given(), false);
        }
        return new Optimum(task.goal(), sequence, checked.bound(), task.given().size());
    }

    private void search(double secondsForASequence) {
        statistics.timed("theorems", () -> Theorems.bound(task, overall.best()), overall::prove);
        if (overall.isClosed()) {
            return;
        } else if (!task.isModelled()) {
            onInstance(Phase.STATES, overall, deadline).once(1, deadline);
            return;
        }
        deadline = deadline.orWhen(
                () -> task.deadline().secondsLeft() < overall.secondsToReserve(secondsForASequence, task.tuning()));
        onInstance(Phase.BEFORE_MODELS, overall, deadline).once(1, share(Tunable.SHARE_FOR_A_FALLBACK));
        // The other thread keeps its results apart, so that timing cannot change which optimal sequence is returned.
        OverallIncumbent apart = new OverallIncumbent(
                task.goal(), overall.best(), Theorems.trivialBound(task.goal(), task.instance()), (best, bound) -> {});
        Threads.alongside(deadline, side -> workAlongside(apart, side), () -> {
            try {
                searchModels();
            } finally {
                overall.finish();
            }
        });
        overall.offer(apart.best());
    }

    private void workAlongside(OverallIncumbent apart, Deadline side) {
        Deadline waiting = side.within(Math.min(
                task.tuning().value(Tunable.SECONDS_BEFORE_ORDERS),
                side.secondsLeft() * task.tuning().value(Tunable.SHARE_BEFORE_ORDERS)));
        overall.checkAhead();
        Threads.pause(Double.POSITIVE_INFINITY, waiting.orWhen(this::isShortOfAModel));
        onInstance(Phase.BESIDE_MODELS, apart, side).once(1, side);
    }

    /** Whether the time may well run out on models that say little about real sequences. */
    private boolean isShortOfAModel() {
        ModelSearch known = models;
        return task.hasTimeLimit() && known != null && known.mustLeaveOutsiders();
    }

    private void searchModels() {
        SafePrefix start = null;
        Deadline untilClosed = deadline.orWhen(overall::hasReachedBound);
        try {
            start = statistics.timed(
                    "frozen values",
                    () -> SafePrefix.after(
                            task.instance(),
                            task.rules(),
                            task.given(),
                            task.tuning(),
                            share(Tunable.SHARE_FOR_ANALYSIS)),
                    prefix -> overall.prove(
                            task.goal() == Goal.LONGEST
                                    ? prefix.mostEliminated()
                                    : prefix.steps().size()));
            ModelSearch search = new ModelSearch(task, start, overall, false, statistics);
            models = search;
            search.run(untilClosed);
        } catch (DeadlineException | TooLarge unbuilt) {
            if (!untilClosed.passed()) {
                task.notices()
                        .accept("the exact model is too large to build"
                                + (unbuilt instanceof TooLarge ? "" : " in the time given")
                                + "; only the built-in orders are tried, and the bound stays loose");
                proveInevitable(start);
                onInstance(Phase.BESIDE_MODELS, overall, deadline).once(1, deadline);
            }
        }
    }

    private void proveInevitable(@Nullable SafePrefix start) {
        try {
            if (start != null && task.goal() == Goal.SHORTEST) {
                statistics.timed(
                        "inevitable values",
                        () -> start.steps().size()
                                + start.analysis().inevitable(task.rules(), share(Tunable.SHARE_FOR_A_FALLBACK)),
                        overall::prove);
            }
        } catch (DeadlineException stopped) {
            // The bound of the first steps stands.
        }
    }

    private Rounds onInstance(Phase phase, OverallIncumbent into, Deadline until) {
        return new Rounds(phase, List.of(new Schedule(new Target(task, into, until, null))), statistics);
    }

    /** Passes after a share of the time that is left now. */
    private Deadline share(Tunable ofTimeLeft) {
        return deadline.within(deadline.secondsLeft() * task.tuning().value(ofTimeLeft));
    }
}
