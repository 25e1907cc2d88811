package org.whittle.core.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.InputException;
import org.whittle.core.OwnRule;
import org.whittle.core.Rule;
import org.whittle.core.State;
import org.whittle.core.Step;

/** Presents a user's {@link OwnRule} as a definition, so that the checker can use it like a built-in rule. */
public final class OwnDefinition implements Definition {
    private final Rule rule;
    private final OwnRule own;
    private final State state;

    public OwnDefinition(Rule rule, OwnRule own, State state) {
        this.rule = rule;
        this.own = own;
        this.state = state;
    }

    /** Lets a user's rule give an eliminated variable a value; false if the rule is built in, or leaves that to the usual way. */
    public static boolean repair(Rule rule, State state, int variable, int[] solution) {
        OwnRule own = rule.declaration().own();
        return own != null && blaming(rule.toString(), () -> own.repair(state, variable, solution));
    }

    /** A fault in the user's class is not one of Whittle's. */
    private static boolean blaming(String name, BooleanSupplier call) {
        try {
            return call.getAsBoolean();
        } catch (RuntimeException | LinkageError | AssertionError fault) {
            String place = Arrays.stream(fault.getStackTrace())
                    .filter(frame -> !frame.getClassName().matches("(java|jdk|org\\.whittle\\.core)\\..*"))
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            throw new InputException("the rule " + name + " threw " + fault + place, fault);
        }
    }

    private static boolean isBare(Claim claim) {
        return claim.by() == Step.NONE && claim.given() == Step.NONE;
    }

    @Override
    public @Nullable Step prove(Claim claim) {
        return isBare(claim) && blaming(rule.toString(), () -> own.allows(state, claim.variable(), claim.value()))
                ? new Step(claim.variable(), claim.value(), rule, Step.NONE, Step.NONE)
                : null;
    }

    @Override
    public List<String> obstacles(Claim claim) {
        return List.of(isBare(claim) ? "its test fails" : "the rule has no witness");
    }

    @Override
    public List<String> reasons(Step step) {
        return List.of("its test holds");
    }
}
