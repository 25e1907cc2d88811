package org.whittle.search.internal.sat;

import java.util.Arrays;
import java.util.List;
import org.whittle.core.internal.util.IntList;

/**
 * Counts true literals in unary, by the totalizer encoding of Bailleux and Boufkhad. Each output is created only when it is
 * first asked for.
 */
public final class Totalizer implements CoreGuided.Counter {
    private final Sat4jSolver solver;
    private final int size;
    private final List<Totalizer> halves;
    private final IntList outputs = new IntList();

    public Totalizer(Sat4jSolver solver, int[] literals) {
        this.solver = solver;
        this.size = literals.length;
        if (size == 1) {
            halves = List.of();
            outputs.add(literals[0]);
        } else {
            halves = List.of(
                    new Totalizer(solver, Arrays.copyOf(literals, size / 2)),
                    new Totalizer(solver, Arrays.copyOfRange(literals, size / 2, size)));
        }
    }

    @Override
    public int atLeast(int count) {
        while (outputs.size() < count) {
            int sum = outputs.size() + 1;
            int output = solver.newVariable();
            Totalizer left = halves.get(0);
            Totalizer right = halves.get(1);
            for (int fromLeft = Math.max(0, sum - right.size); fromLeft <= Math.min(sum, left.size); fromLeft++) {
                if (fromLeft == 0 || fromLeft == sum) {
                    solver.add(-(fromLeft == 0 ? right : left).atLeast(sum), output);
                } else {
                    solver.add(-left.atLeast(fromLeft), -right.atLeast(sum - fromLeft), output);
                }
            }
            outputs.add(output);
        }
        return outputs.get(count - 1);
    }
}
