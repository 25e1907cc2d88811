package org.whittle.experiments.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.Threads;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.design.Manifest;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.experiments.internal.orders.OwnOrder;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Journal;
import org.whittle.experiments.internal.store.Shard;

/** Does the jobs that a folder lacks, on several threads, storing each result as it comes. */
public final class JobRunner {
    private final ExperimentFolder folder;
    private final int threads;
    private final Deadline interruption;
    private final Consumer<String> notices;
    private BiConsumer<Integer, Integer> progress = (done, total) -> {};

    private record Work(Job job, SharedInstance instance) {}

    /** Once {@code interruption} passes, the jobs under way are dropped, to be done in full next time. */
    public JobRunner(ExperimentFolder folder, int threads, Deadline interruption, Consumer<String> notices) {
        Workers.requireThreadCount(threads);
        this.folder = folder;
        this.threads = threads;
        this.interruption = interruption;
        Set<String> given = ConcurrentHashMap.newKeySet();
        this.notices = notice -> {
            if (given.add(notice)) {
                notices.accept(notice);
            }
        };
    }

    /** The listener hears the jobs done and the jobs to do, from any thread. */
    public JobRunner onProgress(BiConsumer<Integer, Integer> progress) {
        this.progress = progress;
        return this;
    }

    /** Returns the number of jobs done. */
    public int run(Design design, OwnCode own, Shard shard) {
        return folder.claim(design, own.hashes(design), shard, study -> {
            List<Job> jobs = Shard.pending(study, shard.count()).getOrDefault(shard.index(), List.of());
            if (jobs.isEmpty()) {
                return 0;
            }
            own.requireFor(jobs);
            try (Journal journal =
                    folder.newJournal(shard, threads, study.manifest().code())) {
                return new Session(study.manifest(), own, journal, jobs).run();
            }
        });
    }

    private final class Session {
        private final Deadline stop = Threads.orInterrupted(interruption);
        private final AtomicInteger done = new AtomicInteger();

        private final Map<String, Subject> subjects = new HashMap<>();
        private final FileNotices fromFiles = new FileNotices();
        private final JobPerformer performer;
        private final OwnCode own;
        private final Journal journal;
        private final List<Job> jobs;
        private final boolean tabulatesRuns;

        Session(Manifest manifest, OwnCode own, Journal journal, List<Job> jobs) {
            Design design = manifest.design();
            this.tabulatesRuns = manifest.tabulatesRuns();
            this.performer = new JobPerformer(design, own, stop);
            this.own = own;
            this.journal = journal;
            this.jobs = jobs;
            design.subjects().forEach(subject -> subjects.put(subject.name(), subject));
        }

        int run() {
            progress.accept(0, jobs.size());
            if (jobs.stream().anyMatch(job -> job.kind() == Job.Kind.SOLVE)) {
                performer.warmUpSolver(notices);
            }
            Workers.drain(
                    queueOfJobs(), threads, stop, this::attempt, work -> new Work(work.job(), unloaded(work.job())));
            fromFiles.tell(notices);
            return done.get();
        }

        private Queue<Work> queueOfJobs() {
            Queue<Work> queue = new ConcurrentLinkedQueue<>();
            Work last = null;
            for (Job job : jobs) {

                last = new Work(
                        job,
                        last != null && last.job().instance().equals(job.instance()) ? last.instance() : unloaded(job));
                queue.add(last);
            }
            return queue;
        }

        private SharedInstance unloaded(Job job) {
            return new SharedInstance(
                    requireNonNull(subjects.get(job.instance())),
                    tabulatesRuns,
                    stop,
                    notice -> fromFiles.add(job.instance(), notice));
        }

        /** False if the job should be tried again alone. */
        private boolean attempt(Work work, boolean alone) {
            work.instance().requireUnchanged();
            JobResult result = performer.perform(work.job(), work.instance());
            own.orderOf(work.job()).ifPresent(OwnOrder::requireUnchanged);
            if (result.status() == JobStatus.OUT_OF_MEMORY && !alone) {
                return false;
            } else if (!stop.passed()) {
                journal.add(result);
                progress.accept(done.incrementAndGet(), jobs.size());
            }
            return true;
        }
    }
}
