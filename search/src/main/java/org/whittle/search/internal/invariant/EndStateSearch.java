package org.whittle.search.internal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntKey;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.Goal;
import org.whittle.search.internal.derivation.DerivationLog;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.sat.CoreGuided;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.sat.Lemmas;
import org.whittle.search.internal.sat.Sat4jSolver;
import org.whittle.search.internal.sat.Totalizer;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.WorkMeter;

/**
 * Bounds a part by the best convergent state that an invariant allows. Every sequence ends in such a state, so that is a
 * bound on them all.
 *
 * <p>It is a {@link CoreGuided} search over one Boolean for each value. A model that would beat the incumbent is handed to
 * the listener, which either reaches it or excludes it by a new clause.
 */
final class EndStateSearch implements CoreGuided.Client {

    private final Incumbent incumbent;
    private final Part part;
    private final boolean shortest;
    private final DerivationLog log;
    private final Listener listener;
    private final WorkMeter meter;
    /** For each value, the equivalent value that stands for it in the solver. */
    private final int[] representatives;

    private final List<int[]> known = new ArrayList<>();
    private final Set<IntKey> given = new HashSet<>();
    private Sat4jSolver solver;
    private final EquivalentValues equivalents;
    private @Nullable CoreGuided search;
    private int cores;
    private long paid;
    private long wasted;

    /** Hears what the search finds. */
    interface Listener {
        /** Offers the incumbent an order that reaches a state, or excludes the state by a new clause. */
        boolean reaches(BitSet gone);

        void bound(int length);
    }

    EndStateSearch(
            Incumbent incumbent,
            List<int[]> invariant,
            Samples samples,
            DerivationLog log,
            Listener listener,
            WorkMeter meter) {
        this.incumbent = incumbent;
        this.part = incumbent.part();
        this.shortest = incumbent.goal() == Goal.SHORTEST;
        this.log = log;
        this.listener = listener;
        this.meter = meter;
        this.representatives = IntStream.range(0, part.size()).toArray();
        this.solver = newSolver();
        List<int[]> convergent = ConvergenceClauses.evident(part);
        invariant.forEach(this::require);
        convergent.forEach(this::requireConvergent);
        equivalents =
                new EquivalentValues(part.size(), Stream.concat(invariant.stream(), convergent.stream()), samples);
    }

    private Sat4jSolver newSolver() {
        Formula formula = new Formula(part.tuning);
        IntStream.range(0, part.size()).forEach(value -> formula.newVariable());
        Sat4jSolver fresh = new Sat4jSolver(formula, meter::spend);
        if (log != DerivationLog.NONE) {
            fresh.report(new Lemmas() {
                @Override
                public void learnt(int[] clause) {
                    log.lemma(fromSolver(clause));
                }

                @Override
                public void forgotten(int[] clause) {
                    log.forget(fromSolver(clause));
                }
            });
        }
        return fresh;
    }

    /** The solver's first Boolean is its constant. */
    private static int[] toSolver(int... literals) {
        return Arrays.stream(literals)
                .map(literal -> literal + Integer.signum(literal))
                .toArray();
    }

    private static int[] fromSolver(int[] literals) {
        return Arrays.stream(literals)
                .map(literal -> literal - Integer.signum(literal))
                .toArray();
    }

    /** From here on, a new solver knows only the first of each group of equivalent values. */
    private CoreGuided startCounting(CoreGuided.Care care) {
        Map<Integer, Long> costs = new LinkedHashMap<>();
        int[] merged = new int[part.size()];
        for (IntList together : equivalents.joined(this::cannotStayWithout)) {
            Arrays.stream(together.toArray()).forEach(value -> merged[value] = together.get(0));
            int[] costly = Arrays.stream(together.toArray())
                    .map(shortest ? ClauseSet::gone : ClauseSet::here)
                    .toArray();
            costs.put(toSolver(costly[0])[0], (long) costly.length);
            Arrays.stream(costly).skip(1).forEach(other -> log.move(costly[0], other));
        }
        System.arraycopy(merged, 0, representatives, 0, merged.length);
        solver = newSolver();
        given.clear();
        known.forEach(this::give);
        return new CoreGuided(solver, costs, this, care);
    }

    /** Strengthens the clauses, a few times at most, until they rule out an end with one value here and another gone. */
    private boolean cannotStayWithout(int value, int other) {
        long before = meter.spent();
        boolean proven = false;
        try {
            proven = meter.succeedsWithin(
                    part.tuning.asLong(Tunable.MOST_WASTED_ON_EQUIVALENCES) - wasted,
                    () -> rulesOutParting(value, other));
            return proven;
        } finally {
            wasted += proven ? 0 : meter.spent() - before;
        }
    }

    private boolean rulesOutParting(int value, int other) {
        int[] parted = toSolver(ClauseSet.here(value), ClauseSet.gone(other));
        for (int attempt = 0; attempt < part.tuning.asInt(Tunable.EQUIVALENCE_ATTEMPTS); attempt++) {
            if (!solver.isSatisfiable(parted)) {
                solver.add(ClauseSet.negated(solver.core(parted)));
                return true;
            } else if (isReached(gone(solver.model()))) {
                return false;
            }
        }
        return false;
    }

    private BitSet gone(BitSet model) {
        BitSet gone = new BitSet();
        IntStream.range(0, part.size())
                .filter(value -> !model.get(representatives[value] + 2))
                .forEach(gone::set);
        return gone;
    }

    /** Returns whether the state is reachable and convergent. If not, adds a clause that excludes it. */
    private boolean isReached(BitSet gone) {
        List<int[]> violated = ConvergenceClauses.brokenBy(part, gone);
        violated.forEach(this::requireConvergent);
        return violated.isEmpty() && listener.reaches(gone);
    }

    void require(int[] clause) {
        if (search == null) {
            known.add(clause);
        }
        give(clause);
    }

    private void give(int[] clause) {
        int[] merged = Formula.simplified(toSolver(Arrays.stream(clause)
                .map(literal -> Integer.signum(literal) * ClauseSet.here(representatives[ClauseSet.value(literal)]))
                .toArray()));
        if (merged[0] != Formula.TRUE && given.add(new IntKey(merged))) {
            solver.add(merged);
            if (merged.length < clause.length) {
                log.lemma(fromSolver(merged));
            }
        }
    }

    private void requireConvergent(int[] clause) {
        log.convergenceClause(clause);
        require(clause);
    }

    /** Returns once no state can beat the incumbent. After an exception it can be called again. */
    void run(CoreGuided.Care care) {
        search = search == null ? startCounting(care) : search;
        search.run();
    }

    boolean isCounting() {
        return search != null;
    }

    @Override
    public long target() {
        return shortest ? incumbent.length() : part.size() - incumbent.length();
    }

    @Override
    public void model(BitSet model, boolean cheapest) {
        BitSet gone = gone(model);
        if (incumbent.wouldTake(gone.cardinality())) {
            if (shortest) {
                isReached(gone);
            } else {
                listener.reaches(gone);
            }
        } else if (cheapest && paid < target()) {
            throw new IllegalStateException("a model with no costly literal costs more than the bound");
        }
    }

    @Override
    public CoreGuided.Counter core(int[] literals, long cost, long bound) {
        log.core((int) cost, fromSolver(literals));
        paid = bound;
        listener.bound((int) (shortest ? bound : part.size() - bound));
        int number = ++cores;
        Totalizer totalizer = new Totalizer(solver, literals);
        int[] counted = {1};
        return count -> {
            int output = totalizer.atLeast(count);
            if (count > counted[0]) {
                counted[0] = count;
                log.count(number, solver.variables() - 1);
            }
            return output;
        };
    }
}
