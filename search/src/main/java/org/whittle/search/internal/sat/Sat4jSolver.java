package org.whittle.search.internal.sat;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;
import org.whittle.search.internal.work.TurnOver;

/** An incremental Sat4j solver, in plain arrays and without checked exceptions. */
public final class Sat4jSolver {

    private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newDefault();
    final Tuning tuning;
    private final LongConsumer meter;
    private @Nullable RuntimeException stop;
    private @Nullable Lemmas lemmas;
    private int variables;
    private long conflictsLeft = Long.MAX_VALUE;
    private long work;
    private boolean contradictory;

    public Sat4jSolver(Formula formula, Deadline deadline) {
        this(formula, work -> deadline.check("solving"));
    }

    /** The meter hears of the ticks spent, and may stop a call with {@link TurnOver} or {@link DeadlineException}. */
    public Sat4jSolver(Formula formula, LongConsumer meter) {
        this.tuning = formula.tuning;
        this.meter = meter;
        // A limit in seconds would start a timer thread for each call.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new Listener());
        variables = formula.variables();
        solver.newVar(variables);
        for (int index = 0; index < formula.clauses().size(); index++) {
            add(formula.clauses().get(index));
            if (index % 4096 == 4095) {
                meter.accept(0);
            }
        }
    }

    private final class Listener extends SearchListenerAdapter<ISolverService> {
        private static final long serialVersionUID = 1;
        private int loops;
        private long learnt;
        private long nextCleaning = tuning.asInt(Tunable.CONFLICTS_PER_CLEANING);

        @Override
        public void beginLoop() {
            try {
                if (++loops % 64 == 0) {
                    reportWork();
                }
            } catch (TurnOver | DeadlineException stopped) {
                stop = stopped;
            }
        }

        @Override
        public void propagating(int literal) {
            work++;
        }

        @Override
        public void learn(IConstr clause) {
            // Sat4j counts conflicts anew in each call, so over many short calls it would never forget a clause.
            if (++learnt == nextCleaning) {
                nextCleaning += tuning.asInt(Tunable.CONFLICTS_PER_CLEANING)
                        + (long) (learnt * tuning.value(Tunable.GROWTH_OF_CLEANING));
                solver.setNeedToReduceDB(true);
            }
            // At any other moment of a call, this makes Sat4j 2.3.6 throw a NullPointerException.
            if (--conflictsLeft == 0 || stop != null) {
                solver.expireTimeout();
            }
            if (lemmas != null) {
                lemmas.learnt(literals(clause));
            }
        }

        @Override
        public void learnUnit(int literal) {
            if (lemmas != null) {
                lemmas.learnt(new int[] {literal});
            }
        }

        @Override
        public void delete(IConstr clause) {
            if (lemmas != null) {
                lemmas.forgotten(literals(clause));
            }
        }

        private static int[] literals(IConstr clause) {
            int[] literals = new int[clause.size()];
            Arrays.setAll(literals, index -> LiteralsUtils.toDimacs(clause.get(index)));
            return literals;
        }
    }

    public void report(Lemmas listener) {
        lemmas = listener;
    }

    private void reportWork() {
        long done = work;
        work = 0;
        meter.accept(done * tuning.asLong(Tunable.TICKS_PER_PROPAGATION));
    }

    public int variables() {
        return variables;
    }

    /** In all calls so far. */
    long conflicts() {
        return requireNonNull(solver.getStat().get("conflicts")).longValue();
    }

    public int newVariable() {
        solver.newVar(++variables);
        return variables;
    }

    public void add(int... clause) {
        try {
            solver.addClause(new VecInt(clause.clone()));
        } catch (ContradictionException contradiction) {
            contradictory = true;
        }
    }

    /** Throws {@link org.whittle.core.DeadlineException} when time is up. */
    public boolean isSatisfiable(int[] assumptions) {
        return !refutesQuickly(assumptions, Long.MAX_VALUE);
    }

    /** Whether the assumptions are refuted within some conflicts. */
    public boolean refutesQuickly(int[] assumptions, long conflicts) {
        work += variables;
        reportWork();
        stop = null;
        conflictsLeft = conflicts;
        try {
            return contradictory || !solver.isSatisfiable(new VecInt(assumptions.clone()));
        } catch (org.sat4j.specs.TimeoutException undecided) {
            if (stop != null) {
                throw stop;
            } else if (conflictsLeft > 0) {
                throw new IllegalStateException("Sat4j stopped by itself", undecided);
            }
            return false;
        } finally {
            // Each call adds a timer that every later conflict visits; this drops them.
            solver.expireTimeout();
        }
    }

    public BitSet model() {
        BitSet model = new BitSet();
        for (int literal : solver.model()) {
            if (literal > 0) {
                model.set(literal);
            }
        }
        return model;
    }

    /** After a failed call, the assumptions that Sat4j blames. Nothing may rest on that before a call confirms it. */
    private int[] blamed(int[] assumptions) {
        IVecInt explanation = contradictory ? null : solver.unsatExplanation();
        int[] blamed = new int[explanation == null ? 0 : explanation.size()];
        for (int index = 0; explanation != null && index < blamed.length; index++) {
            blamed[index] = explanation.get(index);
        }
        Arrays.sort(blamed);
        return Arrays.stream(assumptions)
                .filter(literal -> Arrays.binarySearch(blamed, literal) >= 0)
                .toArray();
    }

    /** After a failed call, some of its assumptions that cannot all hold. Each smaller set is confirmed by a call. */
    public int[] core(int[] assumptions) {
        int[] core = assumptions;
        while (!contradictory) {
            int[] smaller = blamed(core);
            if (smaller.length == core.length) {
                break;
            } else if (isSatisfiable(smaller)) {
                // That call may have forgotten the clauses from which the core follows.
                isSatisfiable(core);
                break;
            }
            core = smaller;
        }
        if (lemmas != null) {
            lemmas.learnt(Arrays.stream(core).map(literal -> -literal).toArray());
        }
        return core;
    }
}
