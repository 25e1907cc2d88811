package org.whittle.search.internal.localisation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Rule;
import org.whittle.core.Sequence;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.util.Bits;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Replay;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * Chooses the candidates that a model tracks, by localisation with counterexample-guided refinement (Kurshan; Clarke, Grumberg,
 * Jha, Lu and Veith, "Counterexample-guided abstraction refinement").
 *
 * <p>A model that leaves outsiders allows every real sequence, cut down to the tracked values. So its optimum plus the
 * outsiders is a bound. A sequence of the model that beats the best real one is a counterexample: it is either replayed, or it
 * shows outsiders that have to be tracked. In the end every candidate is, and the model is exact.
 */
public final class Localisation {
    private final SafePrefix start;
    private final Goal goal;
    private final Tuning tuning;
    private final BitSet tracked = new BitSet();
    private final boolean isCheap;
    private volatile boolean mustLeaveOutsiders;

    private int rounds;

    /** The order of the last real sequence. Following it again spares most of the tests that would fail. */
    private int[] guide;

    private int[] counterexample = {};

    /** It tracks every candidate where that is quicker. */
    public Localisation(SafePrefix start, Goal goal, Sequence first) {
        this.start = start;
        this.goal = goal;
        this.tuning = start.tuning();
        this.guide = start.candidatesOf(first);

        this.isCheap = comparisons(start)
                < Math.max(
                        tuning.value(Tunable.CHEAP_MODEL),
                        tuning.value(Tunable.CHEAP_MODEL_PER_VALUE)
                                * start.candidates().count());
    }

    /** Whether the model of all candidates is out of reach. It may be asked from any thread. */
    public boolean mustLeaveOutsiders() {
        return mustLeaveOutsiders;
    }

    /** The model to search next. Throws {@link TooLarge} or {@link DeadlineException} if there is none. */
    public Model model(Deadline deadline) {
        // A model that may take long leaves time for a smaller one, or for a search without any.
        Deadline forAll =
                isCheap ? deadline : deadline.within(deadline.secondsLeft() * tuning.value(Tunable.SHARE_FOR_MODEL));
        if (goal != Goal.LONGEST) {
            // The shortest has to remove the outsiders that can go, and the model does not know which those are.
            return Model.of(start, goal, forAll);
        } else if (!mustLeaveOutsiders && isTrackingAllQuicker(deadline)) {
            try {
                return Model.of(start, goal, forAll);
            } catch (TooLarge | DeadlineException unbuilt) {
                mustLeaveOutsiders = true;
            }
        }
        return Model.of(start, tracked, goal, deadline);
    }

    private boolean isTrackingAllQuicker(Deadline deadline) {
        double most =
                tuning.value(Tunable.SHARE_TO_TRACK_ALL) * start.candidates().count();
        if (rounds > 0) {
            return tracked.cardinality() >= most || rounds >= tuning.asInt(Tunable.MOST_REFINEMENTS);
        }
        return isCheap || new SurvivorSearch(start, tracked, deadline).unjustified() >= most;
    }

    /**
     * Estimates the size of the model of all candidates: each compares each substitute on each value of a neighbour. The middle
     * candidate of a variable stands for the others.
     */
    private static double comparisons(SafePrefix start) {
        return IntStream.range(0, start.instance().variableCount())
                .mapToDouble(x -> comparisons(start, x))
                .sum();
    }

    private static double comparisons(SafePrefix start, int x) {
        Domains domains = start.analysis().start();
        int[] candidates = Arrays.stream(domains.values(x))
                .filter(b -> start.candidates().number(x, b) >= 0)
                .toArray();
        if (candidates.length == 0) {
            return 0;
        }
        long[] substitutes = start.analysis()
                .substitutes(x, candidates[candidates.length / 2], start.rules().includes(Rule.SS))
                .free();
        return (double) candidates.length
                * (substitutes == null ? domains.size(x) : Bits.count(substitutes))
                * Arrays.stream(start.instance().network().arcs(x))
                        .mapToLong(arc -> domains.size(arc.to))
                        .sum();
    }

    /** Candidates in an order that is likely to suit the next model: the last counterexample, then the last real sequence. */
    public int[] suggestion() {
        return IntStream.concat(Arrays.stream(counterexample), Arrays.stream(guide))
                .distinct()
                .toArray();
    }

    /**
     * Takes a counterexample, as an order of candidates for each part. Either more values are tracked afterwards, or the
     * sequence returned is as long as the counterexample. There is none if the end is seen to be out of reach without a replay.
     */
    public Optional<Sequence> refine(List<int[]> orders, Deadline deadline) {
        rounds++;
        counterexample = orders.stream().flatMapToInt(Arrays::stream).toArray();
        BitSet kept = (BitSet) tracked.clone();
        Arrays.stream(counterexample)
                .flatMap(candidate -> Arrays.stream(start.links().group(candidate)))
                .forEach(kept::clear);
        List<int[]> survivorSets = new SurvivorSearch(start, kept, deadline).disjointSets();
        if (!survivorSets.isEmpty()) {
            track(survivorSets.stream().flatMapToInt(Arrays::stream));
            return Optional.empty();
        }
        Replay replay = new Replay(start, orders, outsiders(), deadline);
        if (replay.failedSteps().length > 0) {
            FailedSteps failures = new FailedSteps(start, tracked, replay, deadline);
            track(Arrays.stream(replay.failedSteps()).flatMap(step -> failures.reliedOnBy(step).stream()));
        } else if (replay.stuckOutsiders().length > 0) {
            track(Arrays.stream(replay.stuckOutsiders()));
        }
        Sequence sequence = replay.completed();
        guide = start.candidatesOf(sequence);
        return Optional.of(sequence);
    }

    private int[] outsiders() {
        return IntStream.concat(Arrays.stream(guide), start.candidates().all().stream())
                .filter(candidate -> !tracked.get(candidate))
                .distinct()
                .toArray();
    }

    private void track(IntStream candidates) {
        int before = tracked.cardinality();
        candidates
                .flatMap(candidate -> Arrays.stream(start.links().group(candidate)))
                .forEach(tracked::set);
        if (tracked.cardinality() == before) {
            throw new IllegalStateException("the model allows steps that the rules do not");
        }
    }
}
