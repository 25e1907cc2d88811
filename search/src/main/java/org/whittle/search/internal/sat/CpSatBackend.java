package org.whittle.search.internal.sat;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.WorkMeter;

/**
 * Minimises a formula with OR-Tools CP-SAT. Its workers run in parallel, so two runs may return different models of the
 * same cost.
 */
final class CpSatBackend implements Backend {

    // Objective values come back as doubles.
    private static final long MOST_TOTAL_COST = 1L << 52;
    private static final int CLAUSES_PER_CLOCK_READING = 1024;

    private final int threads;
    private final long seed;
    private final Deadline limit;

    CpSatBackend(int threads, long seed, Deadline limit) {
        this.limit = limit;
        this.threads = threads;
        this.seed = seed;
    }

    static void load() {
        Loader.loadNativeLibraries();
        // The loader can return quietly without having loaded anything.
        new CpModel().validate();
        // A Protocol Buffers of the wrong version may fail only on these.
        new CpSolver().getParameters().setNumWorkers(1);
    }

    @Override
    public Answer minimise(Formula formula, int[] hint, Listener listener, WorkMeter meter) {
        return meter.spendByClock(deadline -> solve(formula, hint, listener, deadline.orWhen(listener::hasEnough)));
    }

    private Answer solve(Formula formula, int[] hint, Listener listener, Deadline deadline) {
        CpModel model = translate(formula, hint, deadline);
        if (deadline.passed()) {
            return new Answer(null, false);
        }
        CpSolver solver = new CpSolver();
        configure(solver.getParameters(), formula);
        // An exception must not cross into native code, so it is held until the solver returns.
        AtomicReference<Throwable> failure = new AtomicReference<>();
        AtomicReference<@Nullable BitSet> latest = new AtomicReference<>();
        AtomicBoolean isAwaited = new AtomicBoolean(true);
        // Bounds come with the models: CpSolver.setBestBoundCallback crashes the JVM in OR-Tools 9.15.
        CpSolverSolutionCallback onModel = new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                try {
                    synchronized (latest) {
                        if (isAwaited.get()) {
                            BitSet found = model(formula, this::solutionIntegerValue);
                            latest.set(found);
                            listener.model(found);
                            listener.bound(rounded(bestObjectiveBound()));
                        }
                    }
                    if (deadline.passed()) {
                        stopSearch();
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.set(thrown);
                    stopSearch();
                }
            }
        };
        Optional<CpSolverStatus> ended =
                Threads.stoppable(deadline, limit, solver::stopSearch, () -> solver.solve(model, onModel));
        synchronized (latest) {
            isAwaited.set(false);
        }
        if (failure.get() != null) {
            throw Threads.unchecked(failure.get());
        } else if (ended.isEmpty()) {
            return new Answer(latest.get(), false);
        }
        CpSolverStatus status = ended.get();
        listener.conflicts(solver.numConflicts());
        return switch (status) {
            case OPTIMAL, FEASIBLE -> {
                listener.bound(rounded(solver.bestObjectiveBound()));
                yield new Answer(model(formula, solver.response()::getSolution), status == CpSolverStatus.OPTIMAL);
            }
            case UNKNOWN -> {
                listener.bound(rounded(solver.bestObjectiveBound()));
                yield new Answer(null, false);
            }
            case INFEASIBLE -> new Answer(null, true);
            default -> throw new IllegalStateException("CP-SAT rejects the model: " + solver.getSolutionInfo());
        };
    }

    private void configure(SatParameters.Builder parameters, Formula formula) {
        // Ctrl-C is the JVM's to handle.
        parameters.setCatchSigintSignal(false).setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE);

        // With nothing to optimise, one worker gives the same model on every run; on a tiny formula, it is the
        // quickest.
        parameters.setNumWorkers(
                formula.costs().size() <= formula.tuning.asInt(Tunable.MOST_COSTS_FOR_ONE_WORKER)
                        ? 1
                        : Math.max(formula.tuning.asInt(Tunable.FEWEST_WORKERS), threads));
    }

    /** Leaves the model unfinished once the deadline has passed. */
    private static CpModel translate(Formula formula, int[] hint, Deadline deadline) {
        CpModel model = new CpModel();
        CpModelProto.Builder proto = model.getBuilder();
        for (int variable = 0; variable < formula.variables(); variable++) {
            proto.addVariablesBuilder().addDomain(0).addDomain(1);
        }
        for (int[] clause : formula.clauses()) {
            if (proto.getConstraintsCount() % CLAUSES_PER_CLOCK_READING == 0 && deadline.passed()) {
                return model;
            }
            BoolArgumentProto.Builder literals = BoolArgumentProto.newBuilder();
            for (int literal : clause) {
                // CP-SAT counts from 0, and writes the negation of i as -i - 1.
                literals.addLiterals(literal > 0 ? literal - 1 : literal);
            }
            proto.addConstraints(
                    com.google.ortools.sat.ConstraintProto.newBuilder().setBoolOr(literals));
        }
        long total = 0;
        Map<Integer, Long> coefficients = new TreeMap<>();
        for (Map.Entry<Integer, Long> cost : formula.costs().entrySet()) {
            total = Math.addExact(total, cost.getValue());
            coefficients.merge(
                    Math.abs(cost.getKey()) - 1, cost.getKey() > 0 ? cost.getValue() : -cost.getValue(), Long::sum);
            if (cost.getKey() < 0) {
                proto.getObjectiveBuilder()
                        .setOffset(proto.getObjectiveBuilder().getOffset() + cost.getValue());
            }
        }
        if (total > MOST_TOTAL_COST) {
            throw new InputException("the weights add up to more than 2^52");
        }
        coefficients.forEach((variable, weight) ->
                proto.getObjectiveBuilder().addVars(variable).addCoeffs(weight));
        Arrays.stream(hint)
                .distinct()
                .forEach(literal -> proto.getSolutionHintBuilder()
                        .addVars(Math.abs(literal) - 1)
                        .addValues(literal > 0 ? 1 : 0));
        return model;
    }

    /** Costs are whole numbers; the allowance keeps rounding noise from raising a bound. */
    private static long rounded(double bound) {
        return (long) Math.ceil(bound - 1e-4);
    }

    private static BitSet model(Formula formula, IntToLongFunction values) {
        BitSet model = new BitSet();
        for (int index = 0; index < formula.variables(); index++) {
            model.set(index + 1, values.applyAsLong(index) != 0);
        }
        return model;
    }
}
