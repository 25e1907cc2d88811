package org.whittle.experiments;

import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.whittle.core.InputException;
import org.whittle.experiments.internal.report.ReportWriter;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Study;

/**
 * What an experiment's folder holds, as of its last report.
 *
 * @param statuses how many jobs have each status, such as {@code converged} or {@code missing}
 * @param findings sentences that sum up the results
 */
public record ExperimentReport(Map<String, Long> statuses, List<String> findings) {
    /** Rebuilds the CSV files, tables, figures and {@code report.html} of a folder, finished or not. */
    public static ExperimentReport write(Path folder, Consumer<String> notices) {
        return written(new ExperimentFolder(folder, notices).read(), 0, folder, notices);
    }

    /**
     * Writes into another folder the report that an experiment would have with only some of its orders, or with all if none is
     * named. Throws {@link InputException} for an unknown order, and if that folder holds results but is no such report.
     */
    public static ExperimentReport write(Path folder, List<String> orders, Path out, Consumer<String> notices) {
        Study whole = new ExperimentFolder(folder, notices).read();
        Study study = orders.isEmpty() ? whole : whole.only(orders);
        new ExperimentFolder(out, notices).prepareForReport();
        return written(
                study,
                whole.design().get(ORDERS).size() - study.design().get(ORDERS).size(),
                out,
                notices);
    }

    private static ExperimentReport written(Study study, int ordersLeftOut, Path out, Consumer<String> notices) {
        Map<String, Long> statuses = new LinkedHashMap<>();
        study.tally().forEach((status, count) -> statuses.put(status.toString(), count));
        return new ExperimentReport(
                Collections.unmodifiableMap(statuses),
                List.copyOf(ReportWriter.write(study, ordersLeftOut, out, notices)));
    }

    /** Whether some job has a result, and each one that has is a failure. */
    public boolean hasOnlyFailures() {
        List<JobStatus> seen = Arrays.stream(JobStatus.values())
                .filter(status -> status != JobStatus.MISSING && statuses.containsKey(status.toString()))
                .toList();
        return !seen.isEmpty() && seen.stream().allMatch(JobStatus::isFailure);
    }

    /** Whether every job has a result. */
    public boolean isComplete() {
        return !statuses.containsKey(JobStatus.MISSING.toString());
    }
}
