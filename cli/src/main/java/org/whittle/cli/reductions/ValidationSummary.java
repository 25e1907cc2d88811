package org.whittle.cli.reductions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Report;
import org.whittle.cli.options.InstanceInput;
import org.whittle.reductions.Reduction;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.Validation;
import org.whittle.search.Optimum;

/**
 * Words the outcome of a validation, as JSON fields and as lines. A number that was not proven is null, so that a
 * best-so-far cannot be mistaken for an optimum.
 */
record ValidationSummary(Reduction reduction, Validation validation) {
    void addTo(Map<String, Object> document, List<String> lines) {
        Optimum search = validation.search();
        boolean proven = validation.predicted().isPresent();
        SourceSolution solution = validation.solution();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("verdict", validation.verdict());
        fields.putAll(reduction.sourceFields(validation));
        List<String> names = reduction.namesOf(solution);
        fields.put("predicted", proven ? validation.predicted().getAsInt() : null);
        fields.put(search.goal().toString(), search.isOptimal() ? search.best() : null);
        fields.put("best", search.best());
        fields.put("bound", search.bound());
        fields.put("solution", solution.feasible() ? solution.items() : null);
        fields.put("solutionNames", solution.feasible() ? names : null);
        if (!validation.reason().isEmpty()) {
            fields.put("reason", validation.reason());
        }
        document.putAll(fields);

        lines.add("source:    " + reduction.describeSource(validation)
                + (solution.feasible() ? ": " + listed(names) : ""));
        lines.add("instance:  " + InstanceInput.describe(search.sequence().instance()));
        lines.add(
                "predicted: " + (proven ? Report.count(validation.predicted().getAsInt(), "elimination") : "unknown"));
        lines.add("%-11s".formatted(search.goal() + ":")
                + (search.isOptimal()
                        ? search.best() + ", proven"
                        : "between " + Math.min(search.best(), search.bound()) + " and "
                                + Math.max(search.best(), search.bound()))
                + " under " + search.sequence().rules());
        lines.add(validation.verdict() + (validation.reason().isEmpty() ? "" : ": " + validation.reason()));
    }

    /** Names for a person to read. One with a comma is quoted, lest it pass for two. */
    static String listed(List<String> names) {
        return Report.names(names.stream()
                .map(name -> name.contains(",") ? '"' + name + '"' : name)
                .toList());
    }
}
