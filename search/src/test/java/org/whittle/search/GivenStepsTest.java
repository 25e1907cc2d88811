package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.CheckFailure;
import org.whittle.core.Checker;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Step;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.testing.KnownEnds;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;

/** Runs that go on from given steps, against exhaustive search from the same state. */
class GivenStepsTest {

    @SampledSweep
    @ParameterizedTest
    @ValueSource(strings = {"", "ss,cnr", "ac,ns,triangle"})
    void theOptimumIsThatOfTheSequencesThatStartSo(String otherRules) {
        int lost = 0;
        for (KnownEnds one : KnownEnds.cases(4000)
                .limit(Sample.of(otherRules.isEmpty() ? 50 : 8))
                .toList()) {
            Instance instance = one.instance();
            RuleSet rules = otherRules.isEmpty() ? one.rules() : RuleSet.parse(otherRules);
            List<Step> run = Elimination.of(instance, rules)
                    .order(StandardOrder.RANDOM)
                    .seed(one.seed())
                    .run()
                    .steps();
            List<Step> given = run.subList(0, new Random(one.seed()).nextInt(run.size() / 2, run.size() + 1));
            IntSummaryStatistics lengths = new IntSummaryStatistics();
            StateSpace.visit(instance, rules, given, (gone, path, convergent) -> {
                if (convergent) {
                    lengths.accept(new Sequence(instance, rules, path, true).eliminated());
                }
                return true;
            });
            for (Goal goal : List.of(Goal.LONGEST, Goal.SHORTEST)) {
                Optimum optimum = Optimizer.of(instance, rules)
                        .engine(Engine.BNB)
                        .goal(goal)
                        .after(given)
                        .run();
                assertTrue(optimum.isOptimal(), one.toString());
                assertEquals(
                        goal == Goal.LONGEST ? lengths.getMax() : lengths.getMin(), optimum.bound(), goal + ", " + one);
                assertEquals(given, optimum.sequence().steps().subList(0, optimum.given()));
            }
            Sequence greedy = Elimination.of(instance, rules).after(given).run();
            Checker.verify(greedy);
            assertEquals(given, greedy.steps().subList(0, given.size()));
            lost += lengths.getMax() < one.lengths().getMax() ? 1 : 0;
        }
        assertTrue(lost > Sample.of(5) || !otherRules.isEmpty(), "the given steps lost on " + lost);
    }

    @Test
    void theSearchWithoutAModelKeepsTheGivenSteps() {
        Instance instance = RandomInstances.uniform(1, 20, 4, 0.12, 0.7);
        RuleSet rules = RuleSet.parse("cns");
        List<Step> given = Elimination.of(instance, rules)
                .order(StandardOrder.RANDOM)
                .run()
                .steps()
                .subList(0, 9);
        for (Goal goal : List.of(Goal.LONGEST, Goal.SHORTEST)) {
            Optimum optimum = Optimizer.of(instance, rules)
                    .goal(goal)
                    .tuning(Tunings.withBytes(10))
                    .after(given)
                    .run();
            assertEquals(given, optimum.sequence().steps().subList(0, 9));
        }
    }

    @Test
    void stepsThatTheRulesDoNotAllowAreRefused() {
        KnownEnds one = KnownEnds.cases(0).findFirst().orElseThrow();
        Step first = one.ends().get(0).steps().get(0);
        assertThrows(
                CheckFailure.class,
                () -> Optimizer.of(one.instance(), one.rules()).after(List.of(first, first)));
        assertThrows(
                CheckFailure.class,
                () -> Elimination.of(one.instance(), one.rules()).after(List.of(first, first)));
    }
}
