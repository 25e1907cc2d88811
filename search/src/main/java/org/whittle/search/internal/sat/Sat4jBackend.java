package org.whittle.search.internal.sat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;

/**
 * Core-guided optimisation on Sat4j (OLL: Morgado, Dodaro and Marques-Silva, "Core-guided MaxSAT with soft cardinality
 * constraints"). Every costly literal is assumed false. A set of those that cannot all be false raises the bound by its
 * least cost, which is from then on charged for its second, third and further true literal.
 */
final class Sat4jBackend implements Backend {
    @Override
    public boolean isDeterministic() {
        return true;
    }

    @Override
    public Answer minimise(Formula formula, int[] hint, Listener listener, Deadline deadline) {
        try {
            return new Run(formula, listener, new Sat4jSolver(formula, deadline)).answer();
        } catch (DeadlineException stopped) {
            return new Answer(null, false);
        }
    }

    private record Sum(Totalizer totalizer, int count) {}

    private record Core(int[] literals, long cost) {}

    private static final class Run {
        private final Formula formula;
        private final Listener listener;
        private final Sat4jSolver solver;
        private final Map<Integer, Long> costs;
        private final Map<Integer, Sum> sums = new HashMap<>();
        private final List<Core> unrelaxed = new ArrayList<>();
        private @Nullable BitSet best;
        private long bestCost = Long.MAX_VALUE;
        private long bound;

        Run(Formula formula, Listener listener, Sat4jSolver solver) {
            this.formula = formula;
            this.listener = listener;
            this.solver = solver;
            this.costs = new LinkedHashMap<>(formula.costs());
        }

        Answer answer() {
            try {
                if (solver.isSatisfiable(new int[0])) {
                    record(solver.model());
                    optimise();
                }
                return new Answer(best, true);
            } catch (DeadlineException stopped) {
                return new Answer(best, false);
            }
        }

        private void optimise() {
            // The heavy literals come first, so that their cores are not split up by light ones.
            long threshold = costs.values().stream().max(Long::compare).orElse(0L) / 2;
            while (bound < bestCost) {
                long least = threshold;
                int[] assumptions = costs.entrySet().stream()
                        .filter(cost -> cost.getValue() > least)
                        .mapToInt(cost -> -cost.getKey())
                        .toArray();
                if (!solver.isSatisfiable(assumptions)) {
                    pay(Arrays.stream(solver.core(assumptions))
                            .map(literal -> -literal)
                            .toArray());
                    continue;
                }
                record(solver.model());
                if (!unrelaxed.isEmpty()) {
                    unrelaxed.forEach(this::relax);
                    unrelaxed.clear();
                } else if (threshold > 0) {
                    threshold /= 2;
                } else if (bound < bestCost) {
                    throw new IllegalStateException("a model with no costly literal costs more than the bound");
                }
            }
        }

        private void record(BitSet model) {
            if (formula.cost(model) < bestCost) {
                bestCost = formula.cost(model);
                best = model;
                listener.model(model);
            }
        }

        /** Relaxing waits until the assumptions hold again, which makes the cores in between disjoint. */
        private void pay(int[] core) {
            long least = Arrays.stream(core)
                    .mapToLong(literal -> requireNonNull(costs.get(literal)))
                    .min()
                    .orElseThrow();
            for (int literal : core) {
                costs.computeIfPresent(literal, (key, cost) -> cost == least ? null : cost - least);
            }
            solver.add(core);
            unrelaxed.add(new Core(core, least));
            bound += least;
            listener.bound(bound);
        }

        private void relax(Core core) {
            for (int literal : core.literals()) {
                Sum sum = sums.get(literal);
                if (sum != null) {
                    charge(sum.totalizer(), sum.count() + 1, core.cost());
                }
            }
            charge(new Totalizer(solver, core.literals()), 2, core.cost());
        }

        private void charge(Totalizer totalizer, int count, long cost) {
            if (count <= totalizer.size()) {
                costs.merge(totalizer.atLeast(count), cost, Long::sum);
                sums.put(totalizer.atLeast(count), new Sum(totalizer, count));
            }
        }
    }
}
