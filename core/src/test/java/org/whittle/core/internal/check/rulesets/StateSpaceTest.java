package org.whittle.core.internal.check.rulesets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;

/** Proofs and other tests take this list of states for complete. One free variable of three values has seven. */
class StateSpaceTest {
    private static final RuleSet NS = RuleSet.of(Rule.NS);

    private static Instance free() {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(0, 2));
        return builder.build();
    }

    @Test
    void aListThatWasCutShortIsNotReturned() {
        assertEquals(
                3, StateSpace.ends(free(), NS, 7, Deadline.none()).orElseThrow().size());
        assertEquals(Optional.empty(), StateSpace.ends(free(), NS, 5, Deadline.none()));
        assertEquals(Optional.empty(), StateSpace.ends(free(), NS, 7, Deadline.after(0)));
        assertFalse(StateSpace.visit(free(), NS, List.of(), (gone, path, convergent) -> !convergent));
    }

    @Test
    void theStatesAfterFirstStepsIncludeThoseSteps() {
        Set<String> states = new HashSet<>();
        List<Step> first = List.of(new Step(0, 0, Rule.NS, 1, Step.NONE));
        assertTrue(StateSpace.visit(
                free(), NS, first, (gone, path, convergent) -> states.add(gone + (convergent ? " end" : ""))));
        assertEquals(Set.of("{0}", "{0, 1} end", "{0, 2} end"), states);
    }

    /** Theorem 1 of docs/safe-steps.md treats these two states as one. */
    @Test
    void wipeOutsDifferInTheirStatesAndNotInTheirCounts() {
        InstanceBuilder builder = Instance.builder();
        Stream.of("x", "y").forEach(name -> builder.addVariable(name, Domain.range(0, 0)));
        builder.constrain(0, 1, (a, b) -> false);
        List<Sequence> ends = StateSpace.ends(builder.build(), RuleSet.of(Rule.AC), 10, Deadline.none())
                .orElseThrow();
        assertEquals(List.of(0, 1), ends.stream().map(end -> end.end().size(0)).toList());
        assertEquals(List.of(2, 2), ends.stream().map(Sequence::eliminated).toList());
    }
}
