package org.whittle.cli.reductions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.OutputKind;
import org.whittle.cli.common.ProgressLine;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.core.Deadline;
import org.whittle.core.RuleSet;
import org.whittle.formats.OutputFile;
import org.whittle.formats.ResultDocument;
import org.whittle.reductions.Gadget;
import org.whittle.reductions.GadgetProof;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "prove",
        description = "Prove a gadget's claim for all formulas, or refute it on a small one.",
        footer = "  whittle gadget prove examples/gadgets/cns.yaml -o proof.tex")
public final class ProveCommand implements Action {
    @Parameters(paramLabel = "GADGET.yaml", description = "A gadget file; - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--rules",
            paramLabel = "R",
            description = "Comma-separated, from ac ns ss cns scss. Default: each rule set of the file.")
    private @Nullable RuleSet rules;

    @Option(
            names = {"-o", "--output", "--out"},
            paramLabel = "FILE",
            description = "If proved, save the argument: .tex or .txt.")
    private @Nullable Path output;

    @Option(names = "--refutation", paramLabel = "FILE", description = "If refuted, save the formula.")
    private @Nullable Path formula;

    @Option(
            names = "--trace",
            paramLabel = "RESULT.json",
            description = "If refuted by a sequence, save that for 'check' and 'draw'.")
    private @Nullable Path trace;

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    @Mixin
    private final Report report = new Report();

    private final Map<String, Object> document = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    @Override
    public int run() {
        Deadline deadline = limit.start();
        report.willWrite(output, formula, trace);
        Report.keepApart(file, output, formula, trace);
        boolean latex = output != null && OutputKind.ARGUMENT.endingOf(output).equals("tex");
        Gadget gadget = rules == null ? Gadget.read(file) : Gadget.read(file).under(rules);
        GadgetProof proof;
        try (ProgressLine progress = new ProgressLine("proving", -1)) {
            proof = gadget.prove(deadline);
        }
        document.put("verdict", proof.verdict());
        document.put("ruleSets", gadget.rules().stream().map(RuleSet::list).toList());
        if (proof.verdict() == GadgetProof.Verdict.PROVED) {
            document.put("argument", proof.argument());
            if (output == null) {
                lines.addAll((proof.argument() + "\n").lines().toList());
            } else {
                OutputFile.write(output, out -> out.write(latex ? proof.latex() : proof.argument()));
            }
            lines.add("proved");
        } else {
            document.put("reason", proof.reason());
            proof.refutation().ifPresent(this::show);
            lines.add(proof.verdict() + ": " + proof.reason());
        }
        report.print(() -> document, lines);
        return switch (proof.verdict()) {
            case PROVED -> ExitCode.DONE;
            case REFUTED -> ExitCode.CHECK_FAILED;
            case UNDECIDED -> ExitCode.NO_ANSWER;
        };
    }

    private void show(GadgetProof.Refutation refutation) {
        document.put("formula", refutation.formula());
        document.put("rules", refutation.rules().list());
        document.put("assignment", refutation.assignment());
        document.put("claimed", refutation.claimed());
        lines.add("formula:");
        refutation.formula().lines().forEach(line -> lines.add("  " + line));
        if (formula != null) {
            OutputFile.write(formula, out -> out.write(refutation.formula()));
        }
        refutation.sequence().ifPresent(sequence -> {
            document.put(
                    "sequence",
                    sequence.steps().stream()
                            .map(step -> ResultDocument.step(sequence.instance(), step))
                            .toList());
            lines.add("sequence:" + (sequence.steps().isEmpty() ? " no step is possible" : ""));
            sequence.steps().forEach(step -> lines.add("  " + sequence.describe(step)));
            if (trace != null) {
                new ResultDocument(sequence).write(trace);
            }
        });
    }
}
