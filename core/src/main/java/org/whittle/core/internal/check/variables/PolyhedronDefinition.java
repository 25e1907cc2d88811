package org.whittle.core.internal.check.variables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.PlainState;

/**
 * Defines {@code polyhedron-K} and {@code ae-btp}. A variable goes if each consistent base extends to it by a value that is
 * in no broken polyhedron on that base.
 */
public final class PolyhedronDefinition extends BrokenPatternDefinition {
    public PolyhedronDefinition(Rule rule, PlainState state) {
        super(rule, state);
    }

    @Override
    @Nullable
    String pattern(int x, List<Point> points) {
        return pattern(x, List.of(), points);
    }

    /** {@code open} holds the points compatible with the whole base. */
    private @Nullable String pattern(int x, List<Point> base, List<Point> open) {
        state.checkClock();
        BitSet fitting = fitting(x, base, -1);
        if (fitting.isEmpty()) {
            return "no value fits " + describe(base);
        }
        List<BitSet> apexes = new ArrayList<>();
        for (int index = 0; index < base.size(); index++) {
            apexes.add(fitting(x, base, index));
            apexes.get(index).andNot(base.get(index).supports());
        }
        if (apexes.stream().anyMatch(BitSet::isEmpty)) {
            // That point has no apex in any larger base either, where the same values fit with and without it.
            return null;
        } else if (base.size() == rule.fewestVariables() - 1) {
            // A last point that allows an apex of each other one makes an apex of every fitting value that it forbids.
            open.stream()
                    .map(Point::supports)
                    .filter(last -> apexes.stream().allMatch(last::intersects))
                    .forEach(fitting::and);
            return fitting.isEmpty()
                    ? "each value that fits " + describe(base) + " is the apex of a broken " + shape() + " on that base"
                    : null;
        }
        int lastVariable = base.isEmpty() ? -1 : base.get(base.size() - 1).variable();
        return open.stream()
                .filter(next -> next.variable() > lastVariable)
                .flatMap(next -> Stream.ofNullable(pattern(
                        x,
                        Stream.concat(base.stream(), Stream.of(next)).toList(),
                        open.stream()
                                .filter(other -> areCompatible(next, other))
                                .toList())))
                .findFirst()
                .orElse(null);
    }

    private BitSet fitting(int x, List<Point> base, int except) {
        BitSet fitting = (BitSet) state.values(x).clone();
        IntStream.range(0, base.size())
                .filter(index -> index != except)
                .forEach(index -> fitting.and(base.get(index).supports()));
        return fitting;
    }

    private String shape() {
        return rule.fewestVariables() == 2 ? "triangle" : "polyhedron";
    }

    @Override
    List<String> property(Step step) {
        return List.of((rule.fewestVariables() == 2
                        ? "every value of a neighbour"
                        : "every consistent assignment to at most " + (rule.fewestVariables() - 1) + " neighbours")
                + " extends by a value that is the apex of no broken " + shape() + " on that base");
    }
}
