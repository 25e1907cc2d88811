package org.whittle.reductions.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.util.Threads;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.Validation;
import org.whittle.reductions.Validation.Verdict;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimizer;
import org.whittle.search.Optimum;
import org.whittle.search.internal.limits.TooLarge;

/**
 * Tests a reduction on one source, by comparing the optimum of the source with the best sequence on its instance. The
 * engine is given the instance and the rules, and nothing else.
 */
public record Trial(
        RuleSet rules, Engine engine, Deadline deadline, Optimizer.Progress progress, Consumer<String> notices) {
    /** With {@code everyEnd}, also checks that the convergent states match the source's solutions. */
    public Validation run(Construction construction, boolean everyEnd) {
        construction.requireRules(rules, deadline);
        Construction.Solved source =
                construction.solve(new DirectSolver(engine, deadline.within(deadline.secondsLeft() / 2), notices));
        // The search uses up all time that is left, so this comes first.
        Optional<Sequence> mapped = Optional.empty();
        String fault = "";
        try {
            mapped = replay(construction, source.plan());
        } catch (CheckFailure failure) {
            fault = String.valueOf(failure.getMessage());
        }
        Goal goal = construction.goal();
        Optimum search = Optimizer.of(construction.instance(), rules)
                .goal(goal)
                .engine(engine)
                .deadline(deadline)
                .onProgress(progress)
                .onNotice(notices)
                .run();
        OptionalInt predicted = source.proven() ? OptionalInt.of(source.plan().length()) : OptionalInt.empty();
        SourceSolution solution = source.plan().solution();
        Verdict verdict = Verdict.UNDECIDED;
        String reason = whyUndecided(source, mapped.isPresent(), search);
        try {
            requireAgreement(source, search, fault);
            if (reason.isEmpty()) {
                compare(solution, construction.extract(search.sequence()));
                if (everyEnd) {
                    construction.correspondents().ifPresent(expected -> matchEnds(construction, expected));
                }
                verdict = Verdict.CONFIRMED;
            } else if (search.sequence().converged()
                    && goal.prefers(search.best(), source.plan().length())) {
                solution = construction.extract(search.sequence());
            }
        } catch (CheckFailure failure) {
            verdict = Verdict.REFUTED;
            reason = String.valueOf(failure.getMessage());
        } catch (DeadlineException | TooLarge unfinished) {
            reason = "the convergent states were too many to list";
        }
        return new Validation(verdict, reason, solution, predicted, search, mapped);
    }

    /** Empty if all that a verdict needs is there. */
    private static String whyUndecided(Construction.Solved source, boolean replayed, Optimum search) {
        if (!source.proven()) {
            return "the source's optimum was not proven in time";
        } else if (!search.isOptimal()) {
            return "the " + search.goal() + " sequence was not proven in time";
        }
        return replayed ? "" : "the sequence made from the source's solution was not checked in time";
    }

    private static void requireAgreement(Construction.Solved source, Optimum search, String faultOfReplay) {
        int predicted = source.plan().length();
        if (source.proven()
                && (search.goal().prefers(search.best(), predicted)
                        || search.goal().prefers(predicted, search.bound()))) {
            throw new CheckFailure("the theorem predicts " + predicted + ", but the " + search.goal() + " sequence has "
                    + (search.isOptimal() ? "" : search.best() + " to ") + search.bound() + " steps");
        } else if (!faultOfReplay.isEmpty()) {
            throw new CheckFailure(faultOfReplay);
        }
    }

    /** Empty if time is up first. */
    private Optional<Sequence> replay(Construction construction, Construction.Plan plan) {
        Sequence sequence;
        try {
            sequence = plan.replay(construction.instance(), rules, Threads.orInterrupted(deadline));
        } catch (CheckFailure failure) {
            throw new CheckFailure("the sequence made from the source's solution fails at " + failure.getMessage());
        } catch (DeadlineException late) {
            return Optional.empty();
        }
        if (sequence.eliminated() != plan.length()) {
            throw new CheckFailure("the source's solution gives " + sequence.eliminated() + " steps, not the predicted "
                    + plan.length());
        } else if (construction.goal() == Goal.SHORTEST && !sequence.converged()) {
            throw new CheckFailure("the sequence made from the source's solution is not convergent");
        }
        return Optional.of(sequence);
    }

    private static void compare(SourceSolution direct, SourceSolution extracted) {
        if (direct.feasible() != extracted.feasible() || (direct.feasible() && direct.value() != extracted.value())) {
            throw new CheckFailure("the best sequence maps back to " + extracted.items() + ", which is not optimal");
        }
    }

    private void matchEnds(Construction construction, Set<List<Integer>> expected) {
        Set<List<Integer>> unmatched = new HashSet<>(expected);
        for (Sequence end :
                Optimizer.of(construction.instance(), rules).deadline(deadline).convergentSequences()) {
            List<Integer> items = construction.extract(end).items();
            boolean fresh = unmatched.remove(items);
            if (construction.isOneToOne() ? !fresh : !expected.contains(items)) {
                throw new CheckFailure("a convergent state maps to " + items + ", which is "
                        + (expected.contains(items) ? "taken" : "no minimal solution"));
            } else if (end.eliminated() != construction.plan(items).length()) {
                throw new CheckFailure(
                        "the convergent state of " + items + " has " + end.eliminated() + " steps, not the predicted "
                                + construction.plan(items).length());
            }
        }
        if (!unmatched.isEmpty()) {
            throw new CheckFailure(
                    "no convergent state maps to " + unmatched.iterator().next());
        }
    }

    /** Drops parts of a refuted source for as long as it stays refuted and time remains. */
    public Construction shrink(Construction refuted, boolean everyEnd) {
        Construction smallest = refuted;
        while (true) {
            Optional<Construction> smaller = smallerRefuted(smallest, everyEnd);
            if (smaller.isEmpty()) {
                return smallest;
            }
            smallest = smaller.get();
        }
    }

    private Optional<Construction> smallerRefuted(Construction refuted, boolean everyEnd) {
        try {
            return refuted.smaller()
                    .takeWhile(candidate -> !Threads.orInterrupted(deadline).passed())
                    .filter(candidate -> run(candidate, everyEnd).verdict() == Verdict.REFUTED)
                    .findFirst();
        } catch (DeadlineException late) {
            // Building a smaller instance looks at the deadline too. The refutation at hand still stands.
            return Optional.empty();
        }
    }
}
