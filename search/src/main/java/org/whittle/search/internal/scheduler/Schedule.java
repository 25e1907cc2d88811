package org.whittle.search.internal.scheduler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.search.Engine;

/** The state of every method of the {@linkplain Method#TABLE table} on one target. */
public final class Schedule {
    public final Target target;
    private final List<ScheduledMethod> methods = new ArrayList<>();
    private final @Nullable Lead lead;

    Schedule(Target target) {
        this.target = target;
        for (Method method : Method.TABLE) {
            Method rival = method.unlessGaining();
            methods.add(new ScheduledMethod(method, target, rival == null ? null : scheduled(rival)));
        }
        Method engine = target.task.engine() == Engine.BNB ? Method.BRANCH_AND_BOUND : Method.RELAXATION;
        this.lead = target.isPart() ? new Lead(target, scheduled(engine), scheduled(Method.INVARIANTS)) : null;
    }

    private ScheduledMethod scheduled(Method method) {
        return methods.stream().filter(one -> one.method == method).findFirst().orElseThrow();
    }

    /** The methods of a phase that are not over, with the one that leads first. */
    List<ScheduledMethod> due(Phase phase) {
        return methods.stream()
                .filter(one -> one.method.phases().contains(phase) && !one.isOver())
                .sorted(Comparator.comparing(one -> !leads(one)))
                .toList();
    }

    boolean leads(ScheduledMethod one) {
        return lead != null && one.method.phases().contains(Phase.PROOF) && lead.leader() == one;
    }
}
