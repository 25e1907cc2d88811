package org.whittle.search.internal.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.whittle.core.internal.util.StrongComponents;
import org.whittle.search.Goal;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.TurnOver;

/**
 * Proves the optimum of one part by lazy constraint generation, on Sat4j or CP-SAT.
 *
 * <p>It solves the {@link Relaxation}, which says which values go but not in what order. Every sequence satisfies that, so
 * its optimum is a bound. If the chosen values can be put in a valid order, the bound is met. If not, cuts or ordering
 * constraints are added for the values in the way, and it solves again.
 */
public final class LazyOrdering extends SearchMethod {
    private final Incumbent incumbent;
    private final Part part;
    private final Backend backend;
    private final Refinements refinements;
    private int rounds;

    public LazyOrdering(Incumbent incumbent, Backend backend) {
        super(incumbent.part().tuning);
        this.incumbent = incumbent;
        this.part = incumbent.part();
        this.backend = backend;
        this.refinements = Refinements.initial(part);
    }

    /** The refinements outlast a turn. A relaxation that the end of the turn cuts short is solved again in the next. */
    @Override
    protected void work() {
        while (!incumbent.isClosed() && !meter.isTurnOver()) {
            new Round().run();
            rounds++;
        }
    }

    private final class Round implements Backend.Listener {
        private final Formula formula = new Formula(tuning);
        private final Relaxation relaxation =
                Relaxation.add(part, incumbent.goal(), refinements, formula, meter.deadline());

        /** The last model that was put in order. A solver's answer is mostly the last one that it has reported. */
        private BitSet lastModel = new BitSet();

        private BitSet lastStuck = new BitSet();

        void run() {
            incumbent.invariant().forEach(relaxation::require);
            meter.count(formula.literals() * tuning.asLong(Tunable.TICKS_PER_LITERAL));
            Backend.Answer answer = backend.minimise(formula, relaxation.hint(incumbent.order()), this, meter);
            BitSet model = answer.model();
            if (model == null && answer.proven()) {
                throw new IllegalStateException("the relaxation has no solution, though a sequence exists");
            }
            BitSet stuck = model == null ? new BitSet() : tryToOrder(model);
            if (model == null || !answer.proven()) {
                throw new TurnOver();
            }
            bound(formula.cost(model));
            if (!stuck.isEmpty() && !incumbent.isClosed()) {
                refine(relaxation.chosen(model), stuck);
            }
        }

        @Override
        public void bound(long cost) {
            int values = (int) Math.max(0, Math.min(part.size(), cost));
            credit(incumbent.prove(incumbent.goal() == Goal.SHORTEST ? values : part.size() - values));
        }

        @Override
        public boolean hasEnough() {
            return incumbent.isClosed();
        }

        @Override
        public void model(BitSet model) {
            if (incumbent.wouldTake(relaxation.chosen(model).cardinality())) {
                tryToOrder(model);
            }
        }

        /** Offers the best order found for a model, and returns the chosen values that it leaves out. */
        private BitSet tryToOrder(BitSet model) {
            if (model.equals(lastModel)) {
                return lastStuck;
            }
            BitSet chosen = relaxation.chosen(model);
            OrderConstruction construction = new OrderConstruction(part, chosen);
            int[] positions = new int[part.size()];
            construction.orderBackwards(positions);
            int[] order = construction.order(positions);
            if (order.length < chosen.cardinality() && !refinements.ordered().isEmpty()) {
                int[] other = construction.order(relaxation.positions(model));
                order = other.length >= order.length ? other : order;
            }
            credit(incumbent.offer(construction.completed(order)));
            BitSet stuck = (BitSet) chosen.clone();
            Arrays.stream(order).forEach(stuck::clear);
            lastModel = model;
            lastStuck = stuck;
            return stuck;
        }
    }

    private void refine(BitSet chosen, BitSet stuck) {
        OrderConstruction construction = new OrderConstruction(part, chosen);
        boolean cut = addCycles(refinements.loops(), part.goneNeeds, construction.unfounded());
        cut |= addCycles(refinements.lasts(), part.hereNeeds, construction.orderBackwards(new int[part.size()]));
        if (cut && rounds < tuning.asInt(Tunable.ROUNDS_OF_CUTS)) {
            return;
        }
        BitSet ordered = refinements.ordered();
        int before = ordered.cardinality();
        ordered.or(stuck);
        stuck.stream()
                .forEach(value -> IntStream.concat(
                                Arrays.stream(part.goneNeeds[value]), Arrays.stream(part.hereNeeds[value]))
                        .filter(chosen::get)
                        .forEach(ordered::set));
        // Growing by less would take too many rounds. With every chosen value ordered, a model is a sequence.
        if (ordered.cardinality() <= before * tuning.value(Tunable.GROWTH_OF_ORDERED)) {
            ordered.or(chosen);
        }
        if (ordered.cardinality() == before) {
            throw new IllegalStateException("a fully ordered model is not a sequence");
        }
    }

    private static boolean addCycles(List<int[]> cuts, int[][] needs, BitSet among) {
        return cuts.addAll(StrongComponents.of(needs, among).stream()
                .filter(component -> component.length > 1)
                .toList());
    }
}
