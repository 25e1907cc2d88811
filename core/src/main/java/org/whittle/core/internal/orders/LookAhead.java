package org.whittle.core.internal.orders;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Arc;

/**
 * The order {@code look-ahead}. It tries a few of the possible steps, and takes the one that leaves the most steps possible
 * around it. A step of arc consistency is taken without a trial, since that never changes where a sequence can end.
 */
final class LookAhead implements Picker {
    // Trying every possible step would make a run cubic in their number.
    private static final int TRIALS = 8;

    private final Agenda agenda;
    private final RandomGenerator random;
    private final Picker forced;

    LookAhead(Agenda agenda, RandomGenerator random) {
        this.agenda = agenda;
        this.random = random;
        this.forced = new RoundRobin(agenda.rules().includes(Rule.AC) ? List.of(agenda.finderOf(Rule.AC)) : List.of());
    }

    @Override
    public @Nullable Step next() {
        Step best = forced.next();
        if (best != null) {
            return best;
        }
        Set<Step> tried = new HashSet<>();
        int bestGain = Integer.MIN_VALUE;
        for (int trial = 0; trial < TRIALS; trial++) {
            Step step = agenda.sample(random);
            if (step != null && tried.add(step)) {
                int gain = gain(step);
                if (gain > bestGain) {
                    best = step;
                    bestGain = gain;
                }
            }
        }
        return best;
    }

    private int gain(Step step) {
        int before = possibleAround(step.variable());
        agenda.apply(step);
        try {
            return agenda.domains().isWipedOut() ? Integer.MAX_VALUE : possibleAround(step.variable()) - before;
        } finally {
            agenda.undo();
        }
    }

    private int possibleAround(int x) {
        int count = possibleOn(x);
        for (Arc arc : agenda.domains().instance().network().arcs(x)) {
            count += possibleOn(arc.to);
        }
        return count;
    }

    private int possibleOn(int x) {
        int count = agenda.find(x, Step.NONE) == null ? 0 : 1;
        for (int b = agenda.nextSuspectValue(x, 0); b >= 0; b = agenda.nextSuspectValue(x, b + 1)) {
            count += agenda.find(x, b) == null ? 0 : 1;
        }
        return count;
    }
}
