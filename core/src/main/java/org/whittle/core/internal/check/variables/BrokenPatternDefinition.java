package org.whittle.core.internal.check.variables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.PlainState;

/**
 * What the definitions share that forbid broken triangles and broken polyhedra. Their steps have no witness, and they apply
 * only if every value of every neighbour has a support at the variable.
 */
abstract class BrokenPatternDefinition extends VariableDefinition {
    /** A value of a neighbour, with its supports at the variable under test. */
    record Point(int variable, int value, BitSet supports) {}

    BrokenPatternDefinition(Rule rule, PlainState state) {
        super(rule, state);
    }

    /** In words, a pattern that the rule forbids; null if there is none. */
    abstract @Nullable String pattern(int x, List<Point> points);

    @Override
    final boolean takes(int by, int given) {
        return false;
    }

    @Override
    final Stream<Step> alternatives(int x) {
        return Stream.of(new Step(x, Step.NONE, rule, Step.NONE, Step.NONE));
    }

    @Override
    final @Nullable String obstacle(Step step) {
        int x = step.variable();
        List<Point> points = new ArrayList<>();
        for (int y : state.neighbours(x)) {
            for (int c : state.values(y).stream().toArray()) {
                BitSet supports = state.supports(y, c, x);
                if (supports.isEmpty()) {
                    return instance.describe(y, c) + " has no support at it, and must be eliminated first";
                } else if (!supports.equals(state.values(x))) {
                    // Each point of a broken pattern conflicts with some value.
                    points.add(new Point(y, c, supports));
                }
            }
        }
        return pattern(x, points);
    }

    final boolean areCompatible(Point p, Point q) {
        return p.variable != q.variable && instance.allows(p.variable, p.value, q.variable, q.value);
    }

    /** The values that fit {@code p} and not {@code q}. */
    static BitSet apexes(Point p, Point q) {
        BitSet apexes = (BitSet) p.supports.clone();
        apexes.andNot(q.supports);
        return apexes;
    }

    /** The points with which one is the base of a broken triangle. */
    final Stream<Point> partners(Point p, List<Point> points) {
        state.checkClock();
        return points.stream()
                .filter(q -> areCompatible(p, q)
                        && !apexes(p, q).isEmpty()
                        && !apexes(q, p).isEmpty());
    }

    final String describe(List<Point> points) {
        return points.stream().map(p -> instance.describe(p.variable, p.value)).collect(Collectors.joining(" "));
    }
}
