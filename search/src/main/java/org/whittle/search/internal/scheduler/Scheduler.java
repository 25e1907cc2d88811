package org.whittle.search.internal.scheduler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Elimination;
import org.whittle.core.Sequence;
import org.whittle.core.Stopwatch;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;
import org.whittle.search.internal.anytime.Annealing;
import org.whittle.search.internal.anytime.GreedyOrders;
import org.whittle.search.internal.anytime.LargeNeighbourhoodSearch;
import org.whittle.search.internal.bnb.BranchAndBound;
import org.whittle.search.internal.bnb.StateSpaceSearch;
import org.whittle.search.internal.invariant.DerivationLog;
import org.whittle.search.internal.invariant.InvariantSearch;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.relaxation.LazyOrdering;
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
 *   <li>The model of the preconditions, in independent parts. Rules that have no model are searched state by state, and if
 *       the model is too large, only local search is left.
 *   <li>On each part, short turns of annealing and of branch and bound.
 *   <li>Rounds in which the engine and the invariant search each get a turn on each open part. Every round doubles the turns,
 *       so a method that would finish alone is delayed by a constant factor at most. Annealing and the built-in orders run on
 *       threads of their own.
 *   <li>The checker's replay of the best sequence.
 * </ol>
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
                () -> Elimination.of(task.instance(), task.rules())
                        .deadline(task.deadline())
                        .run(),
                sequence ->
                        new Gain(task.goal() == Goal.SHORTEST ? 0 : task.goal().measure(sequence), 0));
        if (!greedy.converged() && task.goal() == Goal.SHORTEST) {
            throw new DeadlineException("looking for a first convergent sequence within the budget and the time limit");
        }
        Scheduler scheduler = new Scheduler(
                task, statistics, new OverallIncumbent(task.goal(), greedy, Theorems.trivialBound(task), progress));
        if (greedy.converged()) {
            scheduler.search();
        }
        return scheduler.check();
    }

    private Optimum check() {
        return statistics.timed("checking", overall::checked, optimum -> Gain.NONE);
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
        reserveTimeToCheck();
        PartIncumbents parts = model();
        if (parts != null) {
            searchParts(parts);
        } else if (!overall.isClosed()) {
            runToTheEnd(greedyOrders(overall), share(0.5));
            double ticks = Tuning.REPLAYS_IN_FIRST_TURN.value() * task.ticksPerRun();
            searchLocally(List.of(new ScheduledMethod(
                    "large neighbourhoods",
                    ticks,
                    () -> new LargeNeighbourhoodSearch(task, overall),
                    overall::isClosed)));
        }
    }

    /** Putting a better sequence together and checking it take about as long as they did for the greedy one. */
    private void reserveTimeToCheck() {
        if (hasTimeLimit()) {
            check();
            double building = statistics.seconds("greedy");
            double checking = statistics.seconds("checking");
            deadline =
                    deadline.orWhen(() -> task.deadline().secondsLeft() < overall.secondsToReserve(building, checking));
        }
    }

    /** Null if the frozen values already prove the optimum, or if the model is too large for the memory or the time. */
    private @Nullable PartIncumbents model() {
        Deadline building = share(Tuning.SHARE_FOR_MODEL.value());
        try {
            SafePrefix start = statistics.timed(
                    "frozen values",
                    () -> SafePrefix.of(task.instance(), task.rules(), share(Tuning.SHARE_FOR_ANALYSIS.value())),
                    prefix -> overall.prove(
                            task.goal() == Goal.LONGEST
                                    ? prefix.mostEliminated()
                                    : prefix.steps().size()));
            return overall.isClosed()
                    ? null
                    : statistics.timed(
                            "model",
                            () -> new PartIncumbents(
                                    Model.of(start, task.goal(), task.memory(), building), task.goal(), overall),
                            PartIncumbents::announce);
        } catch (DeadlineException | TooLarge unbuilt) {
            if (!deadline.passed()) {
                task.notices()
                        .accept("the exact model is too large to build"
                                + (unbuilt instanceof TooLarge ? "" : " in the time given")
                                + "; searching without it, so the bound stays loose");
            }
            return null;
        }
    }

    private void searchParts(PartIncumbents parts) {
        // The orders keep their results apart until the end, so that timing cannot change which optimal sequence is
        // returned.
        OverallIncumbent apart =
                new OverallIncumbent(task.goal(), overall.best(), Theorems.trivialBound(task), (best, bound) -> {});
        double delay = Math.min(
                Tuning.SECONDS_BEFORE_ORDERS.value(), deadline.secondsLeft() * Tuning.SHARE_BEFORE_ORDERS.value());
        Threads.alongside(
                deadline,
                side -> {
                    Threads.pause(Tuning.ORDERS_ALONGSIDE.isOn() ? delay : Double.POSITIVE_INFINITY, side);
                    runToTheEnd(greedyOrders(apart), side);
                },
                () -> {
                    parts.open().forEach(this::takeShortTurns);
                    Threads.alongside(deadline, side -> annealAlongside(parts.open(), side), () -> prove(parts));
                });
        statistics.timed("assembling", parts::assemble, gain -> gain);
        overall.offer(apart.best());
    }

    private void takeShortTurns(Incumbent part) {
        annealing(part, task.seed())
                .run(Turn.of(Tuning.WARM_UP.value() * warmUpTicks(part.part()), deadline), statistics);
        if (task.engine() == Engine.AUTO) {
            branchAndBound(part, 1).run(Turn.of(Tuning.QUICK_BRANCHING.value(), deadline), statistics);
        }
    }

    /** The annealing that gives a part its first good order. */
    public static double warmUpTicks(Part part) {
        return Math.min(
                Math.min(Tuning.MOST_WARM_UP.value(), Tuning.WARM_UP_PER_VALUE.value() * part.size()),
                Tuning.WARM_UP_PER_EDGE.value() * (part.circuit.size() + part.circuit.edges()));
    }

    /** With a time limit every round visits all parts. Without one, each part is finished in turn, which takes less memory. */
    private void prove(PartIncumbents parts) {
        List<Incumbent> open = parts.open();
        List<ExactMethods> exact = open.stream()
                .map(part -> new ExactMethods(parts.model, part, hasTimeLimit() ? open.size() : 1))
                .toList();
        for (List<ExactMethods> batch :
                hasTimeLimit() ? List.of(exact) : exact.stream().map(List::of).toList()) {
            List<ExactMethods> left = new ArrayList<>(batch);
            for (double factor = 1; !left.isEmpty() && !deadline.passed(); factor *= 2) {
                for (int index = 0; index < left.size(); index++) {
                    left.get(index).takeTurns(factor, share(1.0 / (left.size() - index)));
                }
                left.removeIf(methods -> methods.engine.isOver() && methods.invariants.isOver());
            }
        }
        if (!parts.open().isEmpty() && !deadline.passed()) {
            task.notices()
                    .accept(
                            "the exact search would outgrow its memory; local search goes on, and the bound stays loose");
            searchLocally(parts.open().stream()
                    .map(part -> annealing(part, task.seed() + 2))
                    .toList());
        }
    }

    /**
     * The engine and the invariant search on one part. One of them leads. A leading engine may finish the relaxation that it
     * is on, and a leading invariant search gets longer turns. The invariant search leads while it improves the bound, and
     * while the engine's bounds are weak.
     */
    private final class ExactMethods {
        private final Incumbent part;
        private final int firstBound;
        private final ScheduledMethod engine;
        private final ScheduledMethod invariants;
        private boolean invariantsLead;

        ExactMethods(Model model, Incumbent part, int partsAtOnce) {
            this.part = part;
            this.firstBound = part.bound();
            this.engine = task.engine() == Engine.BNB
                    ? branchAndBound(part, partsAtOnce)
                    : new ScheduledMethod("relaxation", 0, () -> new LazyOrdering(part, backend()), part::isClosed);
            this.invariants = new ScheduledMethod(
                    "invariants",
                    0,
                    () -> new InvariantSearch(model, part, task.seed(), () -> DerivationLog.NONE),
                    part::isClosed);
            this.invariantsLead =
                    task.engine() != Engine.BNB && Tuning.INVARIANTS_FIRST.isOn() && relaxationPromisesLittle(part);
        }

        void takeTurns(double factor, Deadline share) {
            double ticks = factor * Tuning.FIRST_TURN.value();
            if (invariants.turns() > 0 || !invariantsLead) {
                boolean leads = invariants.isOver() || !(invariantsLead || isEngineWeak());
                engine.run(Turn.of(ticks, share).overrunning(leads && Tuning.ENGINE_MAY_OVERRUN.isOn()), statistics);
            }
            if (invariantsLead || isEngineWeak() || engine.isOver()) {
                ticks = Math.max(
                        ticks * Tuning.LEADING_INVARIANT_FACTOR.value(),
                        part.part().circuit.size() * Tuning.INVARIANT_TURN_PER_NODE.value());
            }
            invariantsLead = invariants.run(Turn.of(ticks, share), statistics).bound() > 0;
        }

        /** Branch and bound proves nothing until it ends, so only the bounds of a relaxation can be called weak. */
        private boolean isEngineWeak() {
            return task.engine() != Engine.BNB
                    && engine.turns() > 0
                    && engine.totalGain().bound()
                            < Tuning.STRONG_ENGINE_SHARE.value() * Math.abs(firstBound - part.length());
        }
    }

    /**
     * The relaxation assumes that no substitute is ever removed. Its bound is weak when values can replace each other, steps
     * wait for each other, and far more values stay than the survivor sets explain.
     */
    private static boolean relaxationPromisesLittle(Incumbent incumbent) {
        Part part = incumbent.part();
        int gap = incumbent.bound() - incumbent.length();
        return averageLength(part.hereNeeds) >= Tuning.FEWEST_SUBSTITUTES.value()
                && averageLength(part.goneNeeds) >= 1
                && gap
                        > (part.circuit.size() < Tuning.SMALL_PART_NODES.value()
                                ? 0
                                : Tuning.LEAST_GAP.value() * (part.size() - incumbent.bound()));
    }

    private static double averageLength(int[][] lists) {
        return Arrays.stream(lists).mapToInt(list -> list.length).average().orElse(0);
    }

    private void annealAlongside(List<Incumbent> parts, Deadline side) {
        if (task.engine() == Engine.AUTO && Tuning.ANNEAL_ALONGSIDE.isOn()) {
            List<ScheduledMethod> jobs =
                    parts.stream().map(part -> annealing(part, task.seed() + 1)).toList();
            Deadline resting = side.within(Tuning.RESTING_SECONDS.value());
            for (double factor = 2; !side.passed() && !jobs.stream().allMatch(ScheduledMethod::isOver); factor *= 2) {
                Stopwatch clock = new Stopwatch();
                if (round(jobs, factor, side, statistics).isNone()) {
                    Threads.pause(2 * clock.seconds(), resting);
                }
            }
        }
    }

    /** Local search proves nothing, so without a time limit it has to end by itself. */
    private void searchLocally(List<ScheduledMethod> jobs) {
        takeTurns(
                jobs,
                hasTimeLimit() ? Double.POSITIVE_INFINITY : Tuning.LOCAL_SEARCH_PATIENCE.value(),
                deadline,
                statistics);
    }

    /** Doubles the turns until the jobs are over, or a round {@code patience} times as long as the first gains nothing. */
    public static void takeTurns(
            List<ScheduledMethod> jobs, double patience, Deadline deadline, Statistics statistics) {
        for (double factor = 1; !deadline.passed() && !jobs.stream().allMatch(ScheduledMethod::isOver); factor *= 2) {
            if (round(jobs, factor, deadline, statistics).isNone() && factor >= patience) {
                return;
            }
        }
    }

    private static Gain round(List<ScheduledMethod> jobs, double factor, Deadline deadline, Statistics statistics) {
        Gain gain = Gain.NONE;
        for (ScheduledMethod job : jobs) {
            gain = gain.plus(job.run(Turn.of(factor * job.firstTicks(), deadline), statistics));
        }
        return gain;
    }

    private void runToTheEnd(ScheduledMethod job, Deadline until) {
        job.run(Turn.until(until), statistics);
    }

    private ScheduledMethod annealing(Incumbent part, long seed) {
        return new ScheduledMethod(
                "annealing", warmUpTicks(part.part()), () -> new Annealing(part, seed), part::isClosed);
    }

    private static ScheduledMethod branchAndBound(Incumbent part, int partsAtOnce) {
        return new ScheduledMethod(
                "branch and bound",
                0,
                () -> new BranchAndBound(part, MemoryBudget.memoBytes() / partsAtOnce),
                part::isClosed);
    }

    private ScheduledMethod greedyOrders(OverallIncumbent into) {
        return new ScheduledMethod("built-in orders", 0, () -> new GreedyOrders(task, into), into::isClosed);
    }

    private Backend backend() {
        if (backend == null) {
            backend = Backends.of(
                    Backends.affordable(task.engine(), deadline), task.threads(), task.seed(), task.notices());
        }
        return backend;
    }

    private boolean hasTimeLimit() {
        return Double.isFinite(task.deadline().secondsLeft());
    }

    /** Passes after a share of the time that is left now. */
    private Deadline share(double ofTimeLeft) {
        return deadline.within(deadline.secondsLeft() * ofTimeLeft);
    }
}
