package org.whittle.experiments.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.figures.Figure;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.wording.Wording;

/** The figures that compare orders instance by instance. */
final class PairedPlots {
    private static final int MOST_FAMILIES = 8;
    private static final double WIDEST_LINEAR_RATIO = 4;

    private PairedPlots() {}

    static String scatterName(Comparison all, String first, String second) {
        return "scatter-" + all.slug() + "-" + Wording.slug(first) + "-" + Wording.slug(second);
    }

    /**
     * One order against another, with a point for each instance and a mark for each family, as Downward Lab draws it. Where a
     * longest sequence was searched for it shows gaps, since lengths that differ by a few percent all lie on the diagonal.
     */
    static Optional<FigureOrTable> scatter(Comparison all, String first, String second) {
        boolean gaps = all.count(results -> results.most().counts() != null) > 0;
        List<InstanceResults> both = all.byInstance().stream()
                .filter(results -> results.finished(first) && results.finished(second) && results.hasStep())
                .toList();
        Predicate<InstanceResults> differ = results -> results.mean(first) != results.mean(second);
        if (both.stream().noneMatch(differ)) {
            return Optional.empty();
        }
        // Past the marks that can be told apart, the families where the orders agree most share one.
        Map<String, Long> differing = both.stream()
                .collect(Collectors.groupingBy(
                        results -> results.subject().family(),
                        LinkedHashMap::new,
                        Collectors.filtering(differ, Collectors.counting())));
        List<String> named = differing.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(differing.size() > MOST_FAMILIES ? MOST_FAMILIES - 1 : MOST_FAMILIES)
                .map(Map.Entry::getKey)
                .toList();
        Map<String, List<Figure.Point>> points = new LinkedHashMap<>();
        for (InstanceResults results : both) {
            ToDoubleFunction<String> place = order -> gaps ? results.relativeGap(order) : results.mean(order);
            points.computeIfAbsent(
                            named.contains(results.subject().family())
                                    ? results.subject().family()
                                    : "other families",
                            family -> new ArrayList<>())
                    .add(new Figure.Point(
                            results.subject().name(), place.applyAsDouble(second), place.applyAsDouble(first)));
        }
        String quantity = gaps
                ? "gap to the "
                        + (both.stream().allMatch(InstanceResults::longestProven) ? "proven longest" : "longest known")
                        + " (%)"
                : all.unit() + " eliminated";
        String axis = gaps ? ": gap (%)" : ": " + all.unit();
        return Optional.of(new FigureOrTable.Plot(
                scatterName(all, first, second),
                "The " + quantity + " under " + all.rules() + ", with a point for each of "
                        + Words.count(both.size(), "instance") + ". " + (gaps ? "Below" : "Above") + " the diagonal, "
                        + first + " does better than " + second + ".",
                new Figure.Scatter(points, second + axis, first + axis)));
    }

    /**
     * The performance profile of Dolan and Moré, "Benchmarking optimization software with performance profiles". More is
     * better here, so an order's ratio is the best order's length over its own. As they treat a failure, an unfinished order
     * is within no factor, and an instance that no order finished still counts.
     */
    static Optional<FigureOrTable> profile(Comparison all) {
        List<InstanceResults> instances = all.byInstance().stream()
                .filter(results -> (bestMean(results, all) > 0 || !results.allFinished())
                        && !results.hasRun(status -> status == JobStatus.MISSING))
                .toList();
        Map<String, double[]> ratios = new LinkedHashMap<>();
        all.orders()
                .forEach(order -> ratios.put(
                        order,
                        instances.stream()
                                .mapToDouble(results -> ratio(results, order, bestMean(results, all)))
                                .toArray()));
        double widest = ratios.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        if (widest == 1 && instances.stream().allMatch(InstanceResults::allFinished)) {
            return Optional.empty();
        }
        boolean logarithmic = widest > WIDEST_LINEAR_RATIO;
        if (logarithmic) {
            ratios.replaceAll((order, own) -> Arrays.stream(own)
                    .map(ratio -> Math.log(ratio) / Math.log(2))
                    .toArray());
        }
        return Optional.of(new FigureOrTable.Plot(
                "profile-" + all.slug(),
                "Performance profile under " + all.rules() + ": the share of the "
                        + Words.count(instances.size(), "instance")
                        + " on which each order comes within a factor of the best order there."
                        + " Higher is better. A run that failed"
                        + " or was stopped is within no factor. Instances that are known to have no step are left out.",
                Figure.Lines.profile(
                        ratios,
                        logarithmic ? 0 : 1,
                        "Best order's length over this order's" + (logarithmic ? ", log2" : ""))));
    }

    private static double ratio(InstanceResults results, String order, double best) {
        if (!results.finished(order)) {
            return Double.POSITIVE_INFINITY;
        }
        return best == 0 ? 1 : best / results.mean(order);
    }

    private static double bestMean(InstanceResults results, Comparison all) {
        return all.orders().stream()
                .filter(results::finished)
                .mapToDouble(results::mean)
                .max()
                .orElse(0);
    }
}
