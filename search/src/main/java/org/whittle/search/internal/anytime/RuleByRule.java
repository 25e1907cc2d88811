package org.whittle.search.internal.anytime;

import java.util.Optional;
import java.util.stream.Stream;
import org.whittle.core.Rule;
import org.whittle.core.internal.loop.ActiveFinder;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.orders.Picker;
import org.whittle.core.internal.orders.RoundRobin;
import org.whittle.core.internal.rules.Worklist;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.SearchMethod;

/**
 * Exhausts one rule after another, weakest first, in passes over all values. The built-in orders return to a weaker rule
 * after every step, and on some scheduling problems that is shorter. No sequence may wipe out.
 */
public final class RuleByRule extends SearchMethod {
    private final Task task;
    private final OverallIncumbent overall;

    public RuleByRule(Task task, OverallIncumbent overall) {
        super(task.tuning());
        this.task = task;
        this.overall = overall;
    }

    @Override
    protected void work() {
        Agenda agenda = task.agenda(meter.deadline());
        credit(overall.offer(Picker.run(agenda, () -> {
            Stream.of(Rule.AC, Rule.NS, Rule.CNS, Rule.SCSS)
                    .filter(task.rules()::includes)
                    .forEach(rule -> exhaust(agenda.finderOf(rule), agenda));
            return new RoundRobin(agenda.activeFinders());
        })));
        meter.count(task.ticksPerRun());
    }

    private static void exhaust(ActiveFinder finder, Agenda agenda) {
        Worklist pending = finder.worklist();
        while (pending.nextVariable(0) >= 0) {
            for (int x = pending.nextVariable(0); x >= 0; x = pending.nextVariable(x + 1)) {
                for (int b = pending.nextSlot(x, 0); b >= 0; b = pending.nextSlot(x, b + 1)) {
                    Optional.ofNullable(finder.test(x, b)).ifPresent(agenda::apply);
                }
            }
        }
    }
}
