package org.whittle.experiments.internal.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Sequence;
import org.whittle.core.internal.util.Names;
import org.whittle.experiments.internal.design.Job;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.search.Goal;

/**
 * What a job gave.
 *
 * @param seconds without reading the instance; for solving after a reduction, with the reduction
 * @param counts of the job's sequence, if it has one
 * @param byTheorem whether an optimum's bound comes from a reduction's theorem, and not from the search
 * @param conflicts those of the solver, if it found an answer; otherwise, and in the folders of earlier releases, {@link
 * #UNCOUNTED}
 */
public record JobResult(
        Job job,
        JobStatus status,
        double seconds,
        @Nullable Counts counts,
        String message,
        boolean byTheorem,
        long conflicts) {
    public static final long UNCOUNTED = -1;

    public JobResult(Job job, JobStatus status, double seconds, @Nullable Counts counts, String message) {
        this(job, status, seconds, counts, message, false, UNCOUNTED);
    }

    /** The part of the seconds that went into finding the sequence. */
    public double secondsReducing() {
        return counts == null ? 0 : counts.seconds();
    }

    /**
     * The size of an instance, and what a sequence took from it.
     *
     * @param bound what a search proved; for other jobs, 0
     * @param seconds the time taken to find the sequence
     */
    public record Counts(
            int variables,
            int values,
            int eliminated,
            int variablesEliminated,
            boolean wipeout,
            int bound,
            double seconds) {
        public static Counts of(Sequence sequence, int bound, double seconds) {
            return new Counts(
                    sequence.instance().variableCount(),
                    sequence.instance().valueCount(),
                    sequence.eliminated(),
                    sequence.variablesEliminated(),
                    sequence.wipesOut(),
                    bound,
                    seconds);
        }

        public int measure(Goal goal) {
            return goal == Goal.MOST_VARIABLES ? variablesEliminated : eliminated;
        }
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("job", job.kind());
        fields.put("instance", job.instance());
        fields.put("rules", job.rules());
        fields.put("order", job.order());
        fields.put("seed", job.seed());
        fields.put("status", status);
        fields.put("seconds", seconds);
        if (counts != null) {
            fields.put("variables", counts.variables());
            fields.put("values", counts.values());
            fields.put("eliminated", counts.eliminated());
            fields.put("variablesEliminated", counts.variablesEliminated());
            fields.put("wipeout", counts.wipeout());
            fields.put("bound", counts.bound());
            fields.put("sequenceSeconds", counts.seconds());
        }
        if (byTheorem) {
            fields.put("byTheorem", true);
        }
        if (conflicts != UNCOUNTED) {
            fields.put("conflicts", conflicts);
        }
        if (!message.isEmpty()) {
            fields.put("message", message);
        }
        return fields;
    }

    static JobResult of(JsonObject json) {
        Job job = new Job(
                Names.lookUp("job", json.require("job", String.class), Job.Kind.values()),
                json.require("instance", String.class),
                json.require("rules", String.class),
                json.require("order", String.class),
                json.require("seed", Long.class));
        JobStatus status = Names.lookUp("status", json.require("status", String.class), JobStatus.values());
        boolean hasSequence = json.fields().containsKey("eliminated")
                || List.of(JobStatus.CONVERGED, JobStatus.OPTIMAL, JobStatus.FEASIBLE)
                        .contains(status);
        Counts counts = hasSequence
                ? new Counts(
                        json.require("variables", Long.class).intValue(),
                        json.require("values", Long.class).intValue(),
                        json.require("eliminated", Long.class).intValue(),
                        json.require("variablesEliminated", Long.class).intValue(),
                        json.require("wipeout", Boolean.class),
                        json.require("bound", Long.class).intValue(),
                        json.require("sequenceSeconds", Number.class).doubleValue())
                : null;
        return new JobResult(
                job,
                status,
                json.require("seconds", Number.class).doubleValue(),
                counts,
                json.get("message", String.class).orElse(""),
                json.get("byTheorem", Boolean.class).orElse(false),
                json.get("conflicts", Long.class).orElse(UNCOUNTED));
    }
}
