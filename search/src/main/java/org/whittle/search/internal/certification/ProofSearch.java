package org.whittle.search.internal.certification;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Domains;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.scheduler.ModelSearch;
import org.whittle.search.internal.scheduler.Target;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.Statistics;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * Looks for the proof that a certificate needs, starting from the result of a search. The engines' bounds cannot be checked, so
 * it runs a {@link ModelSearch} in which an inductive invariant has to bound each part by its best order.
 */
public final class ProofSearch {
    private final Task task;
    private final SafePrefix start;
    private final Sequence sequence;
    private final OverallIncumbent overall;
    private final Statistics statistics;

    /** Finds the steps that lose nothing, and the frozen values; throws {@link DeadlineException} when time is up. */
    public ProofSearch(Optimum optimum, long seed, Tuning given, Statistics statistics, Deadline deadline) {
        // The states of a certificate are those of the rules, step by step.
        Tuning tuning = given.with(Tunable.CONTRACT_LINKS, 0).with(Tunable.CONTRACT_EQUAL_PRECONDITIONS, 0);
        this.sequence = optimum.sequence();
        this.statistics = statistics;
        this.task = new Task(
                sequence.instance(),
                sequence.rules(),
                List.of(),
                optimum.goal(),
                Engine.SAT4J,
                deadline,
                tuning,
                seed,
                1,
                notice -> {});
        this.start = statistics.timed(
                "frozen values",
                () -> SafePrefix.after(task.instance(), task.rules(), List.of(), tuning, deadline),
                prefix -> Gain.NONE);
        this.overall = new OverallIncumbent(task.goal(), sequence, optimum.bound(), (best, bound) -> {});
    }

    public List<Step> firstSteps() {
        return start.steps();
    }

    /** The values that no sequence removes after the first steps. */
    public Domains frozen() {
        return start.analysis().frozen();
    }

    public Findings run(Deadline deadline) {
        if (task.goal() == Goal.LONGEST && sequence.eliminated() == start.mostEliminated()) {
            return withoutAModel();
        }
        ModelSearch search = new ModelSearch(task, start, overall, true, statistics);
        // Only the last model's proof is kept, so time is left for it.
        Deadline refining =
                deadline.within(deadline.secondsLeft() * task.tuning().value(Tunable.SHARE_FOR_REFINING));
        boolean cutShort;
        try {
            search.run(refining);
            cutShort = refining.passed();
        } catch (DeadlineException | TooLarge unrefined) {
            cutShort = true;
        }
        ModelSearch.Searched model = search.last().orElse(null);
        if (model == null) {
            return withoutAModel();
        } else if (cutShort) {
            // The writer and the verifier will each build gates like the model's.
            search.derive(model, deadline.within(deadline.secondsLeft() - 2 * model.secondsToBuild()));
            model.parts().assemble();
        }
        if (overall.best() != sequence) {
            Checker.verify(overall.best(), task.deadline());
        }
        return findings(model);
    }

    /** The bound that needs no search. For the longest, nothing is tracked, and each variable keeps a value. */
    private Findings withoutAModel() {
        return new Findings(
                sequence,
                start.frozenAnd(
                        task.goal() == Goal.SHORTEST ? start.candidates().all() : new BitSet()),
                List.of());
    }

    private Findings findings(ModelSearch.Searched searched) {
        Model model = searched.parts().model;
        BitSet tracked = new BitSet();
        model.parts()
                .forEach(part ->
                        IntStream.range(0, part.size()).map(part::candidate).forEach(tracked::set));
        return new Findings(
                overall.best(),
                start.frozenAnd(tracked),
                searched.schedules().stream()
                        .map(schedule -> bound(model, schedule.target))
                        .toList());
    }

    private static Findings.PartBound bound(Model model, Target target) {
        Part part = target.part().part();
        return new Findings.PartBound(
                IntStream.range(0, part.size())
                        .map(value -> model.variable(part, value))
                        .toArray(),
                IntStream.range(0, part.size())
                        .map(value -> model.index(part, value))
                        .toArray(),
                target.part().invariant(),
                target.derivations.best());
    }
}
