package org.whittle.cli.sequences;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.OutputKind;
import org.whittle.cli.common.ProgressLine;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.SeedOption;
import org.whittle.core.DeadlineException;
import org.whittle.core.Rule;
import org.whittle.core.RuleContract;
import org.whittle.formats.InstanceWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test-rule",
        description = "Search small instances for a flaw in a rule, and compare it with the built-in ones.",
        footer = "  whittle test-rule cns --instances 500")
public final class TestRuleCommand implements Action {
    @Parameters(index = "0", paramLabel = "RULE", description = "A built-in rule, or one from --rule-jar.")
    private String name = "";

    @Option(names = "--instances", paramLabel = "N", description = "How many to try. Default: 10000.")
    private @Nullable Integer instances;

    @Option(
            names = {"-o", "--output", "--out"},
            paramLabel = "FILE",
            description = "Save the instance that shows a flaw.")
    private @Nullable Path output;

    @Mixin
    private final SeedOption seed = new SeedOption();

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    @Mixin
    private final Report report = new Report();

    private final Map<String, Object> document = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    @Override
    public int run() {
        Rule rule = Rule.named(name);
        RuleContract contract = RuleContract.of(rule).seed(seed.get()).deadline(limit.start());
        Optional.ofNullable(instances).ifPresent(contract::instances);
        report.willWrite(output);
        Optional.ofNullable(output).ifPresent(OutputKind::instanceFormat);
        RuleContract.Findings findings;
        try (ProgressLine progress = new ProgressLine("testing", -1)) {
            progress.update(0, -1, rule.toString());
            findings = contract.run();
        }
        if (findings.instances() == 0) {
            throw new DeadlineException("testing");
        }
        document.put("rule", rule);
        document.put("instances", findings.instances());
        List<RuleContract.Coverage> coverage = contract.coverage(findings);
        document.put("coverage", coverage.stream().map(TestRuleCommand::fields).toList());
        document.put("flawed", findings.flaw().isPresent());
        findings.flaw().ifPresentOrElse(flaw -> addFlaw(rule, flaw), () -> addEvidence(rule, findings, coverage));
        report.print(() -> document, lines);
        return findings.flaw().isPresent() ? ExitCode.CHECK_FAILED : ExitCode.DONE;
    }

    private static Map<String, Object> fields(RuleContract.Coverage family) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("family", family.family());
        fields.put("instances", family.instances());
        fields.put("variables", family.variables());
        fields.put("values", family.values());
        return fields;
    }

    private void addFlaw(Rule rule, RuleContract.Flaw flaw) {
        document.put("reason", flaw.reason());
        document.put("flaw", Witnesses.fields(flaw.sequence()));
        lines.add(rule + " is flawed: " + flaw.reason());
        lines.add("  " + Witnesses.line(flaw.sequence()));
        if (output != null) {
            InstanceWriter.write(flaw.sequence().instance(), OutputKind.instanceFormat(output), output);
        }
    }

    private void addEvidence(Rule rule, RuleContract.Findings findings, List<RuleContract.Coverage> coverage) {
        lines.add("no flaw in " + rule + " on " + Report.count(findings.instances(), "instance")
                + ". Each witness below is certain; the rest is evidence, not proof.");
        coverage.forEach(
                family -> lines.add("  " + family.family() + ": " + Report.count(family.instances(), "instance")
                        + " of up to " + Report.count(family.variables(), "variable") + " and "
                        + Report.count(family.values(), "value")));
        document.put(
                "comparisons",
                findings.comparisons().stream()
                        .map(comparison -> compare(rule, comparison))
                        .toList());
        document.put("orderMatters", findings.spread().isPresent());
        lines.add(findings.spread().isPresent() ? "order matters" : "order never mattered");
        findings.spread().ifPresent(spread -> {
            document.put("shorter", Witnesses.fields(spread.shorter()));
            document.put("longer", Witnesses.fields(spread.longer()));
            lines.add("  " + Witnesses.line(spread.shorter()) + "; or " + Witnesses.steps(spread.longer()));
        });
    }

    private Map<String, Object> compare(Rule rule, RuleContract.Comparison comparison) {
        boolean more = comparison.onlyThis().isPresent();
        boolean less = comparison.onlyOther().isPresent();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("rule", comparison.other());
        fields.put("relation", more ? (less ? "incomparable" : "subsumes") : less ? "subsumed" : "same");
        lines.add(rule
                + (more
                        ? (less ? " is incomparable with " : " subsumes ")
                        : less ? " is subsumed by " : " never differed from ")
                + comparison.other());
        comparison.onlyThis().ifPresent(witness -> fields.put("onlyThis", Witnesses.fields(witness)));
        comparison.onlyOther().ifPresent(witness -> fields.put("onlyOther", Witnesses.fields(witness)));
        Stream.concat(comparison.onlyThis().stream(), comparison.onlyOther().stream())
                .forEach(witness -> lines.add("  only " + witness.rules() + ": " + Witnesses.line(witness)));
        return fields;
    }
}
