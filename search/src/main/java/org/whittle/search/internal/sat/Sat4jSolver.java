package org.whittle.search.internal.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.whittle.core.Deadline;

/** An incremental Sat4j solver, in plain arrays and without checked exceptions. */
final class Sat4jSolver {
    private final ISolver solver = SolverFactory.newDefault();
    private final Deadline deadline;
    private int variables;
    private boolean contradictory;

    Sat4jSolver(Formula formula, Deadline deadline) {
        this.deadline = deadline;
        // A limit in seconds would start a timer thread for each call.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        // Not expireTimeout(): called from another thread, it makes Sat4j 2.3.6 throw a NullPointerException.
        solver.setSearchListener(new SearchListenerAdapter<ISolverService>() {
            private static final long serialVersionUID = 1;
            private int loops;

            @Override
            public void beginLoop() {
                if (++loops % 64 == 0) {
                    deadline.check("solving");
                }
            }
        });
        variables = formula.variables();
        solver.newVar(variables);
        for (int index = 0; index < formula.clauses().size(); index++) {
            add(formula.clauses().get(index));
            if (index % 4096 == 0) {
                deadline.check("encoding");
            }
        }
    }

    int newVariable() {
        solver.newVar(++variables);
        return variables;
    }

    void add(int... clause) {
        try {
            solver.addClause(new VecInt(clause.clone()));
        } catch (ContradictionException contradiction) {
            contradictory = true;
        }
    }

    /** Throws {@link org.whittle.core.DeadlineException} when time is up. */
    boolean isSatisfiable(int[] assumptions) {
        deadline.check("solving");
        try {
            return !contradictory && solver.isSatisfiable(new VecInt(assumptions.clone()));
        } catch (org.sat4j.specs.TimeoutException stopped) {
            throw new IllegalStateException("Sat4j stopped by itself", stopped);
        }
    }

    BitSet model() {
        BitSet model = new BitSet();
        Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(model::set);
        return model;
    }

    /** After a failed call, some of its assumptions that cannot all hold. Each smaller set is confirmed by a call. */
    int[] core(int[] assumptions) {
        int[] core = assumptions;
        while (!contradictory) {
            IVecInt explanation = solver.unsatExplanation();
            Set<Integer> blamed = new HashSet<>();
            for (int index = 0; explanation != null && index < explanation.size(); index++) {
                blamed.add(explanation.get(index));
            }
            int[] smaller = Arrays.stream(core).filter(blamed::contains).toArray();
            if (smaller.length == core.length || isSatisfiable(smaller)) {
                break;
            }
            core = smaller;
        }
        return core;
    }
}
