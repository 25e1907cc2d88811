package org.whittle.experiments.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.wording.Wording;

/** The tables that compare orders. */
final class OrderTables {
    private OrderTables() {}

    static FigureOrTable gaps(Comparison sample, String name, String caption) {
        List<List<String>> rows = sample.orders().stream()
                .map(order -> List.of(
                        order,
                        Wording.fixed(sample.gap(order).mean(), 2),
                        Wording.interval(sample.gap(order)),
                        Wording.fixed(sample.relativeGap(order).mean(), 2),
                        Wording.interval(sample.relativeGap(order)),
                        Wording.fixed(sample.places(order)[Comparison.PLACES - 1], 1)))
                .toList();
        List<String> header = List.of(
                "Order",
                "Gap (" + sample.unit() + ")",
                "95% interval (" + sample.unit() + ")",
                "Gap (%)",
                "95% interval (%)",
                "No gap (% of runs)");
        return new FigureOrTable.Grid(name, caption, header, rows, false)
                .bestInColumn(1, Comparator.naturalOrder())
                .bestInColumn(3, Comparator.naturalOrder())
                .bestInColumn(5, Comparator.reverseOrder());
    }

    /** The sample has a step and a proven shortest on every instance. */
    static FigureOrTable excesses(Comparison sample) {
        return new FigureOrTable.Grid(
                        "shortest-" + sample.slug(),
                        "How far each order stays above the proven shortest under " + sample.rules()
                                + ", as a percentage of the longest known, over "
                                + Words.count(sample.size(), "instance")
                                + ". Bold marks the order that stays furthest above it.",
                        List.of("Order", "Above the shortest (%)", "95% interval"),
                        sample.orders().stream()
                                .map(order -> {
                                    Estimate excess = sample.relativeExcess(order);
                                    return List.of(order, Wording.fixed(excess.mean(), 2), Wording.interval(excess));
                                })
                                .toList(),
                        false)
                .bestInColumn(1, Comparator.reverseOrder());
    }

    static FigureOrTable gapsByFamily(Comparison sample, String name, String caption) {
        List<List<String>> rows = new ArrayList<>();
        sample.byFamily()
                .forEach((family, part) -> rows.add(Stream.concat(
                                Stream.of(family, String.valueOf(part.size())),
                                sample.orders().stream()
                                        .map(order -> Wording.fixed(
                                                part.relativeGap(order).mean(), 2)))
                        .toList()));
        return new FigureOrTable.Grid(
                        name,
                        caption,
                        Stream.concat(Stream.of("Family", "Instances"), sample.orders().stream())
                                .toList(),
                        rows,
                        false)
                .bestInRows(2, Comparator.naturalOrder());
    }

    /** The gaps as shares of what goes beyond {@code ac,ns}, since the many values that those remove dilute the plain gap. */
    static Optional<FigureOrTable> gapsBeyond(Comparison all, Map<String, Double> forced) {
        ToDoubleFunction<InstanceResults> beyond = results -> results.longest().orElse(0)
                - forced.getOrDefault(results.subject().name(), Double.POSITIVE_INFINITY);
        Comparison sample = all.finishedAnd(results -> beyond.applyAsDouble(results) > 0);
        List<String> rules = List.of(all.rules().split(",", -1));
        boolean includesBoth =
                rules.contains("cns") || rules.contains("scss") || rules.containsAll(List.of("ac", "ss"));
        if (!includesBoth || all.removesVariables() || sample.size() == 0) {
            return Optional.empty();
        }
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Comparison> addRow = (family, part) -> rows.add(Stream.concat(
                        Stream.of(family, part.size() + " (" + part.count(InstanceResults::longestProven) + ")"),
                        all.orders().stream()
                                .map(order -> Wording.fixed(
                                        part.estimate(results -> 100
                                                        * (results.longest().orElseThrow() - results.mean(order))
                                                        / beyond.applyAsDouble(results))
                                                .mean(),
                                        2)))
                .toList());
        sample.byFamily().forEach(addRow);
        if (rows.size() > 1) {
            addRow.accept("All", sample);
        }
        return Optional.of(new FigureOrTable.Grid(
                        "gap-beyond-" + all.slug(),
                        "Mean gap under " + all.rules()
                                + ", as a percentage of the values that the longest known sequence eliminates"
                                + " beyond ac,ns, on the instances that have such values."
                                + " Where the longest is not proven, the true gap may be larger.",
                        Stream.concat(Stream.of("Family", "Instances (proven)"), all.orders().stream())
                                .toList(),
                        rows,
                        false)
                .bestInRows(2, Comparator.naturalOrder()));
    }

    static FigureOrTable families(Comparison comparison) {
        List<List<String>> rows = new ArrayList<>();
        comparison
                .byFamily()
                .forEach((family, part) -> rows.add(Stream.of(
                                family,
                                part.size(),
                                part.count(InstanceResults::hasStep),
                                part.count(InstanceResults::hasRange),
                                part.count(results -> results.hasStep() && results.longestProven()))
                        .map(String::valueOf)
                        .toList()));
        return new FigureOrTable.Grid(
                "families-" + comparison.slug(),
                "The instances of each family under " + comparison.rules()
                        + ". The last two columns are among those with a step.",
                List.of("Family", "Instances", "With a step", "Lengths differ", "Longest proven"),
                rows,
                false);
    }

    static FigureOrTable wins(Comparison comparison) {
        return duels(
                "wins-" + comparison.slug(),
                "Wins/ties/losses of the row's order against the column's under " + comparison.rules() + ", by mean "
                        + comparison.unit() + " eliminated, over the instances that both finished."
                        + comparison.wipeOutNote(),
                "Order",
                comparison.orders(),
                (order, other) -> comparison.wins(order, other) + "/" + comparison.ties(order, other) + "/"
                        + comparison.wins(other, order));
    }

    /** A square table of each against each. */
    static FigureOrTable duels(
            String name, String caption, String kind, List<String> rivals, BiFunction<String, String, String> outcome) {
        List<String> header = new ArrayList<>(List.of(kind));
        List<List<String>> rows = new ArrayList<>();
        for (String rival : rivals) {
            String number = "(" + header.size() + ")";
            header.add(number);
            rows.add(Stream.concat(
                            Stream.of(number + " " + rival),
                            rivals.stream()
                                    .map(other -> rival.equals(other) ? Wording.NONE : outcome.apply(rival, other)))
                    .toList());
        }
        return new FigureOrTable.Grid(name, caption, header, rows, false);
    }

    static FigureOrTable statuses(Comparison comparison) {
        List<List<String>> rows = new ArrayList<>();
        for (String order : comparison.orders()) {
            List<JobStatus> statuses = comparison.byInstance().stream()
                    .flatMap(results -> results.runsOf(order).stream())
                    .map(JobResult::status)
                    .toList();
            List<String> row = new ArrayList<>(List.of(order));
            Stream.of(
                            JobStatus.CONVERGED,
                            JobStatus.TIMEOUT,
                            JobStatus.UNDECIDED,
                            JobStatus.OUT_OF_MEMORY,
                            JobStatus.FAILED,
                            JobStatus.MISSING)
                    .forEach(status -> row.add(String.valueOf(Collections.frequency(statuses, status))));
            rows.add(row);
        }
        return new FigureOrTable.Grid(
                "runs-" + comparison.slug(),
                "How the runs under " + comparison.rules() + " ended." + comparison.wipeOutNote(),
                List.of("Order", "Converged", "Timed out", "Undecided", "Out of memory", "Failed", "Not run yet"),
                rows,
                false);
    }

    static FigureOrTable instances(Comparison comparison) {
        List<String> header = new ArrayList<>(List.of("Instance", "Size", "Shortest", "Longest"));
        header.addAll(comparison.orders());
        List<List<String>> rows = new ArrayList<>();
        for (InstanceResults results : comparison.byInstance()) {
            List<String> row = new ArrayList<>(List.of(
                    results.subject().name(),
                    results.size().isPresent() ? String.valueOf(results.size().getAsInt()) : Wording.NONE,
                    extreme(results.shortest(), results.shortestProven(), "≤", InstanceResults.bound(results.fewest())),
                    extreme(results.longest(), results.longestProven(), "≥", InstanceResults.bound(results.most()))));
            comparison.orders().forEach(order -> row.add(mean(results, order)));
            rows.add(row);
        }
        return new FigureOrTable.Grid(
                        "instances-" + comparison.slug(),
                        "Mean " + comparison.unit() + " eliminated under " + comparison.rules()
                                + ", by instance. Size is the"
                                + " number of " + comparison.unit()
                                + ". An optimum after ≤ or ≥ is unproven; the proven bound,"
                                + " if any, follows in brackets. An order with an unfinished run shows that run's status.",
                        header,
                        rows,
                        true)
                .bestInRows(4, Comparator.reverseOrder());
    }

    private static String extreme(OptionalInt known, boolean proven, String sign, OptionalInt bound) {
        if (known.isEmpty()) {
            return Wording.NONE;
        }
        return proven
                ? String.valueOf(known.getAsInt())
                : sign + known.getAsInt() + (bound.isPresent() ? " (" + bound.getAsInt() + ")" : "");
    }

    private static String mean(InstanceResults results, String order) {
        return results.finished(order)
                ? Wording.fixed(results.mean(order), 1)
                : results.status(order).toString();
    }
}
