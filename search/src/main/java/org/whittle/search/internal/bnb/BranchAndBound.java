package org.whittle.search.internal.bnb;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tunable;

/**
 * Proves the optimum of one part by depth-first branch and bound. It branches on whether a value goes now or is put to
 * sleep, which is the sleep-set reduction of model checking; {@link Position} says why that loses nothing.
 *
 * <p>As in model counters, what is left at each node is split into independent components. Each is solved by itself, and
 * its result is remembered in the {@link Memo}.
 */
public final class BranchAndBound extends SearchMethod {
    private final Incumbent incumbent;
    private final boolean shortest;
    private final int stepScore;
    private final Position position;
    private final Memo memo;
    private Residual residual;
    private long counted;
    private long numbersHeld;
    private boolean stopped;

    public BranchAndBound(Incumbent incumbent, long memoBytes) {
        super(incumbent.part().tuning);
        this.incumbent = incumbent;
        this.shortest = incumbent.goal() == Goal.SHORTEST;
        this.stepScore = shortest ? -1 : 1;

        this.position = new Position(incumbent.part(), shortest);
        this.residual = new Residual(position, shortest, incumbent.survivorSets());
        this.memo = new Memo(memoBytes);
    }

    /** Each turn starts from the root again, and the memo takes it quickly to where the last one stopped. */
    @Override
    protected void work() {
        if (!incumbent.invariant().isEmpty()) {
            residual = new Residual(position, shortest, incumbent.survivorSets());
        }
        counted = residual.work() / tuning.asLong(Tunable.GATES_PER_TICK);
        stopped = false;
        int[] all = IntStream.range(0, incumbent.part().size()).toArray();
        credit(incumbent.prove(
                stepScore * residual.split(all).stream().mapToInt(this::bound).sum()));
        int floor = stepScore * incumbent.length();
        Outcome outcome = search(all, floor);
        if (stopped) {
            return;
        }
        Outcome.Plan plan = outcome.plan();
        if (plan != null) {
            IntList order = new IntList();
            plan.addTo(order);
            credit(incumbent.offer(order.toArray()));
        }
        credit(incumbent.prove(stepScore * Math.max(floor, outcome.score())));
    }

    /** The best continuation among some values if it scores above the floor; otherwise any outcome not above it. */
    private Outcome search(int[] scope, int floor) {
        long ticks = residual.work() / tuning.asLong(Tunable.GATES_PER_TICK);
        meter.count(ticks - counted);
        counted = ticks;
        stopped |= meter.isTurnOver();
        if (stopped) {
            return Outcome.IMPOSSIBLE;
        }
        if (!shortest && incumbent.wouldTake(position.trail.size())) {
            credit(incumbent.offer(position.trail.toArray()));
        }
        List<Component> components = residual.split(scope);
        // Each level of the recursion holds its components, which the memo's cap does not cover.
        long held = components.stream()
                .mapToLong(component -> component.key().length + 2L * component.values().length)
                .sum();
        numbersHeld += held;
        MemoryBudget.checkBytes(tuning, numbersHeld * Integer.BYTES);
        Outcome outcome = solveAll(components, floor);
        numbersHeld -= held;
        return outcome;
    }

    private Outcome solveAll(List<Component> components, int floor) {
        components.sort(Comparator.comparingInt(component -> component.values().length));
        int[] bounds = components.stream().mapToInt(this::bound).toArray();
        int rest = Arrays.stream(bounds).sum();
        Outcome sum = Outcome.NOTHING;
        for (int index = 0; index < bounds.length; index++) {
            if (sum.score() + rest <= floor) {
                return new Outcome(sum.score() + rest, null);
            }
            rest -= bounds[index];
            sum = sum.plus(solve(components.get(index), floor - sum.score() - rest));
        }
        return sum;
    }

    private int bound(Component component) {
        Outcome known = memo.get(component);

        return known == null ? component.bound() : Math.min(known.score(), component.bound());
    }

    private Outcome solve(Component component, int floor) {
        Outcome known = memo.get(component);
        if (known != null && (known.plan() != null || known.score() <= floor)) {
            return known;
        }
        Outcome outcome;
        if (component.forced().length > 0) {
            outcome = take(component, component.forced(), floor);
        } else if (component.branch() < 0) {
            // Nothing awake can go. If a sleeper can, this is no end, and the ends beyond it have been searched.
            outcome = shortest && component.blocked() ? Outcome.IMPOSSIBLE : Outcome.NOTHING;
        } else {
            outcome = branch(component, floor);
        }
        if (outcome.score() <= floor) {
            // Below the floor a plan need not be the best one, so only the bound is kept; a finite one, to be summed.
            outcome = new Outcome(Math.min(floor, Math.max(outcome.score(), -component.values().length - 1)), null);
        }
        if (!stopped) {
            memo.put(component, outcome);
        }
        return outcome;
    }

    private Outcome branch(Component component, int floor) {
        int value = component.branch();
        Outcome now = take(component, new int[] {value}, floor);
        if (now.score() >= component.bound() && now.score() > floor) {
            return now;
        }
        position.asleep[value] = true;
        Outcome later = search(component.values(), Math.max(floor, now.score()));
        position.asleep[value] = false;
        return later.score() > now.score() ? later : now;
    }

    private Outcome take(Component component, int[] values, int floor) {
        int[][] woken = new int[values.length][];
        for (int index = 0; index < values.length; index++) {
            woken[index] = position.eliminate(values[index]);
        }
        int gain = stepScore * values.length;
        Outcome outcome = search(component.values(), floor - gain).after(values, gain);
        for (int index = values.length - 1; index >= 0; index--) {
            position.undo(woken[index]);
        }
        return outcome;
    }
}
