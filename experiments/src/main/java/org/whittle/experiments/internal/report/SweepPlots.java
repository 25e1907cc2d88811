package org.whittle.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.figures.Figure;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.generators.Family;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.wording.Wording;

/** Plots the values eliminated against each generator parameter that the experiment varies. */
final class SweepPlots {
    private final Comparison comparison;
    private final SortedMap<Double, List<InstanceResults>> points = new TreeMap<>();
    private final List<String> findings;
    private int omitted;

    private SweepPlots(Comparison comparison, List<String> findings) {
        this.findings = findings;
        this.comparison = comparison;
    }

    /** A plot that would be all zero becomes a finding. */
    static List<FigureOrTable> of(Comparison comparison, List<String> findings) {
        Map<Integer, Subject.Generated> firstOfSeries = new TreeMap<>();
        for (InstanceResults results : comparison.byInstance()) {
            if (results.subject() instanceof Subject.Generated generated) {
                firstOfSeries.putIfAbsent(generated.series(), generated);
            }
        }
        return firstOfSeries.values().stream()
                .flatMap(first -> first.swept().stream()
                        .flatMap(name -> new SweepPlots(comparison, findings).plot(first, name).stream()))
                .toList();
    }

    private Optional<FigureOrTable> plot(Subject.Generated first, String parameter) {
        for (InstanceResults results : comparison.byInstance()) {
            if (results.subject() instanceof Subject.Generated generated && generated.series() == first.series()) {
                points.computeIfAbsent(generated.recipe().number(parameter), value -> new ArrayList<>())
                        .add(results);
            }
        }
        List<Figure.Series> lines = new ArrayList<>();
        comparison
                .orders()
                .forEach(order -> lines.add(
                        line(order, false, results -> results.finished(order), results -> results.mean(order))));
        if (omitted == points.size() * lines.size()) {
            return Optional.empty();
        }
        if (comparison.count(results -> results.most().status() != JobStatus.MISSING) > 0) {
            lines.add(line(
                    "proven longest",
                    true,
                    InstanceResults::longestProven,
                    results -> results.longest().orElseThrow()));
        }
        if (comparison.count(results -> results.fewest().status() != JobStatus.MISSING) > 0) {
            lines.add(line(
                    "proven shortest",
                    true,
                    InstanceResults::shortestProven,
                    results -> results.shortest().orElseThrow()));
        }
        Family family = first.recipe().family();
        if (lines.stream().flatMap(line -> line.up().stream()).noneMatch(up -> up.mean() > 0)) {
            findings.add("The sweep of " + parameter + " in " + family + " has no figure: no finished point has any "
                    + comparison.unit() + " eliminated.");
            return Optional.empty();
        }
        String caption = "Mean " + comparison.unit() + " eliminated under " + comparison.rules() + " against "
                + parameter
                + ", over "
                + Words.count(requireNonNull(points.get(points.firstKey())).size(), family + " instance")
                + " a point" + (first.swept().size() > 1 ? ", pooling the other swept parameters" : "")
                + ". Bars are Student's 95% intervals, and lines are drawn slightly apart." + comparison.wipeOutNote()
                + (omitted == 0
                        ? ""
                        : " Left out for an unfinished run or an unproven optimum: " + Words.count(omitted, "point")
                                + ".");
        return Optional.of(new FigureOrTable.Plot(
                "sweep-" + comparison.slug() + "-" + first.series() + "-" + Wording.slug(parameter),
                caption,
                new Figure.Lines(
                        lines,
                        parameter + " (" + family + ")",
                        "Mean " + comparison.unit() + " eliminated, " + comparison.rules(),
                        Figure.Lines.Kind.SWEEP)));
    }

    /** A point is NaN unless all its instances have the quantity: a mean of the easy ones would mislead. */
    private Figure.Series line(
            String name, boolean limit, Predicate<InstanceResults> known, ToDoubleFunction<InstanceResults> quantity) {
        List<Estimate> means = points.values().stream()
                .map(byInstance -> byInstance.stream().allMatch(known)
                        ? Estimate.of(byInstance.stream().mapToDouble(quantity).toArray())
                        : Estimate.exact(Double.NaN))
                .toList();
        omitted +=
                (int) means.stream().filter(mean -> Double.isNaN(mean.mean())).count();
        return new Figure.Series(
                name,
                List.copyOf(points.keySet()),
                means,
                limit,
                limit ? 0 : comparison.orders().indexOf(name));
    }
}
