package org.whittle.formats.internal.results;

import java.util.List;
import java.util.Optional;
import org.whittle.core.CheckFailure;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;

/** Replays a result document with the {@link Checker}, and verifies whatever else it states, short of optimality. */
public final class ResultCheck {
    private final JsonObject document;
    private final Instance instance;

    private final Deadline deadline;

    private ResultCheck(JsonObject document, Instance instance, Deadline deadline) {
        this.deadline = deadline;
        this.document = document;
        this.instance = instance;
    }

    /** Throws {@link InputException} for a malformed document, and {@link CheckFailure} for a wrong one. */
    public static Sequence verify(JsonObject document, Instance instance) {
        return verify(document, instance, Deadline.none());
    }

    /** Throws {@link org.whittle.core.DeadlineException} if time or a test's budget runs out before a verdict. */
    public static Sequence verify(JsonObject document, Instance instance, Deadline deadline) {
        return new ResultCheck(document, instance, deadline).verify();
    }

    private Sequence verify() {
        long format = document.get("format", Long.class).orElse((long) ResultFields.FORMAT);
        if (format < 1 || format > ResultFields.FORMAT) {
            throw document.error(
                    "format " + format + " is not one that this version reads (1 to " + ResultFields.FORMAT + ")");
        }
        RuleSet rules = rules();
        List<JsonObject> steps = document.requireList("steps", JsonObject.class);
        if (document.get("fingerprint", String.class)
                .filter(stated -> !stated.equals(instance.fingerprint()))
                .isPresent()) {
            throw new CheckFailure("the result is for another instance: its fingerprint differs");
        }
        Checker checker = new Checker(Passes.redo(document, instance, deadline).tightened(), rules, deadline);
        for (int index = 0; index < steps.size(); index++) {
            checker.apply(claim(steps.get(index), index + 1));
        }
        String status = document.get("status", String.class).orElse("stopped");
        if (!List.of("converged", "stopped", "optimal", "feasible").contains(status)) {
            throw document.error("\"status\" must be converged, stopped, optimal or feasible");
        }
        // A sequence that can be extended is not a longest one, and --shortest ranges over convergent ones.
        boolean claimsConvergence = document.get("converged", Boolean.class).orElse(false)
                || status.equals("converged")
                || status.equals("optimal");
        if (claimsConvergence
                && !document.get("undecided", List.class).orElse(List.of()).isEmpty()) {
            throw new CheckFailure("the result claims to be convergent, but lists undecided values");
        }
        Sequence sequence = checker.sequence();
        if (claimsConvergence && !sequence.converged()) {
            checker.requireConverged();
        }
        compare("values", Long.class, (long) instance.valueCount());
        compare("eliminated", Long.class, (long) sequence.eliminated());
        compare("variablesEliminated", Long.class, (long) sequence.variablesEliminated());
        compare("wipeout", Boolean.class, sequence.wipesOut());
        document.get("bound", Long.class).ifPresent(bound -> checkBound(bound, status, sequence));
        return sequence;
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

    private Claim claim(JsonObject step, int number) {
        // A misspelt "value" would otherwise turn the step into one that removes the variable.
        for (String field : step.fields().keySet()) {
            if (field.equalsIgnoreCase("value") && !field.equals("value")) {
                throw step.error("\"" + field + "\" must be written \"value\"");
            }
        }
        int x = variable(step.require("variable", String.class), number);
        Rule rule;
        try {
            rule = step.get("rule", String.class).map(Rule::named).orElse(null);
        } catch (InputException unknown) {
            throw new CheckFailure("step " + number + ": " + unknown.getMessage());
        }
        return new Claim(
                x,
                step.label("value").map(label -> value(x, label, number)).orElse(Step.NONE),
                rule,
                step.label("by").map(label -> value(x, label, number)).orElse(Step.NONE),
                step.get("given", String.class)
                        .map(name -> variable(name, number))
                        .orElse(Step.NONE));
    }

    private int variable(String name, int number) {
        if (instance.indexOf(name) < 0) {
            throw new CheckFailure("step " + number + ": the instance has no variable " + Source.quote(name));
        }
        return instance.indexOf(name);
    }

    private int value(int x, String label, int number) {
        if (instance.domain(x).indexOf(label) < 0) {
            throw new CheckFailure("step " + number + ": " + instance.name(x) + " has no value " + Source.quote(label));
        }
        return instance.domain(x).indexOf(label);
    }

    private <T> void compare(String field, Class<T> type, T actual) {
        document.get(field, type).filter(stated -> !stated.equals(actual)).ifPresent(stated -> {
            throw new CheckFailure("\"" + field + "\" is " + stated + ", but the replay gives " + actual);
        });
    }

    private void checkBound(long bound, String status, Sequence sequence) {
        String goal = document.get("goal", String.class).orElse("");
        long reached = goal.equals("most-variables") ? sequence.variablesEliminated() : sequence.eliminated();
        boolean contradicted = status.equals("optimal")
                ? bound != reached
                : !goal.isEmpty() && (goal.equals("shortest") ? bound > reached : bound < reached);
        if (contradicted) {
            throw new CheckFailure(
                    "\"bound\" is " + bound + ", which contradicts a " + status + " sequence of " + reached);
        }
    }
}
