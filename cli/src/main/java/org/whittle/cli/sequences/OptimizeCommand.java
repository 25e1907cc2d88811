package org.whittle.cli.sequences;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.certificates.Certifier;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.OptimumDocument;
import org.whittle.cli.common.ProgressLine;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.CertificateOutput;
import org.whittle.cli.options.EngineOption;
import org.whittle.cli.options.InstanceInput;
import org.whittle.cli.options.SeedOption;
import org.whittle.cli.options.StartOptions;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Pass;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Stopwatch;
import org.whittle.formats.OutputFile;
import org.whittle.formats.ResultDocument;
import org.whittle.search.Goal;
import org.whittle.search.Optimizer;
import org.whittle.search.Optimum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "optimize",
        description = "Find a longest or shortest sequence, with a proven bound. Also spelt optimise.",
        footer = "  whittle optimize examples/timetable.xml --time-limit 20 --trace result.json")
public final class OptimizeCommand implements Action {
    @Mixin
    private final StartOptions starting = new StartOptions();

    @Mixin
    private final EngineOption engine = new EngineOption();

    @Option(names = "--longest", description = "Find the sequence that eliminates the most values; the default.")
    private boolean longest;

    @Option(names = "--shortest", description = "Find the shortest convergent sequence.")
    private boolean shortest;

    @Option(
            names = "--most-variables",
            description = "Maximise the variables eliminated; the default when all rules remove variables.")
    private boolean mostVariables;

    @Mixin
    private final SeedOption seed = new SeedOption();

    @Option(names = "--threads", paramLabel = "N", description = "The cores to plan for. Default: all.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--stats", description = "Also report the work, time and gains of each method of search.")
    private boolean stats;

    @Option(
            names = "--export-wcnf",
            paramLabel = "FILE",
            description = "Write the complete model for a MaxSAT solver, and do not search.")
    private @Nullable Path wcnf;

    @Option(names = "--export-opb", paramLabel = "FILE", description = "The same for a pseudo-Boolean solver.")
    private @Nullable Path opb;

    @Mixin
    private final CertificateOutput certificate = new CertificateOutput();

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    @Mixin
    private final SequenceOutput output = new SequenceOutput();

    @Mixin
    private final InstanceInput input = new InstanceInput();

    @Override
    public int run() {
        Deadline deadline = limit.start();
        starting.knownRules().ifPresent(this::goal);
        output.prepare(input, starting.after);
        output.report.willWrite(wcnf, opb, certificate.file);
        Report.keepApart(input.file, wcnf, opb, certificate.file);
        Optional.ofNullable(starting.after).ifPresent(file -> Report.keepApart(file, wcnf, opb, certificate.file));
        if (certificate.file != null && (wcnf != null || opb != null)) {
            throw new InputException("an export does not search, so it has no --certificate");
        }
        Instance instance = input.read(deadline);
        Stopwatch clock = new Stopwatch();
        StartOptions.Start start = starting.read(instance, deadline);
        Sequence given = start.given();
        Goal goal = goal(given.rules());
        if (certificate.file != null) {
            Certifier.requireFit(given.instance(), given.rules(), goal);
        }
        Optimizer optimizer = Optimizer.of(given.instance(), given.rules())
                .after(given.steps(), deadline)
                .engine(engine.get())
                .goal(goal)
                .seed(seed.get())
                .threads(threads)
                .deadline(certificate.searching(output.beforeWriting(deadline, instance)));
        if (wcnf != null || opb != null) {
            return export(optimizer);
        }
        SearchStatistics statistics = new SearchStatistics();
        Optimum optimum;
        try (ProgressLine progress = new ProgressLine("searching", -1)) {
            optimum = optimizer
                    .onProgress(progress::updateSearch)
                    .onNotice(Report::notice)
                    .onStatistics(statistics)
                    .run();
            progress.phase("certifying");
            optimum = certificate.certify(optimum, seed.get(), deadline, statistics);
        }
        ResultDocument document = start.describe(OptimumDocument.of(optimum), instance)
                .with("engine", engine.get())
                .with("seed", seed.get());
        if (stats) {
            document.with("stats", statistics.fields());
        }
        if (certificate.file != null) {
            document.with("certified", certificate.isWritten());
        }
        output.finish(
                document,
                start.passes(),
                optimum.sequence(),
                new SequenceOutput.Seconds(input.seconds(), clock.seconds()),
                status(optimum, start.passes()) + (certificate.isWritten() ? "; certified in " + certificate.file : ""),
                stats ? statistics.table() : List.of());
        return ExitCode.DONE;
    }

    private Goal goal(RuleSet rules) {
        if (longest && (shortest || mostVariables)) {
            throw new InputException("give only one of --longest, --shortest and --most-variables");
        }
        boolean variables = mostVariables || (!longest && rules.list().stream().allMatch(Rule::removesVariables));
        if (shortest && variables) {
            throw new InputException(
                    "--shortest counts values, so it needs a rule that removes values, and not --most-variables");
        }
        return shortest ? Goal.SHORTEST : variables ? Goal.MOST_VARIABLES : Goal.LONGEST;
    }

    private static String status(Optimum optimum, List<Pass> passes) {
        String better = (optimum.goal() == Goal.SHORTEST ? "no convergent sequence" : "no sequence")
                + (passes.isEmpty() ? "" : passes.size() == 1 ? " after that pass" : " after those passes")
                + SequenceOutput.startingWith(optimum.given())
                + (optimum.goal() == Goal.SHORTEST ? " eliminates fewer" : " eliminates more");
        String counted = optimum.goal() == Goal.MOST_VARIABLES ? "variable" : "value";
        boolean mixed = optimum.goal() == Goal.LONGEST
                && optimum.sequence().rules().list().stream().anyMatch(Rule::removesVariables);
        return (optimum.isOptimal()
                        ? "optimal: " + better + " " + counted + "s"
                        : "feasible, NOT proven optimal: " + better + " than " + Report.count(optimum.bound(), counted)
                                + ", so the gap is at most " + Math.abs(optimum.bound() - optimum.best()))
                + (mixed ? "; --most-variables counts variables instead" : "");
    }

    private int export(Optimizer optimizer) {
        if (wcnf != null) {
            OutputFile.write(wcnf, optimizer::exportWcnf);
        }
        if (opb != null) {
            OutputFile.write(opb, optimizer::exportOpb);
        }
        List<String> files = Stream.of(wcnf, opb)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .toList();
        output.report.print(
                () -> Map.of("exported", files),
                List.of("wrote " + String.join(" and ", files)
                        + "; the first comment says how the optimal cost gives the length"));
        return ExitCode.DONE;
    }
}
