package org.whittle.cli.pictures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.OutputKind;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.InstanceInput;
import org.whittle.cli.sequences.RegretCommand;
import org.whittle.cli.sequences.RegretReport;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.formats.OutputFile;
import org.whittle.formats.ResultFile;
import org.whittle.pictures.Picture;
import org.whittle.reductions.Gadget;
import org.whittle.search.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "draw",
        description = "Draw an instance or a gadget file as SVG or TikZ, or write a page that steps through a result.",
        footer = "  whittle draw examples/timetable.xml -o timetable.svg")
public final class DrawCommand implements Action {
    private static final double POINTS_AN_INCH = 72.27;

    private enum Medium {
        SVG,
        TIKZ,
        HTML
    }

    @Mixin
    private final InstanceInput input = new InstanceInput();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RESULT",
            description = "A result file, which is checked first.")
    private @Nullable Path result;

    @Option(
            names = {"-o", "--output", "--out"},
            paramLabel = "FILE",
            description = ".svg, .tex or .html. Default: standard output.")
    private Path output = Path.of("-");

    @Option(
            names = "--to",
            paramLabel = "T",
            description = "svg, tikz or html. Default: by the name; else html for a result.")
    private @Nullable String to;

    @Option(
            names = "--view",
            paramLabel = "V",
            description = "values, graph, or by default auto: values if they are few.")
    private String view = "auto";

    @Option(
            names = "--around",
            paramLabel = "NAME",
            description = "Only near these variables; * is any text; repeatable.")
    private List<String> around = new ArrayList<>();

    @Option(names = "--radius", paramLabel = "N", description = "How near, in constraints. Default: 1.")
    private int radius = 1;

    @Option(
            names = "--hide",
            paramLabel = "NAME",
            description = "Leave out these variables; * is any text; repeatable.")
    private List<String> hide = new ArrayList<>();

    @Option(
            names = "--width",
            paramLabel = "W",
            description = "For TikZ, such as 8cm, 3in or 240pt. Default: at most an article's text width.")
    private @Nullable String width;

    @Option(
            names = "--gadget",
            paramLabel = "GADGET.yaml",
            description = "The gadget that the instance was built from, for its roles.")
    private @Nullable Path builtFrom;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "For finding the steps that lose, which a page marks; 0 marks none. Default: ${DEFAULT-VALUE}.")
    private double seconds = 5;

    @Mixin
    private final Report report = new Report();

    @Override
    public int run() {
        Medium medium = medium();
        Picture.View wanted = Picture.View.named(view);
        if (radius < 0) {
            throw new InputException("--radius must be at least 0");
        } else if (!(seconds >= 0)) {
            throw new InputException("--time-limit must be at least 0 seconds");
        }
        double points = points(medium);
        report.willWrite(output);
        Stream.of(input.file, result, builtFrom)
                .filter(Objects::nonNull)
                .forEach(file -> Report.keepApart(file, output));
        Gadget gadget = OutputFile.ending(input.file).matches("ya?ml|json") ? Gadget.read(input.file) : null;
        Instance instance = gadget == null ? input.read(Deadline.none()) : gadget.blocks();
        Picture picture = Picture.of(instance, around, radius, hide).view(wanted);
        Optional.ofNullable(builtFrom == null ? gadget : Gadget.read(builtFrom))
                .map(Gadget::roles)
                .ifPresent(picture::roles);
        if (result != null) {
            ResultFile.Replay replay = ResultFile.check(result, instance, Deadline.none());
            picture.after(replay.sequence());
            if (medium == Medium.HTML && seconds > 0) {
                markLosses(picture, replay);
            }
        }
        OutputFile.write(
                output,
                switch (medium) {
                    case SVG -> picture::writeSvg;
                    case TIKZ -> points == 0 ? picture::writeTikz : out -> picture.writeTikz(points, out);
                    case HTML -> out -> picture.writeStepper(String.valueOf(input.file.getFileName()), out);
                });
        boolean values = picture.showsValues();
        report.print(
                () -> new TreeMap<>(
                        Map.of("format", 1, "view", values ? "values" : "graph", "variables", picture.variableCount())),
                List.of("drew the " + (values ? "values" : "constraint graph") + " of " + picture.variableCount()
                        + " of "
                        + Report.count(instance.variableCount(), "variable")
                        + (values || wanted == Picture.View.GRAPH ? "" : "; --around or --view values shows values")));
        return ExitCode.DONE;
    }

    private void markLosses(Picture picture, ResultFile.Replay replay) {
        try {
            RegretReport regret = RegretCommand.analyse(
                    input.file, replay, Engine.AUTO, TimeLimit.interruptible(Deadline.after(seconds)));
            picture.remarks(regret.summary(), regret.remarks());
            if (!regret.regret().isProven()) {
                Report.notice("not every loss is proven; a longer --time-limit may find more");
            }
        } catch (InputException | DeadlineException noSearch) {
            Report.notice("no losses are marked: " + noSearch.getMessage());
        }
    }

    /** The width that was given, or 0. */
    private double points(Medium medium) {
        if (width == null) {
            return 0;
        }
        Matcher length = Pattern.compile("(\\d*\\.?\\d+) ?(pt|mm|cm|in|)").matcher(width);
        if (medium != Medium.TIKZ || !length.matches() || Double.parseDouble(length.group(1)) == 0) {
            throw new InputException("--width is for TikZ, and is a length such as 8cm, 3in or 240pt");
        }
        return Double.parseDouble(length.group(1))
                * switch (length.group(2)) {
                    case "in" -> POINTS_AN_INCH;
                    case "cm" -> POINTS_AN_INCH / 2.54;
                    case "mm" -> POINTS_AN_INCH / 25.4;
                    default -> 1;
                };
    }

    private Medium medium() {
        if (to != null) {
            return Arrays.stream(Medium.values())
                    .filter(medium -> medium.name().equalsIgnoreCase(to))
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException("unknown output format '" + to + "'; choose from svg, tikz, html"));
        }
        return switch (OutputKind.PICTURE.endingOf(output)) {
            case "svg" -> Medium.SVG;
            case "tex", "tikz" -> Medium.TIKZ;
            case "html", "htm" -> Medium.HTML;

            default -> result == null ? Medium.SVG : Medium.HTML;
        };
    }
}
