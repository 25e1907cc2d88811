package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;
import org.whittle.testing.KnownEnds;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;

/** The theorem of one-to-one links, against exhaustive search. */
class LinksTest {
    private static final RuleSet RULES = RuleSet.parse("ac,ss");

    @SampledSweep
    @Test
    void withALinkOnEveryVariableAllConvergentSequencesHaveOneLength() {
        int beyondNs = 0;
        for (int seed = 0; seed < Sample.of(150); seed++) {
            Instance instance = RandomInstances.linked(seed, 0);
            int first = new Sequence(
                            instance,
                            RULES,
                            SafePrefix.after(instance, RULES, List.of(), Tuning.USUAL, Deadline.none())
                                    .steps(),
                            false)
                    .eliminated();
            List<Sequence> ends =
                    StateSpace.ends(instance, RULES, 1000, Deadline.none()).orElse(List.of());
            for (Sequence end : ends) {
                assertEquals(first, end.eliminated(), "seed " + seed);
            }
            beyondNs += !ends.isEmpty()
                            && first
                                    > Elimination.of(instance, RuleSet.parse("ac,ns"))
                                            .run()
                                            .eliminated()
                    ? 1
                    : 0;
        }
        assertTrue(beyondNs > Sample.of(30), "beyond ns on " + beyondNs);
    }

    /** An odd seed leaves one variable without a link. */
    @SampledSweep
    @Test
    void withOneLinkMissingOrAStrongerRuleTheTheoremIsNotUsed() {
        Set<String> orderMattered = new TreeSet<>();
        KnownEnds.linked(1400).limit(Sample.of(200)).forEach(one -> {
            SafePrefix start = SafePrefix.after(one.instance(), one.rules(), List.of(), Tuning.USUAL, Deadline.none());
            int first = new Sequence(one.instance(), one.rules(), start.steps(), false).eliminated();
            assertTrue(
                    first <= one.lengths().getMin()
                            && start.mostEliminated() >= one.lengths().getMax(),
                    one.toString());
            if (one.lengths().getMin() < one.lengths().getMax()) {
                orderMattered.add(one.rules() + (one.seed() % 2 == 0 ? " linked" : " missing one"));
            }
        });
        assertTrue(orderMattered.containsAll(List.of("ac,ss missing one", "scss linked")), orderMattered.toString());
    }

    @Test
    void contractionShrinksTheModel() {
        long[] edges = new long[2];
        KnownEnds.linked(0).limit(20).forEach(one -> {
            SafePrefix start = SafePrefix.after(one.instance(), one.rules(), List.of(), Tuning.USUAL, Deadline.none());
            edges[0] += edgesOf(start);
            edges[1] += edgesOf(SafePrefix.after(
                    one.instance(),
                    one.rules(),
                    List.of(),
                    Tuning.USUAL.with(Tunable.CONTRACT_LINKS, 0),
                    Deadline.none()));
        });
        assertTrue(edges[0] < 0.7 * edges[1], Arrays.toString(edges));
    }

    private static long edgesOf(SafePrefix start) {
        return Model.of(start, Goal.LONGEST, Deadline.none()).parts().stream()
                .mapToLong(part -> part.circuit.edges())
                .sum();
    }
}
