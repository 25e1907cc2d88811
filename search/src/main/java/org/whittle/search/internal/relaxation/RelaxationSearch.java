package org.whittle.search.internal.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.weighting.ClauseWeighting;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tunable;

/**
 * Finds good sequences on one part by {@link ClauseWeighting} on its {@link Relaxation}. It proves nothing. Values that go
 * together share one Boolean there, so a long chain of them is a single move. Each cheaper model is put in order as far as
 * that is possible.
 */
public final class RelaxationSearch extends SearchMethod {
    private static final int STEPS_PER_CLOCK_READING = 16;
    private static final long NONE = Long.MAX_VALUE;

    private final Incumbent incumbent;
    private final Part part;
    private final Relaxation relaxation;
    private final ClauseWeighting search;

    /** The cost of a model that is yet to be ordered. */
    private long cheapest = NONE;

    private int failures;

    /** Throws {@link TooLarge}, or {@link DeadlineException} when time is up. */
    public RelaxationSearch(Incumbent incumbent, long seed, Deadline deadline) {
        super(incumbent.part().tuning);
        this.incumbent = incumbent;
        this.part = incumbent.part();
        Formula formula = new Formula(tuning);
        this.relaxation = Relaxation.add(part, incumbent.goal(), Refinements.initial(part), formula, deadline);
        incumbent.invariant().forEach(relaxation::require);
        BitSet start = new BitSet();
        Arrays.stream(relaxation.hint(incumbent.order()))
                .filter(literal -> literal > 0)
                .forEach(start::set);
        this.search = new ClauseWeighting(formula, start, new SplittableRandom(seed), deadline);
    }

    /** A relaxation whose models cannot be ordered says too little about sequences. */
    @Override
    public boolean isFinished() {
        return failures >= tuning.asInt(Tunable.MOST_UNORDERED_MODELS);
    }

    /** Early models come in quick succession, so one is ordered only after as much work as that takes has found no better. */
    @Override
    protected void work() {
        long patience = part.circuit.size() + part.circuit.edges();
        for (long foundAt = meter.spent(); !incumbent.isClosed() && !isFinished() && !meter.isTurnOver(); ) {
            long before = search.work();
            for (int step = 0; step < STEPS_PER_CLOCK_READING; step++) {
                if (search.step(Math.min(cheapest, incumbentCost()))) {
                    cheapest = search.cost();

                    foundAt = meter.spent();
                }
            }
            meter.count(1 + (search.work() - before) / tuning.asLong(Tunable.GATES_PER_TICK));
            if (cheapest != NONE && meter.spent() - foundAt > patience) {
                order(patience);
            }
        }
        if (cheapest != NONE) {
            order(patience);
        }
    }

    private long incumbentCost() {
        return incumbent.goal() == Goal.SHORTEST ? incumbent.length() : part.size() - incumbent.length();
    }

    private void order(long ticks) {
        OrderConstruction construction = new OrderConstruction(part, relaxation.chosen(search.model()));
        int[] positions = new int[part.size()];
        construction.orderBackwards(positions);
        credit(incumbent.offer(construction.completed(construction.order(positions))));
        meter.count(ticks);
        failures = incumbentCost() > cheapest ? failures + 1 : 0;
        cheapest = NONE;
    }
}
