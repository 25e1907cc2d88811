package org.whittle.formats.internal.xcsp.expressions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.core.InputException;
import org.whittle.core.internal.network.SafeDirection;
import org.whittle.testing.Sweep;

/** Bounds, boxes and monotony on random expressions, against trying every tuple. */
class BoundsTest {
    private static final List<Operator> OPERATORS = Arrays.stream(Operator.values())
            .filter(operator -> operator != Operator.SET && operator != Operator.RANGE)
            .toList();

    private static Expression expression(SplittableRandom random, int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0
                    ? new Expression.Constant(random.nextInt(-3, 5))
                    : new Expression.Variable(random.nextInt(3));
        }
        Operator operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
        while (true) {
            Expression[] operands = Stream.generate(() -> expression(random, random.nextInt(depth)))
                    .limit(random.nextInt(1, 4))
                    .toArray(Expression[]::new);
            if (operator == Operator.POW) {
                return Expression.call(operator, operands[0], new Expression.Constant(2));
            }
            try {
                return Expression.call(operator, operands);
            } catch (InputException otherArity) {
                continue;
            }
        }
    }

    private static long[][] domains(SplittableRandom random, int most) {
        return Stream.generate(() -> random.longs(random.nextInt(2, most), random.nextBoolean() ? 0 : -6, 9)
                        .distinct()
                        .sorted()
                        .toArray())
                .limit(3)
                .toArray(long[][]::new);
    }

    private static List<long[]> tuples(long[][] domains, int[] from, int[] to) {
        List<long[]> tuples = new ArrayList<>();
        for (int a = from[0]; a < to[0]; a++) {
            for (int b = from[1]; b < to[1]; b++) {
                for (int c = from[2]; c < to[2]; c++) {
                    tuples.add(new long[] {domains[0][a], domains[1][b], domains[2][c]});
                }
            }
        }
        return tuples;
    }

    private static List<long[]> tuples(long[][] domains) {
        return tuples(
                domains,
                new int[3],
                Arrays.stream(domains).mapToInt(domain -> domain.length).toArray());
    }

    @Test
    void theBoxesHoldExactlyTheSatisfyingTuplesInOrder() {
        for (int seed = 0; seed < 3000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Expression condition = expression(random, 3);
            long[][] domains = domains(random, 20);
            List<long[]> listed = new ArrayList<>();
            Satisfying.boxes(condition, domains, cost -> {})
                    .forEach((from, to) -> listed.addAll(tuples(domains, from, to)));
            assertArrayEquals(
                    tuples(domains).stream()
                            .filter(tuple -> ExactValue.holds(condition, tuple))
                            .toArray(),
                    listed.toArray(),
                    "seed " + seed);
        }
    }

    @Sweep
    @Test
    void aPermittedChangeKeepsTheConditionAndDoesNotLowerTheValue() {
        int oneWay = 0;
        for (int seed = 0; seed < 20_000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Expression expression = expression(random, 3);
            long[][] domains = domains(random, 5);
            IntFunction<Range> bounds = x -> new Range(domains[x][0], domains[x][domains[x].length - 1]);
            Map<Integer, SafeDirection> directions = new HashMap<>();
            boolean asCondition = seed % 2 == 0;
            if (asCondition) {
                new Monotonicity(bounds, directions).keepTrue(expression);
            } else {
                new Monotonicity(bounds, directions).keep(expression, SafeDirection.UP);
            }
            oneWay +=
                    directions.containsValue(SafeDirection.UP) || directions.containsValue(SafeDirection.DOWN) ? 1 : 0;
            ToLongFunction<long[]> merit =
                    tuple -> !asCondition ? expression.evaluate(tuple) : ExactValue.holds(expression, tuple) ? 1 : 0;
            for (long[] tuple : tuples(domains)) {
                for (int x : directions.keySet()) {
                    for (long other : domains[x]) {
                        long[] changed = tuple.clone();
                        changed[x] = other;
                        if (other != tuple[x] && directions.get(x).allows((int) tuple[x], (int) other)) {
                            assertTrue(merit.applyAsLong(changed) >= merit.applyAsLong(tuple), "seed " + seed);
                        }
                    }
                }
            }
        }
        assertTrue(oneWay > 2000, "one way in " + oneWay);
    }
}
