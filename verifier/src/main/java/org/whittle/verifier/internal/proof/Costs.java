package org.whittle.verifier.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.whittle.verifier.internal.formula.Counter;

/**
 * Keeps the lower bound of core-guided counting, as an amount paid so far and a weight for each of some literals. Its
 * invariant is that, in every convergent state, the count is at least that amount plus the weights of the literals that are
 * true.
 */
final class Costs {
    private final Map<Integer, Long> weights = new HashMap<>();
    private final List<Core> cores = new ArrayList<>();
    private long paid;

    private static final class Core {
        final Counter counter;
        final int weight;
        int counted = 1;

        Core(Counter counter, int weight) {
            this.counter = counter;
            this.weight = weight;
        }
    }

    Costs(int[] counted) {
        Arrays.stream(counted).forEach(literal -> weights.put(literal, 1L));
    }

    long paid() {
        return paid;
    }

    /** Gives the weight of a literal to one that implies it, and so is true no more often. */
    void move(int to, int from) {
        Long weight = weights.remove(from);
        weights.merge(to, weight == null ? 0 : weight, Long::sum);
    }

    /** Pays for one of some literals, of which at least one is true; false if they lack the weight. */
    boolean pay(int weight, int[] literals) {
        for (int literal : literals) {
            if (weight < 1 || weights.merge(literal, (long) -weight, Long::sum) < 0) {
                return false;
            }
        }
        paid += weight;
        cores.add(new Core(new Counter(literals), weight));
        return true;
    }

    /** Gives a core's weight to "at least k of its literals", for the next k from 2; false if there is no such core or k. */
    boolean count(int number, IntSupplier fresh, Consumer<int[]> clauses) {
        Core core = number >= 1 && number <= cores.size() ? cores.get(number - 1) : null;
        if (core == null || core.counted == core.counter.size()) {
            return false;
        }
        weights.merge(core.counter.atLeast(++core.counted, fresh, clauses), (long) core.weight, Long::sum);
        return true;
    }
}
