package org.whittle.search.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.search.internal.work.Tuning;

class CircuitSolverTest {
    private static final int INPUTS = 8;
    private static final int GATES = 25;

    @Test
    void answersAndCoresAgreeWithEveryAssignment() {
        int refuted = 0;
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            CircuitSolver solver = new CircuitSolver(INPUTS + GATES, Tuning.USUAL, work -> {});
            List<int[]> gates = IntStream.range(0, GATES)
                    .mapToObj(gate -> literals(random, 2 + random.nextInt(5), INPUTS + gate))
                    .toList();
            for (int index = 0; index < GATES; index++) {
                int gate = INPUTS + index + 1;
                Arrays.stream(gates.get(index)).forEach(operand -> solver.define(operand, -gate));
                solver.define(
                        IntStream.concat(Arrays.stream(gates.get(index)).map(operand -> -operand), IntStream.of(gate))
                                .toArray());
            }
            List<int[]> clauses = Stream.generate(() -> literals(random, 2 + random.nextInt(3), INPUTS))
                    .filter(clause -> Arrays.stream(clause).anyMatch(literal -> literal > 0))
                    .limit(seed % 15)
                    .toList();
            clauses.forEach(solver::require);
            List<BitSet> models = IntStream.range(0, 1 << INPUTS)
                    .mapToObj(inputs -> evaluate(inputs, gates))
                    .filter(model -> clauses.stream()
                            .allMatch(
                                    clause -> Arrays.stream(clause).anyMatch(literal -> Formula.holds(model, literal))))
                    .collect(Collectors.toList());
            for (int query = 0; query < 200; query++) {
                // An input that becomes fixed between two questions also reaches the gates that are out of focus.
                if (query % 40 == 39) {
                    int fixed = 1 + random.nextInt(INPUTS);
                    solver.require(fixed);
                    models.removeIf(model -> !model.get(fixed));
                }
                int gate = (INPUTS + 1 + random.nextInt(GATES)) * (random.nextBoolean() ? 1 : -1);
                int[] assumptions = IntStream.concat(
                                IntStream.of(gate), Arrays.stream(literals(random, random.nextInt(INPUTS + 1), INPUTS)))
                        .toArray();
                solver.focusOn(gate);
                boolean satisfiable = solver.isSatisfiable(assumptions);
                int[] found = IntStream.rangeClosed(1, INPUTS)
                        .map(input -> solver.holds(input) ? input : -input)
                        .toArray();
                assertEquals(anyHas(models, assumptions), satisfiable, "seed " + seed);
                assertEquals(
                        satisfiable,
                        anyHas(
                                models,
                                satisfiable
                                        ? IntStream.concat(Arrays.stream(assumptions), Arrays.stream(found))
                                                .toArray()
                                        : solver.core()),
                        "seed " + seed);
                refuted += satisfiable ? 0 : 1;
            }
        }
        assertTrue(refuted > 1000);
    }

    private static int[] literals(SplittableRandom random, int count, int booleans) {
        return random.ints(1, booleans + 1)
                .distinct()
                .limit(count)
                .map(variable -> random.nextBoolean() ? variable : -variable)
                .toArray();
    }

    private static BitSet evaluate(int inputs, List<int[]> gates) {
        BitSet model = BitSet.valueOf(new long[] {(long) inputs << 1});
        for (int index = 0; index < GATES; index++) {
            model.set(
                    INPUTS + index + 1,
                    Arrays.stream(gates.get(index)).allMatch(operand -> Formula.holds(model, operand)));
        }
        return model;
    }

    private static boolean anyHas(List<BitSet> models, int[] literals) {
        return models.stream()
                .anyMatch(model -> Arrays.stream(literals).allMatch(literal -> Formula.holds(model, literal)));
    }
}
