package org.whittle.search.internal.anytime;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.Goal;
import org.whittle.search.internal.model.Circuit;
import org.whittle.search.internal.model.Evaluator;
import org.whittle.search.internal.model.IncrementalEvaluator;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * Finds good sequences on one part by simulated annealing (Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated
 * annealing"). It proves nothing.
 *
 * <p>A move takes one step out of the sequence, with the later steps that relied on it, and then appends every step that
 * has become possible. So the state is a valid sequence at all times. It is held as the time at which each value goes.
 */
public final class Annealing extends SearchMethod {

    private static final long NEVER = Long.MAX_VALUE;

    private final Incumbent incumbent;
    private final Part part;
    private final boolean shortest;
    private final SplittableRandom random;
    private final IncrementalEvaluator evaluation;
    private final Evaluator evaluator;
    private final int[][] goneUsers;
    private final long[] times;
    private final IntPredicate atomsAtMoment;
    private double hottest = tuning.value(Tunable.HOTTEST);
    private double coldest = tuning.value(Tunable.COLDEST);
    private long moment;
    private long clock;
    private int length;
    private boolean isStuck;

    // The changes of the current move, as values and their earlier times.
    private final IntList changed = new IntList();
    private long[] earlier = new long[16];

    public Annealing(Incumbent incumbent, long seed) {
        super(incumbent.part().tuning);
        this.incumbent = incumbent;
        this.part = incumbent.part();
        this.shortest = incumbent.goal() == Goal.SHORTEST;
        this.random = new SplittableRandom(seed);
        this.evaluation = new IncrementalEvaluator(part, false);
        this.evaluator = part.evaluator();
        this.goneUsers = IntList.inverse(part.goneNeeds, part.size());
        this.times = new long[part.size()];
        this.atomsAtMoment = atom -> (times[Circuit.valueOf(atom)] < moment) != Circuit.isHere(atom);
        Arrays.fill(times, NEVER);
        for (int value : incumbent.order()) {
            set(value, clock++);
        }
    }

    /** The annealing that gives a part its first good order. */
    public static double warmUpTicks(Part part) {
        Tuning tuning = part.tuning;
        return Math.min(
                Math.min(tuning.value(Tunable.MOST_WARM_UP), tuning.value(Tunable.WARM_UP_PER_VALUE) * part.size()),
                tuning.value(Tunable.WARM_UP_PER_EDGE) * (part.circuit.size() + part.circuit.edges()));
    }

    /** Goes from hot to cold in each turn. After a turn that has gained, the next starts from the sequence that it ended on. */
    @Override
    protected void work() {
        if (isStuck) {
            restart();
        }
        int lengthBefore = incumbent.length();
        int best = shortest ? Integer.MAX_VALUE : -1;
        double settledAt = hottest;
        while (!incumbent.isClosed() && !meter.isTurnOver()) {
            double temperature = hottest * Math.pow(coldest / hottest, meter.shareUsed());
            long before = evaluation.work() + evaluator.work();
            int moves = tuning.asInt(Tunable.MOVES_PER_TEMPERATURE);
            for (int move = 0; move < moves; move++) {
                move(random.nextInt(part.size()), temperature);
            }
            meter.count(moves * tuning.asLong(Tunable.TICKS_PER_MOVE)
                    + (evaluation.work() + evaluator.work() - before) / tuning.asLong(Tunable.GATES_PER_TICK));
            // At first the sequence is still the one that the turn started from.
            if (meter.shareUsed() > tuning.value(Tunable.SHARE_TO_HEAT)
                    && incumbent.goal().prefers(length, best)) {
                best = length;
                settledAt = temperature;
            }
        }
        // The useful temperatures depend on how many steps a move changes, so the next run stays near this one's.
        hottest = Math.min(
                tuning.value(Tunable.HOTTEST),
                Math.max(2 * tuning.value(Tunable.COLDEST), tuning.value(Tunable.REHEATING) * settledAt));
        coldest = Math.max(tuning.value(Tunable.COLDEST), settledAt / tuning.value(Tunable.COOLING));
        isStuck = incumbent.length() == lengthBefore;
    }

    /** An early step that many others rely on is hardly ever taken out, so only a new sequence can undo it. */
    private void restart() {
        IntStream.range(0, part.size()).filter(value -> times[value] != NEVER).forEach(value -> set(value, NEVER));
        evaluation.enabled.clear();
        IntStream.range(0, part.size()).forEach(evaluation.enabled::add);
        changed.clear();
        appendEnabled(-1);
    }

    private void move(int value, double temperature) {
        int before = length;
        changed.clear();
        evaluation.enabled.clear();
        if (times[value] != NEVER) {
            takeOut(value);
            // Only convergent sequences count for the shortest, so one step taken out would mostly just be taken again.
            while (shortest && random.nextInt(tuning.asInt(Tunable.STEPS_TAKEN_OUT)) > 0) {
                int[] related = part.hereNeeds[value];
                int other = related.length > 0 && random.nextBoolean()
                        ? related[random.nextInt(related.length)]
                        : random.nextInt(part.size());
                if (times[other] != NEVER) {
                    takeOut(other);
                    evaluation.enabled.add(other);
                }
            }
        } else if (evaluation.canGo(value)) {
            change(value, clock++);
        } else {
            return;
        }
        appendEnabled(value);
        if (shortest && evaluation.canGo(value)) {

            change(value, clock++);
            appendEnabled(value);
        }
        int loss = shortest ? length - before : before - length;
        if (loss > 0 && random.nextDouble() >= Math.exp(-loss / temperature)) {
            for (int index = changed.size() - 1; index >= 0; index--) {
                set(changed.get(index), earlier[index]);
            }
        } else if (incumbent.wouldTake(length)) {
            credit(incumbent.offer(order()));
        }
    }

    /** Taking a step out can only hurt the later steps that needed its value gone. */
    private void takeOut(int value) {
        change(value, NEVER);
        for (int index = changed.size() - 1; index < changed.size(); index++) {
            for (int user : goneUsers[changed.get(index)]) {
                moment = times[user];
                if (moment != NEVER && moment > earlier[index] && !evaluator.holds(user, atomsAtMoment)) {
                    change(user, NEVER);
                    evaluation.enabled.add(user);
                }
            }
        }
    }

    private void appendEnabled(int barred) {
        IntList enabled = evaluation.enabled;
        while (!enabled.isEmpty()) {
            int value = enabled.swapOut(enabled.size() == 1 ? 0 : random.nextInt(enabled.size()));
            if (value != barred && evaluation.canGo(value)) {
                change(value, clock++);
            }
        }
    }

    private void change(int value, long time) {
        meter.count(tuning.asLong(Tunable.TICKS_PER_MOVE));
        if (changed.size() == earlier.length) {
            earlier = Arrays.copyOf(earlier, 2 * earlier.length);
        }
        earlier[changed.size()] = times[value];
        changed.add(value);
        set(value, time);
    }

    private void set(int value, long time) {
        times[value] = time;
        if (time == NEVER) {
            evaluation.restore(value);
            length--;
        } else {
            evaluation.eliminate(value);
            length++;
        }
    }

    private int[] order() {
        long[] sorted = times.clone();
        Arrays.sort(sorted);
        int[] order = new int[length];
        for (int value = 0; value < times.length; value++) {
            if (times[value] != NEVER) {
                order[Arrays.binarySearch(sorted, 0, length, times[value])] = value;
            }
        }
        return order;
    }
}
