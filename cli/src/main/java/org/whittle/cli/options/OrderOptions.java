package org.whittle.cli.options;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.whittle.cli.common.ProgressLine;
import org.whittle.cli.common.Report;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Step;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --order} and {@code --seed}, and a run with a progress bar. */
public final class OrderOptions {
    @Option(
            names = "--order",
            paramLabel = "O",
            completionCandidates = Names.class,
            description = "${COMPLETION-CANDIDATES}; or your own .java file, .py file or executable, with any "
                    + ":NAME=VALUE after it. Default: ${DEFAULT-VALUE}.")
    public OrderChoice order = new OrderChoice(StandardOrder.byDefault().toString());

    @Mixin
    public final SeedOption seed = new SeedOption();

    /** The built-in orders, for the help and for completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(StandardOrder.values())
                    .map(StandardOrder::toString)
                    .iterator();
        }
    }

    public Sequence eliminate(Instance instance, RuleSet rules, Deadline deadline) {
        return eliminate(new Sequence(instance, rules, List.of(), false), deadline);
    }

    /** Goes on from some given steps. */
    public Sequence eliminate(Sequence given, Deadline deadline) {
        Instance instance = given.instance();
        try (ProgressLine progress = new ProgressLine("eliminating", instance.valueCount())) {
            long[] steps = {given.steps().size()};
            Consumer<Step> listener = step -> progress.update(++steps[0]);
            if (order.file().isPresent()) {
                return OrderChoice.printingToStandardError(
                        () -> order.file().orElseThrow().run(given, seed.get(), deadline, listener, Report::relay));
            }
            return Elimination.of(instance, given.rules())
                    .after(given.steps(), deadline)
                    .order(order.builtIn().orElseThrow())
                    .seed(seed.get())
                    .deadline(deadline)
                    .onStep(listener)
                    .run();
        }
    }
}
