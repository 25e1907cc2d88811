package org.whittle.cli.solving;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.Report;
import org.whittle.cli.options.InstanceInput;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Lifting;
import org.whittle.core.Sequence;
import org.whittle.formats.ResultFile;
import org.whittle.formats.SolutionFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "lift",
        description = "Turn another solver's solution of a reduced instance into one of the original.",
        footer = {
            "  whittle eliminate examples/timetable.xml -o reduced.xml --trace result.json",
            "  whittle solve reduced.xml -o answer.xml",
            "  whittle lift examples/timetable.xml result.json answer.xml"
        })
public final class LiftCommand implements Action {
    @Mixin
    private final SolutionOutput output = new SolutionOutput();

    @Mixin
    private final Report report = new Report();

    @Mixin
    private final InstanceInput input = new InstanceInput();

    @Parameters(index = "1", paramLabel = "RESULT.json", description = "The trace of the reduction.")
    private Path result = Path.of("-");

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "SOLUTION",
            description = "An XCSP3 instantiation, JSON, name=value pairs, a SAT or MaxSAT model, or toulbar2's output."
                    + " Not needed if no constraint is left.")
    private @Nullable Path solution;

    @Override
    public int run() {
        output.prepare(report, input.file, result);
        Instance instance = input.read(Deadline.none());
        Sequence sequence = ResultFile.read(result, instance);
        Optional<int[]> lifted = solutionOf(sequence.reduced()).map(new Lifting(sequence)::one);
        boolean checked = lifted.isPresent() || sequence.wipesOut();
        if (!checked) {
            Report.notice("that there is no solution is the other solver's word, and is not checked");
        }
        if (lifted.isEmpty()) {
            Report.noticeOwnRules(sequence.rules());
        }
        output.finish(report, instance, lifted, Map.of("checked", checked));
        return ExitCode.DONE;
    }

    private Optional<int[]> solutionOf(Instance reduced) {
        boolean wipedOut = IntStream.range(0, reduced.variableCount())
                .anyMatch(x -> reduced.domain(x).size() == 0);
        boolean trivial = wipedOut
                || (reduced.constraintCount() == 0
                        && (!reduced.hasObjective() || reduced.valueCount() == reduced.variableCount()));
        Optional<int[]> evident = wipedOut ? Optional.empty() : Optional.of(new int[reduced.variableCount()]);
        if (solution == null && !trivial) {
            throw new InputException(
                    "give a SOLUTION of the " + Report.count(reduced.variableCount(), "variable") + " left");
        } else if (solution == null || reduced.variableCount() == 0) {
            return evident;
        }
        Optional<int[]> given;
        try {
            given = SolutionFile.read(solution, reduced, Report::notice);
        } catch (InputException unreadable) {
            throw trivial
                    ? new InputException(
                            unreadable.getMessage()
                                    + "; the steps leave nothing to solve, so 'lift' needs no solution file",
                            unreadable)
                    : unreadable;
        }
        if (given.isEmpty() && trivial && !wipedOut) {
            throw new CheckFailure(
                    solution
                            + ": the solver reports no solution, but no constraint is left; 'lift' without this file gives one");
        }
        return given;
    }
}
