package org.whittle.search.internal.weighting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.work.Tunable;

/**
 * Looks for cheap models of a {@link Formula} by local search with clause weights. It proves nothing. It is the row weighting
 * of Gao, Yao, Weise and Li ("An efficient local search heuristic with row weighting for the unicost set covering problem"),
 * for clauses of any sign and for soft clauses.
 *
 * <p>The search tries to keep the assignment cheaper than the best model, so some clauses are false. A step mends one of them,
 * and then makes the flips that save cost, until the assignment is cheap again. Each hard clause that is still false gains
 * weight, so the search cannot stay in one local optimum.
 */
public final class ClauseWeighting {
    private final SimplifiedFormula simplified;
    private final RandomGenerator random;
    private final int flipsCompared;
    private final boolean[] truth;
    private final boolean[] found;
    private final long[] flippedAt;
    private final boolean[] mayMend;
    private final ScoredClauses hard;
    private final ScoredClauses soft;

    /** The variables whose flip would save cost. */
    private final IndexedSet saving;

    /** The cost that the simplified formula leaves out. */
    private final long offset;

    private double weightPerCost = 1;
    private long flips;
    private long looks;

    /** Throws {@link org.whittle.core.DeadlineException} when time is up. The formula must have a model. */
    public ClauseWeighting(Formula formula, BitSet start, RandomGenerator random, Deadline deadline) {
        int size = formula.variables() + 1;
        this.simplified = new SimplifiedFormula(formula, deadline);
        this.random = random;
        this.flipsCompared = formula.tuning.asInt(Tunable.FLIPS_COMPARED);
        truth = new boolean[size];
        start.stream().forEach(variable -> truth[variable] = true);
        truth[Formula.TRUE] = true;
        found = truth.clone();
        flippedAt = new long[size];
        mayMend = new boolean[size];
        Arrays.fill(mayMend, true);
        saving = new IndexedSet(size);
        hard = new ScoredClauses(simplified.hard(), clause -> 1, truth, (variable, score) -> mayMend[variable] = true);
        soft = new ScoredClauses(
                simplified.soft.stream()
                        .map(SimplifiedFormula.SoftClause::literals)
                        .toList(),
                clause -> simplified.soft.get(clause).cost(),
                truth,
                (variable, score) -> {
                    mayMend[variable] = true;
                    saving.set(variable, score > 0);
                });
        offset = formula.cost(model()) - soft.falseWeight();
    }

    /** The visits to clauses and literals so far. */
    public long work() {
        return looks + hard.work() + soft.work();
    }

    public long cost() {
        return offset + soft.falseWeight();
    }

    /** The last one that a step has found. Only the variables that have a cost are sure to be right. */
    public BitSet model() {
        BitSet model = new BitSet();
        IntStream.range(1, found.length).filter(variable -> found[variable]).forEach(model::set);
        return simplified.restored(model);
    }

    /** Takes one step. Returns whether the assignment is then a model that costs less than a limit. */
    public boolean step(long limit) {
        ScoredClauses broken = hard.allHold() ? soft : hard;
        int mended = broken.allHold() ? 0 : bestIn(broken.falseClause(random));
        if (mended > 0) {
            flip(mended);
        }
        while (cost() >= limit && saving.size() > (saving.contains(mended) ? 1 : 0)) {
            int saver = bestSaver(mended);
            weightPerCost = Math.max(0, -(double) hard.score(saver) / soft.score(saver));
            flip(saver);
        }
        hard.raiseFalseWeights();
        looks++;
        boolean isCheaperModel = hard.allHold() && cost() < limit;
        if (isCheaperModel) {
            System.arraycopy(truth, 0, found, 0, truth.length);
        }
        return isCheaperModel;
    }

    /** Configuration checking: a variable does not flip back until its clauses have changed. Ties go to the oldest. */
    private int bestIn(int[] clause) {
        int best = 0;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int literal : clause) {
            int variable = Math.abs(literal);
            double gain = hard.score(variable) + weightPerCost * soft.score(variable);
            if (mayMend[variable] && (gain > bestGain || (gain == bestGain && flippedAt[variable] < flippedAt[best]))) {
                best = variable;
                bestGain = gain;
            }
        }
        looks += clause.length;
        return best > 0 ? best : Math.abs(clause[random.nextInt(clause.length)]);
    }

    /** The flip that breaks the least weight for the cost that it saves, among all or among a run of them. */
    private int bestSaver(int barred) {
        int compared = Math.min(saving.size(), flipsCompared);
        int best = 0;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int look = 0, first = random.nextInt(saving.size()); look < compared; look++) {
            int variable = saving.get((first + look) % saving.size());
            double gain = (double) hard.score(variable) / soft.score(variable);
            if (variable != barred
                    && (gain > bestGain || (gain == bestGain && flippedAt[variable] < flippedAt[best]))) {
                best = variable;
                bestGain = gain;
            }
        }
        looks += compared;
        return best;
    }

    private void flip(int variable) {
        truth[variable] = !truth[variable];
        hard.madeTrue(truth[variable] ? variable : -variable);
        soft.madeTrue(truth[variable] ? variable : -variable);
        mayMend[variable] = false;
        flippedAt[variable] = ++flips;
    }
}
