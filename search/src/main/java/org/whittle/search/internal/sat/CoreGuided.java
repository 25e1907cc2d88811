package org.whittle.search.internal.sat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.search.internal.work.Tunable;

/**
 * Core-guided optimisation (OLL: Morgado, Dodaro and Marques-Silva, "Core-guided MaxSAT with soft cardinality
 * constraints"). Every costly literal is assumed false. A set of those that cannot all be false raises the bound by its
 * least cost, which is from then on charged for its second, third and further true literal. Clauses may be added on the
 * way, since a core stays one.
 */
public final class CoreGuided {

    private final Sat4jSolver solver;
    private final Client client;
    private final Care care;
    private final Map<Integer, Long> costs;
    private final Map<Integer, Sum> sums = new HashMap<>();
    private final List<Core> unrelaxed = new ArrayList<>();
    private long bound;

    /** How hard it tries for small cores, which pays where the later ones are hard to find. */
    public enum Care {
        NONE,
        /** Tries each core without each of its literals. */
        SHRINKING,
        /** Also takes the smallest of several. */
        CHOOSING
    }

    /** Counts true literals in unary. */
    public interface Counter {
        /** A literal that is true whenever at least {@code count} of the inputs are. */
        int atLeast(int count);
    }

    /** What the optimisation is done for. */
    public interface Client {
        /** The bound at which to stop: the cost of the best solution known. */
        long target();

        /** Hears of a model. One that is the cheapest has to lower the target, or be excluded by a new clause. */
        void model(BitSet model, boolean cheapest);

        /** Hears that a core has raised the bound by its cost, and returns a counter of its literals. */
        Counter core(int[] literals, long cost, long bound);
    }

    private record Sum(Counter counter, int size, int count) {}

    private record Core(int[] literals, long cost, Counter counter) {}

    public CoreGuided(Sat4jSolver solver, Map<Integer, Long> costs, Client client, Care care) {
        this.solver = solver;
        this.costs = new LinkedHashMap<>(costs);
        this.client = client;
        this.care = care;
    }

    /** The clauses must have a model. Throws {@link org.whittle.core.DeadlineException} when time is up. */
    public void run() {
        // The heavy literals come first, so that their cores are not split up by light ones.
        long threshold =
                costs.values().stream().max(Long::compare).orElse(0L) / solver.tuning.asInt(Tunable.FIRST_STRATUM);
        while (bound < client.target()) {
            long least = threshold;
            int[] assumptions = costs.entrySet().stream()
                    .filter(cost -> cost.getValue() > least)
                    .mapToInt(cost -> -cost.getKey())
                    .toArray();
            if (!solver.isSatisfiable(assumptions)) {
                pay(Arrays.stream(shrunk(smallestOfSome(assumptions)))
                        .map(literal -> -literal)
                        .toArray());
                continue;
            }
            client.model(solver.model(), unrelaxed.isEmpty() && threshold == 0);
            if (unrelaxed.isEmpty()) {
                threshold /= 2;
            }
            unrelaxed.forEach(this::relax);
            unrelaxed.clear();
        }
    }

    /** Each further core is sought without one literal of the one before, which leads the solver elsewhere. */
    private int[] smallestOfSome(int[] assumptions) {
        int[] smallest = solver.core(assumptions);
        int[] last = smallest;
        int[] rest = assumptions;
        for (int tried = 0;
                care == Care.CHOOSING
                        && tried < solver.tuning.asInt(Tunable.OTHER_CORES)
                        && smallest.length > solver.tuning.asInt(Tunable.SHORT_CORE);
                tried++) {
            int dropped = last[tried % last.length];
            rest = Arrays.stream(rest).filter(literal -> literal != dropped).toArray();
            if (!solver.refutesQuickly(rest, solver.tuning.asInt(Tunable.CONFLICTS_FOR_ANOTHER_CORE))) {
                break;
            }
            last = solver.core(rest);
            smallest = last.length < smallest.length ? last : smallest;
        }
        return smallest;
    }

    private int[] shrunk(int[] core) {
        int[] kept = core;
        for (int index = 0; care != Care.NONE && index < core.length && kept.length > 1; index++) {
            int dropped = core[index];
            int[] others =
                    Arrays.stream(kept).filter(literal -> literal != dropped).toArray();
            if (others.length < kept.length
                    && solver.refutesQuickly(others, solver.tuning.asInt(Tunable.CONFLICTS_TO_SHRINK))) {
                kept = solver.core(others);
            }
        }
        return kept;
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
        bound += least;
        unrelaxed.add(new Core(core, least, client.core(core, least, bound)));
    }

    private void relax(Core core) {
        for (int literal : core.literals()) {
            Sum sum = sums.get(literal);
            if (sum != null) {
                charge(new Sum(sum.counter(), sum.size(), sum.count() + 1), core.cost());
            }
        }
        charge(new Sum(core.counter(), core.literals().length, 2), core.cost());
    }

    private void charge(Sum sum, long cost) {
        if (sum.count() <= sum.size()) {
            int output = sum.counter().atLeast(sum.count());
            costs.merge(output, cost, Long::sum);
            sums.put(output, sum);
        }
    }
}
