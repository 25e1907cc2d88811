package org.whittle.search.internal.scheduler;

import java.util.Arrays;
import org.whittle.search.Engine;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Tunable;

/**
 * Says whether the engine or the invariant search leads on a part. The invariant search does while it improves the bound, and
 * while the engine's bounds are weak.
 */
final class Lead {
    private final boolean branches;
    private final boolean hasOutsiders;
    private final Incumbent part;
    private final int firstBound;

    Lead(Task task, Model model, Incumbent part) {
        this.branches = task.engine() == Engine.BNB;
        this.hasOutsiders = model.outsiders() > 0;
        this.part = part;
        this.firstBound = part.bound();
    }

    ScheduledMethod leader(Target on) {
        ScheduledMethod engine = on.scheduled(branches ? Method.BRANCH_AND_BOUND : Method.RELAXATION);
        ScheduledMethod invariants = on.scheduled(Method.INVARIANTS);
        if (engine.isOver() || invariants.isOver()) {
            return engine.isOver() ? invariants : engine;
        }
        boolean promising = invariants.turns() == 0
                ? invariantsStart(on)
                : invariants.lastGain().bound() > 0;
        return promising || isWeak(engine, on) ? invariants : engine;
    }

    /** Most tracked values are there because they are each other's substitutes, which the relaxation cannot see. */
    private boolean invariantsStart(Target on) {
        return !branches
                && on.task.tuning().isOn(Tunable.INVARIANTS_FIRST)
                && (hasOutsiders || relaxationPromisesLittle(part));
    }

    /** Branch and bound proves nothing until it ends, so only the bounds of a relaxation can be called weak. */
    private boolean isWeak(ScheduledMethod engine, Target on) {
        return !branches
                && engine.turns() > 0
                && engine.totalGain().bound()
                        < on.value(Tunable.STRONG_ENGINE_SHARE) * Math.abs(firstBound - part.length());
    }

    /**
     * The relaxation assumes that no substitute is ever removed. Its bound is weak when values can replace each other, steps
     * wait for each other, and far more values stay than the survivor sets explain.
     */
    static boolean relaxationPromisesLittle(Incumbent incumbent) {
        Part part = incumbent.part();
        double leastGap = part.circuit.size() < part.tuning.value(Tunable.SMALL_PART_NODES)
                ? 0
                : part.tuning.value(Tunable.LEAST_GAP) * (part.size() - incumbent.bound());
        return averageLength(part.hereNeeds) >= part.tuning.value(Tunable.FEWEST_SUBSTITUTES)
                && averageLength(part.goneNeeds) >= 1
                && incumbent.bound() - incumbent.length() > leastGap;
    }

    private static double averageLength(int[][] lists) {
        return Arrays.stream(lists).mapToInt(list -> list.length).average().orElse(0);
    }
}
