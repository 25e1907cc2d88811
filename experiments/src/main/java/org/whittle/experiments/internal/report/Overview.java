package org.whittle.experiments.internal.report;

import static org.whittle.experiments.internal.design.DesignSettings.GOALS;
import static org.whittle.experiments.internal.design.DesignSettings.OPTIMUM_TIME_LIMIT;
import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;
import static org.whittle.experiments.internal.design.DesignSettings.REPEAT_UNSEEDED;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.RUNS;
import static org.whittle.experiments.internal.design.DesignSettings.SEED;
import static org.whittle.experiments.internal.design.DesignSettings.TIME_LIMIT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.generators.Parameter;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Study;

/** Writes the start of the report, which says what was run, on which machine, and what went wrong. */
final class Overview {
    private static final int MOST_FAILURES_SHOWN = 5;

    private Overview() {}

    static List<Map<String, String>> facts(Study study, int ordersLeftOut) {
        Design design = study.design();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Instances",
                design.subjects().size() + "; experiment.json has each file's hash and each generator's seed");
        facts.put("Rule sets", String.join(" · ", design.get(RULES)));
        facts.put(
                "Orders",
                String.join(", ", design.get(ORDERS))
                        + (ordersLeftOut == 0
                                ? ""
                                : "; this report leaves out " + Words.count(ordersLeftOut, "other")));
        facts.put(
                "Seeds",
                design.get(SEED)
                        + (design.get(RUNS) > 1 ? " to " + (design.get(SEED) + design.get(RUNS) - 1) : "")
                        + (design.get(REPEAT_UNSEEDED) ? "" : "; orders that ignore the seed ran once"));
        facts.put(
                "Time limits",
                Parameter.format(design.get(TIME_LIMIT)) + " s a run"
                        + (design.get(GOALS).isEmpty()
                                ? ""
                                : ", " + Parameter.format(design.get(OPTIMUM_TIME_LIMIT)) + " s an optimum"));
        facts.put(
                "Outcomes",
                study.tally().entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", ")));
        facts.put(
                "Run with",
                "Whittle " + study.manifest().version()
                        + study.machines().stream()
                                .map(machine -> " on " + machine)
                                .collect(Collectors.joining(";")));
        return facts.entrySet().stream()
                .map(fact -> Map.of("name", fact.getKey(), "value", fact.getValue()))
                .toList();
    }

    static List<String> warnings(Study study, List<Comparison> comparisons) {
        List<String> warnings = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            comparison.byInstance().stream()
                    .filter(InstanceResults::contradictsBounds)
                    .forEach(results -> warnings.add(
                            "Do not use these results: on " + results.subject().name() + ", a sequence under "
                                    + comparison.rules() + " lies beyond a proven bound."));
        }
        SolvingChapter.contradictions(study)
                .forEach(instance -> warnings.add(
                        "Do not use these results: " + instance + " was found both satisfiable and unsatisfiable."));
        long missing = study.tally().getOrDefault(JobStatus.MISSING, 0L);
        if (missing > 0) {
            warnings.add("The experiment is unfinished, with " + Words.count(missing, "job")
                    + " to go. The same command finishes it.");
        }
        Set<List<String>> causes = new HashSet<>();
        List<String> failures = study.design().jobs().stream()
                .map(study::result)
                .filter(result -> result.status().isFailure())
                .filter(result -> causes.add(List.of(result.job().instance(), result.message())))
                .map(result -> switch (result.job().kind()) {
                            case RUN -> "A run";
                            case SOLVE -> "Solving";
                            case LONGEST, SHORTEST, MOST_VARIABLES ->
                                "The search for the " + result.job().kind();
                        }
                        + " on " + result.job().instance()
                        + (result.job().rules().isEmpty()
                                ? ""
                                : " under " + result.job().rules())
                        + (result.message().isEmpty() ? " ran out of memory" : " failed: " + result.message()))
                .toList();
        warnings.addAll(failures.subList(0, Math.min(MOST_FAILURES_SHOWN, failures.size())));
        if (failures.size() > MOST_FAILURES_SHOWN) {
            warnings.add("The CSV files list further failures.");
        }
        return warnings;
    }
}
