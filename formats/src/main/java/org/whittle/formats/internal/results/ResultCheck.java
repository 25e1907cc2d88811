package org.whittle.formats.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.whittle.core.CheckFailure;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.FirstPass;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Pass;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.xcsp.Xcsp3File;

/** Replays a result document with the {@link Checker}, and verifies whatever else it states, short of optimality. */
public final class ResultCheck {
    /** The newest format version. Every earlier one must stay readable. */
    public static final int FORMAT = 1;

    /** Makes the caller's record of a document that has passed. */
    @FunctionalInterface
    public interface Passed<T> {
        T of(List<Pass> passes, Sequence sequence, String goal, OptionalLong bound, int after);
    }

    private final JsonObject document;
    private final Instance instance;

    private final Deadline deadline;

    private ResultCheck(JsonObject document, Instance instance, Deadline deadline) {
        this.deadline = deadline;
        this.document = document;
        this.instance = instance;
    }

    /**
     * Throws {@link InputException} for a malformed document, {@link CheckFailure} for a wrong one, and
     * {@link org.whittle.core.DeadlineException} if time or a test's budget runs out before a verdict.
     */
    public static <T> T verify(Source source, Instance instance, Deadline deadline, Passed<T> passed) {
        JsonObject document = Json.parse(
                source, Map.of("steps", new ClaimReader(instance)::next, "undecided", new ClaimReader(instance)::next));
        try {
            return new ResultCheck(document, instance, deadline).verify(passed);
        } catch (CheckFailure failure) {
            // A document that had no time for a fingerprint still has the timings of the command that wrote it.
            Optional<String> stated = document.get("fingerprint", String.class);
            boolean mayBeEarlier = stated.map(digest -> !digest.equals(instance.fingerprint(deadline)))
                    .orElse(document.fields().containsKey("seconds"));
            Instance earlier =
                    mayBeEarlier ? Xcsp3File.earlierReading(instance, deadline).orElseThrow(() -> failure) : null;
            if (earlier == null) {
                throw failure;
            }
            return new ResultCheck(document, earlier, deadline).verify(passed);
        }
    }

    private <T> T verify(Passed<T> passed) {
        long format = document.get("format", Long.class).orElse((long) FORMAT);
        if (format < 1 || format > FORMAT) {
            throw document.error("format " + format + " is not one that this version reads (1 to " + FORMAT + ")");
        }
        RuleSet rules = rules();
        List<ClaimReader.Parsed> steps = document.requireList("steps", ClaimReader.Parsed.class);
        if (document.get("fingerprint", String.class)
                .filter(stated -> !stated.equals(instance.fingerprint(deadline)))
                .isPresent()) {
            throw new CheckFailure("the result is for another instance: its fingerprint differs");
        }
        List<Pass> passes = passes();
        Checker checker = new Checker(tightened(passes), rules, deadline);
        for (int index = 0; index < steps.size(); index++) {
            int number = index + 1;
            checker.apply(steps.get(index).orThrow(() -> "step " + number));
        }
        String status = document.get("status", String.class).orElse("stopped");
        if (!List.of("converged", "stopped", "optimal", "feasible").contains(status)) {
            throw document.error("\"status\" must be converged, stopped, optimal or feasible");
        }
        String goal = goal();
        // A sequence that can be extended is not a longest one, and --shortest ranges over convergent ones.
        boolean claimsConvergence = document.get("converged", Boolean.class).orElse(false)
                || status.equals("converged")
                || status.equals("optimal")
                || goal.equals("shortest");
        List<ClaimReader.Parsed> undecided = document.fields().containsKey("undecided")
                ? document.requireList("undecided", ClaimReader.Parsed.class)
                : List.of();
        if (claimsConvergence && !undecided.isEmpty()) {
            throw new CheckFailure("the result claims to be convergent, but lists undecided values");
        }
        Sequence sequence = checker.sequence();
        if (claimsConvergence && !sequence.converged()) {
            checker.requireConverged();
        }
        State end = sequence.end();
        undecided.forEach(entry -> requirePresent(entry.orThrow(() -> "\"undecided\""), end));
        compare("values", Long.class, (long) instance.valueCount());
        compare("eliminated", Long.class, (long) sequence.eliminated());
        compare("variablesEliminated", Long.class, (long) sequence.variablesEliminated());
        compare("wipeout", Boolean.class, sequence.wipesOut());
        document.get("bound", Long.class)
                .ifPresent(bound ->
                        new BoundCheck(checker, sequence, deadline).verify(bound, goal, status.equals("optimal")));
        return passed.of(
                passes,
                sequence,
                goal,
                document.get("bound", Long.class).map(OptionalLong::of).orElse(OptionalLong.empty()),
                after(steps.size()));
    }

    private int after(int steps) {
        long after = document.get("after", Long.class).orElse(0L);
        if (after < 0 || after > steps) {
            throw document.error("\"after\" must be a number of steps, from 0 to " + steps);
        }
        return (int) after;
    }

    private RuleSet rules() {
        String names = document.fields().get("rules") instanceof String joined
                ? joined
                : String.join(",", document.requireList("rules", String.class));
        Optional<Long> budget = document.get("budget", Long.class);
        try {
            RuleSet rules = RuleSet.parse(names);
            return budget.map(rules::withBudget).orElse(rules);
        } catch (InputException unknown) {
            throw document.error(String.valueOf(unknown.getMessage()));
        }
    }

    private List<Pass> passes() {
        List<String> names =
                document.fields().containsKey("passes") ? document.requireList("passes", String.class) : List.of();
        return document.source()
                .get(document.line(), () -> names.stream().map(FirstPass::parse).toList());
    }

    private Instance tightened(List<Pass> passes) {
        Instance tightened = FirstPass.applyAll(passes, instance, deadline);
        if (document.get("fingerprintAfterPasses", String.class)
                .filter(stated -> !stated.equals(tightened.fingerprint(deadline)))
                .isPresent()) {
            throw new CheckFailure("the passes " + passes + " do not give the instance that the steps were made on");
        }
        return tightened;
    }

    private String goal() {
        String goal = document.get("goal", String.class).orElse("");
        if (document.fields().containsKey("goal")
                && !List.of("longest", "shortest", "most-variables").contains(goal)) {
            throw document.error("\"goal\" must be longest, shortest or most-variables");
        }
        return goal;
    }

    private void requirePresent(Claim claim, State end) {
        int x = claim.variable();
        if (!end.isActive(x) || (claim.value() != Step.NONE && !end.contains(x, claim.value()))) {
            throw new CheckFailure("\"undecided\": " + instance.describe(x, claim.value()) + " is eliminated");
        }
    }

    private <T> void compare(String field, Class<T> type, T actual) {
        document.get(field, type).filter(stated -> !stated.equals(actual)).ifPresent(stated -> {
            throw new CheckFailure("\"" + field + "\" is " + stated + ", but the replay gives " + actual);
        });
    }
}
