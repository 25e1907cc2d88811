package org.whittle.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.core.CheckFailure;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.FirstPass;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Pass;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.formats.ResultDocument;
import org.whittle.formats.ResultFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --rules}, {@code --pass} and {@code --after}, which together say where a run starts. */
public final class StartOptions {
    @Mixin
    private final RulesOption rules = new RulesOption();

    @Mixin
    private final PassOption pass = new PassOption();

    @Option(
            names = "--after",
            paramLabel = "RESULT.json",
            description = "Start from what the steps of a result leave. Its rules and passes are then the default.")
    public @Nullable Path after;

    /**
     * Where a run starts.
     *
     * @param given the steps to go on from, under the run's rules, on the instance that the passes give
     */
    public record Start(List<Pass> passes, Sequence given) {

        public ResultDocument describe(ResultDocument document, Instance original) {
            document.after(original, passes);
            return given.steps().isEmpty()
                    ? document
                    : document.with("after", given.steps().size());
        }
    }

    /** The rules, unless they are to come from the result. They can be checked before the instance is read. */
    public Optional<RuleSet> knownRules() {
        return after == null ? Optional.of(rules.get()) : Optional.empty();
    }

    public Start read(Instance instance, Deadline deadline) {
        return read(instance, RuleSet.of(Rule.SCSS), deadline);
    }

    /** The given rules are used if neither an option nor a result names any. */
    public Start read(Instance instance, RuleSet byDefault, Deadline deadline) {
        if (after == null) {
            rules.orElse(byDefault).requireFit(instance);
            return new Start(
                    pass.get(),
                    new Sequence(
                            FirstPass.applyAll(pass.get(), instance, deadline),
                            rules.orElse(byDefault),
                            List.of(),
                            false));
        }
        try {
            ResultFile.Replay replay = ResultFile.check(after, instance, deadline);
            if (!pass.get().isEmpty() && !pass.get().equals(replay.allPasses())) {
                throw new InputException(after + ": its steps were made after "
                        + (replay.allPasses().isEmpty() ? "no pass" : "the passes " + replay.allPasses())
                        + ", so leave out --pass");
            }
            RuleSet chosen = rules.orElse(replay.sequence().rules());
            chosen.requireFit(instance);
            return new Start(replay.allPasses(), under(chosen, replay, instance, deadline));
        } catch (CheckFailure failure) {
            throw new CheckFailure(after + ": " + failure.getMessage());
        }
    }

    /** Whether a stored result is about its file with more constraints carried than reading it carries now. */
    public static boolean isOnEarlierReading(ResultFile.Replay replay, Instance instance) {
        return replay.allPasses().isEmpty() && !replay.sequence().instance().equals(instance);
    }

    /**
     * A step that names a rule outside the new set may still be a step of that set, with another witness. A step that kept a
     * carried constraint satisfied does so too once that is looked into.
     */
    private static Sequence under(RuleSet chosen, ResultFile.Replay replay, Instance original, Deadline deadline) {
        Instance instance =
                replay.allPasses().isEmpty() ? original : replay.sequence().instance();
        List<Step> steps = replay.sequence().steps();
        if (isOnEarlierReading(replay, original) || !steps.stream().allMatch(step -> chosen.includes(step.rule()))) {
            Checker checker = new Checker(instance, chosen, deadline);
            steps.forEach(step -> checker.apply(
                    chosen.includes(step.rule()) ? Claim.of(step) : Claim.of(step.variable(), step.value())));
            steps = checker.steps();
        }
        return new Sequence(instance, chosen, steps, false);
    }
}
