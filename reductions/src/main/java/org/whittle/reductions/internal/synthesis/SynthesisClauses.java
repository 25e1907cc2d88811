package org.whittle.reductions.internal.synthesis;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.proof.FormulaEncoding;
import org.whittle.search.internal.sat.Formula;

/**
 * States, as clauses over the unknown pairs of a sketch, what its claim demands on one formula under one rule set. Every
 * right gadget satisfies each of these clauses, so if they cannot all hold, the sketch has no solution.
 */
final class SynthesisClauses {
    private final GateBuilder logic;
    private final RuleSet rules;
    private final Clauses formula;
    private final FormulaEncoding encoding;
    private final OpenInstance instance;
    private final boolean consistent;

    /** For each state met so far, a literal that is forced true if the steps seen so far lead there. */
    private final Map<BitSet, Integer> reached = new HashMap<>(Map.of(new BitSet(), Formula.TRUE));

    private final Set<BitSet> judged = new HashSet<>();

    SynthesisClauses(
            GateBuilder logic, GadgetSpecification sketch, Clauses formula, RuleSet rules, boolean consistent) {
        this.consistent = consistent;
        this.logic = logic;
        this.rules = rules;
        this.formula = formula;
        this.encoding = new FormulaEncoding(sketch, formula);
        this.instance = new OpenInstance(logic, sketch, formula);
    }

    /** No state along these steps may be both reachable and past the claim, or reachable, stuck and short of it. */
    void forbidFaultsAlong(List<Step> steps) {
        BitSet gone = new BitSet();
        for (int taken = 0; ; taken++) {
            BitSet now = gone;
            OpenState state = new OpenState(logic, instance, rules, id -> now.get(id) ? Formula.FALSE : Formula.TRUE);
            int here = requireNonNull(reached.get(now));
            if (state.isWipedOut() == Formula.TRUE || isPastTheClaim(now)) {
                logic.require(-here);
                return;
            } else if (judged.add(now) && !encoding.mayEndIn(now)) {
                logic.require(-here, state.hasStep());
            }
            if (taken == steps.size()) {
                return;
            }
            Step step = steps.get(taken);
            gone = (BitSet) now.clone();
            gone.set(instance.id(step.variable(), step.value()));
            logic.require(
                    -here,
                    -state.canGo(step.variable(), step.value()),
                    reached.computeIfAbsent(gone, next -> logic.solver.newVariable()));
        }
    }

    /** A variable that is true stays so, and a sequence only grows. */
    private boolean isPastTheClaim(BitSet gone) {
        List<Integer> sofar = encoding.assignment(gone);
        return formula.assignments()
                .filter(end -> sofar.stream().allMatch(literal -> literal < 0 || end.contains(literal)))
                .allMatch(end -> encoding.claimed(end) < gone.cardinality());
    }

    /** Some convergent sequence of the claimed length must stand for the assignment. */
    void requireSequence(List<Integer> assignment) {
        long length = encoding.claimed(assignment);
        if (length < 0 || length > instance.valueCount() - instance.variableCount()) {
            logic.require();
            return;
        }
        int[] present = IntStream.generate(() -> Formula.TRUE)
                .limit(instance.valueCount())
                .toArray();
        for (int step = 0; step < length; step++) {
            present = afterOneStep(present);
        }
        int[] last = present;
        OpenState end = new OpenState(logic, instance, rules, id -> last[id]);
        logic.require(-end.hasStep());
        logic.require(-end.isWipedOut());
        assignment.forEach(
                literal -> logic.require(-Integer.signum(literal) * last[encoding.witness(Math.abs(literal))]));
    }

    private int[] afterOneStep(int[] present) {
        OpenState state = new OpenState(logic, instance, rules, id -> present[id]);
        int[] after = present.clone();
        int earlier = Formula.FALSE;
        for (int x = 0; x < instance.variableCount(); x++) {
            // From an arc-consistent start, no end lacks a value of a frozen variable (lemma 6).
            int movable = consistent && instance.isFrozen(x) ? 0 : instance.size(x);
            for (int b = 0; b < movable; b++) {
                int goes = logic.both(state.canGo(x, b), logic.solver::newVariable);
                logic.require(-goes, -earlier);
                earlier = logic.or(earlier, goes);
                after[instance.id(x, b)] = logic.and(state.present(x, b), -goes);
            }
        }
        logic.require(earlier);
        return after;
    }
}
