package org.whittle.search.internal.certification;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.Stopwatch;
import org.whittle.core.internal.network.Domains;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;
import org.whittle.search.internal.anytime.Annealing;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.localisation.Localisation;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.scheduler.PartIncumbents;
import org.whittle.search.internal.scheduler.ScheduledMethod;
import org.whittle.search.internal.scheduler.Statistics;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.work.Tuning;
import org.whittle.search.internal.work.Turn;

/**
 * Looks for the proof that a certificate needs, starting from the result of a search. The engines' bounds cannot be
 * checked, so it looks for an inductive invariant of each part that bounds the part by its best order. It localises the model as
 * the search does.
 */
public final class ProofSearch {
    private final Goal goal;
    private final long seed;
    private final SafePrefix start;
    private final Sequence sequence;
    private final OverallIncumbent overall;
    private final Localisation localisation;
    private final Deadline finishing;

    /**
     * Finds the steps that lose nothing, and the frozen values; throws {@link DeadlineException} when time is up. Tests ask it to
     * leave outsiders even where the model of all candidates is small.
     */
    public ProofSearch(Optimum optimum, long seed, boolean leavesOutsiders, Deadline deadline) {
        this.goal = optimum.goal();
        this.seed = seed;
        this.finishing = deadline;
        this.sequence = optimum.sequence();
        this.start =
                SafePrefix.of(sequence.instance(), sequence.rules(), deadline).withoutContraction();
        this.overall = new OverallIncumbent(goal, sequence, optimum.bound(), (best, bound) -> {});
        this.localisation = new Localisation(start, goal, MemoryBudget.HEAP, sequence, leavesOutsiders);
    }

    public List<Step> firstSteps() {
        return start.steps();
    }

    /** The values that no sequence removes after the first steps. */
    public Domains frozen() {
        return start.analysis().frozen();
    }

    public Findings run(Deadline deadline) {
        if (goal == Goal.LONGEST && sequence.eliminated() == start.mostEliminated()) {

            return withoutAModel();
        }
        ModelProof proof;
        try {
            proof = new ModelProof(deadline);
        } catch (DeadlineException | TooLarge unbuilt) {
            return withoutAModel();
        }
        // Only the last model's proof is kept, so time is left for it.
        Deadline refining = deadline.within(deadline.secondsLeft() * Tuning.SHARE_FOR_REFINING.value());
        try {
            while (proof.findsCounterexample(refining)) {
                proof.parts.refine(localisation, refining);
                proof = new ModelProof(refining);
            }
        } catch (DeadlineException | TooLarge unrefined) {
            // The last model still gives a bound.
        }
        return proof.finish(deadline);
    }

    /** The bound that needs no search. For the longest, nothing is tracked, and each variable keeps a value. */
    private Findings withoutAModel() {
        return new Findings(
                sequence,
                start.frozenAnd(goal == Goal.SHORTEST ? start.candidates().all() : new BitSet()),
                List.of());
    }

    /** The proofs for the parts of the next model. */
    private final class ModelProof {
        private final PartIncumbents parts;
        private final List<PartProof> proofs;
        private final List<ScheduledMethod> jobs;
        private final double secondsToBuild;

        ModelProof(Deadline deadline) {
            Stopwatch clock = new Stopwatch();
            Model model = localisation.model(deadline);
            secondsToBuild = clock.seconds();
            parts = new PartIncumbents(model, goal, overall, localisation.suggestion());
            double share = model.outsiders() > 0 ? Tuning.SHARE_FOR_COUNTEREXAMPLE.value() : 1;
            if (model.outsiders() > 0 || parts.length() != goal.measure(overall.best())) {
                parts.open()
                        .forEach(part -> new Annealing(part, seed)
                                .run(Turn.of(share * Annealing.warmUpTicks(part.part()), deadline)));
            }
            proofs = parts.all().stream()
                    .filter(part ->
                            part.length() != (goal == Goal.SHORTEST ? 0 : allButOneOfEachDomain(model, part.part())))
                    .map(part -> new PartProof(model, part, seed))
                    .toList();
            jobs = proofs.stream().map(PartProof::job).toList();
        }

        boolean findsCounterexample(Deadline deadline) {
            if (parts.model.outsiders() > 0) {
                prove(deadline.orWhen(parts::isCounterexample));
            }
            return parts.isCounterexample();
        }

        private void prove(Deadline deadline) {
            ScheduledMethod.takeTurns(jobs, Tuning.PROOF_PATIENCE.value(), deadline, new Statistics());
        }

        /** The writer and the verifier will each build gates like the model's. */
        Findings finish(Deadline deadline) {
            prove(deadline.within(deadline.secondsLeft() - 2 * secondsToBuild));
            parts.assemble();
            if (overall.best() != sequence) {
                Checker.verify(overall.best(), finishing);
            }
            BitSet tracked = new BitSet();
            parts.model
                    .parts()
                    .forEach(part ->
                            IntStream.range(0, part.size()).map(part::candidate).forEach(tracked::set));
            return new Findings(
                    overall.best(),
                    start.frozenAnd(tracked),
                    proofs.stream().map(PartProof::found).toList());
        }
    }

    /** The bound that a certificate gives a part with no derivation. */
    private static int allButOneOfEachDomain(Model model, Part part) {
        Domains domains = model.start().analysis().start();
        Map<Integer, Long> counts = IntStream.range(0, part.size())
                .mapToObj(value -> model.variable(part, value))
                .collect(Collectors.groupingBy(x -> x, Collectors.counting()));
        return part.size()
                - (int) counts.entrySet().stream()
                        .filter(count -> count.getValue() == domains.size(count.getKey()))
                        .count();
    }
}
