package org.whittle.search.internal.anytime;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.orders.Pickers;
import org.whittle.core.internal.util.UnionFind;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tunable;

/**
 * Finds good sequences by large-neighbourhood search on the rules themselves, for an instance whose model is too large. It
 * proves nothing.
 *
 * <p>A round replays the current sequence without some of its steps in one region of the constraint graph, skips the steps
 * that no longer hold, and finishes in random order.
 */
public final class LargeNeighbourhoodSearch extends SearchMethod {
    private final Task task;
    private final OverallIncumbent overall;
    private final SplittableRandom random;
    private Sequence current;
    private long rounds;

    public LargeNeighbourhoodSearch(Task task, OverallIncumbent overall) {
        super(task.tuning());
        this.task = task;
        this.overall = overall;
        this.random = new SplittableRandom(task.seed());
        this.current = overall.best();
    }

    @Override
    protected void work() {
        while (!overall.isClosed() && !meter.isTurnOver()) {
            Sequence next = rounds++ % tuning.asInt(Tunable.ROUNDS_PER_RESTART) == 0
                    ? crossWithRestart(current, meter.deadline())
                    : rebuild(current, meter.deadline());
            meter.count(task.ticksPerRun());
            // An equally good sequence is taken too, so that the search moves along a plateau.
            current = task.goal()
                            .prefers(task.goal().measure(current), task.goal().measure(next))
                    ? current
                    : next;
            credit(overall.offer(current));
        }
    }

    /** Steps in unconnected parts of the graph commute, so each part can take the better of its two sequences. */
    private Sequence crossWithRestart(Sequence sequence, Deadline deadline) {
        Instance instance = task.instance();
        Agenda fresh = task.agenda(deadline);
        Pickers.start(StandardOrder.RANDOM, fresh, random).converge(fresh);
        UnionFind parts = new UnionFind(instance.variableCount());
        IntStream.range(0, instance.variableCount())
                .forEach(x -> Arrays.stream(instance.neighbours(x)).forEach(y -> parts.join(x, y)));
        int[] gains = new int[instance.variableCount()];
        fresh.steps().forEach(step -> gains[parts.find(step.variable())]++);
        sequence.steps().forEach(step -> gains[parts.find(step.variable())]--);
        Predicate<Step> freshIsBetter = step -> task.goal().prefers(gains[parts.find(step.variable())], 0);
        return replay(
                Stream.concat(
                                fresh.steps().stream().filter(freshIsBetter),
                                sequence.steps().stream().filter(freshIsBetter.negate()))
                        .toList(),
                deadline);
    }

    private Sequence rebuild(Sequence sequence, Deadline deadline) {
        BitSet region = region(sequence.steps()
                .get(random.nextInt(task.given().size(), sequence.steps().size()))
                .variable());
        double dropped = random.nextDouble();
        return replay(
                sequence.steps().stream()
                        .filter(step -> !region.get(step.variable()) || random.nextDouble() > dropped)
                        .toList(),
                deadline);
    }

    /** The given steps are taken first, so where the list repeats them they are skipped. */
    private Sequence replay(List<Step> steps, Deadline deadline) {
        Agenda agenda = task.agenda(deadline);
        for (Step earlier : steps) {
            Step step = agenda.find(earlier.variable(), earlier.value());
            if (step != null) {
                agenda.apply(step);
            }
        }
        Pickers.start(StandardOrder.RANDOM, agenda, random).converge(agenda);
        return agenda.sequence(true);
    }

    private BitSet region(int centre) {
        BitSet region = new BitSet();
        for (int x = centre, steps = 1 << random.nextInt(tuning.asInt(Tunable.REGION_DOUBLINGS)); steps > 0; steps--) {
            region.set(x);
            int[] neighbours = task.instance().neighbours(x);
            x = neighbours.length == 0 ? x : neighbours[random.nextInt(neighbours.length)];
        }
        return region;
    }
}
