package org.whittle.search.internal.anytime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Elimination;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Step;
import org.whittle.core.internal.orders.Pickers;
import org.whittle.core.internal.rules.Agenda;
import org.whittle.search.internal.Standing;
import org.whittle.search.internal.Task;

/**
 * Large-neighbourhood search that needs no model: replays the best sequence without its steps in one region of the
 * constraint graph, skipping those that no longer hold, and finishes at random.
 */
public final class Reordering {
    // Without a time limit the search has to end by itself.
    private static final int MOST_FRUITLESS_ROUNDS = 200;

    private final Task task;
    private final Standing standing;
    private final SplittableRandom random;

    public Reordering(Task task, Standing standing) {
        this.task = task;
        this.standing = standing;
        this.random = new SplittableRandom(task.seed());
    }

    /** A run of each built-in order, as far as the time allows. */
    public static List<Sequence> standardOrders(Task task, Deadline deadline) {
        List<Sequence> sequences = new ArrayList<>();
        StandardOrder[] orders = StandardOrder.values();
        for (int index = 0; index < orders.length && !deadline.passed(); index++) {
            sequences.add(Elimination.of(task.instance(), task.rules())
                    .order(orders[index])
                    .seed(task.seed())
                    .deadline(deadline.within(deadline.secondsLeft() / 2))
                    .run());
        }
        return sequences;
    }

    public void run(Deadline deadline) {
        standardOrders(task, deadline).forEach(standing::offer);
        boolean unlimited = Double.isInfinite(deadline.secondsLeft());
        Sequence current = standing.best();
        try {
            for (int fruitless = 0;
                    !standing.isClosed() && !(unlimited && fruitless > MOST_FRUITLESS_ROUNDS);
                    fruitless++) {
                deadline.check("searching");
                Sequence next = rebuild(current, deadline);
                int before = task.goal().measure(current);
                int after = task.goal().measure(next);
                fruitless = task.goal().prefers(after, before) ? 0 : fruitless;
                current = task.goal().prefers(before, after) ? current : next;
                standing.offer(current);
            }
        } catch (DeadlineException stopped) {
            // The standing has the best sequence.
        }
    }

    private Sequence rebuild(Sequence sequence, Deadline deadline) {
        BitSet region = region(
                sequence.steps().get(random.nextInt(sequence.steps().size())).variable());
        double dropped = random.nextDouble();
        Agenda agenda = new Agenda(task.instance(), task.rules(), deadline);
        for (Step earlier : sequence.steps()) {
            boolean kept = !region.get(earlier.variable()) || random.nextDouble() > dropped;
            Step step =
                    kept && !agenda.domains().isWipedOut() ? agenda.find(earlier.variable(), earlier.value()) : null;
            if (step != null) {
                agenda.apply(step);
            }
        }
        Pickers.start(StandardOrder.RANDOM, agenda, random).converge(agenda);
        return agenda.sequence(true);
    }

    private BitSet region(int centre) {
        BitSet region = new BitSet();
        for (int x = centre, steps = 1 << random.nextInt(6); steps > 0; steps--) {
            region.set(x);
            int[] neighbours = task.instance().neighbours(x);
            x = neighbours.length == 0 ? x : neighbours[random.nextInt(neighbours.length)];
        }
        return region;
    }
}
