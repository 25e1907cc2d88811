package org.whittle.search.internal.sat;

import java.util.BitSet;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.DeadlineException;
import org.whittle.search.internal.work.TurnOver;
import org.whittle.search.internal.work.WorkMeter;

/** Minimises a formula by {@link CoreGuided} search on Sat4j. It takes the same path on every run. */
final class Sat4jBackend implements Backend {

    @Override
    public Answer minimise(Formula formula, int[] hint, Listener listener, WorkMeter meter) {
        LongConsumer spending = ticks -> {
            meter.spend(ticks);
            if (listener.hasEnough()) {
                throw new TurnOver();
            }
        };
        try {
            return new Run(formula, listener, new Sat4jSolver(formula, spending)).answer();
        } catch (TurnOver | DeadlineException stopped) {
            return new Answer(null, false);
        }
    }

    private static final class Run implements CoreGuided.Client {
        private final Formula formula;
        private final Listener listener;
        private final Sat4jSolver solver;
        private @Nullable BitSet best;
        private long bestCost = Long.MAX_VALUE;
        private long proven;

        Run(Formula formula, Listener listener, Sat4jSolver solver) {
            this.formula = formula;
            this.listener = listener;
            this.solver = solver;
        }

        Answer answer() {
            try {
                if (solver.isSatisfiable(new int[0])) {
                    model(solver.model(), false);
                    new CoreGuided(solver, formula.costs(), this, CoreGuided.Care.NONE).run();
                }
                listener.conflicts(solver.conflicts());
                return new Answer(best, true);
            } catch (TurnOver | DeadlineException stopped) {
                return new Answer(best, false);
            }
        }

        @Override
        public long target() {
            return bestCost;
        }

        @Override
        public void model(BitSet model, boolean cheapest) {
            if (formula.cost(model) < bestCost) {
                bestCost = formula.cost(model);
                best = model;
                listener.model(model);
            }
            if (cheapest && proven < bestCost) {
                throw new IllegalStateException("a model with no costly literal costs more than the bound");
            }
        }

        @Override
        public CoreGuided.Counter core(int[] literals, long cost, long bound) {
            proven = bound;
            listener.bound(bound);
            return new Totalizer(solver, literals);
        }
    }
}
