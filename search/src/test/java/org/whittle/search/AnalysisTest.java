package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.search.internal.anytime.Annealing;
import org.whittle.search.internal.bnb.ConvergentStates;
import org.whittle.search.internal.model.IncrementalEvaluator;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.work.Tuning;
import org.whittle.search.internal.work.Turn;
import org.whittle.testing.KnownEnds;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;

/** Each invariant, cut and pruning rule on its own, against every convergent state. */
@SampledSweep
class AnalysisTest {
    private static final List<Exhaustive> CASES =
            Exhaustive.cases(100_000).limit(Sample.of(600)).toList();

    private static Stream<Exhaustive> withoutWipeOut() {
        return CASES.stream().filter(one -> !one.wipesOut());
    }

    @Test
    void aSequenceWipesOutOnlyIfArcConsistencyDoes() {
        for (Exhaustive one : CASES) {
            boolean expected = SafePrefix.after(one.instance(), one.rules(), List.of(), Tuning.USUAL, Deadline.none())
                    .wipesOut();
            one.ends().forEach(end -> assertEquals(expected, end.wipesOut(), one.toString()));
        }
    }

    @Test
    void orderNeverMattersUnderAcAndNs() {
        for (int seed = 0; seed < 300; seed++) {
            RuleSet rules = RuleSet.parse(List.of("ac", "ns", "ac,ns").get(seed % 3));
            List<Sequence> ends = StateSpace.ends(RandomInstances.mixed(seed, 4, 3), rules, 5000, Deadline.none())
                    .orElseThrow();
            assertEquals(
                    1, ends.stream().mapToInt(Sequence::eliminated).distinct().count());
        }
    }

    @Test
    void frozenValuesSurviveEverySequence() {
        withoutWipeOut().forEach(one -> {
            SafePrefix start =
                    SafePrefix.keepingTwins(one.instance(), one.rules(), List.of(), Tuning.USUAL, Deadline.none());
            State frozen = start.analysis().frozen();
            for (Sequence end : one.ends()) {
                end.steps()
                        .forEach(step -> assertFalse(frozen.contains(step.variable(), step.value()), one.toString()));
                assertTrue(end.eliminated() <= start.mostEliminated());
            }
        });
    }

    @Test
    void everyConvergentSequenceRemovesTheInevitableValues() {
        long helped = withoutWipeOut()
                .filter(one -> {
                    SafePrefix start =
                            SafePrefix.after(one.instance(), one.rules(), List.of(), Tuning.USUAL, Deadline.none());
                    int inevitable = start.analysis().inevitable(one.rules(), Deadline.none());
                    assertTrue(start.steps().size() + inevitable <= one.optimum(Goal.SHORTEST), one.toString());
                    return inevitable > 0;
                })
                .count();
        assertTrue(helped > Sample.of(30), "found on " + helped);
    }

    @ParameterizedTest
    @EnumSource(names = {"LONGEST", "SHORTEST"})
    void clauseWeightingStaysValidAndUsuallyFindsTheOptimum(Goal goal) {
        long found = withoutWipeOut()
                .filter(one -> EngineContract.checkClauseWeighting(one, goal))
                .count();
        assertTrue(found > 0.8 * withoutWipeOut().count(), "found " + found);
    }

    @Test
    void arcConsistencyFirstDecompositionAndSleepLoseNoEndState() {
        withoutWipeOut()
                .forEach(one -> assertEquals(
                        one.ends().stream().map(Exhaustive::domains).collect(Collectors.toSet()),
                        ConvergentStates.of(one.instance(), one.rules(), List.of(), Tuning.USUAL, Deadline.none())
                                .stream()
                                .map(Exhaustive::domains)
                                .collect(Collectors.toSet()),
                        one.toString()));
    }

    @Test
    void twinsFirstLosesNoLength() {
        withoutWipeOut().forEach(one -> {
            List<Step> first = SafePrefix.after(one.instance(), one.rules(), List.of(), Tuning.USUAL, Deadline.none())
                    .steps();
            Instance rest = new Sequence(one.instance(), one.rules(), first, false).reduced();
            assertEquals(
                    one.ends().stream().map(Sequence::eliminated).collect(Collectors.toSet()),
                    StateSpace.ends(rest, one.rules(), 5000, Deadline.none()).orElseThrow().stream()
                            .map(end -> first.size() + end.eliminated())
                            .collect(Collectors.toSet()));
        });
    }

    @Test
    void noSequenceRemovesAWholeSurvivorSet() {
        int[] sets = {0};
        withoutWipeOut()
                .forEach(one -> one.model(Goal.SHORTEST).parts().forEach(part -> {
                    sets[0] += part.survivorSets.size();
                    walk(part, new IncrementalEvaluator(part, false), new BitSet(), new HashSet<>());
                }));
        assertTrue(sets[0] > Sample.of(500));
    }

    private static void walk(Part part, IncrementalEvaluator evaluation, BitSet gone, Set<BitSet> seen) {
        part.survivorSets.forEach(set -> assertFalse(Arrays.stream(set).allMatch(gone::get)));
        for (int value = 0; value < part.size(); value++) {
            BitSet next = (BitSet) gone.clone();
            next.set(value);
            if (evaluation.canGo(value) && seen.add(next)) {
                evaluation.eliminate(value);
                walk(part, evaluation, next, seen);
                evaluation.restore(value);
            }
        }
    }

    @Test
    void aShorterSequenceThatComesTooLateToBeCheckedGivesWayToOneThatWas() {
        KnownEnds known = KnownEnds.cases(300)
                .filter(one ->
                        one.ends().stream().map(Sequence::eliminated).distinct().count() > 1)
                .findFirst()
                .orElseThrow();
        List<Sequence> ends = known.ends().stream()
                .sorted(Comparator.comparingInt(Sequence::eliminated))
                .toList();
        Sequence first = ends.get(ends.size() - 1);
        Deadline checking = Deadline.after(Double.POSITIVE_INFINITY);
        OverallIncumbent overall = new OverallIncumbent(Goal.SHORTEST, first, 0, (best, bound) -> {}, checking);
        overall.checkAhead();
        overall.offer(ends.get(0));
        checking.cancel();
        assertEquals(new Optimum(Goal.SHORTEST, first, 0), overall.checked());
    }

    @ParameterizedTest
    @EnumSource(names = {"LONGEST", "SHORTEST"})
    void localSearchStaysValidAndUsuallyFindsTheOptimum(Goal goal) {
        long found = withoutWipeOut()
                .filter(one -> {
                    Model model = one.model(goal);
                    Sequence sequence = model.sequence(model.parts().stream()
                            .map(part -> {
                                Incumbent incumbent = new Incumbent(part, goal, (length, bound) -> {});
                                new Annealing(incumbent, 1).run(Turn.of(10_000, Deadline.none()));
                                return incumbent.order();
                            })
                            .toList());
                    Checker.verify(sequence);
                    return sequence.eliminated() == one.optimum(goal);
                })
                .count();
        assertTrue(found > 0.9 * withoutWipeOut().count(), "found " + found);
    }
}
