package org.whittle.experiments.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XIntervalSeries;
import org.jfree.data.xy.XIntervalSeriesCollection;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The charts, in one plain style. Series differ in shape as well as colour, for print in grey. */
final class Charts {
    static final int WIDTH = 520;
    private static final int HEIGHT = 360;

    // Okabe and Ito's colours, which colour-blind readers can tell apart; grey and wine replace yellow.
    static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x777777, 0x882255, 0x222222
    };
    static final int[] PALE_TO_DARK = {0xF7F4EA, 0xD0E1F2, 0x9ECAE1, 0x5BA3D0, 0x2B74B4, 0x0B306B};
    private static final List<Shape> MARKS = List.of(
            new Ellipse2D.Double(-3, -3, 6, 6),
            new Rectangle2D.Double(-2.7, -2.7, 5.4, 5.4),
            ShapeUtils.createUpTriangle(3.2f),
            ShapeUtils.createDiamond(3.6f),
            ShapeUtils.createDownTriangle(3.2f));
    private static final Pattern LEGEND_PIECE = Pattern.compile("(?s).{1,55}(?= = |$)|.{1,55}");
    static final int MOST_MARKS = 15;

    private Charts() {}

    static int height(Figure figure) {
        return figure instanceof Figure.Shares shares
                ? 115 + 24 * shares.bars().size()
                : figure instanceof Figure.Intervals intervals
                        ? 70 + 24 * intervals.dots().size()
                        : HEIGHT;
    }

    static JFreeChart of(Figure figure) {
        if (figure instanceof Figure.Shares shares) {
            return shares(shares.bars(), shares.parts(), shares.label());
        }
        if (figure instanceof Figure.Scatter scatter) {
            return scatter(scatter);
        }
        return figure instanceof Figure.Intervals dots
                ? intervals(dots.dots(), dots.label(), dots.filled())
                : lines((Figure.Lines) figure);
    }

    private static JFreeChart shares(Map<String, double[]> rows, List<String> parts, String label) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        StackedBarRenderer bars = new StackedBarRenderer();
        for (int part = 0; part < parts.size(); part++) {
            for (Map.Entry<String, double[]> row : rows.entrySet()) {
                data.addValue(row.getValue()[part], parts.get(part), row.getKey());
            }
            bars.setSeriesPaint(part, new Color(PALE_TO_DARK[part]));
            bars.setSeriesOutlinePaint(part, Color.DARK_GRAY);
            bars.setSeriesOutlineStroke(part, new BasicStroke(0.5f));
        }
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        bars.setDrawBarOutline(true);
        NumberAxis percent = numbers(label);
        percent.setRange(0, 100.01);
        CategoryAxis names = styled(new CategoryAxis());
        names.setMaximumCategoryLabelWidthRatio(0.5f);
        names.setLowerMargin(0.02);
        names.setUpperMargin(0.02);
        CategoryPlot plot = new CategoryPlot(data, names, percent, bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(org.jfree.chart.axis.AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinesVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        return chart(plot, true);
    }

    private static JFreeChart intervals(Map<String, Estimate> rows, String label, boolean filled) {
        XIntervalSeries series = new XIntervalSeries(label);
        rows.values().forEach(row -> series.add(row.mean(), row.low(), row.high(), series.getItemCount()));
        XIntervalSeriesCollection data = new XIntervalSeriesCollection();
        data.addSeries(series);
        XYErrorRenderer dots = new XYErrorRenderer();
        dots.setDrawYError(false);
        dots.setCapLength(6);
        dots.setSeriesPaint(0, new Color(COLOURS[0]));
        dots.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
        dots.setUseFillPaint(!filled);
        dots.setSeriesFillPaint(0, Color.WHITE);
        SymbolAxis names = styled(new SymbolAxis(null, rows.keySet().toArray(String[]::new)));
        names.setGridBandsVisible(false);
        names.setInverted(true);
        NumberAxis gap = numbers(label);
        double highest =
                rows.values().stream().mapToDouble(Estimate::high).max().orElseThrow();
        gap.setRange(-0.02 * highest, 1.04 * highest);
        return chart(grid(data, gap, names, dots), false);
    }

    private static JFreeChart scatter(Figure.Scatter figure) {
        XYSeriesCollection data = new XYSeriesCollection();
        figure.groups().forEach((name, points) -> {
            XYSeries series = new XYSeries(name, false);
            points.forEach(point -> series.add(point.x(), point.y()));
            data.addSeries(series);
        });
        XYLineAndShapeRenderer marks = style(
                new XYLineAndShapeRenderer(false, true),
                IntStream.range(0, data.getSeriesCount()).toArray());
        Figure.Scatter.Range range = figure.range();
        List<ValueAxis> axes = Stream.of(figure.xLabel(), figure.yLabel())
                .map(label -> range.isLogarithmic() ? powersOfTen(label) : numbers(label))
                .toList();
        axes.forEach(axis -> axis.setRange(range.low(), range.high()));
        marks.addAnnotation(
                new XYLineAnnotation(
                        range.low(), range.low(), range.high(), range.high(), new BasicStroke(0.8f), Color.GRAY),
                Layer.BACKGROUND);
        return chart(grid(data, axes.get(0), axes.get(1), marks), true);
    }

    private static JFreeChart lines(Figure.Lines figure) {
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        for (Figure.Series line : figure.series()) {
            YIntervalSeries points = new YIntervalSeries(line.name(), false, true);
            double shift = figure.shift(data.getSeriesCount());
            for (int point = 0; point < line.across().size(); point++) {
                Estimate up = line.up().get(point);
                if (figure.kind() == Figure.Lines.Kind.PROFILE && point > 0) {
                    // The corner of a step.
                    double before = line.up().get(point - 1).mean();
                    points.add(line.across().get(point), before, before, before);
                }
                points.add(line.across().get(point) + shift, up.mean(), up.low(), up.high());
            }
            data.addSeries(points);
        }
        int most = figure.series().stream()
                .mapToInt(line -> line.across().size())
                .max()
                .orElseThrow();
        XYLineAndShapeRenderer renderer = style(
                renderer(figure.kind(), data, 1 + most / MOST_MARKS),
                figure.series().stream().mapToInt(Figure.Series::style).toArray());
        float[] dashes = {6, 3};
        for (int series = 0; series < data.getSeriesCount(); series++) {
            if (figure.series().get(series).limit()) {
                renderer.setSeriesPaint(series, Color.BLACK);
                renderer.setSeriesStroke(
                        series, new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
                renderer.setSeriesShape(series, new Ellipse2D.Double(-1.2, -1.2, 2.4, 2.4));
                dashes = new float[] {1.5f, 2.5f};
            }
        }
        NumberAxis across = numbers(figure.xLabel());
        across.setAutoRangeIncludesZero(figure.kind() == Figure.Lines.Kind.CACTUS);
        if (figure.series().stream().flatMap(line -> line.across().stream()).allMatch(x -> x == Math.rint(x))) {
            across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        }
        XYPlot plot = grid(data, across, upright(figure), renderer);
        breakLongNames(plot, renderer, figure);
        return chart(plot, true);
    }

    /** A legend entry cannot wrap, so the names of many lines that coincide go on in entries without a mark. */
    private static void breakLongNames(XYPlot plot, XYItemRenderer renderer, Figure.Lines figure) {
        IntFunction<List<String>> pieces = series -> LEGEND_PIECE
                .matcher(figure.series().get(series).name())
                .results()
                .map(MatchResult::group)
                .toList();
        renderer.setLegendItemLabelGenerator(
                (data, series) -> pieces.apply(series).get(0));
        LegendItemCollection legend = new LegendItemCollection();
        for (int series = 0; series < figure.series().size(); series++) {
            legend.add(renderer.getLegendItem(0, series));
            pieces.apply(series).stream().skip(1).map(LegendItem::new).forEach(more -> {
                more.setShapeVisible(false);
                legend.add(more);
            });
        }
        plot.setFixedLegendItems(legend);
    }

    private static ValueAxis upright(Figure.Lines figure) {
        if (figure.kind() != Figure.Lines.Kind.CACTUS) {
            NumberAxis axis = numbers(figure.yLabel());
            axis.setAutoRangeIncludesZero(false);
            axis.setAutoRangeMinimumSize(1);
            if (figure.kind() == Figure.Lines.Kind.PROFILE) {
                // A line that ends below 100% must be seen to.
                axis.setRange(-2, 102);
            }
            return axis;
        }
        java.util.DoubleSummaryStatistics extent = figure.series().stream()
                .flatMap(line -> line.up().stream())
                .mapToDouble(Estimate::mean)
                .summaryStatistics();
        ValueAxis axis = powersOfTen(figure.yLabel());
        axis.setRange(
                Math.pow(10, Math.floor(Math.log10(extent.getMin()))) * 0.9,
                Math.pow(10, Math.floor(Math.log10(extent.getMax())) + 1) * 1.1);
        return axis;
    }

    private static ValueAxis powersOfTen(String label) {
        LogAxis axis = styled(new LogAxis(label));
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(plainNumbers());
        return axis;
    }

    /**
     * Except in a sweep, marks every {@code stride}-th point and the last, staggered so that close lines do not hide each
     * other's.
     */
    private static XYLineAndShapeRenderer renderer(Figure.Lines.Kind kind, XYDataset data, int stride) {
        XYErrorRenderer renderer = new XYErrorRenderer() {
            @Override
            public boolean getItemShapeVisible(int series, int item) {
                boolean isCorner = kind == Figure.Lines.Kind.PROFILE && item % 2 == 1;
                int point = kind == Figure.Lines.Kind.PROFILE ? item / 2 : item;
                return kind == Figure.Lines.Kind.SWEEP
                        || (!isCorner
                                && (point == 0
                                        || (point + series) % stride == 0
                                        || item == data.getItemCount(series) - 1));
            }
        };
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultLinesVisible(true);
        renderer.setDrawXError(false);
        renderer.setDrawYError(kind == Figure.Lines.Kind.SWEEP);
        renderer.setErrorStroke(new BasicStroke(0.6f));
        return renderer;
    }

    private static XYLineAndShapeRenderer style(XYLineAndShapeRenderer renderer, int[] styles) {
        renderer.setLegendLine(new Line2D.Double(-10, 0, 10, 0));
        for (int series = 0; series < styles.length; series++) {
            renderer.setSeriesPaint(series, new Color(COLOURS[styles[series] % COLOURS.length]));
            renderer.setSeriesStroke(series, new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            renderer.setSeriesShape(series, MARKS.get(styles[series] % MARKS.size()));
            renderer.setSeriesShapesFilled(series, styles[series] / MARKS.size() % 2 == 0);
        }
        return renderer;
    }

    private static DecimalFormat plainNumbers() {
        return new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    private static NumberAxis numbers(String label) {
        NumberAxis axis = styled(new NumberAxis(label));
        axis.setNumberFormatOverride(plainNumbers());
        // Wide insets make the axis choose fewer ticks.
        axis.setTickLabelInsets(new RectangleInsets(4, 5, 4, 5));
        return axis;
    }

    private static <A extends Axis> A styled(A axis) {
        axis.setLabelFont(Fonts.ofSize(13));
        axis.setTickLabelFont(Fonts.ofSize(12));
        axis.setAxisLinePaint(Color.DARK_GRAY);
        return axis;
    }

    private static XYPlot grid(XYDataset data, ValueAxis across, ValueAxis up, XYItemRenderer renderer) {
        XYPlot plot = new XYPlot(data, across, up, renderer);
        across.setTickLabelInsets(new RectangleInsets(3, 10, 3, 10));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(new Color(0xE4E4E4));
        plot.setRangeGridlinePaint(new Color(0xE4E4E4));
        plot.setDomainGridlineStroke(new BasicStroke(0.6f));
        plot.setRangeGridlineStroke(new BasicStroke(0.6f));
        return plot;
    }

    private static JFreeChart chart(Plot plot, boolean legend) {
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(10, 4, 2, 16));
        JFreeChart chart = new JFreeChart(null, Fonts.ofSize(13), plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        if (legend) {
            chart.getLegend().setPadding(2, 24, 4, 4);
            chart.getLegend().setItemFont(Fonts.ofSize(12));
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 9));
        }
        return chart;
    }
}
