package org.whittle.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Lifting;
import org.whittle.core.Sequence;
import org.whittle.core.internal.network.DirectEncoding;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.solving.Enumeration;
import org.whittle.search.internal.solving.PruningConstraints;

/** Solves instances, as they are or after a sequence of steps. Solutions are value indices of the original instance. */
public final class Solver {
    private Engine engine = Engine.AUTO;
    private boolean conditional;
    private Deadline deadline = Deadline.none();
    private Consumer<String> notices = notice -> {};
    private LongConsumer conflicts = count -> {};

    /** {@code cpsat}, {@code sat4j}, or by default {@code auto}: the first if it loads. Both are deterministic here. */
    public Solver engine(Engine engine) {
        if (engine == Engine.BNB) {
            throw new InputException("bnb searches for sequences, not solutions; use auto, sat4j or cpsat");
        }
        this.engine = engine;
        return this;
    }

    /**
     * Whether to add the pruning constraints of conditional substitutability (Zhang and Freuder) when looking for one
     * solution. They never affect what {@link #solveAll} lists.
     */
    public Solver conditional(boolean conditional) {
        this.conditional = conditional;
        return this;
    }

    /** Solving throws {@link org.whittle.core.DeadlineException} if this passes first, or the thread is interrupted. */
    public Solver deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    public Solver onNotice(Consumer<String> notices) {
        this.notices = notices;
        return this;
    }

    /**
     * The listener hears how many conflicts the engine has met, each time that it has answered. Unlike seconds, they are the
     * same on every run. It hears nothing if there was an empty domain or no constraint, since then no engine is needed.
     */
    public Solver onConflicts(LongConsumer conflicts) {
        this.conflicts = conflicts;
        return this;
    }

    /** Throws {@link InputException} if the instance has an objective or a carried constraint, which solving would drop. */
    public void requireFit(Instance instance) {
        instance.network().requireNothingCarried("solving");
    }

    /** A solution, or empty if there is none. */
    public Optional<int[]> solve(Instance instance) {
        requireFit(instance);
        int[] sizes = IntStream.range(0, instance.variableCount())
                .map(x -> instance.domain(x).size())
                .toArray();
        if (Arrays.stream(sizes).anyMatch(size -> size == 0)) {
            return Optional.empty();
        }
        int[] solution = new int[sizes.length];
        if (instance.constraintCount() == 0) {
            return Optional.of(solution);
        }
        Deadline stop = Threads.orInterrupted(deadline);
        Formula formula = encode(instance, stop);
        Backend.Listener counting = new Backend.Listener() {
            @Override
            public void conflicts(long count) {
                conflicts.accept(count);
            }
        };
        Backend.Answer answer = Backends.of(engine, 1, 0, stop, notices).minimise(formula, counting, stop);
        BitSet model = answer.model();
        if (model == null) {
            if (!answer.proven()) {
                throw new DeadlineException("solving");
            }
            return Optional.empty();
        }
        Arrays.setAll(
                solution,
                x -> model.nextSetBit(shifted(DirectEncoding.literal(instance, x, 0)))
                        - shifted(DirectEncoding.literal(instance, x, 0)));
        if (!instance.isSolution(solution)) {
            throw new IllegalStateException("the back end's model is not a solution");
        }
        return Optional.of(solution);
    }

    /** Solves the reduced instance, and lifts its solution. */
    public Optional<int[]> solve(Sequence sequence) {
        return solve(sequence.reduced()).map(new Lifting(sequence)::one);
    }

    /**
     * Streams every solution of the original, rebuilt from those of the reduced instance, and returns their number. The
     * array is reused between calls. Throws {@link InputException} for rules that do not allow this.
     */
    public long solveAll(Sequence sequence, Consumer<int[]> sink) {
        Lifting.requireAllSolutions(sequence.rules());
        Instance reduced = sequence.reduced();
        // Clause learning refutes far better than backtracking, and lists solutions far worse.
        if (solve(reduced).isEmpty()) {
            return 0;
        }
        Lifting lifting = new Lifting(sequence);
        long[] count = {0};
        return Threads.withDeepStack(deadline, stop -> {
            Consumer<int[]> counting = solution -> {
                if (++count[0] % 1024 == 0) {
                    stop.check("listing solutions");
                }
                sink.accept(solution);
            };
            new Enumeration(reduced, stop, solution -> lifting.all(solution, counting)).run();
            return count[0];
        });
    }

    private Formula encode(Instance instance, Deadline stop) {
        Formula formula = new Formula();
        try {
            Consumer<int[]> clauses = clause -> {
                formula.add(Arrays.stream(clause).map(Solver::shifted).toArray());
                stop.check("encoding");
            };
            int variables = DirectEncoding.encode(instance, clauses);
            if (conditional) {
                PruningConstraints.encode(instance, clauses);
            }
            IntStream.range(0, variables).forEach(variable -> formula.newVariable());
        } catch (TooLarge tooLarge) {
            throw new InputException(
                    "the instance is too large to encode as clauses; 'eliminate -o' writes it for another solver",
                    tooLarge);
        }
        return formula;
    }

    /** A formula keeps its first Boolean for the constant true. */
    private static int shifted(int literal) {
        return literal + Integer.signum(literal);
    }
}
