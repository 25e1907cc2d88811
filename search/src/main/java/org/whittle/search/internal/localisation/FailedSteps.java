package org.whittle.search.internal.localisation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.analysis.OptimisticRules;
import org.whittle.core.internal.network.Domains;
import org.whittle.search.internal.model.Replay;
import org.whittle.search.internal.model.SafePrefix;

/** Explains why a step of the model fails in the state at which a replay has got stuck. */
final class FailedSteps {
    private final SafePrefix start;
    private final BitSet tracked;
    private final Deadline deadline;
    private final BitSet here = new BitSet();
    private final int[] outsiders;
    private final int lostOutsiders;
    /** Most tests differ only in their substitutes, and so can share what is known of the moves. */
    private final OptimisticRules withTrackedBlockers;

    private final Domains substitutes;

    FailedSteps(SafePrefix start, BitSet tracked, Replay replay, Deadline deadline) {
        this.start = start;
        this.tracked = (BitSet) tracked.clone();
        this.deadline = deadline;
        int count = start.candidates().count();
        IntStream.range(0, count).filter(replay::isHere).forEach(here::set);
        // Lost substitutes come first. A blocker that is still here is mostly waiting for the failed step itself.
        outsiders = IntStream.concat(IntStream.range(0, count).filter(value -> !here.get(value)), here.stream())
                .filter(value -> !tracked.get(value))
                .toArray();
        lostOutsiders =
                (int) Arrays.stream(outsiders).filter(value -> !here.get(value)).count();
        BitSet blockers = (BitSet) tracked.clone();
        blockers.and(here);
        substitutes = start.analysis().start().copy();
        withTrackedBlockers = new OptimisticRules(
                start.frozenAnd(blockers), substitutes, start.analysis().start(), start.rules());
    }

    /**
     * A minimal set of outsiders that, if tracked, would make the model refuse the step. The step fails with all of them, and
     * bisection finds the last one that is needed, then the one before it, and so on.
     */
    BitSet reliedOnBy(int candidate) {
        BitSet needed = new BitSet();
        for (int enough = outsiders.length; !fails(candidate, needed, 0); needed.set(outsiders[--enough])) {
            for (int tooFew = 0; enough - tooFew > 1; ) {
                int middle = tooFew < lostOutsiders && lostOutsiders < enough ? lostOutsiders : (tooFew + enough) / 2;
                if (fails(candidate, needed, middle)) {
                    enough = middle;
                } else {
                    tooFew = middle;
                }
            }
        }
        return needed;
    }

    /** Tests with the tracked values, the needed ones and the first few outsiders as they really are. */
    private boolean fails(int candidate, BitSet needed, int firstOutsiders) {
        deadline.check("refining the model");
        BitSet real = (BitSet) tracked.clone();
        real.or(needed);
        Arrays.stream(outsiders, 0, firstOutsiders).forEach(real::set);
        BitSet lost = (BitSet) real.clone();
        lost.andNot(here);
        real.and(here);
        lost.stream()
                .forEach(value -> substitutes.remove(
                        start.candidates().variable(value), start.candidates().value(value)));
        OptimisticRules test = firstOutsiders <= lostOutsiders && !needed.intersects(here)
                ? withTrackedBlockers
                : new OptimisticRules(start.frozenAnd(real), substitutes, substitutes, start.rules());
        boolean fails = Arrays.stream(start.links().group(candidate))
                .noneMatch(member -> test.passes(
                        start.candidates().variable(member), start.candidates().value(member)));
        lost.stream()
                .forEach(value -> substitutes.restore(
                        start.candidates().variable(value), start.candidates().value(value)));
        return fails;
    }
}
