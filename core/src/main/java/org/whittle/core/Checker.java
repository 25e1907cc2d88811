package org.whittle.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.Undecided;
import org.whittle.core.internal.check.rulesets.Definitions;

/** Replays steps against the definitions of the rules. It shares no logic with the code that finds steps.
 *
 * <p>Where a {@code nic} or {@code cnr} test outruns a multiple of the {@linkplain RuleSet#budget budget}, the checker
 * gives no verdict and throws {@link DeadlineException}.
 */
public final class Checker {
    private static final int OBSTACLES_SHOWN = 3;

    private final Instance instance;
    private final RuleSet rules;
    private final PlainState state;
    private final Definitions definitions;
    private final List<Step> steps = new ArrayList<>();

    /** Starts before the first step. */
    public Checker(Instance instance, RuleSet rules) {
        this(instance, rules, Deadline.none());
    }

    /** Checking throws {@link DeadlineException} once the deadline passes. */
    public Checker(Instance instance, RuleSet rules, Deadline deadline) {
        this.instance = instance;
        this.rules = rules;
        this.state = new PlainState(instance, deadline);
        this.definitions = new Definitions(state, rules);
    }

    /** Checks every step and its witness, and convergence if it is claimed; throws {@link CheckFailure} otherwise. */
    public static void verify(Sequence sequence) {
        verify(sequence, Deadline.none());
    }

    /** As {@link #verify(Sequence)}; throws {@link DeadlineException} if the deadline passes before the verdict. */
    public static void verify(Sequence sequence, Deadline deadline) {
        Checker checker = new Checker(sequence.instance(), sequence.rules(), deadline);
        for (Step step : sequence.steps()) {
            checker.apply(Claim.of(step));
        }
        if (sequence.converged()) {
            checker.requireConverged();
        }
    }

    /** Takes the next step and returns it with its witness; throws {@link CheckFailure} if it is not allowed. */
    public Step apply(Claim claim) {
        String defect = defect(claim);
        Step step = defect == null ? prove(claim) : null;
        if (step == null) {
            throw new CheckFailure(
                    "step " + (steps.size() + 1) + " (" + instance.describe(claim.variable(), claim.value()) + "): "
                            + (defect != null ? defect : summary(definitions.obstacles(claim))));
        }
        state.apply(step);
        steps.add(step);
        return step;
    }

    private @Nullable Step prove(Claim claim) {
        try {
            return definitions.prove(claim);
        } catch (Undecided undecided) {
            throw new DeadlineException("stopped at step " + (steps.size() + 1) + ": " + undecided.getMessage());
        }
    }

    private @Nullable String defect(Claim claim) {
        int x = claim.variable();
        Rule rule = claim.rule();
        if (state.isWipedOut()) {
            return "a domain is already empty, which ends the sequence";
        } else if (!state.isActive(x)) {
            return "the variable is already eliminated";
        } else if (claim.value() != Step.NONE && !state.values(x).get(claim.value())) {
            return "the value is already eliminated";
        } else if (rule != null && !rules.includes(rule)) {
            return rule + " is not among the rules " + rules;
        } else if (claim.by() != Step.NONE && claim.by() == claim.value()) {
            return "a value cannot be its own substitute";
        } else if (claim.by() != Step.NONE && !state.values(x).get(claim.by())) {
            return "its substitute " + instance.describe(x, claim.by()) + " is already eliminated";
        } else if (claim.given() == x) {
            return "a variable cannot be its own conditioning variable";
        } else if (claim.given() != Step.NONE && !state.isActive(claim.given())) {
            return "its conditioning variable " + instance.name(claim.given()) + " is already eliminated";
        }
        return null;
    }

    private static String summary(List<String> obstacles) {
        int more = obstacles.size() - OBSTACLES_SHOWN;
        return String.join("; ", obstacles.subList(0, Math.min(OBSTACLES_SHOWN, obstacles.size())))
                + (more > 0 ? "; and " + more + " more" : "");
    }

    /** A step that is possible after those so far; empty when they are convergent. */
    public Optional<Step> nextPossible() {
        try {
            return definitions.possible(1).stream().findFirst();
        } catch (Undecided undecided) {
            throw new DeadlineException("stopped while checking convergence: " + undecided.getMessage());
        }
    }

    /** The steps accepted so far, with whether they are convergent, or the first value that leaves that undecided. */
    public Sequence sequence() {
        try {
            return new Sequence(instance, rules, steps, definitions.possible(1).isEmpty());
        } catch (Undecided undecided) {
            return new Sequence(instance, rules, steps, false, List.of(undecided.subject()));
        }
    }

    /** Throws {@link CheckFailure} if a further step is possible. */
    public void requireConverged() {
        nextPossible().ifPresent(step -> {
            throw new CheckFailure("the sequence is not convergent: " + step.rule() + " can still eliminate "
                    + instance.describe(step.variable(), step.value()));
        });
    }

    /** The steps accepted so far, with their witnesses. */
    public List<Step> steps() {
        return List.copyOf(steps);
    }
}
