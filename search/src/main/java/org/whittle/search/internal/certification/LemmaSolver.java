package org.whittle.search.internal.certification;

import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.search.internal.sat.CircuitSolver;
import org.whittle.search.internal.sat.Lemmas;
import org.whittle.search.internal.work.Tuning;

/** Refutes assumptions on a circuit, and reports the lemmas from which each refutation follows by unit propagation. */
public final class LemmaSolver {
    private final CircuitSolver solver;

    /** The consumers hear of each lemma when it is learnt, and when the solver no longer uses it. */
    public LemmaSolver(int booleans, Consumer<int[]> onLearnt, Consumer<int[]> onForgotten, Deadline deadline) {
        solver = new CircuitSolver(booleans, Tuning.USUAL, ticks -> deadline.check("writing the certificate"));
        solver.report(new Lemmas() {
            @Override
            public void learnt(int[] clause) {
                onLearnt.accept(clause);
            }

            @Override
            public void forgotten(int[] clause) {
                onForgotten.accept(clause);
            }
        });
    }

    /** Adds a clause that defines a gate. The gate has the highest Boolean of its clauses. */
    public void define(int[] clause) {
        if (clause.length == 2 && Math.abs(clause[0]) > Math.abs(clause[1])) {
            solver.define(clause[1], clause[0]);
        } else {
            solver.define(clause);
        }
    }

    /** Adds a clause over the inputs. */
    public void require(int... clause) {
        solver.require(clause);
    }

    /** Whether the assumptions, which are about one gate and the inputs, cannot all hold. */
    public boolean refutes(int gate, int[] assumptions) {
        solver.focusOn(gate);
        return !solver.isSatisfiable(assumptions);
    }
}
