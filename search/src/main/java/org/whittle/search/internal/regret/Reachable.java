package org.whittle.search.internal.regret;

import java.util.Arrays;
import org.whittle.core.Sequence;
import org.whittle.search.Goal;

/**
 * What is known of the longest total that can be reached from each point of a sequence. Point k is the state after k steps.
 *
 * <p>A sequence that passes through a point passes through all earlier ones. So the total never rises along the sequence: a
 * bound holds for every later point too, and a sequence found counts for every earlier one.
 */
public final class Reachable {
    private final Goal goal;
    private final Sequence[] best;
    private final int[] found;
    private final int[] bounds;

    /** The bound is one that holds for all sequences. */
    Reachable(Sequence sequence, Goal goal, int bound) {
        int points = sequence.steps().size() + 1;
        this.goal = goal;
        this.best = new Sequence[points];
        this.found = new int[points];
        this.bounds = new int[points];
        Arrays.fill(best, sequence);
        Arrays.fill(found, goal.measure(sequence));
        Arrays.fill(bounds, bound);
        if (sequence.converged()) {
            prove(points - 1, goal.measure(sequence));
        }
    }

    /** Takes note of a sequence through a point, and returns its total. */
    int offer(int point, Sequence sequence) {
        int total = goal.measure(sequence);
        for (int earlier = point; earlier >= 0 && found[earlier] < total; earlier--) {
            found[earlier] = total;
            best[earlier] = sequence;
        }
        return total;
    }

    void prove(int point, int bound) {
        for (int later = point; later < bounds.length && bounds[later] > bound; later++) {
            bounds[later] = bound;
        }
    }

    public int lastPoint() {
        return best.length - 1;
    }

    /** The longest sequence known that passes through a point. */
    public Sequence best(int point) {
        return best[point];
    }

    /** The best sequence of the nearest earlier point that has a longer one than this, or else of the first point. */
    Sequence lastLonger(int point) {
        int earlier = point;
        while (earlier > 0 && found[earlier] == found[point]) {
            earlier--;
        }
        return best[earlier];
    }

    public int found(int point) {
        return found[point];
    }

    public int bound(int point) {
        return bounds[point];
    }

    public boolean isProven(int point) {
        return found[point] == bounds[point];
    }
}
