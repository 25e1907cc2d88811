package org.whittle.search.internal.scheduler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;
import org.whittle.search.internal.anytime.GreedyOrders;
import org.whittle.search.internal.anytime.LargeNeighbourhoodSearch;
import org.whittle.search.internal.bnb.StateSpaceSearch;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.localisation.Localisation;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.Tuning;
import org.whittle.search.internal.work.Turn;

/**
 * Decides which method of search runs next, on which part, and for how long. A run has these phases:
 *
 * <ol>
 *   <li>A greedy sequence, and the bounds that need no search.
 *   <li>The safe first steps and the frozen values. Rules that have no model are searched state by state instead.
 *   <li>Models of the preconditions, which the {@link PartScheduler} searches. The {@link Localisation} refines a model until
 *       no sequence of it beats the best real one. If a model is too large, only local search is left.
 *   <li>The checker's replay of the best sequence.
 * </ol>
 *
 * <p>Another thread checks the greedy sequence, and runs the built-in orders if the search lasts.
 *
 * <p>Turns are counted in ticks of the work meter. The clock decides only how a time limit is shared out, and when the other
 * threads run. Every number that steers this is in {@link Tuning}.
 */
public final class Scheduler {
    private final Task task;
    private final Statistics statistics;
    private final OverallIncumbent overall;
    private Deadline deadline;
    private @Nullable Backend backend;
    private volatile @Nullable Localisation localisation;

    private Scheduler(Task task, Statistics statistics, OverallIncumbent overall) {
        this.task = task;
        this.statistics = statistics;
        this.overall = overall;
        this.deadline = task.deadline();
    }

    public static Optimum optimise(Task task, OverallIncumbent.Listener progress, Statistics statistics) {
        if (!task.isModelled() && !Theorems.isConfluent(task.rules())) {
            StateSpaceSearch.requireSupported(task);
        }
        if (task.engine() == Engine.CPSAT) {
            Backends.requireCpSat();
        }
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
                        Theorems.trivialBound(task),
                        progress,
                        Threads.afterGrace(task.deadline())));
        if (greedy.converged()) {
            scheduler.search();
        }
        Optimum checked = statistics.timed("checking", scheduler.overall::checked, optimum -> Gain.NONE);
        Sequence sequence = checked.sequence();
        if (!sequence.equals(scheduler.overall.best())) {
            task.notices()
                    .accept(
                            "time ran out while the best sequence was checked, so only the steps that passed are given");
        }
        if (sequence.steps().size() < task.given().size()) {
            // These were checked when they were given.
            sequence = new Sequence(task.instance(), task.rules(), task.given(), false);
        }
        return new Optimum(task.goal(), sequence, checked.bound(), task.given().size());
    }

    private void search() {
        statistics.timed("theorems", () -> Theorems.bound(task, overall.best()), overall::prove);
        if (overall.isClosed()) {
            return;
        } else if (!task.isModelled()) {
            runToTheEnd(
                    new ScheduledMethod("states", 0, () -> new StateSpaceSearch(task, overall), overall::isClosed),
                    deadline);
            return;
        }
        // Putting a better sequence together takes about as long as the greedy one did.
        double building = statistics.seconds("greedy");
        deadline = deadline.orWhen(() -> task.deadline().secondsLeft() < overall.secondsToReserve(building));
        // The other thread keeps its results apart, so that timing cannot change which optimal sequence is returned.
        OverallIncumbent apart =
                new OverallIncumbent(task.goal(), overall.best(), Theorems.trivialBound(task), (best, bound) -> {});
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
        double delay =
                Math.min(Tuning.SECONDS_BEFORE_ORDERS.value(), side.secondsLeft() * Tuning.SHARE_BEFORE_ORDERS.value());
        Deadline waiting = side.within(Tuning.ORDERS_ALONGSIDE.isOn() ? delay : Double.POSITIVE_INFINITY)
                .orWhen(this::isShortOfAModel);
        overall.checkAhead();
        Threads.pause(Double.POSITIVE_INFINITY, waiting);
        runToTheEnd(greedyOrders(apart), side);
        Threads.pause(Double.POSITIVE_INFINITY, side.orWhen(this::isShortOfAModel));
        searchWithoutModel(apart, side);
    }

    /** Whether the time may well run out on models that say little about real sequences. */
    private boolean isShortOfAModel() {
        Localisation known = localisation;
        return task.hasTimeLimit() && known != null && known.mustLeaveOutsiders();
    }

    private void searchModels() {
        SafePrefix start = null;
        try {
            start = statistics.timed(
                    "frozen values",
                    () -> SafePrefix.after(
                            task.instance(), task.rules(), task.given(), share(Tuning.SHARE_FOR_ANALYSIS.value())),
                    prefix -> overall.prove(
                            task.goal() == Goal.LONGEST
                                    ? prefix.mostEliminated()
                                    : prefix.steps().size()));
            Localisation tracking =
                    new Localisation(start, task.goal(), task.memory(), overall.best(), task.leavesOutsiders());
            localisation = tracking;
            for (boolean refined = true; refined && !overall.isClosed(); ) {
                refined = searchModel(tracking);
            }
        } catch (DeadlineException | TooLarge unbuilt) {
            if (!deadline.passed()) {
                task.notices()
                        .accept("the exact model is too large to build"
                                + (unbuilt instanceof TooLarge ? "" : " in the time given")
                                + "; searching without it, so the bound stays loose");
                proveInevitable(start);
                runToTheEnd(greedyOrders(overall), share(0.5));
                searchWithoutModel(overall, deadline);
            }
        }
    }

    /** Returns whether the model was refined, so that there is another to search. */
    private boolean searchModel(Localisation tracking) {
        PartIncumbents parts = statistics.timed(
                "model",
                () -> new PartIncumbents(tracking.model(deadline), task.goal(), overall, tracking.suggestion()),
                PartIncumbents::announce);
        if (parts.model.outsiders() > 0) {
            new PartScheduler(task, statistics, this::backend, deadline).seekCounterexample(parts);
        }
        new PartScheduler(
                        task,
                        statistics,
                        this::backend,
                        deadline.orWhen(() -> parts.isCounterexample() || overall.isClosed()))
                .search(parts);
        if (!parts.isCounterexample()) {
            statistics.timed("assembling", parts::assemble, gain -> gain);
            return false;
        }
        statistics.timed("refinement", () -> parts.refine(tracking, deadline), gain -> gain);
        return true;
    }

    private void proveInevitable(@Nullable SafePrefix start) {
        try {
            if (start != null && task.goal() == Goal.SHORTEST) {
                statistics.timed(
                        "inevitable values",
                        () -> start.steps().size() + start.analysis().inevitable(task.rules(), share(0.5)),
                        overall::prove);
            }
        } catch (DeadlineException stopped) {
            // The bound of the first steps stands.
        }
    }

    private void searchWithoutModel(OverallIncumbent into, Deadline until) {
        double ticks = Tuning.REPLAYS_IN_FIRST_TURN.value() * task.ticksPerRun();
        ScheduledMethod job = new ScheduledMethod(
                "large neighbourhoods", ticks, () -> new LargeNeighbourhoodSearch(task, into), into::isClosed);
        ScheduledMethod.searchLocally(List.of(job), task, until, statistics);
    }

    private Backend backend() {
        if (backend == null) {
            backend = Backends.of(
                    Backends.affordable(task.engine(), deadline),
                    task.threads(),
                    task.seed(),
                    deadline,
                    task.notices());
        }
        return backend;
    }

    private void runToTheEnd(ScheduledMethod job, Deadline until) {
        job.run(Turn.until(until), statistics);
    }

    private ScheduledMethod greedyOrders(OverallIncumbent into) {
        return new ScheduledMethod("built-in orders", 0, () -> new GreedyOrders(task, into), into::isClosed);
    }

    /** Passes after a share of the time that is left now. */
    private Deadline share(double ofTimeLeft) {
        return deadline.within(deadline.secondsLeft() * ofTimeLeft);
    }
}
