package org.whittle.search.internal.bnb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Tuning;
import org.whittle.search.internal.work.Turn;

class StateSpaceSearchTest {
    /** A greedy sequence would wipe out at once and leave nothing to search, so the search starts from one step. */
    @Test
    void theBoundAllowsForAWipeOutUnlessASolutionIsKnown() {
        InstanceBuilder builder = Instance.builder();
        Stream.of("x", "y", "z").forEach(name -> builder.addVariable(name, Domain.range(0, 1)));
        IntStream.range(0, 3).forEach(x -> builder.constrain(x, (x + 1) % 3, (a, b) -> a != b));
        Instance triangle = builder.build();
        RuleSet rules = RuleSet.of(Rule.CNR);
        Sequence oneStep = new Sequence(
                triangle, rules, Elimination.of(triangle, rules).run().steps().subList(0, 1), false);
        OverallIncumbent overall =
                new OverallIncumbent(Goal.LONGEST, oneStep, 6, (best, bound) -> assertEquals(6, bound));
        new StateSpaceSearch(
                        new Task(
                                triangle,
                                rules,
                                List.of(),
                                Goal.LONGEST,
                                Engine.BNB,
                                Deadline.none(),
                                Tuning.USUAL,
                                0,
                                1,
                                notice -> {}),
                        overall)
                .run(Turn.until(Deadline.none()));
        assertEquals(6, overall.checked().best());
    }
}
