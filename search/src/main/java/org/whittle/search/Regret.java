package org.whittle.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.Rule;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.Stopwatch;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.internal.regret.Alternative;
import org.whittle.search.internal.regret.Bisection;
import org.whittle.search.internal.regret.Reachable;
import org.whittle.search.internal.work.Tuning;

/**
 * Where a sequence falls behind the longest. Totals count from the first step, and steps are numbered from 1.
 *
 * <pre>{@code
 * for (Regret.Loss loss : Regret.of(sequence, Engine.AUTO, Deadline.after(60), step -> {}).losses()) { ... }
 * }</pre>
 *
 * @param goal {@code MOST_VARIABLES} if all the rules remove variables, and otherwise {@code LONGEST}
 * @param longest the longest total of any sequence
 * @param atEnd the longest total that can be reached after the last step, which is the sequence's own if it is convergent
 * @param losses the steps after which the longest total is proven to be less than before
 * @param undecided the runs of steps that a limit has left neither losing nor harmless
 */
public record Regret(Goal goal, Total longest, Total atEnd, List<Loss> losses, List<Undecided> undecided) {
    /** A longest total: some sequence has {@code found}, and it is proven that none has more than {@code bound}. */
    public record Total(int found, int bound) {
        public boolean isProven() {
            return found == bound;
        }

        @Override
        public String toString() {
            return isProven() ? String.valueOf(found) : found + " to " + bound;
        }
    }

    /**
     * A step that loses.
     *
     * @param better a sequence, replayed by the checker, that differs first at this step and reaches what {@code before} found
     * @param kept the later steps of that sequence which a longest one after the losing step goes without
     */
    public record Loss(int step, Total before, Total after, Sequence better, List<Step> kept) {
        public Step betterStep() {
            return better.steps().get(step - 1);
        }
    }

    /** Steps from {@code first} to {@code last}, with the totals on either side of them. */
    public record Undecided(int first, int last, Total before, Total after) {}

    /** Whether every total is exact, so that the losses add up to all that the sequence has lost. */
    public boolean isProven() {
        return undecided.isEmpty()
                && longest.isProven()
                && atEnd.isProven()
                && losses.stream()
                        .allMatch(
                                loss -> loss.before().isProven() && loss.after().isProven());
    }

    /**
     * Returns what is known when the deadline passes. Throws {@link org.whittle.core.CheckFailure} if the sequence is not
     * valid, {@link DeadlineException} if there is no time to check it, and
     * {@link org.whittle.core.InputException} if the engine lacks one of its rules.
     *
     * @param progress hears how many steps have been dealt with
     */
    public static Regret of(Sequence sequence, Engine engine, Deadline deadline, IntConsumer progress) {
        return of(sequence, Optional.empty(), engine, deadline, progress);
    }

    /**
     * The same, where a longest sequence of the instance is known, such as a suite's. Its bound is taken on trust. Throws
     * {@link InputException} if it speaks of other sequences, or if either of the two sequences beats its bound.
     */
    public static Regret of(Sequence sequence, Optimum known, Engine engine, Deadline deadline, IntConsumer progress) {
        if (known.goal() != goalOf(sequence)
                || known.given() > 0
                || known.sequence().instance() != sequence.instance()) {
            throw new InputException("the known optimum is not the longest sequence of this instance");
        } else if (Math.max(known.best(), known.goal().measure(sequence)) > known.bound()) {
            throw new InputException("a sequence beats the known bound of " + known.bound());
        }
        return of(sequence, Optional.of(known), engine, deadline, progress);
    }

    private static Goal goalOf(Sequence sequence) {
        return sequence.rules().list().stream().allMatch(Rule::removesVariables) ? Goal.MOST_VARIABLES : Goal.LONGEST;
    }

    private static Regret of(
            Sequence sequence, Optional<Optimum> known, Engine engine, Deadline deadline, IntConsumer progress) {
        Tuning tuning = Tuning.of(System.getProperties());
        Stopwatch clock = new Stopwatch();
        Deadline checking = Threads.afterGrace(deadline);
        Checker.verify(sequence, checking);
        double secondsToCheck = clock.seconds();
        Goal goal = goalOf(sequence);
        // Each stretch with one total ends in a sequence that is yet to be checked, and that time is held back.
        Set<Integer> stretches = ConcurrentHashMap.newKeySet();
        Deadline stop = Threads.orInterrupted(deadline)
                .orWhen(() -> deadline.secondsLeft() < stretches.size() * secondsToCheck / 2);
        Bisection bisection = new Bisection(
                sequence,
                goal,
                Optimizer.of(sequence.instance(), sequence.rules()).goal(goal).engine(engine)::runAfter,
                tuning,
                stop,
                point -> {
                    stretches.add(point);
                    progress.accept(point);
                });
        known.ifPresent(bisection::assume);
        Reachable reachable = bisection.run();
        if (reachable.found(0) > reachable.bound(0)) {
            throw new IllegalStateException(
                    "a sequence of " + reachable.found(0) + " beats the proven bound " + reachable.bound(0));
        }
        if (!sequence.converged()) {
            Checker.verify(reachable.best(reachable.lastPoint()), checking);
        }
        IntFunction<Total> total = point -> new Total(reachable.found(point), reachable.bound(point));
        List<Loss> losses = new ArrayList<>();
        List<Undecided> undecided = new ArrayList<>();
        for (int step = 1; step <= reachable.lastPoint(); step++) {
            Total before = total.apply(step - 1);
            Total after = total.apply(step);
            Optional<Alternative> alternative = before.found() > after.bound()
                    ? checked(Alternative.to(step, sequence, reachable, goal, tuning, stop), checking)
                    : Optional.empty();
            if (alternative.isPresent()) {
                losses.add(new Loss(
                        step,
                        before,
                        after,
                        alternative.get().sequence(),
                        alternative.get().kept()));
            } else if (before.bound() > after.found()) {
                addUndecided(new Undecided(step, step, before, after), undecided);
            }
        }
        return new Regret(
                goal, total.apply(0), total.apply(reachable.lastPoint()), List.copyOf(losses), List.copyOf(undecided));
    }

    /** Empty if there is no time to check it, which leaves its step undecided. */
    private static Optional<Alternative> checked(Alternative alternative, Deadline checking) {
        try {
            Checker.verify(alternative.sequence(), checking);
            return Optional.of(alternative);
        } catch (DeadlineException late) {
            return Optional.empty();
        }
    }

    /** A step at which the best known total falls is a suspect, and stands alone. Others join the run before them. */
    private static void addUndecided(Undecided step, List<Undecided> runs) {
        Undecided run = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (run != null
                && run.last() + 1 == step.first()
                && run.before().found() == step.after().found()) {
            runs.set(runs.size() - 1, new Undecided(run.first(), step.last(), run.before(), step.after()));
        } else {
            runs.add(step);
        }
    }
}
