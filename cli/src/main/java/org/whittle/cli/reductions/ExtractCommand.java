package org.whittle.cli.reductions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.Report;
import org.whittle.core.CheckFailure;
import org.whittle.core.InputException;
import org.whittle.core.Sequence;
import org.whittle.formats.ResultFile;
import org.whittle.reductions.Reduction;
import org.whittle.reductions.SourceSolution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "extract",
        description = "Map a sequence on a generated instance back to a solution of its source.",
        footer = {
            "  whittle reduce set-cover examples/stations.txt | whittle optimize - --trace stations.json",
            "  whittle extract set-cover examples/stations.txt stations.json"
        })
public final class ExtractCommand implements Action {
    @Mixin
    private final SourceOptions source = new SourceOptions();

    @Mixin
    private final Report report = new Report();

    @Parameters(index = "1", paramLabel = "SOURCE", description = "The file that 'reduce' read.")
    private Path file = Path.of("-");

    @Parameters(
            index = "2",
            paramLabel = "RESULT.json",
            description = "A sequence on the instance that 'reduce' wrote.")
    private Path result = Path.of("-");

    /** A reduction, and the sequence of the result on its instance. */
    private record Replay(Reduction reduction, Sequence sequence) {}

    @Override
    public int run() {
        Reduction reduction = source.reader().read(file);
        Replay replay;
        try {
            replay = replay(reduction);
        } catch (CheckFailure | InputException misfit) {
            replay = onAnotherInstance(misfit);
        }
        SourceSolution solution = replay.reduction().extract(replay.sequence());
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("value", reduction.valueOf(solution));
        document.put("feasible", solution.feasible());
        document.put("solution", solution.items());
        List<String> names = replay.reduction().namesOf(solution);
        document.put("solutionNames", names);
        List<String> lines =
                new ArrayList<>(List.of(reduction.describe(solution) + ": " + ValidationSummary.listed(names)));
        if (!reduction.firstSets().isEmpty()) {
            lines.add("read " + SetsRead.sentence(reduction));
            SetsRead.addTo(document, reduction);
        }
        report.print(() -> document, lines);
        return ExitCode.DONE;
    }

    private Replay replay(Reduction reduction) {
        return new Replay(reduction, ResultFile.read(result, reduction.instance()));
    }

    /** The replay on another instance of the same source, if the result fits one. */
    private Replay onAnotherInstance(RuntimeException misfit) {
        Map<String, Reduction> others = Files.isRegularFile(file) && Files.isRegularFile(result)
                ? source.reader().readAlternatives(file)
                : Map.of();
        for (Map.Entry<String, Reduction> other : others.entrySet()) {
            try {
                Replay replay = replay(other.getValue());
                Report.notice("the result is for " + other.getKey());
                return replay;
            } catch (CheckFailure | InputException neither) {
                misfit.addSuppressed(neither);
            }
        }
        if (misfit instanceof CheckFailure
                && String.valueOf(misfit.getMessage()).contains("another instance")) {
            throw new CheckFailure(misfit.getMessage()
                    + "; give the --via, --weighted, --rules and --gadget that 'reduce' had, if any");
        }
        throw misfit;
    }
}
