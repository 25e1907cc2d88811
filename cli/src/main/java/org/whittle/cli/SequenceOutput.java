package org.whittle.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.Sequence;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceWriter;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.Output;
import org.whittle.formats.internal.results.ResultFields;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code -o} and {@code --trace}, and the summary of a sequence. */
final class SequenceOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "REDUCED.xml",
            description = "Write what is left, as XCSP3.")
    private @Nullable Path reduced;

    @Option(
            names = "--trace",
            paramLabel = "RESULT.json",
            description = "Save the result document, which 'check' replays.")
    private @Nullable Path trace;

    @Mixin
    final Report report = new Report();

    void prepare(InstanceInput input) {
        report.willWrite(reduced, trace);
        Report.keepApart(input.file, reduced, trace);
        if (reduced != null
                && trace != null
                && reduced.toAbsolutePath()
                        .normalize()
                        .equals(trace.toAbsolutePath().normalize())) {
            throw new InputException(trace + ": -o and --trace name the same file");
        }
    }

    /** The fields go into the document after, or in place of, those that every sequence has. */
    void finish(Sequence sequence, Map<String, Object> fields, double readSeconds, double runSeconds, String status) {
        Supplier<Map<String, Object>> document = () -> {
            Map<String, Object> all = ResultFields.summary(sequence);
            all.putAll(fields);
            all.put("seconds", new TreeMap<>(Map.of("read", readSeconds, "run", runSeconds)));
            all.put("steps", ResultFields.steps(sequence));
            return all;
        };
        if (trace != null) {
            Output.write(trace, out -> Json.write(document.get(), out));
        }
        if (reduced != null) {
            InstanceWriter.write(sequence.reduced(), InstanceFormat.XCSP3, reduced);
            if (sequence.variablesEliminated() == sequence.instance().variableCount()) {
                Report.notice("no variable is left, which other solvers may refuse; 'lift' needs no solution file");
            }
        }
        if (!sequence.undecided().isEmpty()) {
            Report.notice(Report.count(sequence.undecided().size(), "value") + " undecided within --budget "
                    + sequence.rules().budget() + ": "
                    + Report.listed(sequence.undecided().stream()
                            .map(claim -> sequence.instance().describe(claim.variable(), claim.value()))
                            .toList()));
        }
        report.print(
                document,
                List.of(describe(sequence), status + " (read " + readSeconds + " s, run " + runSeconds + " s)"));
    }

    static String describe(Sequence sequence) {
        Instance instance = sequence.instance();
        boolean variables = sequence.rules().list().stream().anyMatch(Rule::removesVariables);
        return sequence.rules() + " eliminated " + sequence.eliminated() + " of "
                + Report.count(instance.valueCount(), "value")
                + (variables
                        ? " and " + sequence.variablesEliminated() + " of "
                                + Report.count(instance.variableCount(), "variable")
                        : "")
                + (sequence.wipesOut() ? ": a domain is empty, so there is no solution" : "");
    }
}
