package org.whittle.experiments.internal.run;

import static org.whittle.experiments.internal.design.DesignSettings.GOALS;
import static org.whittle.experiments.internal.design.DesignSettings.OPTIMUM_ENGINE;
import static org.whittle.experiments.internal.design.DesignSettings.OPTIMUM_TIME_LIMIT;
import static org.whittle.experiments.internal.design.DesignSettings.PASSES;
import static org.whittle.experiments.internal.design.DesignSettings.SEED;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.FirstPass;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Stopwatch;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.design.KnownAnswer;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.experiments.internal.design.SuiteManifest;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.reductions.Reduction;
import org.whittle.search.Goal;
import org.whittle.search.Optimizer;
import org.whittle.search.Optimum;

/** Finds one optimum. It comes from a reduction's theorem where there is one, and the search does the rest. */
final class OptimumJob {
    private final Design design;
    private final Job job;
    private final Goal goal;
    private final Deadline deadline;
    private final Stopwatch clock = new Stopwatch();
    private final Set<String> notices = new ConcurrentSkipListSet<>();

    OptimumJob(Design design, Job job, Deadline interruption) {
        this.design = design;
        this.job = job;
        this.goal = Goal.valueOf(job.kind().name());
        this.deadline = interruption.within(design.get(OPTIMUM_TIME_LIMIT));
    }

    JobResult perform(SharedInstance shared) {
        Instance instance = shared.get().instance();
        KnownAnswer known = design.answer(shared.subject, job.rules())
                .filter(answer -> answer.goal() == goal)
                .or(() -> fromSource(shared.subject, shared.get().reduction())
                        .map(best -> new KnownAnswer(goal, List.of(job.rules()), best.best(), best.bound())))
                .orElse(null);
        if (known != null
                && (known.length() == known.bound() || !design.get(GOALS).contains(goal))) {
            return byTheorem(instance, known.length(), known.bound());
        }
        Optimum found = search(instance);
        if (known == null || found.isOptimal()) {
            return result(
                    found.isOptimal(), JobResult.Counts.of(found.sequence(), found.bound(), clock.seconds()), false);
        }
        int length = goal.prefers(found.best(), known.length()) ? found.best() : known.length();
        return !goal.prefers(known.bound(), found.bound())
                ? byTheorem(instance, length, known.bound())
                : result(length == found.bound(), counts(instance, length, found.bound()), false);
    }

    /** For a caller that needs the steps, where a length would not do. */
    Optimum withSequence(SharedInstance shared) {
        Instance instance = shared.get().instance();
        Optional<Optimum> known = design.answer(shared.subject, job.rules()).isPresent()
                        && shared.subject instanceof Subject.Stored stored
                ? SuiteManifest.optimumOf(stored.file(), goal, instance, design.ruleSet(job.rules()), deadline)
                : fromSource(shared.subject, shared.get().reduction());
        return known.filter(best -> best.best() == best.bound()).orElseGet(() -> search(instance));
    }

    private Optimum search(Instance instance) {
        return Optimizer.of(FirstPass.applyAll(design.get(PASSES), instance, deadline), design.ruleSet(job.rules()))
                .goal(goal)
                .engine(design.get(OPTIMUM_ENGINE))
                .deadline(deadline)
                .seed(design.get(SEED))
                .threads(1)
                .onNotice(notices::add)
                .run();
    }

    /** Solving the source gets half of the time. */
    private Optional<Optimum> fromSource(Subject subject, @Nullable Reduction reduction) {
        if (reduction == null
                || !(subject instanceof Subject.Stored stored)
                || stored.reading().route() == null
                || stored.reading().route().reader().goal() != goal
                || !design.get(PASSES).isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(reduction.optimum(
                    design.ruleSet(job.rules()), deadline.within(deadline.secondsLeft() / 2), deadline, notices::add));
        } catch (InputException | DeadlineException noTheorem) {
            // The theorem says nothing about these rules, the gadget is not proved, or time is up.
            return Optional.empty();
        }
    }

    private JobResult byTheorem(Instance instance, int length, int bound) {
        return result(length == bound, counts(instance, length, bound), true);
    }

    /** No sequence on the instance of a reduction removes a variable or empties a domain. */
    private JobResult.Counts counts(Instance instance, int length, int bound) {
        return new JobResult.Counts(
                instance.variableCount(), instance.valueCount(), length, 0, false, bound, clock.seconds());
    }

    private JobResult result(boolean proven, JobResult.Counts counts, boolean byTheorem) {
        return new JobResult(
                job,
                proven ? JobStatus.OPTIMAL : JobStatus.FEASIBLE,
                counts.seconds(),
                counts,
                String.join("; ", notices),
                byTheorem,
                JobResult.UNCOUNTED);
    }
}
