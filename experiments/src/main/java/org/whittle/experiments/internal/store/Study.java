package org.whittle.experiments.internal.store;

import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ORDERS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.DesignSetting;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.design.Manifest;
import org.whittle.formats.internal.io.Source;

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

    /** As if the experiment had had only some of its orders. Throws {@link InputException} for one that it does not have. */
    public Study only(List<String> orders) {
        List<String> all = design().get(ORDERS);
        orders.stream().filter(order -> !all.contains(order)).findFirst().ifPresent(unknown -> {
            throw new InputException(
                    "the experiment has no order " + Source.quote(unknown) + "; choose from " + String.join(", ", all));
        });
        Predicate<String> kept = order -> orders.contains(order) || !all.contains(order);
        Map<DesignSetting<?>, Object> values = new HashMap<>(design().values());
        Stream.of(ORDERS, SOLVE_ORDERS)
                .forEach(setting -> values.put(
                        setting, design().get(setting).stream().filter(kept).toList()));
        Map<Job, JobResult> some = new HashMap<>(results);
        some.keySet().removeIf(job -> !kept.test(job.order()));
        return new Study(
                new Manifest(
                        new Design(design().subjects(), values),
                        manifest.version(),
                        manifest.code(),
                        manifest.tabulatesRuns()),
                some,
                machines);
    }
}
