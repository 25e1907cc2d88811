package org.whittle.cli.sequences;

import java.util.List;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.options.InstanceInput;
import org.whittle.cli.options.OrderOptions;
import org.whittle.cli.options.StartOptions;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Sequence;
import org.whittle.core.Stopwatch;
import org.whittle.formats.ResultDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "eliminate",
        description = "Apply rules until no step is left.",
        footer = "  whittle eliminate examples/timetable.xml -o reduced.xml --trace result.json")
public final class EliminateCommand implements Action {
    @Mixin
    private final StartOptions starting = new StartOptions();

    @Mixin
    private final OrderOptions order = new OrderOptions();

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    @Mixin
    private final SequenceOutput output = new SequenceOutput();

    @Mixin
    private final InstanceInput input = new InstanceInput();

    @Override
    public int run() {
        Deadline deadline = limit.start();
        output.prepare(input, starting.after);
        order.order.file().ifPresent(file -> output.keepApart(file.path()));
        Instance instance = input.read(deadline);
        Stopwatch clock = new Stopwatch();
        StartOptions.Start start = starting.read(instance, deadline);
        Sequence sequence = order.eliminate(start.given(), output.beforeWriting(deadline, instance));
        ResultDocument document = start.describe(new ResultDocument(sequence), instance)
                .with("order", order.order)
                .with("seed", order.seed.get());
        order.order.file().ifPresent(file -> document.with("orderHash", file.hash()));
        output.finish(
                document,
                start.passes(),
                sequence,
                new SequenceOutput.Seconds(input.seconds(), clock.seconds()),
                sequence.converged() ? "converged" : "stopped early; the steps so far are valid",
                List.of());
        return ExitCode.DONE;
    }
}
