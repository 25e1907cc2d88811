package org.whittle.cli.solving;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.ProgressLine;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.EngineOption;
import org.whittle.cli.options.InstanceInput;
import org.whittle.cli.options.OrderOptions;
import org.whittle.cli.options.StartOptions;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Lifting;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.OutputFile;
import org.whittle.search.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Reduce an instance, or take the steps of a result, and solve what is left.",
        footer = "  whittle solve examples/timetable.xml --count")
public final class SolveCommand implements Action {
    @Mixin
    private final StartOptions starting = new StartOptions();

    @Option(
            names = "--count",
            description =
                    "Count the solutions. The rules are then cns by default, and cannot be ss, scss or a snake rule.")
    private boolean count;

    @Option(names = "--all", description = "Print every solution as it is found, with the same rules as --count.")
    private boolean all;

    @Option(
            names = "--conditional",
            description = "Add the pruning constraints of conditional substitutability, which keep some solution.")
    private boolean conditional;

    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final EngineOption engine = new EngineOption();

    @Mixin
    private final SolutionOutput output = new SolutionOutput();

    @Mixin
    private final OrderOptions order = new OrderOptions();

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    @Mixin
    private final Report report = new Report();

    @Mixin
    private final InstanceInput input = new InstanceInput();

    @Override
    public int run() {
        Deadline deadline = limit.start();
        if ((count && all) || ((count || all) && output.isWanted())) {
            throw new InputException("give at most one of --count, --all and -o");
        }
        if (starting.after != null
                && requireNonNull(command).commandLine().getParseResult().hasMatchedOption("--order")) {
            throw new InputException(
                    "with --after, no further step is taken; 'eliminate --after' can go on in an --order first");
        }
        AtomicLong conflicts = new AtomicLong();
        Solver solver = new Solver()
                .onConflicts(conflicts::set)
                .engine(engine.get())
                .conditional(conditional)
                .deadline(deadline)
                .onNotice(Report::notice);
        output.prepare(report, input.file, Objects.requireNonNullElse(starting.after, input.file));
        Instance instance = input.read(deadline);
        // Refuses what it would have to drop, before the rules take any time.
        solver.requireFit(instance);
        StartOptions.Start start = starting.read(
                instance,
                !instance.isBinary() ? RuleSet.of(Rule.AC, Rule.NS) : RuleSet.of(count || all ? Rule.CNS : Rule.SCSS),
                deadline);
        if (count || all) {
            requireAllSolutions(start);
        }
        Sequence sequence = starting.after == null ? order.eliminate(start.given(), deadline) : start.given();
        if (all) {
            OutputFile.write(
                    Path.of("-"), out -> new SolutionStream(instance, report.isJson(), out).writeAll(solver, sequence));
        } else if (count) {
            count(solver, sequence);
        } else {
            Optional<int[]> solution;
            try (ProgressLine progress = new ProgressLine("solving", -1)) {
                progress.update(0, -1, (instance.valueCount() - sequence.eliminated()) + " values left");
                solution = solver.solve(sequence);
            }
            if (solution.isEmpty()) {
                Report.noticeOwnRules(sequence.rules());
            }
            output.finish(
                    report,
                    instance,
                    solution,
                    new TreeMap<>(Map.of("eliminated", sequence.eliminated(), "conflicts", conflicts.get())));
        }
        return ExitCode.DONE;
    }

    private void requireAllSolutions(StartOptions.Start start) {
        Lifting.requireAllSolutions(start.given().rules());
        String loser = conditional
                ? "--conditional"
                : start.passes().stream()
                        .filter(first -> !first.keepsAllSolutions())
                        .map(first -> "--pass " + first)
                        .findFirst()
                        .orElse(null);
        if (loser != null) {
            throw new InputException(loser + " loses solutions, so it cannot go with --count or --all");
        }
    }

    private void count(Solver solver, Sequence sequence) {
        long solutions;
        try (ProgressLine progress = new ProgressLine("counting", -1)) {
            long[] found = {0};
            solutions = solver.solveAll(sequence, solution -> progress.update(++found[0]));
        }
        report.print(
                () -> new TreeMap<>(Map.of("satisfiable", solutions > 0, "solutions", solutions)),
                List.of(Report.count(solutions, "solution")));
    }
}
