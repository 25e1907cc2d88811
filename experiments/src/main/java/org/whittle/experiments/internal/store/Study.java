package org.whittle.experiments.internal.store;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.design.Manifest;

/**
 * Everything that an experiment's folder holds: its manifest, and the results so far.
 *
 * @param machines a description of each kind of machine that gave results
 */
public record Study(Manifest manifest, Map<Job, JobResult> results, Set<String> machines) {
    public Design design() {
        return manifest.design();
    }

    public JobResult result(Job job) {
        JobResult result = results.get(job);
        return result != null ? result : new JobResult(job, JobStatus.MISSING, 0, null, "");
    }

    /** How many jobs have each status. */
    public Map<JobStatus, Long> tally() {
        return design().jobs().stream()
                .collect(Collectors.groupingBy(job -> result(job).status(), TreeMap::new, Collectors.counting()));
    }
}
