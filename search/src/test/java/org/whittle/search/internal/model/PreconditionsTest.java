package org.whittle.search.internal.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.search.Goal;
import org.whittle.search.internal.work.Tuning;

class PreconditionsTest {
    /** The 1 of a gate replaces its 0 once each input has lost its 0. Conditioning on each input would take their square. */
    @ParameterizedTest
    @ValueSource(strings = {"cns", "scss"})
    void aVariableOfManyNeighboursTakesEdgesInProportion(String rules) {
        int inputs = 100;
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, inputs + 4).forEach(x -> builder.addVariable("x" + x, Domain.range(0, 1)));
        IntStream.range(0, 3).forEach(corner -> builder.constrain(corner, (corner + 1) % 3, (a, b) -> a == b));
        IntStream.range(3, inputs + 4).forEach(x -> builder.constrain(x, 0, (a, guard) -> guard <= a));
        IntStream.range(4, inputs + 4).forEach(input -> builder.constrain(input, 3, (a, gate) -> a >= gate));
        SafePrefix start =
                SafePrefix.after(builder.build(), RuleSet.parse(rules), List.of(), Tuning.USUAL, Deadline.none());
        long edges = Model.of(start, Goal.LONGEST, Deadline.none()).parts().stream()
                .mapToLong(part -> part.circuit.edges())
                .sum();
        assertTrue(edges > inputs && edges < 10 * inputs, edges + " edges");
    }
}
