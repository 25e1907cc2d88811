package org.whittle.search.internal.scheduler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.MethodStatistics;
import org.whittle.search.SchedulerTest;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Statistics;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

class RoundsTest {
    @Test
    void aMethodBacksOffAfterATurnWithoutGain() {
        Instance instance = SchedulerTest.distances();
        RuleSet rules = RuleSet.parse("cns");
        Deadline never = Deadline.none();
        Task task = new Task(
                instance, rules, List.of(), Goal.LONGEST, Engine.SAT4J, never, Tuning.USUAL, 0, 1, notice -> {});
        Model model = Model.of(SafePrefix.after(instance, rules, List.of(), Tuning.USUAL, never), Goal.LONGEST, never);
        Incumbent part = new Incumbent(model.parts().get(0), Goal.LONGEST, (length, bound) -> {});
        OverallIncumbent overall = new OverallIncumbent(
                Goal.LONGEST, Elimination.of(instance, rules).run(), instance.valueCount(), (best, bound) -> {});
        List<Schedule> schedules = List.of(
                new Schedule(new Target(task, overall, never, new Target.OfModel(model, part, null, 1, false))));

        List<MethodStatistics> turns = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            Statistics statistics = new Statistics("");
            new Rounds(Phase.OPENING, schedules, statistics).once(1, never);
            turns.addAll(statistics.list());
        }
        assertFalse(part.isClosed());
        assertEquals(0, turns.get(0).lengthGain());
        assertEquals(
                Tuning.USUAL.value(Tunable.BACK_OFF),
                (double) turns.get(1).work() / turns.get(0).work(),
                0.1);
    }
}
