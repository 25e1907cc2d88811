package org.whittle.cli.reductions;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.Report;
import org.whittle.cli.sequences.SequenceOutput;
import org.whittle.core.InputException;
import org.whittle.core.Sequence;
import org.whittle.formats.OutputFile;
import org.whittle.formats.ResultDocument;
import org.whittle.reductions.Reduction;
import org.whittle.reductions.SourceReader;
import org.whittle.reductions.SourceSolution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "embed",
        description = "Map a solution of a source to the sequence that it stands for; the inverse of extract.",
        footer = "  echo 1 2 | whittle embed set-cover examples/stations.txt - --trace stations.json")
public final class EmbedCommand implements Action {
    @Mixin
    private final SourceOptions source = new SourceOptions();

    @Option(
            names = "--solution-format",
            paramLabel = "F",
            description =
                    "For sets or vertices: names, numbers, or pace for a count and then numbers. Default: recognised.")
    private String format = "";

    @Option(
            names = "--trace",
            paramLabel = "RESULT.json",
            description = "Save the sequence, which 'check' replays on the instance from 'reduce'.")
    private @Nullable Path trace;

    @Mixin
    private final Report report = new Report();

    @Parameters(index = "1", paramLabel = "SOURCE", description = "The file that 'reduce' read.")
    private Path file = Path.of("-");

    @Parameters(
            index = "2",
            paramLabel = "SOLUTION",
            description = "The names or numbers of sets or vertices, or signed literals, or a solver's output;"
                    + " - for standard input.")
    private Path solution = Path.of("-");

    @Override
    public int run() {
        report.willWrite(trace);
        Report.keepApart(file, trace);
        Report.keepApart(solution, trace);
        source.keepApart(trace);
        if (OutputFile.isStandardOutput(file) && OutputFile.isStandardOutput(solution)) {
            throw new InputException("only one of SOURCE and SOLUTION can be standard input");
        }
        SourceReader reader = source.reader();
        Reduction reduction = reader.read(file);
        Sequence sequence = reduction.sequenceOf(reduction.readSolution(solution, format), reader.defaultRules());
        SourceSolution embedded = reduction.extract(sequence);
        ResultDocument document = new ResultDocument(sequence)
                .with("value", reduction.valueOf(embedded))
                .with("feasible", embedded.feasible())
                .with("solution", embedded.items());
        if (reduction.setSummary().filter(Reduction.SetSummary::costsIgnored).isPresent()) {
            document.with("costsIgnored", true);
        }
        if (trace != null) {
            document.write(trace);
        }
        report.print(
                document::fields,
                List.of(
                        reduction.describe(embedded) + ": " + ValidationSummary.listed(reduction.namesOf(embedded)),
                        SequenceOutput.describe(List.of(), sequence)
                                + (sequence.converged() ? "" : "; further steps are possible")));
        return ExitCode.DONE;
    }
}
