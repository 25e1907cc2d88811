package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Part;
import org.whittle.testing.KnownEnds;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;

/** Every engine against exhaustive search. */
class EngineContractTest {
    private static final int CASES = Sample.of(250);

    @SampledSweep
    @Test
    void enginesAgreeWithExhaustiveSearch() {
        List<KnownEnds> cases = KnownEnds.cases(0).limit(CASES).toList();
        EngineContract.Met met = EngineContract.check(cases.stream());
        assertTrue(met.engineRuns() > CASES && met.weightingMostlyHits(), met.toString());
        assertTrue(cases.stream()
                        .map(Exhaustive::of)
                        .filter(Exhaustive::orderMatters)
                        .count()
                > CASES / 3);
        assertTrue(cases.stream().map(Exhaustive::of).anyMatch(Exhaustive::wipesOut));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BNB", "SAT4J"})
    void aDistanceProblemIsProvenThoughItsRelaxationIsBlind(Engine engine) {
        Optimum optimum = Optimizer.of(SchedulerTest.distances(), RuleSet.parse("cns"))
                .engine(engine)
                .run();
        assertTrue(optimum.isOptimal() && optimum.best() < 45, optimum.best() + " to " + optimum.bound());
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void enginesAgreeBeyondExhaustiveSearchAndUnderRenaming(Engine engine) {
        for (int seed = 0; seed < 25; seed++) {
            Instance instance = RandomInstances.mixed(seed, 6, 5);
            RuleSet rules = RuleSet.parse(seed % 2 == 0 ? "scss" : "cns,ss");
            assertEquals(
                    Optimizer.of(instance, rules).engine(Engine.SAT4J).run().bound(),
                    Optimizer.of(RandomInstances.shuffled(instance, seed), rules)
                            .engine(engine)
                            .run()
                            .best());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BNB", "SAT4J"})
    void sequentialEnginesRepeatTheirSequence(Engine engine) {
        Exhaustive.cases(5000).limit(30).forEach(one -> {
            Optimizer optimizer =
                    Optimizer.of(one.instance(), one.rules()).engine(engine).seed(7);
            assertEquals(
                    optimizer.run().sequence().steps(),
                    optimizer.run().sequence().steps());
        });
    }

    @SampledSweep
    @Test
    void theEnginesAlsoAgreeWithExhaustiveSearchBesideTablesAndCarriedConstraints() {
        assertTrue(EngineContract.check(KnownEnds.nonBinary(0).limit(Sample.of(120)))
                        .engineRuns()
                > Sample.of(20));
    }

    @SampledSweep
    @Test
    void theEnginesAlsoAgreeWithExhaustiveSearchWhereLinksAreContracted() {
        assertTrue(
                EngineContract.check(KnownEnds.linked(0).limit(Sample.of(80))).engineRuns() > Sample.of(80));
    }

    /** On these seeds a neighbour can move only past a tuple that holds the tested value itself, which is never gone by then. */
    @ParameterizedTest
    @ValueSource(longs = {1452, 1641, 1_008_790})
    void aStepDoesNotCountOnItsOwnValueBeingGone(long seed) {
        KnownEnds known = KnownEnds.nonBinary(seed).findFirst().orElseThrow();
        assertEquals(seed, known.seed());
        assertTrue(EngineContract.check(known).engineRuns() > 0);
    }

    /** Branch and bound counts one value that stays in each survivor set. */
    @Test
    void onlyThePositiveClausesOfAnInvariantBecomeSurvivorSets() {
        Part part = Exhaustive.cases(0)
                .flatMap(one -> one.model(Goal.LONGEST).parts().stream())
                .filter(one -> one.size() >= 4)
                .findFirst()
                .orElseThrow();
        Incumbent incumbent = new Incumbent(part, Goal.LONGEST, (length, bound) -> {});
        Set<String> expected = new HashSet<>(Set.of("[1, 3]"));
        incumbent.survivorSets().forEach(set -> expected.add(Arrays.toString(set)));
        incumbent.know(List.of(new int[] {2, 4}, new int[] {1, -3}));
        assertEquals(
                expected,
                incumbent.survivorSets().stream().map(Arrays::toString).collect(Collectors.toSet()));
    }
}
