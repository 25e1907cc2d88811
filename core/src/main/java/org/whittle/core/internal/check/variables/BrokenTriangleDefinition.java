package org.whittle.core.internal.check.variables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.PlainState;

/**
 * Defines {@code btp} and {@code 1-fbtp}. Under {@code btp} a variable goes if there is no broken triangle on it. Under
 * {@code 1-fbtp} a broken triangle counts only if its base extends to every fourth variable.
 */
public final class BrokenTriangleDefinition extends BrokenPatternDefinition {
    private final boolean flexible;

    public BrokenTriangleDefinition(Rule rule, PlainState state, boolean flexible) {
        super(rule, state);
        this.flexible = flexible;
    }

    @Override
    @Nullable
    String pattern(int x, List<Point> points) {
        for (Point p : points) {
            Point q = partners(p, points)
                    .filter(other -> !flexible || extendsEverywhere(x, p, other))
                    .findFirst()
                    .orElse(null);
            if (q != null) {
                return describe(List.of(p, q)) + " form a broken triangle with "
                        + instance.describe(x, apexes(p, q).nextSetBit(0)) + " and "
                        + instance.describe(x, apexes(q, p).nextSetBit(0))
                        + (flexible ? ", and extend to every other variable" : "");
            }
        }
        return null;
    }

    private boolean extendsEverywhere(int x, Point p, Point q) {
        return IntStream.concat(
                        Arrays.stream(state.neighbours(p.variable())), Arrays.stream(state.neighbours(q.variable())))
                .filter(z -> z != x && z != p.variable() && z != q.variable())
                .allMatch(z -> state.supports(p.variable(), p.value(), z)
                        .intersects(state.supports(q.variable(), q.value(), z)));
    }

    @Override
    List<String> property(Step step) {
        return List.of(
                flexible
                        ? "the base of each broken triangle on it has no common support at some fourth variable"
                        : "there is no broken triangle on it");
    }
}
