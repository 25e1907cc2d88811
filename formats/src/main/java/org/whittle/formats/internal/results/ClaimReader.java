package org.whittle.formats.internal.results;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.CheckFailure;
import org.whittle.core.Claim;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;

/** Reads the steps of a result document as claims about an instance, one at a time. */
final class ClaimReader {
    private final Instance instance;
    private final Map<String, Rule> rules = new HashMap<>();
    private @Nullable Parsed firstFailure;

    /** A claim, or why a step is none. The failure waits until the rest of the document and the earlier steps are checked. */
    record Parsed(@Nullable Claim claim, @Nullable RuntimeException failure) {
        /** The place leads the message of a {@link CheckFailure}. */
        Claim orThrow(Supplier<String> place) {
            if (failure instanceof CheckFailure) {
                throw new CheckFailure(place.get() + ": " + failure.getMessage());
            } else if (failure != null) {
                throw failure;
            }
            return requireNonNull(claim);
        }
    }

    ClaimReader(Instance instance) {
        this.instance = instance;
    }

    /** The check ends at the first failure, so later steps are not read. */
    Parsed next(JsonObject step) {
        try {
            return firstFailure != null ? firstFailure : new Parsed(claim(step), null);
        } catch (CheckFailure | InputException failure) {
            firstFailure = new Parsed(null, failure);
            return firstFailure;
        }
    }

    private Claim claim(JsonObject step) {
        // A misspelt "value" would otherwise turn the step into one that removes the variable.
        for (String field : step.fields().keySet()) {
            if (field.equalsIgnoreCase("value") && !field.equals("value")) {
                throw step.error("\"" + field + "\" must be written \"value\"");
            }
        }
        int x = variable(step.require("variable", String.class));
        Rule rule;
        try {
            rule = step.get("rule", String.class)
                    .map(name -> rules.computeIfAbsent(name, Rule::named))
                    .orElse(null);
        } catch (InputException unknown) {
            throw new CheckFailure(String.valueOf(unknown.getMessage()));
        }
        return new Claim(
                x,
                step.label("value").map(label -> value(x, label)).orElse(Step.NONE),
                rule,
                step.label("by").map(label -> value(x, label)).orElse(Step.NONE),
                step.get("given", String.class).map(name -> variable(name)).orElse(Step.NONE));
    }

    private int variable(String name) {
        int x = instance.indexOf(name);
        if (x < 0) {
            throw new CheckFailure("the instance has no variable " + Source.quote(name));
        }
        return x;
    }

    private int value(int x, String label) {
        int value = instance.domain(x).indexOf(label);
        if (value < 0) {
            throw new CheckFailure(instance.name(x) + " has no value " + Source.quote(label));
        }
        return value;
    }
}
