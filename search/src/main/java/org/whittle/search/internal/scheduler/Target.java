package org.whittle.search.internal.scheduler;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.search.internal.invariant.Derivations;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Tunable;

/** What methods of search work on, which is a part of a model or the whole instance, with the state of each method there. */
public final class Target {
    public final Derivations derivations;
    final Task task;
    final OverallIncumbent overall;
    final Deadline deadline;
    private final @Nullable OfModel ofModel;
    private final Map<Method, ScheduledMethod> methods = new IdentityHashMap<>();
    private final @Nullable Lead lead;

    /**
     * What only a part has.
     *
     * @param partsAtOnce how many parts share the memory
     * @param certified whether the part needs a derivation, even if it is closed
     */
    record OfModel(Model model, Incumbent part, Supplier<Backend> backend, int partsAtOnce, boolean certified) {}

    /** The whole instance, if there is no part. The deadline is for setting methods up. */
    Target(Task task, OverallIncumbent overall, Deadline deadline, @Nullable OfModel ofModel) {
        this.task = task;
        this.overall = overall;
        this.deadline = deadline;
        this.ofModel = ofModel;
        this.derivations = new Derivations(task.tuning());
        this.lead = ofModel == null ? null : new Lead(task, ofModel.model(), ofModel.part());
        Method.TABLE.forEach(method -> methods.put(method, new ScheduledMethod(method, this)));
    }

    public Incumbent part() {
        return requireNonNull(ofModel).part();
    }

    Model model() {
        return requireNonNull(ofModel).model();
    }

    Backend backend() {
        return requireNonNull(ofModel).backend().get();
    }

    long memoBytes() {
        return MemoryBudget.memoBytes(task.tuning()) / requireNonNull(ofModel).partsAtOnce();
    }

    double value(Tunable setting) {
        return task.tuning().value(setting);
    }

    /** Whether no method has anything left to do here. It may be asked from any thread. */
    boolean isDone() {
        if (ofModel == null) {
            return overall.isClosed();
        }
        return ofModel.certified()
                ? derivations.best().isFull()
                : ofModel.part().isClosed();
    }

    ScheduledMethod scheduled(Method method) {
        return requireNonNull(methods.get(method));
    }

    /** The methods of a phase that are not over, with the one that leads first. */
    List<ScheduledMethod> due(Phase phase) {
        return Method.TABLE.stream()
                .filter(method -> method.phases().contains(phase))
                .map(this::scheduled)
                .filter(method -> !method.isOver())
                .sorted(Comparator.comparing(method -> !leads(method)))
                .toList();
    }

    boolean leads(ScheduledMethod method) {
        return lead != null && method.method.phases().contains(Phase.PROOF) && lead.leader(this) == method;
    }
}
