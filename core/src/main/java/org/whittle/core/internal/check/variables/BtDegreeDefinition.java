package org.whittle.core.internal.check.variables;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.PlainState;

/**
 * Defines {@code bt-degree}. A variable goes if each compatible pair of values of two neighbours extends to it, and the
 * pair is 3-safe or extends by a value whose BT degree with one of the two is zero.
 */
public final class BtDegreeDefinition extends BrokenPatternDefinition {
    public BtDegreeDefinition(Rule rule, PlainState state) {
        super(rule, state);
    }

    @Override
    @Nullable
    String pattern(int x, List<Point> points) {
        IdentityHashMap<Point, int[]> known = new IdentityHashMap<>();
        Function<Point, int[]> degrees = p -> known.computeIfAbsent(p, key -> degrees(x, key, points));
        for (Point p : points) {
            // Any other compatible pair is 3-safe, and has nested supports.
            for (Point q : partners(p, points).toList()) {
                if (!p.supports().intersects(q.supports())) {
                    return "no value fits " + describe(List.of(p, q));
                }
                int[] ofP = degrees.apply(p);
                int[] ofQ = degrees.apply(q);
                boolean safe = apexes(p, q).stream().allMatch(u -> ofQ[u] == 1)
                        || apexes(q, p).stream().allMatch(u -> ofP[u] == 1);
                if (!safe
                        && p.supports().stream().filter(q.supports()::get).noneMatch(u -> ofP[u] == 0 || ofQ[u] == 0)) {
                    return describe(List.of(p, q))
                            + " are not 3-safe, and no value that fits both has BT degree zero with either";
                }
            }
        }
        return null;
    }

    /** For each value of {@code x}, the number of variables with which it and {@code p} are in a broken triangle. */
    private int[] degrees(int x, Point p, List<Point> points) {
        Map<Integer, BitSet> apexesByVariable = new HashMap<>();
        partners(p, points).forEach(q -> {
            BitSet apexes = apexesByVariable.computeIfAbsent(q.variable(), key -> new BitSet());
            apexes.or(apexes(p, q));
            apexes.or(apexes(q, p));
        });
        int[] degrees = new int[instance.domain(x).size()];
        apexesByVariable.values().forEach(apexes -> apexes.stream().forEach(u -> degrees[u]++));
        return degrees;
    }

    @Override
    List<String> property(Step step) {
        return List.of(
                "every compatible pair of values extends to it, and is 3-safe or extends by a value of BT degree zero");
    }
}
