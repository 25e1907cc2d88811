package org.whittle.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.Report;
import org.whittle.cli.options.OrderChoice;
import org.whittle.core.InputException;
import org.whittle.experiments.ExperimentReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Rebuild an experiment's CSV files, tables, figures and page from its stored results.",
        footer = {"  whittle experiment examples/timetable.xml --out exams", "  whittle report exams"})
public final class ReportCommand implements Action {
    @Parameters(paramLabel = "DIR", description = "The experiment's folder, finished or not.")
    private Path folder = Path.of("");

    @Option(
            names = "--order",
            paramLabel = "O",
            description = "Report on these orders alone, as if there were no others; repeatable. Needs --out.")
    private List<String> orders = new ArrayList<>();

    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "OTHER",
            description = "Write the report into this folder, and leave DIR as it is.")
    private @Nullable Path out;

    @Mixin
    private final Report report = new Report();

    @Override
    public int run() {
        if (out != null) {
            Path other = out;
            print(other, report, List.of(), () -> ExperimentReport.write(folder, names(), other, Report::notice));
        } else if (orders.isEmpty()) {
            rebuild(folder, report, List.of());
        } else {
            throw new InputException("--order needs --out, so that the report on all orders is kept");
        }
        return ExitCode.DONE;
    }

    /** An order may be given as it was to {@code experiment}, with the path of its file. No program is run. */
    private List<String> names() {
        return orders.stream()
                .flatMap(OrderChoice::listedIn)
                .flatMap(DesignOptions::spelledOut)
                .map(order -> order.replaceFirst("^[^=]*[/\\\\]", ""))
                .toList();
    }

    static ExperimentReport rebuild(Path folder, Report report, List<String> firstLines) {
        return print(folder, report, firstLines, () -> ExperimentReport.write(folder, Report::notice));
    }

    private static ExperimentReport print(
            Path folder, Report report, List<String> firstLines, Supplier<ExperimentReport> writing) {
        // Figures need no display, and a stale DISPLAY on a cluster would otherwise stop them.
        System.setProperty("java.awt.headless", "true");
        ExperimentReport written = writing.get();
        Map<String, Long> tally = written.statuses();
        Path page = folder.resolve("report.html");
        List<String> lines = new ArrayList<>(firstLines);
        lines.add("in all: "
                + tally.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", ")));
        lines.addAll(written.findings());
        lines.add("wrote " + page + " and " + folder.resolve("results.csv"));
        report.print(
                () -> new TreeMap<>(Map.of(
                        "format", 1, "complete", written.isComplete(), "statuses", tally, "report", page.toString())),
                lines);
        return written;
    }
}
