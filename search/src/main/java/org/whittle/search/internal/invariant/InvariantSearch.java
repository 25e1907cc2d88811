package org.whittle.search.internal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.search.Goal;
import org.whittle.search.internal.derivation.DerivationLog;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.relaxation.OrderConstruction;
import org.whittle.search.internal.sat.CoreGuided;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tunable;

/**
 * Bounds one part by an inductive invariant. That is a set of clauses which holds at the start, and which no step can make
 * false from a state in which it holds. Every reachable state satisfies it, so its best model is a bound.
 *
 * <p>{@link Houdini} finds the first clauses. {@link EndStateSearch} then looks for the best states that they allow, and
 * {@link CubeBlocking} either reaches such a state or adds a clause that excludes it. When that stalls, Houdini runs again
 * with longer clauses.
 */
public final class InvariantSearch extends SearchMethod {

    private final Incumbent incumbent;
    private final Part part;
    private final Supplier<DerivationLog> logs;
    private final Neighbourhoods near;
    private final int runs;
    private final Samples samples;
    private final SplittableRandom random;

    private final List<int[]> invariant = new ArrayList<>();
    private @Nullable Houdini houdini;
    private @Nullable Stage stage;

    private CoreGuided.Care care = CoreGuided.Care.SHRINKING;
    private int literals = 2;
    private long stageStart;
    private int bound;

    /** Throws {@link TooLarge} if it would not fit. Each time the counting starts afresh, it takes a new log. */
    public InvariantSearch(Model model, Incumbent incumbent, long seed, Supplier<DerivationLog> logs) {
        super(incumbent.part().tuning);
        this.incumbent = incumbent;
        this.part = incumbent.part();
        this.logs = logs;
        StepQueries.requireMemory(part);
        this.near = new Neighbourhoods(model, part);
        this.runs = Math.max(
                tuning.asInt(Tunable.FEWEST_SAMPLES),
                Math.min(
                        Math.min(
                                tuning.asInt(Tunable.MOST_SAMPLES),
                                tuning.asInt(Tunable.SAMPLES_PER_VALUE) * part.size()),
                        tuning.asInt(Tunable.MOST_SAMPLED_STEPS) / part.size()));
        this.samples = new Samples(part.size(), 2 * runs);
        this.random = new SplittableRandom(seed);
        this.bound = incumbent.goal() == Goal.SHORTEST ? 0 : part.size();
    }

    /** Inductive at all times. */
    public List<int[]> invariant() {
        return invariant;
    }

    /** Whether the invariant alone proves the incumbent's order optimal, as a certificate needs. */
    @Override
    public boolean isFinished() {
        return bound == incumbent.length();
    }

    @Override
    protected void work() {
        if (stage != null && stage.isWorthRestarting()) {
            care = CoreGuided.Care.CHOOSING;
            stage = new Stage();
        }
        try {
            while (!isFinished()) {
                (stage == null ? runHoudini() : stage).run();
            }
        } finally {
            incumbent.know(invariant);
        }
    }

    private void gained(Gain gain) {
        credit(gain);
        if (!gain.isNone() && tuning.isOn(Tunable.EXTEND_ON_GAIN)) {
            meter.renew();
        }
    }

    private Stage runHoudini() {
        if (houdini == null) {
            samples.add(incumbent.order());
            samples.drawUpTo(runs, part, random, meter);
            Stream<int[]> survivors = part.survivorSets.stream()
                    .map(set -> Arrays.stream(set).map(ClauseSet::here).toArray());
            houdini = new Houdini(
                    part,
                    near,
                    samples,
                    literals,
                    Stream.concat(invariant.stream(), survivors).toList(),
                    meter);
        }
        List<int[]> inductive = houdini.inductive();
        invariant.clear();
        invariant.addAll(inductive);
        stage = new Stage();
        houdini = null;
        return stage;
    }

    /** Thrown to leave a stage that is getting nowhere. */
    private static final class Stalled extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The counting and blocking that follow one run of Houdini. */
    private final class Stage implements EndStateSearch.Listener {

        private final EndStateSearch ends = new EndStateSearch(incumbent, invariant, samples, logs.get(), this, meter);
        private final CubeBlocking blocking = new CubeBlocking(part, invariant, samples, random, meter);
        private final long patience = Math.max(tuning.asLong(Tunable.STALL_TICKS), meter.spent() - stageStart);
        private final int firstClauses = invariant.size();
        private long lastGain = meter.spent();
        private long lastQuestion = meter.spent();

        /** Cores that were found in haste, or before many clauses were known, are long, and make the later ones hard. */
        boolean isWorthRestarting() {
            return tuning.isOn(Tunable.RESTART_COUNTING)
                    && meter.spent() - lastQuestion > tuning.asLong(Tunable.STUCK_TICKS)
                    && (care != CoreGuided.Care.CHOOSING
                            || invariant.size() > firstClauses * tuning.value(Tunable.GROWTH_TO_RESTART));
        }

        void run() {
            try {
                ends.run(care);
            } catch (Stalled stalled) {

                stage = null;
                literals++;
                stageStart = meter.spent();
            }
        }

        @Override
        public boolean reaches(BitSet gone) {
            if (literals < tuning.asInt(Tunable.MOST_CLAUSE_LITERALS)
                    && ends.isCounting()
                    && meter.spent() - lastGain
                            > patience * Math.pow(tuning.value(Tunable.GROWTH_OF_STALL), literals - 2)) {
                throw new Stalled();
            }
            try {
                int[] order = blocking.reach(gone);
                if (order != null) {
                    int[] whole = new OrderConstruction(part, gone).completed(order);
                    samples.add(whole);
                    if (incumbent.wouldTake(whole.length)) {
                        gained(incumbent.offer(whole));
                        lastGain = meter.spent();
                    }
                }
                return order != null;
            } finally {
                lastQuestion = meter.spent();
                for (int[] clause : blocking.clausesFrom(invariant.size())) {
                    invariant.add(clause);
                    ends.require(clause);
                }
            }
        }

        @Override
        public void bound(int length) {
            lastGain = meter.spent();

            bound = incumbent.goal().prefers(bound, length) ? length : bound;
            gained(incumbent.prove(length));
        }
    }
}
