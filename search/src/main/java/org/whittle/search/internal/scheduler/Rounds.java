package org.whittle.search.internal.scheduler;

import java.util.List;
import org.whittle.core.Deadline;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.Statistics;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Turn;

/**
 * The one loop that gives the methods of a phase their turns. Every round doubles the turns, so a method that would finish alone
 * is delayed by a constant factor at most. A method backs off after a turn without gain, unless it {@linkplain Lead leads}.
 */
record Rounds(Phase phase, List<Schedule> schedules, Statistics statistics) {
    /** Until the methods are over, or a round {@code patience} times as long as the first gains nothing. */
    void repeat(double patience, Deadline deadline) {
        for (double factor = 1; !deadline.passed() && !open().isEmpty(); factor *= 2) {
            if (once(factor, deadline).isNone() && factor >= patience) {
                return;
            }
        }
    }

    /** Under a time limit, the targets share the time that is left. */
    Gain once(double factor, Deadline deadline) {
        List<Schedule> open = open();
        Gain gain = Gain.NONE;
        for (int index = 0; index < open.size(); index++) {
            Schedule schedule = open.get(index);
            Deadline share = deadline.within(deadline.secondsLeft() / (open.size() - index));
            for (ScheduledMethod method : schedule.due(phase)) {
                gain = gain.plus(method.run(turn(schedule, method, factor, share), statistics));
            }
        }
        return gain;
    }

    private List<Schedule> open() {
        return schedules.stream()
                .filter(schedule -> !schedule.due(phase).isEmpty())
                .toList();
    }

    /** An engine that leads may finish the relaxation that it is on, which would otherwise be lost. */
    private static Turn turn(Schedule schedule, ScheduledMethod method, double factor, Deadline share) {
        double ticks = factor * method.firstTurn();
        Target target = schedule.target;
        if (schedule.leads(method)) {
            return Turn.of(ticks * target.value(Tunable.LEAD_FACTOR), share)
                    .overrunning(method.method == Method.RELAXATION
                            && target.task.tuning().isOn(Tunable.ENGINE_MAY_OVERRUN));
        }
        boolean backsOff = method.turns() > 0 && method.lastGain().isNone();
        return Turn.of(backsOff ? ticks * target.value(Tunable.BACK_OFF) : ticks, share);
    }
}
