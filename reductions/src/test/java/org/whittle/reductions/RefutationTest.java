package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.Trial;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.clauses.MaxSatConstruction;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.SetCoverConstruction;
import org.whittle.reductions.internal.gadget.BuiltInGadget;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.search.Engine;

/** Validation has to be able to say no. */
class RefutationTest {
    private static Trial trial(String rules) {
        return new Trial(RuleSet.parse(rules), Engine.BNB, Deadline.none(), (best, bound) -> {}, notice -> {});
    }

    /** The paper gives the triangle's other corners the domain 1..m. */
    private static Instance asPrinted(SetCover cover) {
        InstanceBuilder builder = Instance.builder();
        int m = cover.sets().size();
        int[] sizes = {m, cover.elements(), m, m};
        IntStream.range(0, 4).forEach(x -> builder.addVariable("x" + (x + 1), Domain.range(1, sizes[x])));
        builder.constrain(
                0,
                1,
                (set, element) -> Arrays.stream(cover.sets().get(set - 1)).anyMatch(member -> member == element - 1));
        IntStream.range(1, 4).forEach(x -> builder.constrain(x, x % 3 + 1, (a, b) -> a == b));
        return builder.build();
    }

    @Test
    void theSetCoverGadgetAsPrintedIsRefutedAndShrunk() {
        Construction printed = new SetCoverConstruction(
                SetCover.random(5, 9, 0.4, new SplittableRandom(1)), RefutationTest::asPrinted);
        assertEquals(
                Validation.Verdict.REFUTED, trial("cns").run(printed, false).verdict());
        Construction smallest = trial("cns").shrink(printed, false);
        assertEquals(
                Validation.Verdict.REFUTED, trial("cns").run(smallest, false).verdict());
        assertTrue(smallest.instance().valueCount() < printed.instance().valueCount() * 2 / 3, smallest.sourceText());
    }

    @Test
    void aRefutationOutlivesALimitThatPassesWhileItIsShrunk() {
        Deadline building = Deadline.none();
        Construction refuted = new SourceReader(Problem.VERTEX_COVER)
                .deadline(building)
                .parse("graph", "p edge 3 2\ne 1 2\ne 2 3\n")
                .construction();
        building.cancel();
        assertEquals(refuted, trial("cns").shrink(refuted, false));
    }

    /** Some tuples do not matter. For each of the others the verdict must be "refuted", as plain enumeration says. */
    @Test
    void aMaxTwoSatGadgetWithOneTupleChangedIsRefuted() {
        Clauses clauses = new Clauses(1, List.of(Clauses.soft(1, 1)));
        int refuted = 0;
        for (int link : List.of(0, 1, 3)) {
            for (int tuple = 0; tuple < 16; tuple++) {
                int a = tuple / 4;
                int b = tuple % 4;
                Construction changed = new MaxSatConstruction(clauses, flip(link, a, b), Deadline.none());
                Optional<List<Integer>> lengths = StateSpace.ends(
                                changed.instance(), RuleSet.of(Rule.SS), 300, Deadline.none())
                        .map(ends ->
                                ends.stream().map(Sequence::eliminated).sorted().toList());
                boolean works = lengths.equals(Optional.of(List.of(2, 5)));
                Validation validation = trial("ss").run(changed, true);
                assertEquals(
                        works ? Validation.Verdict.CONFIRMED : Validation.Verdict.REFUTED,
                        validation.verdict(),
                        link + " " + tuple);
                refuted += works ? 0 : 1;
            }
        }
        assertTrue(refuted > 20, "refuted " + refuted);
    }

    private static GadgetSpecification flip(int link, int a, int b) {
        GadgetSpecification copy = BuiltInGadget.SS.map(cell -> cell);
        int[][] cells = copy.variable().links().get(link).pairs().cells();
        if (b < cells[a].length) {
            cells[a][b] *= -1;
        }
        return copy;
    }
}
