package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.rulesets.Definitions;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;

class RunTest {
    private static final RuleSet SCSS = RuleSet.parse("scss");

    private static List<Claim> claims(List<Step> steps) {
        return steps.stream()
                .map(step -> Claim.of(step.variable(), step.value()))
                .toList();
    }

    private static List<Claim> byDefinition(Run run, RuleSet rules) {
        PlainState state = new PlainState(run.instance());
        run.steps().forEach(state::apply);
        return claims(new Definitions(state, rules).possible(Integer.MAX_VALUE));
    }

    /** Returns the weakest rules and the kinds of effect that it has met. */
    private static Set<String> compare(Run run, Step step, String label) {
        List<Claim> before = byDefinition(run, run.rules());
        assertEquals(before, claims(run.possible()), label);
        Claim claim = Claim.of(step.variable(), step.value());
        Rule weakest = Stream.of(Rule.AC, Rule.NS, Rule.SS, Rule.CNS)
                .filter(rule -> run.rules().includes(rule)
                        && byDefinition(run, RuleSet.of(rule)).contains(claim))
                .findFirst()
                .orElse(step.rule());
        assertEquals(weakest, run.weakestRule(step), label);
        Run.Effects effects = run.effects(step);
        Run other = run.copy();
        other.take(step);
        List<Claim> after = byDefinition(other, run.rules());
        assertEquals(after.stream().filter(one -> !before.contains(one)).toList(), claims(effects.enables()), label);
        assertEquals(
                before.stream()
                        .filter(one -> !after.contains(one) && !one.equals(claim))
                        .toList(),
                claims(effects.prevents()),
                label);
        return Set.of(
                weakest.toString(),
                "enables " + !effects.enables().isEmpty(),
                "prevents " + !effects.prevents().isEmpty());
    }

    @SampledSweep
    @Test
    void aRunFollowsTheDefinitionsWhereverItIsDriven() {
        Set<String> met = new TreeSet<>();
        List<RuleSet> sets = Stream.of("scss", "ss", "scss", "ac,ss", "cns", "scss", "ac,ns,triangle")
                .map(RuleSet::parse)
                .toList();
        for (int seed = 0; seed < Sample.of(700); seed++) {
            RuleSet rules = sets.get(seed % sets.size());
            Run run = Run.of(
                    seed % 3 == 0 && !rules.includes(Rule.named("triangle"))
                            ? RandomInstances.withTables(seed)
                            : RandomInstances.uniform(seed, 7, 4, 0.4, 0.7),
                    rules);
            SplittableRandom random = new SplittableRandom(seed);
            for (int move = 0; move < 20; move++) {
                List<Step> possible = run.possible();
                if (!possible.isEmpty() && random.nextInt(3) > 0) {
                    Step step = possible.get(random.nextInt(possible.size()));
                    met.addAll(compare(run, step, "seed " + seed));
                    run.take(step);
                } else if (!run.steps().isEmpty()) {
                    run.undo();
                }
                assertEquals(run.sequence().eliminated(), run.eliminated(), "seed " + seed);
            }
            run.finish(StandardOrder.RANDOM, seed, Deadline.none());
            assertTrue(run.sequence().converged());
            Checker.verify(run.sequence());
        }
        assertTrue(
                met.containsAll(List.of("ac", "ns", "ss", "cns", "scss", "enables true", "prevents true")),
                met.toString());
    }

    @Test
    void aStepThatIsNotPossibleIsRefused() {
        Run run = Run.of(RandomInstances.uniform(1, 7, 4, 0.4, 0.7), SCSS);
        Step first = run.possible().get(0);
        run.take(first);
        assertTrue(assertThrows(InputException.class, () -> run.take(first))
                .getMessage()
                .endsWith("is already eliminated"));
        assertThrows(InputException.class, () -> run.take(0, 4));
        assertThrows(InputException.class, () -> run.take(0, Step.NONE));
        assertEquals(claims(List.of(first)), claims(List.of(run.undo())));
        assertThrows(InputException.class, run::undo);
    }

    @Test
    void whatAnOrderTriesOutIsTakenBack() {
        Elimination elimination = Elimination.of(RandomInstances.uniform(1, 7, 4, 0.4, 0.7), SCSS);
        Order.OnRun untidy = (run, random) -> {
            Step first = run.possible().get(0);
            run.finish(StandardOrder.RANDOM, random.nextLong(), Deadline.none());
            return first;
        };
        assertEquals(
                claims(elimination.order(StandardOrder.INPUT).run().steps()),
                claims(elimination.order(untidy).run().steps()));
        Order.OnRun backwards =
                (run, random) -> run.steps().isEmpty() ? run.possible().get(0) : run.undo();
        assertThrows(InputException.class, elimination.order(backwards)::run);
    }
}
