package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Domains;
import org.whittle.testing.BruteForce;
import org.whittle.testing.RandomInstances;

class ReplaceabilityTest {
    private static final RuleSet CNR = RuleSet.of(Rule.CNR);

    private static Set<Claim> eliminable(Instance instance, Rule rule) {
        return new Agenda(instance, RuleSet.of(rule), Deadline.none())
                .possible().stream()
                        .map(step -> Claim.of(step.variable(), step.value()))
                        .collect(Collectors.toSet());
    }

    /** The values of a variable that fit each solution of its neighbours, by listing them all. */
    private static List<List<Integer>> fittingValues(Instance instance, int x) {
        int[] neighbours = instance.neighbours(x);
        Domains only = new Domains(instance);
        IntStream.range(0, instance.variableCount())
                .filter(y -> Arrays.binarySearch(neighbours, y) < 0)
                .forEach(y -> only.apply(new Step(y, Step.NONE, Rule.AC, Step.NONE, Step.NONE)));
        return BruteForce.solutions(instance.restrictTo(only)).stream()
                .map(around -> IntStream.range(0, instance.domain(x).size())
                        .filter(a -> IntStream.range(0, around.length)
                                .allMatch(i -> instance.allows(x, a, neighbours[i], around[i])))
                        .boxed()
                        .toList())
                .toList();
    }

    @Test
    void theSearchAgreesWithListingAllNeighbourhoodSolutions() {
        for (int seed = 0; seed < 500; seed++) {
            Instance instance =
                    seed % 2 == 0 ? RandomInstances.mixed(seed, 7, 5) : RandomInstances.uniform(seed, 7, 4, 0.8, 0.7);
            Set<Claim> inconsistent = new HashSet<>();
            Set<Claim> replaceable = new HashSet<>();
            for (int x = 0; x < instance.variableCount(); x++) {
                List<List<Integer>> fitting = fittingValues(instance, x);
                for (int b = 0; b < instance.domain(x).size(); b++) {
                    if (!fitting.contains(List.of(b))) {
                        replaceable.add(Claim.of(x, b));
                    }
                    if (Collections.disjoint(
                            fitting.stream().flatMap(List::stream).toList(), List.of(b))) {
                        inconsistent.add(Claim.of(x, b));
                    }
                }
            }
            assertEquals(replaceable, eliminable(instance, Rule.CNR), "seed " + seed);
            assertEquals(inconsistent, eliminable(instance, Rule.NIC), "seed " + seed);
            assertTrue(inconsistent.containsAll(eliminable(instance, Rule.NSAC)));
            assertTrue(eliminable(instance, Rule.NSAC).containsAll(eliminable(instance, Rule.AC)));
            assertTrue(replaceable.containsAll(eliminable(instance, Rule.CNS)));
        }
    }

    private static Instance pigeons(int pigeons, int holes) {
        InstanceBuilder builder = Instance.builder();
        for (int x = 0; x < pigeons; x++) {
            builder.addVariable("p" + x, Domain.range(1, holes));
            for (int y = 0; y < x; y++) {
                builder.constrain(y, x, (a, b) -> a != b);
            }
        }
        return builder.build();
    }

    @Test
    void anUndecidedValueIsNeverTakenForConvergence() {
        Instance instance = pigeons(12, 11);
        RuleSet rules = CNR.withBudget(5);
        Sequence sequence = Elimination.of(instance, rules).run();
        assertFalse(sequence.converged());
        assertEquals(132, sequence.undecided().size());
        assertThrows(DeadlineException.class, () -> Checker.verify(new Sequence(instance, rules, List.of(), true)));
        assertThrows(DeadlineException.class, () -> new Checker(instance, rules).apply(Claim.of(0, 0)));
        assertEquals(
                List.of(Claim.of(0, 0)), new Checker(instance, rules).sequence().undecided());
    }

    @Test
    void aSmallBudgetLosesStepsButNoTruth() {
        int undecided = 0;
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = RandomInstances.uniform(seed, 9, 5, 0.8, 0.72);
            Sequence sequence = Elimination.of(instance, CNR.withBudget(2)).run();
            Checker.verify(new Sequence(instance, CNR, sequence.steps(), sequence.converged()));
            undecided += sequence.undecided().size();
        }
        assertTrue(undecided > 0);
    }

    @Test
    void countingSettlesColouringsWithinAnyBudget() {
        Sequence sequence = Elimination.of(pigeons(14, 15), CNR.withBudget(1)).run();
        assertTrue(sequence.eliminated() > 0);
        Checker.verify(sequence);
    }

    /** Wallace's Proposition 2 holds for the state before the first value goes, and not after. */
    @Test
    void theMirrorOfAReplaceableValueCannotGoWithIt() {
        Checker checker = new Checker(pigeons(2, 3), CNR);
        checker.apply(Claim.of(0, 0));
        assertThrows(CheckFailure.class, () -> checker.apply(Claim.of(0, 2)));
    }

    /** The other three pigeons are arc consistent on the two holes left, and have no solution. */
    @Test
    void anArcConsistentNeighbourhoodIsNotTakenForASolution() {
        Instance instance = pigeons(4, 3);
        Checker.verify(new Sequence(instance, RuleSet.of(Rule.NSAC), List.of(), true));
        assertThrows(
                CheckFailure.class,
                () -> Checker.verify(new Sequence(instance, RuleSet.of(Rule.NIC), List.of(), true)));
    }

    /** The first neighbour is left with one value, while three others must differ on two values. */
    @Test
    void oneSettledNeighbourDoesNotSettleTheOthers() {
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, 5).forEach(x -> builder.addVariable("p" + x, Domain.range(1, 3)));
        builder.constrain(0, 1, (a, b) -> a == b);
        IntStream.range(1, 5)
                .forEach(y -> IntStream.range(1, y).forEach(x -> builder.constrain(x, y, (a, b) -> a != b)));
        assertEquals(
                Rule.NIC,
                new Checker(builder.build(), RuleSet.of(Rule.NIC))
                        .apply(Claim.of(1, 0))
                        .rule());
    }
}
