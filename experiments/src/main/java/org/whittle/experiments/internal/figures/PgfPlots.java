package org.whittle.experiments.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.pictures.internal.markup.Escapes;

/** Writes a figure as a pgfplots picture as wide as the line, in the document's own font. */
public final class PgfPlots {
    private static final List<String> MARKS =
            List.of("*", "square*", "triangle*", "diamond*", "pentagon*", "o", "square", "triangle", "diamond");

    /** TeX runs out of memory on long lines, and a page cannot show more. */
    private static final int MOST_POINTS = 300;

    private final StringBuilder text = new StringBuilder();

    private PgfPlots() {}

    public static String render(Figure figure, String caption) {
        PgfPlots plot = new PgfPlots();
        plot.text
                .append("% Needs \\usepackage{pgfplots}. ")
                .append(Escapes.latex(caption))
                .append("\n\\begin{tikzpicture}\n");
        if (figure instanceof Figure.Shares shares) {
            plot.shares(shares);
        } else if (figure instanceof Figure.Intervals intervals) {
            plot.intervals(intervals);
        } else if (figure instanceof Figure.Scatter scatter) {
            plot.scatter(scatter);
        } else {
            plot.lines((Figure.Lines) figure);
        }
        return plot.text + "\\end{axis}\n\\end{tikzpicture}%\n";
    }

    private void begin(String label, int legendColumns, String options) {
        text.append("\\begin{axis}[scale only axis, font=\\footnotesize, scaled ticks=false, grid style={gray!20},\n")
                .append("  xticklabel style={/pgf/number format/fixed, "
                        + "/pgf/number format/precision=4}, legend cell align=left,\n")
                .append(
                        "  legend style={draw=none, font=\\scriptsize, at={(0.5,0)}, anchor=north, yshift=-42pt, align=left},\n")
                .append("  xlabel style={text width=0.66\\linewidth, align=center}, legend columns=")
                .append(legendColumns)
                .append(",\n  xlabel={")
                .append(Escapes.latex(label))
                .append("},\n  ")
                .append(options)
                .append("]\n");
    }

    private static String rowsOf(Set<String> names) {
        return "width=0.7\\linewidth, height=" + 15 * names.size() + "pt, y dir=reverse, ymin=-0.6, ymax="
                + (names.size() - 0.4) + ",\n  ytick={"
                + IntStream.range(0, names.size()).mapToObj(String::valueOf).collect(Collectors.joining(","))
                + "}, yticklabels={"
                + names.stream().map(name -> "{" + Escapes.latex(name) + "}").collect(Collectors.joining(","))
                + "},\n  "
                + "yticklabel style={text width=0.22\\linewidth, align=right}";
    }

    private static String colour(int rgb) {
        return "{rgb,255:red," + (rgb >> 16) + ";green," + (rgb >> 8 & 255) + ";blue," + (rgb & 255) + "}";
    }

    private static String point(double x, double y) {
        return String.format(Locale.ROOT, "(%.6g,%.6g)", x, y).replace("NaN", "nan");
    }

    private void add(String options, Stream<String> points, String name) {
        text.append("\\addplot[")
                .append(options)
                .append("] coordinates {\n")
                .append(points.collect(Collectors.joining("\n")))
                .append("};\n");
        text.append(
                name.isEmpty()
                        ? ""
                        : "\\addlegendentry{" + Escapes.latex(name).replaceAll("((?:[^=]* = ){3})", "$1\\\\\\\\ ")
                                + "}\n");
    }

    private void shares(Figure.Shares figure) {
        begin(figure.label(), 2, rowsOf(figure.bars().keySet()) + ", xbar stacked, bar width=10pt, xmin=0, xmax=100");
        List<double[]> bars = List.copyOf(figure.bars().values());
        IntStream.range(0, figure.parts().size())
                .forEach(part -> add(
                        "draw=gray, fill=" + colour(Charts.PALE_TO_DARK[part]),
                        IntStream.range(0, bars.size()).mapToObj(row -> point(bars.get(row)[part], row)),
                        figure.parts().get(part)));
    }

    private void intervals(Figure.Intervals figure) {
        begin(figure.label(), 1, rowsOf(figure.dots().keySet()) + ", xmin=0, grid=major");
        List<Estimate> dots = List.copyOf(figure.dots().values());
        add(
                "only marks, mark=" + (figure.filled() ? "*" : "o") + ", color=" + colour(Charts.COLOURS[0])
                        + ", error bars/.cd, x dir=both, x explicit",
                IntStream.range(0, dots.size()).mapToObj(row -> {
                    Estimate dot = dots.get(row);
                    return point(dot.mean(), row) + " += " + point(dot.high() - dot.mean(), 0) + " -= "
                            + point(dot.mean() - dot.low(), 0);
                }),
                "");
    }

    private static String style(int series) {
        return "color=" + colour(Charts.COLOURS[series % Charts.COLOURS.length]) + ", mark="
                + MARKS.get(series % MARKS.size());
    }

    private void scatter(Figure.Scatter figure) {
        Figure.Scatter.Range range = figure.range();
        begin(
                figure.xLabel(),
                2,
                String.format(
                                Locale.ROOT,
                                "xmin=%1$.6g, ymin=%1$.6g, xmax=%2$.6g, ymax=%2$.6g, ",
                                range.low(),
                                range.high())
                        + "width=0.6\\linewidth, height=0.6\\linewidth, grid=major, mark size=1.6pt,\n  ylabel near ticks, "
                        + "ylabel style={text width=0.6\\linewidth, align=center}, ylabel={"
                        + Escapes.latex(figure.yLabel()) + "}"
                        + (range.isLogarithmic() ? ", xmode=log, ymode=log" : ""));
        add("gray, forget plot", Stream.of(point(range.low(), range.low()), point(range.high(), range.high())), "");
        List<String> groups = List.copyOf(figure.groups().keySet());
        figure.groups()
                .forEach((name, points) -> add(
                        "only marks, " + style(groups.indexOf(name)),
                        points.stream().map(one -> point(one.x(), one.y())).distinct(),
                        name));
    }

    private void lines(Figure.Lines figure) {
        begin(
                figure.xLabel(),
                figure.series().stream().anyMatch(line -> line.name().length() > 30) ? 1 : 2,
                "width=0.8\\linewidth, height=0.5\\linewidth, grid=major, unbounded "
                        + "coords=jump, mark size=1.6pt,\n  ylabel near ticks, ylabel={"
                        + Escapes.latex(figure.yLabel()) + "}"
                        + switch (figure.kind()) {
                            case CACTUS -> ", ymode=log";
                            case PROFILE -> ", ymin=-2, ymax=102";
                            case SWEEP -> "";
                        });
        String dashes = "dashed";
        for (int index = 0; index < figure.series().size(); index++) {
            Figure.Series line = figure.series().get(index);
            int size = line.across().size();
            double shift = figure.shift(index);
            int[] shown = IntStream.range(0, size)
                    .filter(point -> point % (1 + size / MOST_POINTS) == 0 || point == size - 1)
                    .toArray();
            String style = line.limit() ? "black, " + dashes : style(line.style());
            dashes = line.limit() ? "dotted" : dashes;
            // An empty plot would give its legend entry to the next.
            if (line.up().stream().anyMatch(up -> !Double.isNaN(up.mean()))) {
                add(
                        style
                                + (figure.kind() == Figure.Lines.Kind.PROFILE ? ", const plot" : "")
                                + (figure.kind() != Figure.Lines.Kind.SWEEP
                                        ? ", mark repeat=" + (1 + shown.length / Charts.MOST_MARKS)
                                        : ", error bars/.cd, y dir=both, y explicit"),
                        Arrays.stream(shown)
                                .mapToObj(point -> withBars(
                                        line.across().get(point) + shift,
                                        line.up().get(point))),
                        line.name());
            }
        }
    }

    private static String withBars(double x, Estimate up) {
        return point(x, up.mean())
                + (up.hasInterval()
                        ? " += " + point(0, up.high() - up.mean()) + " -= " + point(0, up.mean() - up.low())
                        : "");
    }
}
