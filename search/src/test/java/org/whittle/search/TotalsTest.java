package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Run;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.search.internal.regret.StepTotals;
import org.whittle.testing.KnownEnds;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;

/** What a run says of its futures, against exhaustive search. */
class TotalsTest {
    private static IntSummaryStatistics lengthsAfter(Run run, Goal goal) {
        IntSummaryStatistics lengths = new IntSummaryStatistics();
        StateSpace.visit(run.instance(), run.rules(), run.steps(), (gone, path, convergent) -> {
            if (convergent) {
                lengths.accept(goal.measure(new Sequence(run.instance(), run.rules(), path, true)));
            }
            return true;
        });
        return lengths;
    }

    /** Holds whatever the deadline. */
    private static Collection<Optimum> compared(Run run, Goal goal, Deadline deadline, String label) {
        Map<Step, Optimum> totals = Optimizer.from(run)
                .goal(goal)
                .engine(Engine.BNB)
                .deadline(deadline)
                .totals();
        assertEquals(claims(run.possible()), claims(List.copyOf(totals.keySet())), label);
        totals.forEach((step, total) -> {
            run.take(step);
            int truth = lengthsAfter(run, goal).getMax();
            assertTrue(total.best() <= truth && truth <= total.bound(), label);
            assertEquals(claims(run.steps()), claims(total.sequence().steps().subList(0, total.given())), label);
            Checker.verify(total.sequence());
            run.undo();
        });
        return totals.values();
    }

    private static List<Claim> claims(List<Step> steps) {
        return steps.stream()
                .map(step -> Claim.of(step.variable(), step.value()))
                .toList();
    }

    /** Returns the number of states in which the choice matters. */
    private static int walk(Run run, Goal goal, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int choices = 0;
        for (List<Step> steps = run.possible(); !steps.isEmpty(); steps = run.possible()) {
            Collection<Optimum> totals = compared(run, goal, Deadline.none(), "seed " + seed);
            assertTrue(totals.stream().allMatch(Optimum::isOptimal), "seed " + seed);
            choices += totals.stream().map(Optimum::best).distinct().count() > 1 ? 1 : 0;
            run.take(steps.get(random.nextInt(steps.size())));
            assertEquals(
                    lengthsAfter(run, Goal.SHORTEST).getMin(),
                    Optimizer.from(run)
                            .goal(Goal.SHORTEST)
                            .engine(Engine.BNB)
                            .run()
                            .best());
        }
        return choices;
    }

    @SampledSweep
    @Test
    void theTotalsAreThoseOfExhaustiveSearch() {
        int choices = Stream.of(KnownEnds.cases(7000), KnownEnds.nonBinary(7000), KnownEnds.linked(7000))
                .flatMap(cases -> cases.limit(Sample.of(50)))
                .mapToInt(known -> walk(Run.of(known.instance(), known.rules()), Goal.LONGEST, known.seed()))
                .sum();
        assertTrue(choices > Sample.of(30), "only " + choices);
    }

    @SampledSweep
    @Test
    void soAreThoseOfTheOtherRules() {
        for (int seed = 0; seed < Sample.of(40); seed++) {
            Run run = Run.of(
                    RandomInstances.uniform(seed, 4, 3, 0.7, 0.7), RuleSet.parse(seed % 2 == 0 ? "cnr" : "triangle"));
            Goal goal = seed % 2 == 0 ? Goal.LONGEST : Goal.MOST_VARIABLES;
            assertTrue(compared(run, goal, Deadline.none(), "seed " + seed).stream()
                    .allMatch(Optimum::isOptimal));
            assertThrows(
                    InputException.class,
                    () -> Optimizer.from(run).goal(Goal.SHORTEST).totals());
        }
    }

    @SampledSweep
    @Test
    void whatALimitLeavesOpenIsARange() {
        Set<Boolean> outcomes = new HashSet<>();
        KnownEnds.cases(8000).limit(Sample.of(30)).forEach(known -> {
            for (int looks = 1; looks < 3000; looks *= 3) {
                AtomicInteger left = new AtomicInteger(looks);
                compared(
                                Run.of(known.instance(), known.rules()),
                                Goal.LONGEST,
                                Deadline.none().orWhen(() -> left.decrementAndGet() < 0),
                                known + " after " + looks)
                        .forEach(total -> outcomes.add(total.isOptimal()));
            }
        });
        assertEquals(Set.of(true, false), outcomes);
    }

    @Test
    void aSafeStepGetsNoSearch() {
        Instance instance = RandomInstances.uniform(3, 12, 5, 0.25, 0.7);
        RuleSet confluent = RuleSet.parse("ac,ns");
        Map<Step, Optimum> totals = StepTotals.of(
                List.of(),
                Optimizer.of(instance, confluent).run(),
                (given, known, deadline) -> {
                    throw new AssertionError("searched after " + given);
                },
                Deadline.none());
        assertTrue(totals.size() > 5 && totals.values().stream().allMatch(Optimum::isOptimal));
    }
}
