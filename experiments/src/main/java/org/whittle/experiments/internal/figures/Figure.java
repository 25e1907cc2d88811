package org.whittle.experiments.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The data and labels of a figure, apart from how it is drawn. {@link ChartSvg} and {@link PgfPlots} draw it, and {@link
 * #rows} lists its data.
 */
public sealed interface Figure {
    /** The data as a table, headings first. */
    List<List<Object>> rows();

    /** A bar for each row, divided into percentages. */
    record Shares(Map<String, double[]> bars, List<String> parts, String label) implements Figure {
        @Override
        public List<List<Object>> rows() {
            List<List<Object>> rows = new ArrayList<>(List.of(List.<Object>of("series", "part", "percent")));
            bars.forEach((name, shares) -> IntStream.range(0, shares.length)
                    .forEach(part -> rows.add(List.of(name, parts.get(part), shares[part]))));
            return rows;
        }
    }

    /** A dot and an interval for each row, the least first. Hollow dots mark what is unproven. */
    record Intervals(Map<String, Estimate> dots, String label, boolean filled) implements Figure {
        public Intervals {
            Map<String, Estimate> sorted = new LinkedHashMap<>();
            dots.entrySet().stream()
                    .sorted(Comparator.comparingDouble(dot -> dot.getValue().mean()))
                    .forEach(dot -> sorted.put(dot.getKey(), dot.getValue()));
            dots = sorted;
        }

        @Override
        public List<List<Object>> rows() {
            List<List<Object>> rows = new ArrayList<>(List.of(List.<Object>of("series", "mean", "low", "high")));
            dots.forEach((name, dot) -> rows.add(List.of(name, dot.mean(), dot.low(), dot.high())));
            return rows;
        }
    }

    record Point(String name, double x, double y) {}

    /** Points in groups, on two equal axes with the diagonal between them. Some coordinate is positive. */
    record Scatter(Map<String, List<Point>> groups, String xLabel, String yLabel) implements Figure {
        private static final double WIDEST_LINEAR_RANGE = 100;

        /** What both axes cover. */
        record Range(double low, double high, boolean isLogarithmic) {}

        Range range() {
            DoubleSummaryStatistics extent = groups.values().stream()
                    .flatMap(List::stream)
                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                    .summaryStatistics();
            double least = extent.getMin();
            double most = extent.getMax();
            double margin = Math.max(most - least, most / 100) / 25;
            return least > 0 && most > WIDEST_LINEAR_RANGE * least
                    ? new Range(least / 1.5, most * 1.5, true)
                    : new Range(least - margin, most + margin, false);
        }

        @Override
        public List<List<Object>> rows() {
            List<List<Object>> rows = new ArrayList<>(List.of(List.<Object>of("series", "instance", "x", "y")));
            groups.forEach((group, points) ->
                    points.forEach(point -> rows.add(List.of(group, point.name(), point.x(), point.y()))));
            return rows;
        }
    }

    /**
     * One line, broken where a mean is NaN.
     *
     * @param limit whether it is a proven extreme, which is drawn in black and dashed
     * @param style picks its colour and mark, so that an order looks the same in every figure
     */
    record Series(String name, List<Double> across, List<Estimate> up, boolean limit, int style) {}

    /** Lines. Those that coincide become one, which has all their names. */
    record Lines(List<Series> series, String xLabel, String yLabel, Kind kind) implements Figure {
        /** Only a sweep has error bars, and only a cactus plot has a logarithmic axis. */
        public enum Kind {
            SWEEP,
            CACTUS,
            PROFILE
        }

        private static final double SHORTEST_TIME = 1e-6;

        public Lines {
            Map<List<?>, Series> distinct = new LinkedHashMap<>();
            series.forEach(line -> distinct.merge(
                    List.of(line.across(), line.up()),
                    line,
                    (first, same) -> new Series(
                            first.name() + " = " + same.name(),
                            first.across(),
                            first.up(),
                            first.limit(),
                            first.style())));
            series = List.copyOf(distinct.values());
        }

        /** For each line, the k-th smallest of its times against k. At least one line has a time. */
        public static Lines cactus(Map<String, double[]> times, String label) {
            return new Lines(
                    times.entrySet().stream()
                            .map(line -> new Series(
                                    line.getKey(),
                                    IntStream.rangeClosed(1, line.getValue().length)
                                            .asDoubleStream()
                                            .boxed()
                                            .toList(),
                                    Arrays.stream(line.getValue())
                                            .sorted()
                                            .mapToObj(time -> Estimate.exact(Math.max(time, SHORTEST_TIME)))
                                            .toList(),
                                    false,
                                    List.copyOf(times.keySet()).indexOf(line.getKey())))
                            .toList(),
                    label,
                    "Time allowed per instance (s)",
                    Kind.CACTUS);
        }

        /**
         * For each line, the percentage of its ratios up to each size, as steps from the least possible to past the largest
         * finite.
         */
        public static Lines profile(Map<String, double[]> ratios, double least, String label) {
            double largest = ratios.values().stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(least);
            List<Series> lines = new ArrayList<>();
            ratios.forEach((name, own) -> {
                List<Double> across = DoubleStream.concat(
                                DoubleStream.of(least, largest + (largest > least ? largest - least : 1) / 20),
                                Arrays.stream(own).filter(Double::isFinite))
                        .sorted()
                        .distinct()
                        .boxed()
                        .toList();
                double[] sorted = Arrays.stream(own).sorted().toArray();
                List<Estimate> shares = new ArrayList<>();
                int within = 0;
                for (double ratio : across) {
                    while (within < sorted.length && sorted[within] <= ratio) {
                        within++;
                    }
                    shares.add(Estimate.exact(100.0 * within / sorted.length));
                }
                lines.add(new Series(name, across, shares, false, lines.size()));
            });
            return new Lines(lines, label, "Instances within that factor (%)", Kind.PROFILE);
        }

        /** How far to draw a line beside its true position, so that error bars do not cover each other. */
        double shift(int line) {
            java.util.DoubleSummaryStatistics extent = series.stream()
                    .flatMap(one -> one.across().stream())
                    .mapToDouble(x -> x)
                    .summaryStatistics();
            return kind != Kind.SWEEP
                    ? 0
                    : (line - (series.size() - 1) / 2.0) * (extent.getMax() - extent.getMin()) / 150;
        }

        @Override
        public List<List<Object>> rows() {
            List<List<Object>> rows = new ArrayList<>(List.of(List.<Object>of("series", "x", "y", "low", "high")));
            for (Series line : series) {
                for (int point = 0; point < line.across().size(); point++) {
                    Estimate up = line.up().get(point);
                    rows.add(List.of(line.name(), line.across().get(point), up.mean(), up.low(), up.high()));
                }
            }
            return rows;
        }
    }
}
