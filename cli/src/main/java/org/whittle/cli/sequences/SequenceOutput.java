package org.whittle.cli.sequences;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.OutputKind;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.InstanceInput;
import org.whittle.core.Deadline;
import org.whittle.core.Explanation;
import org.whittle.core.Instance;
import org.whittle.core.Pass;
import org.whittle.core.Rule;
import org.whittle.core.Sequence;
import org.whittle.formats.InstanceWriter;
import org.whittle.formats.ResultDocument;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code -o} and {@code --trace}, and the summary of a sequence. */
public final class SequenceOutput {
    private static final double SECONDS_TO_WRITE_A_STEP = 3e-6;
    private static final double SECONDS_NOT_WORTH_RESERVING = 0.2;

    @Option(
            names = {"-o", "--output", "--out"},
            paramLabel = "REDUCED.xml",
            description = "Write what is left: .xml, .wcsp, .cnf or .mzn, compressed if the name says so.")
    private @Nullable Path reduced;

    @Option(
            names = "--trace",
            paramLabel = "RESULT.json",
            description = "Save the result document, which 'check' replays.")
    private @Nullable Path trace;

    @Option(names = "--show", description = "Also print the steps in words, and the values that are left.")
    private boolean show;

    @Mixin
    final Report report = new Report();

    private Deadline running = Deadline.none();
    private CompletableFuture<?> fingerprint = CompletableFuture.completedFuture("");

    /** The time that reading and running took. */
    record Seconds(double read, double run) {}

    /** The trace may replace the result that the run goes on from, since it holds all of its steps. */
    void prepare(InstanceInput input, @Nullable Path after) {
        report.willWrite(reduced, trace);
        Optional.ofNullable(reduced).ifPresent(OutputKind::instanceFormat);
        keepApart(input.file);
        Optional.ofNullable(after).ifPresent(file -> Report.keepApart(file, reduced));
    }

    /**
     * The deadline for the run, which leaves time to write a step for each value of a large instance. The fingerprint of a
     * document takes seconds on such an instance, so it is taken beside the run.
     */
    Deadline beforeWriting(Deadline deadline, Instance instance) {
        boolean hasDocument = trace != null || report.isJson();
        double seconds = hasDocument || reduced != null ? instance.valueCount() * SECONDS_TO_WRITE_A_STEP : 0;
        double left = deadline.secondsLeft();
        running =
                seconds < SECONDS_NOT_WORTH_RESERVING ? deadline : deadline.within(Math.max(left / 2, left - seconds));
        if (hasDocument) {
            // The instance remembers it. If this fails, the document tries again and says why.
            fingerprint = CompletableFuture.supplyAsync(() -> instance.fingerprint(running))
                    .exceptionally(failure -> "");
        }
        return running;
    }

    /** Refuses to replace an input. */
    void keepApart(Path input) {
        Report.keepApart(input, reduced, trace);
    }

    /** The document has its command's own fields, and the last lines follow the summary. */
    void finish(
            ResultDocument document,
            List<Pass> passes,
            Sequence sequence,
            Seconds seconds,
            String status,
            List<String> lastLines) {
        fingerprint.join();
        document.with("seconds", new TreeMap<>(Map.of("read", seconds.read(), "run", seconds.run())))
                .deadline(TimeLimit.forFingerprint(running.secondsLeft()), Report::notice);
        if (trace != null) {
            document.write(trace);
        }
        if (sequence.wipesOut()) {
            Report.noticeOwnRules(sequence.rules());
        }
        if (reduced != null) {
            Instance left = sequence.reduced();
            InstanceWriter.write(left, OutputKind.instanceFormat(reduced), reduced);
            if (left.constraintCount() == 0 && !left.hasObjective() && !sequence.wipesOut()) {
                Report.notice("no " + (left.variableCount() == 0 ? "variable" : "constraint")
                        + " is left, which other solvers may refuse; 'lift' needs no solution file");
            }
        }
        if (!sequence.undecided().isEmpty()) {
            Report.notice(Report.count(sequence.undecided().size(), "value") + " undecided within --budget "
                    + sequence.rules().budget() + ": "
                    + Report.listed(sequence.undecided().stream()
                            .map(claim -> sequence.instance().describe(claim.variable(), claim.value()))
                            .toList()));
        }
        List<String> lines = new ArrayList<>(show ? inWords(sequence) : List.of());
        lines.add(describe(passes, sequence));
        lines.add(status + " (read " + Report.seconds(seconds.read()) + ", run " + Report.seconds(seconds.run()) + ")");
        lines.addAll(lastLines);
        report.print(document::fields, lines);
    }

    private static List<String> inWords(Sequence sequence) {
        List<String> lines = new ArrayList<>();
        Explanation.sentencesIn(sequence).forEach(step -> lines.add((lines.size() + 1) + ". " + step));
        lines.add("left:");
        Instance left = sequence.reduced();
        IntStream.range(0, left.variableCount())
                .forEach(x -> lines.add("  " + left.name(x) + " in "
                        + IntStream.range(0, left.domain(x).size())
                                .mapToObj(a -> left.describeValue(x, a))
                                .collect(Collectors.joining(" ", "{", "}"))));
        return lines;
    }

    /** Follows the word "sequence" in a claim that covers only those that start with some given steps. */
    static String startingWith(int given) {
        return given == 0 ? "" : " that starts with the given " + (given == 1 ? "step" : given + " steps");
    }

    public static String describe(List<Pass> passes, Sequence sequence) {
        Instance instance = sequence.instance();
        boolean variables = sequence.rules().list().stream().anyMatch(Rule::removesVariables);
        return (passes.isEmpty()
                        ? ""
                        : passes.stream().map(Pass::toString).collect(Collectors.joining(" and ", "after ", ", ")))
                + sequence.rules() + " eliminated " + sequence.eliminated() + " of "
                + Report.count(instance.valueCount(), "value")
                + (variables
                        ? " and " + sequence.variablesEliminated() + " of "
                                + Report.count(instance.variableCount(), "variable")
                        : "")
                + (sequence.wipesOut() ? ": a domain is empty, so there is no solution" : "");
    }
}
