package org.whittle.search.internal.scheduler;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.search.internal.derivation.Derivations;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Tunable;

/** What methods of search work on, which is a part of a model or the whole instance. */
public final class Target {
    public final Derivations derivations;
    final Task task;
    final OverallIncumbent overall;
    final Deadline deadline;
    private final @Nullable OfModel ofModel;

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
    }

    boolean isPart() {
        return ofModel != null;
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

    /**
     * The relaxation assumes that no substitute is ever removed. Its bound is weak when values can replace each other, steps
     * wait for each other, and far more values stay than the survivor sets explain.
     */
    boolean relaxationPromisesLittle() {
        Incumbent incumbent = part();
        Part part = incumbent.part();
        double leastGap = part.circuit.size() < value(Tunable.SMALL_PART_NODES)
                ? 0
                : value(Tunable.LEAST_GAP) * (part.size() - incumbent.bound());
        return averageLength(part.hereNeeds) >= value(Tunable.FEWEST_SUBSTITUTES)
                && averageLength(part.goneNeeds) >= 1
                && incumbent.bound() - incumbent.length() > leastGap;
    }

    private static double averageLength(int[][] lists) {
        return Arrays.stream(lists).mapToInt(list -> list.length).average().orElse(0);
    }
}
