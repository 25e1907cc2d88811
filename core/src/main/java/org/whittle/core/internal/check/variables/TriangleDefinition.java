package org.whittle.core.internal.check.variables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.PlainState;

/**
 * Defines {@code triangle}. A variable goes if, for each value of one other variable, it has a value that is compatible
 * with that one and with everything compatible with that one.
 */
public final class TriangleDefinition extends VariableDefinition {
    public TriangleDefinition(Rule rule, PlainState state) {
        super(rule, state);
    }

    @Override
    boolean takes(int by, int given) {
        return by == Step.NONE;
    }

    /** A variable more than two constraints away needs a value that fits everything, which serves a neighbour too. */
    @Override
    Stream<Step> alternatives(int x) {
        return IntStream.concat(
                        Arrays.stream(state.neighbours(x)),
                        Arrays.stream(state.neighbours(x)).flatMap(y -> Arrays.stream(state.neighbours(y))))
                .filter(y -> y != x)
                .distinct()
                .mapToObj(y -> new Step(x, Step.NONE, rule, Step.NONE, y));
    }

    /** A value of {@code x} that fits {@code y = c} and all that is compatible with it, or -1. */
    private int choice(int x, int y, int c) {
        state.checkClock();
        BitSet fitting = state.supports(y, c, x);
        for (int z : state.neighbours(x)) {
            BitSet compatible = z == y || fitting.isEmpty() ? new BitSet() : state.supports(y, c, z);
            for (int e = compatible.nextSetBit(0); e >= 0 && !fitting.isEmpty(); e = compatible.nextSetBit(e + 1)) {
                fitting.and(state.supports(z, e, x));
            }
        }
        return fitting.nextSetBit(0);
    }

    @Override
    @Nullable
    String obstacle(Step step) {
        return state.values(step.given()).stream()
                .filter(c -> choice(step.variable(), step.given(), c) < 0)
                .mapToObj(c ->
                        "given " + instance.describe(step.given(), c) + ", no value fits all that is then possible")
                .findFirst()
                .orElse(null);
    }

    @Override
    List<String> property(Step step) {
        return state.values(step.given()).stream()
                .mapToObj(c -> "given " + instance.describe(step.given(), c) + ", "
                        + instance.describe(step.variable(), choice(step.variable(), step.given(), c))
                        + " fits all that is then possible")
                .toList();
    }
}
