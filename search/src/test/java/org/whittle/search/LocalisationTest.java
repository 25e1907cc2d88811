package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.search.internal.bnb.BranchAndBound;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.work.Tuning;
import org.whittle.search.internal.work.Turn;
import org.whittle.testing.KnownEnds;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;

/** Models that leave outsiders, against exhaustive search and against the model of all candidates. */
class LocalisationTest {

    /** Tasks of a job or of a machine must not overlap. Most values go in any order, and a few decide the optimum. */
    private static Instance openShop() {
        int[] lengths = {7, 12, 5, 9, 4, 14, 11, 8, 6};
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, 9).forEach(x -> builder.addVariable("t" + x, Domain.range(0, 42 - lengths[x])));
        IntStream.range(0, 9)
                .forEach(x -> IntStream.range(0, x)
                        .filter(y -> x / 3 == y / 3 || x % 3 == y % 3)
                        .forEach(y -> builder.constrain(x, y, (a, b) -> a + lengths[x] <= b || b + lengths[y] <= a)));
        return builder.build();
    }

    private static int optimumOf(Model model) {
        int length = model.start().steps().size() + model.outsiders();
        for (Part part : model.parts()) {
            Incumbent incumbent = new Incumbent(part, Goal.LONGEST, (change, bound) -> {});
            new BranchAndBound(incumbent, 1 << 20).run(Turn.until(Deadline.none()));
            length += incumbent.bound();
        }
        return length;
    }

    @SampledSweep
    @Test
    void trackingMoreTightensABoundThatEndsAtTheOptimum() {
        int[] tightened = {0};
        Stream.of(
                        KnownEnds.cases(500).limit(Sample.of(60, 12)),
                        KnownEnds.linked(500).limit(Sample.of(20)),
                        KnownEnds.nonBinary(500).limit(Sample.of(20)))
                .flatMap(cases -> cases.map(Exhaustive::of))
                .filter(one -> !one.wipesOut())
                .forEach(one -> {
                    SafePrefix start =
                            SafePrefix.after(one.instance(), one.rules(), List.of(), Tuning.USUAL, Deadline.none());
                    List<Integer> candidates = new ArrayList<>(
                            start.candidates().all().stream().boxed().toList());
                    Collections.shuffle(candidates, new Random(one.seed()));
                    BitSet tracked = new BitSet();
                    int bound = start.steps().size() + candidates.size();
                    for (int candidate : candidates) {
                        Arrays.stream(start.links().group(candidate)).forEach(tracked::set);
                        int next = optimumOf(Model.of(start, tracked, Goal.LONGEST, Deadline.none()));
                        assertTrue(next <= bound, one.toString());
                        tightened[0] += next < bound ? 1 : 0;
                        bound = next;
                    }
                    assertEquals(one.optimum(Goal.LONGEST), bound, one.toString());
                });
        assertTrue(tightened[0] > Sample.of(100));
    }

    @Test
    void refinementEndsAtTheOptimum() {
        KnownEnds.cases(800).limit(60).map(Exhaustive::of).forEach(one -> {
            Optimum optimum = Optimizer.of(one.instance(), one.rules())
                    .engine(Engine.BNB)
                    .tuning(Tunings.LOCALISED)
                    .run();
            assertTrue(optimum.isOptimal(), one.toString());
            assertEquals(one.optimum(Goal.LONGEST), optimum.best(), one.toString());
        });
    }

    @Test
    void aModelThatIsTooLargeStillGivesABound() {
        Instance shop = openShop();
        RuleSet rules = RuleSet.parse("cns");
        Tuning little = Tunings.withBytes(250_000);
        SafePrefix start = SafePrefix.after(shop, rules, List.of(), little, Deadline.none());
        assertThrows(TooLarge.class, () -> Model.of(start, Goal.LONGEST, Deadline.none()));
        Optimum localised =
                Optimizer.of(shop, rules).engine(Engine.SAT4J).tuning(little).run();
        assertTrue(
                localised.isOptimal() && localised.bound() < start.mostEliminated(),
                localised.bound() + " of " + start.mostEliminated());
        assertEquals(Optimizer.of(shop, rules).engine(Engine.SAT4J).run().best(), localised.best());
    }
}
