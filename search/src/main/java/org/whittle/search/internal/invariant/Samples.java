package org.whittle.search.internal.invariant;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.model.IncrementalEvaluator;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.WorkMeter;

/**
 * Valid sequences of a part, most of them random. Their states are known to be reachable, so a clause that fails in one of
 * them cannot be invariant. Asking the samples is far cheaper than asking a solver.
 */
final class Samples {
    private static final int NEVER = Integer.MAX_VALUE;

    /** By value and run, when the value goes. */
    private final int[][] times;

    private int runs;

    Samples(int values, int mostRuns) {
        times = new int[values][mostRuns];
    }

    /** Random runs. In each, every value has a priority, so that some wait long after they could go. */
    void drawUpTo(int count, Part part, RandomGenerator random, WorkMeter meter) {
        IncrementalEvaluator evaluation = new IncrementalEvaluator(part, false);
        int[] first = evaluation.enabled.toArray();
        for (long charged = 0; runs < count; ) {
            meter.spend(part.size() + (evaluation.work() - charged) / part.tuning.asLong(Tunable.GATES_PER_TICK));
            charged = evaluation.work();
            long[] keys = new long[part.size()];
            Arrays.setAll(keys, value -> (long) random.nextInt(Integer.MAX_VALUE) << Integer.SIZE | value);
            PriorityQueue<Long> ready = new PriorityQueue<>();
            Arrays.stream(first).forEach(value -> ready.add(keys[value]));
            IntList order = new IntList();
            for (evaluation.enabled.clear(); !ready.isEmpty(); ) {
                int value = (int) (long) ready.remove();
                if (evaluation.canGo(value)) {
                    evaluation.eliminate(value);
                    order.add(value);
                }
                while (!evaluation.enabled.isEmpty()) {
                    ready.add(keys[evaluation.enabled.pop()]);
                }
            }
            add(order.toArray());
            while (!order.isEmpty()) {
                evaluation.restore(order.pop());
            }
        }
    }

    /** Once there is no more room, the oldest run makes way. */
    void add(int[] order) {
        int run = runs++ % times[0].length;
        for (int[] row : times) {
            row[run] = NEVER;
        }
        for (int time = 0; time < order.length; time++) {
            times[order[time]][run] = time;
        }
    }

    /** The runs in which a value goes; empty if that is so in all, which says little. */
    BitSet endings(int value) {
        BitSet endings = new BitSet();
        int count = Math.min(runs, times[value].length);
        for (int run = 0; run < count; run++) {
            endings.set(run, times[value][run] != NEVER);
        }
        return endings.cardinality() == count ? new BitSet() : endings;
    }

    /** Whether some run has a state in which all the literals hold. */
    boolean reach(int... cube) {
        return state(cube) != null;
    }

    /** The literals of such a state, or null. */
    @Nullable
    IntPredicate state(int... cube) {
        for (int run = Math.min(runs, times[0].length) - 1; run >= 0; run--) {
            int latestGone = -1;
            int earliestHere = NEVER;
            for (int index = 0; index < cube.length && latestGone < earliestHere; index++) {
                int time = times[ClauseSet.value(cube[index])][run];
                if (cube[index] < 0) {
                    latestGone = Math.max(latestGone, time);
                } else {
                    earliestHere = Math.min(earliestHere, time);
                }
            }
            if (latestGone < earliestHere) {
                int column = run;
                int moment = earliestHere;
                return literal -> times[ClauseSet.value(literal)][column] < moment == literal < 0;
            }
        }
        return null;
    }
}
