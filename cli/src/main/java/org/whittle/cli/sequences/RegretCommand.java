package org.whittle.cli.sequences;

import java.nio.file.Path;
import java.util.Optional;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.ProgressLine;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.EngineOption;
import org.whittle.cli.options.InstanceInput;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Sequence;
import org.whittle.experiments.Suite;
import org.whittle.formats.ResultFile;
import org.whittle.search.Engine;
import org.whittle.search.Optimum;
import org.whittle.search.Regret;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "regret",
        description = "Find the steps of a sequence after which less can be eliminated, and a better step for each.",
        footer = {
            "  whittle eliminate examples/cases/ns-first-loses-cns.xml --rules cns --trace greedy.json",
            "  whittle regret examples/cases/ns-first-loses-cns.xml greedy.json"
        })
public final class RegretCommand implements Action {
    @Mixin
    private final InstanceInput input = new InstanceInput();

    @Parameters(index = "1", paramLabel = "RESULT.json", description = "The sequence, which is checked first.")
    private Path result = Path.of("-");

    @Mixin
    private final EngineOption engine = new EngineOption();

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    @Mixin
    private final Report report = new Report();

    @Override
    public int run() {
        Deadline deadline = limit.start();
        RegretReport findings =
                analyse(input.file, ResultFile.check(result, input.read(deadline), deadline), engine.get(), deadline);
        report.print(findings::document, findings.lines());
        return ExitCode.DONE;
    }

    /** Shows progress meanwhile. The file is that of the instance. */
    public static RegretReport analyse(Path file, ResultFile.Replay replay, Engine engine, Deadline deadline) {
        Sequence sequence = replay.sequence();
        // A pass gives another instance, of which a suite says nothing.
        Optional<Optimum> known =
                replay.allPasses().isEmpty() ? knownFromSuite(file, sequence, deadline) : Optional.empty();
        try (ProgressLine progress =
                new ProgressLine("looking for losses", sequence.steps().size())) {
            return new RegretReport(
                    replay.allPasses(),
                    sequence,
                    known.map(longest -> Regret.of(sequence, longest, engine, deadline, progress::update))
                            .orElseGet(() -> Regret.of(sequence, engine, deadline, progress::update)));
        }
    }

    /** The suite only saves time, so the search goes on without one that cannot be used. */
    private static Optional<Optimum> knownFromSuite(Path file, Sequence sequence, Deadline deadline) {
        try {
            Optional<Optimum> known = Suite.longestOf(file, sequence.instance(), sequence.rules(), deadline);
            known.ifPresent(longest -> Report.notice(
                    "the bound of " + longest.bound() + " on the longest sequence is taken from the suite"));
            return known;
        } catch (InputException | CheckFailure unusable) {
            Report.notice("the suite's answer is not used: " + unusable.getMessage());
            return Optional.empty();
        }
    }
}
