package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.rulesets.Definitions;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.testing.BruteForce;
import org.whittle.testing.NonBinaryInstances;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;

/** What every rule must satisfy. A new rule joins by adding a rule set to {@link #ruleSets}. */
class RuleContractTest {
    static List<RuleSet> ruleSets() {
        return Stream.concat(RandomInstances.RULE_SETS.stream(), RandomInstances.FAMILY_RULE_SETS.stream())
                .toList();
    }

    /** The rules outside the five are many, and have tests of their own as well. */
    private static int seeds(RuleSet rules, int forTheFive) {
        return RandomInstances.RULE_SETS.contains(rules) ? forTheFive : forTheFive / 2;
    }

    private static Instance instance(int seed) {
        return seed % 2 == 0 ? RandomInstances.mixed(seed, 6, 5) : RandomInstances.anchored(seed);
    }

    @SampledSweep
    @ParameterizedTest
    @MethodSource("ruleSets")
    void findersAgreeWithTheDefinitionsOnArbitraryStates(RuleSet rules) {
        for (int seed = 0; seed < Sample.of(seeds(rules, 600)); seed++) {
            walk(instance(seed), rules, seed, 25);
        }
    }

    @ParameterizedTest
    @MethodSource("ruleSets")
    void findersAgreeOnDomainsOfSeveralWords(RuleSet rules) {
        for (int seed = 0; seed < seeds(rules, 6); seed++) {
            walk(RandomInstances.mixed(seed, 4, 140), rules, seed, 6);
        }
    }

    @SampledSweep
    @ParameterizedTest
    @ValueSource(strings = {"ac", "ns", "ac,ns", "ss", "ac,ss", "cns", "scss"})
    void findersAgreeBesideTablesAndCarriedConstraints(String rules) {
        for (int seed = 0; seed < Sample.of(400); seed++) {
            walk(RandomInstances.withTables(seed), RuleSet.parse(rules), seed, 15);
            walk(NonBinaryInstances.of(seed), RuleSet.parse(rules), seed, 15);
        }
        for (int seed = 1; seed <= Sample.of(3); seed++) {
            walk(NonBinaryInstances.around(RandomInstances.mixed(seed, 3, 140), seed), RuleSet.parse(rules), seed, 6);
        }
    }

    @ParameterizedTest
    @MethodSource("ruleSets")
    void everyVerdictHasWords(RuleSet rules) {
        for (int seed = 0; seed < 60; seed++) {
            boolean nonBinary = seed % 2 == 0 && RandomInstances.RULE_SETS.contains(rules);
            Sequence start =
                    new Sequence(nonBinary ? NonBinaryInstances.of(seed) : instance(seed), rules, List.of(), false);
            for (int value : new int[] {Step.NONE, 0}) {
                Explanation.of(start, rules, 0, value)
                        .forEach(verdict -> assertFalse(verdict.clauses().isEmpty()));
            }
        }
    }

    @SampledSweep
    @ParameterizedTest
    @MethodSource("ruleSets")
    void solutionsLift(RuleSet rules) {
        boolean allCanBeRebuilt = !rules.includes(Rule.SS) && !rules.toString().contains("snake");
        for (int seed = 0; seed < Sample.of(200); seed++) {
            Sequence sequence = Elimination.of(instance(seed), rules)
                    .order(StandardOrder.RANDOM)
                    .seed(seed)
                    .run();
            Lifting lifting = new Lifting(sequence);
            List<int[]> rebuilt = new ArrayList<>();
            for (int[] reduced : BruteForce.solutions(sequence.reduced())) {
                assertTrue(sequence.instance().isSolution(lifting.one(reduced)));
                if (allCanBeRebuilt) {
                    lifting.all(reduced, solution -> rebuilt.add(solution.clone()));
                }
            }
            if (allCanBeRebuilt) {
                rebuilt.sort(Arrays::compare);
                assertArrayEquals(
                        BruteForce.solutions(sequence.instance()).toArray(), rebuilt.toArray(), "seed " + seed);
            } else {
                assertThrows(InputException.class, () -> Lifting.requireAllSolutions(rules));
            }
        }
    }

    /** Takes possible steps, forces impossible ones and undoes either, comparing the two sides throughout. */
    private static void walk(Instance instance, RuleSet rules, int seed, int moves) {
        SplittableRandom random = new SplittableRandom(seed);
        Agenda agenda = new Agenda(instance, rules, Deadline.none());
        PlainState state = new PlainState(instance);
        Definitions definitions = new Definitions(state, rules);
        for (int move = 0; move < moves; move++) {
            List<Step> possible = agenda.possible();
            assertEquals(subjects(definitions.possible(Integer.MAX_VALUE)), subjects(possible), "seed " + seed);
            for (Step step : possible) {
                assertTrue(rules.list().contains(step.rule()));
                assertNotNull(definitions.prove(Claim.of(step)), "witness of " + step + ", seed " + seed);
            }
            if (!agenda.steps().isEmpty() && (state.isWipedOut() || random.nextInt(6) == 0)) {
                state.undo(agenda.steps().get(agenda.steps().size() - 1));
                agenda.undo();
                continue;
            }
            for (int batch = 1 + instance.valueCount() / 25; batch > 0 && !state.isWipedOut(); batch--) {
                Step step = random.nextBoolean() ? agenda.sample(random) : arbitrary(agenda.domains(), random);
                if (step != null) {
                    agenda.apply(step);
                    state.apply(step);
                }
            }
        }
    }

    private static Step arbitrary(State state, SplittableRandom random) {
        int x = random.nextInt(state.instance().variableCount());
        if (!state.isActive(x)) {
            return null;
        }
        int value = random.nextInt(12) == 0 && state.instance().isBinary()
                ? Step.NONE
                : state.values(x)[random.nextInt(state.size(x))];
        return new Step(x, value, Rule.AC, Step.NONE, Step.NONE);
    }

    private static List<List<Integer>> subjects(List<Step> steps) {
        return steps.stream()
                .map(step -> List.of(step.variable(), step.value()))
                .toList();
    }

    @SampledSweep
    @ParameterizedTest
    @MethodSource("ruleSets")
    void everyOrderConvergesAndKeepsSatisfiability(RuleSet rules) {
        for (int seed = 0; seed < Sample.of(seeds(rules, 150)); seed++) {
            Instance instance = instance(seed);
            boolean satisfiable = BruteForce.isSatisfiable(instance);
            for (StandardOrder order : StandardOrder.values()) {
                Elimination elimination =
                        Elimination.of(instance, rules).order(order).seed(seed);
                Sequence sequence = elimination.run();
                assertTrue(sequence.converged());
                Checker.verify(sequence);
                assertEquals(satisfiable, BruteForce.isSatisfiable(sequence.reduced()), order + ", seed " + seed);
                assertEquals(sequence.steps(), elimination.run().steps());
            }
        }
    }
}
