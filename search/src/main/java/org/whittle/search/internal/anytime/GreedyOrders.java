package org.whittle.search.internal.anytime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.whittle.core.Deadline;
import org.whittle.core.StandardOrder;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tunable;

/** Runs each built-in order once, so that a search that is stopped returns no less than {@code eliminate} could. */
public final class GreedyOrders extends SearchMethod {
    private final Task task;
    private final OverallIncumbent overall;
    private final Deque<StandardOrder> untried = new ArrayDeque<>(List.of(StandardOrder.values()));

    public GreedyOrders(Task task, OverallIncumbent overall) {
        super(task.tuning());
        this.task = task;
        this.overall = overall;
    }

    @Override
    public boolean isFinished() {
        return untried.isEmpty();
    }

    /** An order gets a share of the time that is left, so that a slow one cannot keep the later ones from running. */
    @Override
    protected void work() {
        while (!untried.isEmpty() && !meter.isTurnOver()) {
            Deadline share = meter.deadline()
                    .within(meter.deadline().secondsLeft() * tuning.value(Tunable.SHARE_FOR_A_FALLBACK));
            credit(overall.offer(task.run(untried.remove(), task.seed(), share)));
            meter.count(task.ticksPerRun());
        }
    }
}
