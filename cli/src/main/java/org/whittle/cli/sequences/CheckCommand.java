package org.whittle.cli.sequences;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.InstanceInput;
import org.whittle.cli.options.StartOptions;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Sequence;
import org.whittle.formats.ResultFile;
import org.whittle.search.Goal;
import org.whittle.verifier.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Replay a result against the definitions of the rules.",
        footer = {
            "  whittle eliminate examples/timetable.xml --trace result.json",
            "  whittle check examples/timetable.xml result.json"
        })
public final class CheckCommand implements Action {
    @Mixin
    private final TimeLimit limit = new TimeLimit();

    @Mixin
    private final CertificateCheck certificate = new CertificateCheck();

    @Mixin
    private final Report report = new Report();

    @Mixin
    private final InstanceInput input = new InstanceInput();

    @Parameters(
            index = "1",
            paramLabel = "RESULT.json",
            description = "Needs only \"rules\", and \"steps\" with \"variable\" and \"value\".")
    private Path result = Path.of("-");

    @Override
    public int run() {
        Deadline deadline = limit.start();
        Instance instance = input.read(deadline);
        Map<String, Object> document = new LinkedHashMap<>();
        ResultFile.Replay replay;
        Optional<Verdict> verdict;
        try {
            replay = ResultFile.check(result, instance, deadline);
            verdict = certificate.verify(replay, deadline);
        } catch (CheckFailure failure) {
            document.put("valid", false);
            document.put("reason", String.valueOf(failure.getMessage()));
            report.print(() -> document, List.of());
            throw failure;
        }
        Sequence sequence = replay.sequence();
        if (StartOptions.isOnEarlierReading(replay, instance)) {
            Report.notice(result
                    + " was made with large constraints carried that are now looked into, and is checked that way;"
                    + " 'eliminate --after' may go further");
        }
        document.put("valid", true);
        document.put("passes", replay.allPasses());
        document.put("eliminated", sequence.eliminated());
        document.put("variablesEliminated", sequence.variablesEliminated());
        document.put("wipeout", sequence.wipesOut());
        document.put("converged", sequence.converged());
        document.put("convergenceDecided", sequence.undecided().isEmpty());
        document.put("optimalityChecked", verdict.isPresent());
        // What holds only after given steps has fields of its own, so that no script can take it for the whole truth.
        String scope = replay.after() == 0 ? "" : "After";
        document.put("optimalityVerified", false);
        document.put(
                "optimalityVerified" + scope,
                verdict.isPresent() && CertificateCheck.provesOptimal(verdict.get(), sequence));
        if (replay.after() > 0) {
            document.put("after", replay.after());
        }
        verdict.ifPresent(proven -> {
            document.put("certifiedBound" + scope, proven.bound());
            document.put("certifiedGoal", proven.shortest() ? Goal.SHORTEST : Goal.LONGEST);
        });
        report.print(
                () -> document,
                List.of(
                        "valid: " + SequenceOutput.describe(replay.allPasses(), sequence),
                        (sequence.converged()
                                        ? "no further step is possible"
                                        : sequence.undecided().isEmpty()
                                                ? "further steps are possible"
                                                : "whether a further step is possible is undecided within the budget")
                                + verdict.map(proven -> describe(proven, sequence, replay.after()))
                                        .orElse("; optimality is not checked")));
        return ExitCode.DONE;
    }

    private static String describe(Verdict verdict, Sequence sequence, int given) {
        return (CertificateCheck.provesOptimal(verdict, sequence)
                        ? "; optimality is verified: "
                        : "; NOT shown optimal, but the bound is verified: ")
                + (verdict.shortest() ? "no convergent sequence" : "no sequence")
                + SequenceOutput.startingWith(given)
                + (verdict.shortest() ? " eliminates fewer than " : " eliminates more than ")
                + Report.count(verdict.bound(), "value");
    }
}
