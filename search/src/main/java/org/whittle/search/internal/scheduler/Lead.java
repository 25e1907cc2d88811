package org.whittle.search.internal.scheduler;

import org.whittle.search.internal.work.Tunable;

/**
 * Says whether the engine or the invariant search leads on a part. The invariant search does while it improves the bound, and
 * while the engine's bounds are weak.
 */
final class Lead {
    private final Target target;
    private final ScheduledMethod engine;
    private final ScheduledMethod invariants;
    private final boolean branches;
    private final int firstBound;

    Lead(Target target, ScheduledMethod engine, ScheduledMethod invariants) {
        this.target = target;
        this.engine = engine;
        this.invariants = invariants;
        this.branches = engine.method == Method.BRANCH_AND_BOUND;
        this.firstBound = target.part().bound();
    }

    ScheduledMethod leader() {
        if (engine.isOver() || invariants.isOver()) {
            return engine.isOver() ? invariants : engine;
        }
        boolean promising = invariants.turns() == 0
                ? invariantsStart()
                : invariants.lastGain().bound() > 0;
        return promising || engineIsWeak() ? invariants : engine;
    }

    /** Most tracked values are there because they are each other's substitutes, which the relaxation cannot see. */
    private boolean invariantsStart() {
        return !branches
                && target.task.tuning().isOn(Tunable.INVARIANTS_FIRST)
                && (target.model().outsiders() > 0 || target.relaxationPromisesLittle());
    }

    /** Branch and bound proves nothing until it ends, so only the bounds of a relaxation can be called weak. */
    private boolean engineIsWeak() {
        return !branches
                && engine.turns() > 0
                && engine.totalGain().bound()
                        < target.value(Tunable.STRONG_ENGINE_SHARE)
                                * Math.abs(firstBound - target.part().length());
    }
}
