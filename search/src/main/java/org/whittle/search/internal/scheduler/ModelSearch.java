package org.whittle.search.internal.scheduler;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Stopwatch;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.Engine;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.localisation.Localisation;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.Statistics;
import org.whittle.search.internal.work.Tunable;

/**
 * Searches one model after another. The {@link Localisation} refines a model until no sequence of it beats the best real one.
 * The search for an optimum and the search for a certificate differ only in the phase that proves the parts.
 */
public final class ModelSearch {
    private final Task task;
    private final OverallIncumbent overall;
    private final Statistics statistics;
    private final Localisation localisation;
    private final boolean certifies;
    private @Nullable Backend backend;
    private @Nullable Searched last;

    /**
     * A model that has been searched.
     *
     * @param schedules those of its parts that had something to prove
     */
    public record Searched(PartIncumbents parts, List<Schedule> schedules, double secondsToBuild) {}

    public ModelSearch(
            Task task, SafePrefix start, OverallIncumbent overall, boolean certifies, Statistics statistics) {
        this.task = task;
        this.overall = overall;
        this.statistics = statistics;
        this.localisation = new Localisation(start, task.goal(), overall.best());
        this.certifies = certifies;
    }

    /** Whether the model of all candidates is out of reach. It may be asked from any thread. */
    boolean mustLeaveOutsiders() {
        return localisation.mustLeaveOutsiders();
    }

    /** The last model that could be built. */
    public Optional<Searched> last() {
        return Optional.ofNullable(last);
    }

    /** Throws {@link TooLarge} or {@link DeadlineException} if a model cannot be built or refined. */
    public void run(Deadline deadline) {
        while (true) {
            Searched model = build(deadline);
            last = model;
            PartIncumbents parts = model.parts();
            search(model, deadline);
            if (!parts.isCounterexample()) {
                statistics.timed("assembling", parts::assemble, gain -> gain);
                return;
            }
            statistics.timed("refinement", () -> parts.refine(localisation, deadline), gain -> gain);
            // Only a certificate can use a model that has been left behind.
            last = certifies ? last : null;
        }
    }

    private Searched build(Deadline deadline) {
        deadline.check("building the model");
        Stopwatch clock = new Stopwatch();
        PartIncumbents parts = statistics.timed(
                "model",
                () -> new PartIncumbents(localisation.model(deadline), task.goal(), overall, localisation.suggestion()),
                PartIncumbents::announce);
        List<Incumbent> unproven = certifies ? parts.needingDerivations() : parts.open();
        int atOnce = task.hasTimeLimit() ? unproven.size() : 1;
        return new Searched(
                parts,
                unproven.stream()
                        .map(part -> new Target(
                                task,
                                overall,
                                deadline,
                                new Target.OfModel(parts.model, part, () -> backend(deadline), atOnce, certifies)))
                        .map(Schedule::new)
                        .toList(),
                clock.seconds());
    }

    private void search(Searched model, Deadline deadline) {
        PartIncumbents parts = model.parts();
        Deadline untilRefuted = deadline.orWhen(parts::isCounterexample);
        List<Schedule> open = model.schedules().stream()
                .filter(schedule -> !schedule.target.part().isClosed())
                .toList();
        if (parts.model.outsiders() > 0) {
            new Rounds(Phase.COUNTEREXAMPLE, open, statistics)
                    .once(task.tuning().value(Tunable.SHARE_FOR_COUNTEREXAMPLE), deadline);
        }
        // The search before a certificate has left little to find.
        if (!certifies || parts.length() != task.goal().measure(overall.best())) {
            new Rounds(Phase.OPENING, open, statistics).once(1, untilRefuted);
        }
        if (certifies) {
            derive(model, untilRefuted);
        } else {
            prove(open, untilRefuted);
        }
    }

    /** Looks for the derivations of a certificate, or goes on with that. */
    public void derive(Searched model, Deadline deadline) {
        new Rounds(Phase.CERTIFICATE, model.schedules(), statistics)
                .repeat(task.tuning().value(Tunable.PROOF_PATIENCE), deadline);
    }

    private void prove(List<Schedule> open, Deadline deadline) {
        Rounds beside = new Rounds(Phase.BESIDE_PROOF, open, statistics);
        // With a time limit every round visits all parts. Without one, each part is finished in turn, which takes less
        // memory.
        List<List<Schedule>> batches = task.hasTimeLimit()
                ? List.of(open)
                : open.stream().map(List::of).toList();
        Threads.alongside(
                deadline,
                side -> {
                    // The other engines promise the same sequence on every run, and so use one thread.
                    if (task.engine() == Engine.AUTO) {
                        beside.repeat(Double.POSITIVE_INFINITY, side);
                    }
                },
                () -> batches.forEach(batch ->
                        new Rounds(Phase.PROOF, batch, statistics).repeat(Double.POSITIVE_INFINITY, deadline)));
        if (!deadline.passed() && !open.stream().allMatch(schedule -> schedule.target.isDone())) {
            task.notices()
                    .accept(
                            "the exact search would outgrow its memory; local search goes on, and the bound stays loose");
            beside.repeat(task.patience(), deadline);
        }
    }

    private Backend backend(Deadline deadline) {
        if (backend == null) {
            backend = Backends.of(
                    Backends.affordable(task.engine(), task.tuning(), deadline),
                    task.threads(),
                    task.seed(),
                    task.deadline(),
                    task.notices());
        }
        return backend;
    }
}
