package org.whittle.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.whittle.experiments.internal.report.ReportWriter;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.store.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Rebuild an experiment's CSV files, tables, figures and page from its stored results.",
        footer = {"  whittle experiment examples/timetable.xml --out exams", "  whittle report exams"})
final class ReportCommand implements Action {
    @Parameters(paramLabel = "DIR", description = "The experiment's folder, finished or not.")
    private Path folder = Path.of("");

    @Mixin
    private final Report report = new Report();

    @Override
    public int run() {
        rebuild(new ExperimentFolder(folder, Report::notice), report, List.of());
        return ExitCode.DONE;
    }

    static void rebuild(ExperimentFolder folder, Report report, List<String> firstLines) {
        // Figures need no display, and a stale DISPLAY on a cluster would otherwise stop them.
        System.setProperty("java.awt.headless", "true");
        Study study = folder.read();
        Map<JobStatus, Long> tally = study.tally();
        Path page = folder.path().resolve("report.html");
        List<String> lines = new ArrayList<>(firstLines);
        lines.add("in all: "
                + tally.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", ")));
        lines.addAll(ReportWriter.write(study, folder.path(), Report::notice));
        lines.add("wrote " + page + " and " + folder.path().resolve("results.csv"));
        report.print(
                () -> new TreeMap<>(Map.of(
                        "format",
                        1,
                        "complete",
                        !tally.containsKey(JobStatus.MISSING),
                        "statuses",
                        tally,
                        "report",
                        page.toString())),
                lines);
    }
}
