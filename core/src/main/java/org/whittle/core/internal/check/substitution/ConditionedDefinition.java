package org.whittle.core.internal.check.substitution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.Definition;
import org.whittle.core.internal.check.PlainState;

/**
 * Defines {@code cns} and {@code scss} (Cooper, "Strengthening neighbourhood substitution"). A value goes if there is a
 * conditioning variable such that, for each support of the value there, some other value can go with that support and
 * replaces the value at every third variable.
 */
public final class ConditionedDefinition implements Definition {
    /** On a larger domain, the nearest substitutes are tried first: they mostly do, and few neighbours have to move for them. */
    private static final int SMALL_DOMAIN = 64;

    private final Rule rule;
    private final Replacement replacement;
    private final PlainState state;

    /** The same rule without moves. Each of its steps is one of this rule, and is far quicker to confirm. */
    private final @Nullable ConditionedDefinition withoutMoves;

    public ConditionedDefinition(Rule rule, Replacement replacement) {
        this.rule = rule;
        this.replacement = replacement;
        this.state = replacement.state;
        this.withoutMoves =
                replacement instanceof SnakeReplacement snake ? new ConditionedDefinition(rule, snake.plain) : null;
    }

    /** A variable that shares no constraint does no better than a neighbour, so one is tried only for want of those. */
    private int[] conditioningVariables(Claim claim) {
        int x = claim.variable();
        if (claim.given() != Step.NONE) {
            return new int[] {claim.given()};
        }
        if (state.neighbours(x).length > 0) {
            return state.neighbours(x);
        }
        int first = state.activeVariables().nextSetBit(0);
        int other = first != x ? first : state.activeVariables().nextSetBit(x + 1);
        return other < 0 ? new int[0] : new int[] {other};
    }

    /** Values that may stand in for the claim's: its recorded substitute, or else all that might. */
    private BitSet candidates(Claim claim) {
        if (claim.by() == Step.NONE) {
            return replacement.shortlist(claim.variable(), claim.value());
        }
        BitSet recorded = new BitSet();
        recorded.set(claim.by());
        return recorded;
    }

    /** The values that replace the claim's at every variable other than {@code y}. */
    private BitSet substitutes(Claim claim, int y) {
        return replacement.substitutes(claim.variable(), claim.value(), candidates(claim), y);
    }

    /** One of some substitutes for the case {@code y = c}, or -1. Those that need no move come first. */
    private int substitute(int x, BitSet substitutes, int y, int c) {
        BitSet compatible = state.supports(y, c, x);
        compatible.and(substitutes);
        if (compatible.isEmpty() && replacement instanceof SnakeReplacement snake && !substitutes.isEmpty()) {
            state.checkClock();
            compatible.or(substitutes);
            compatible.andNot(state.unsupported(x, substitutes, y, snake.plain.substitutes(y, c, x)));
        }
        return compatible.nextSetBit(0);
    }

    /** A support at {@code y} that none of some substitutes can go with, or -1. */
    private int uncovered(Claim claim, BitSet substitutes, int y) {
        int x = claim.variable();
        BitSet open = state.unsupported(y, state.supports(x, claim.value(), y), x, substitutes);
        int c = open.nextSetBit(0);
        while (c >= 0 && substitute(x, substitutes, y, c) >= 0) {
            c = open.nextSetBit(c + 1);
        }
        return c;
    }

    /** The cheap reasons come first. These rules include ac, also where it is a table that leaves no support. */
    @Override
    public @Nullable Step prove(Claim claim) {
        int x = claim.variable();
        int[] conditioning = conditioningVariables(claim);
        int size = state.instance().domain(x).size();
        if (conditioning.length == 0) {
            return null;
        } else if (!state.hasSupport(x, claim.value(), conditioning[0]) || isInNoTuple(x, claim.value())) {
            return new Step(x, claim.value(), rule, claim.by(), conditioning[0]);
        }
        Step step = withoutMoves != null && (claim.given() != Step.NONE || size > SMALL_DOMAIN)
                ? withoutMoves.prove(claim)
                : null;
        BitSet candidates = step == null ? candidates(claim) : new BitSet(0);
        for (int radius = 2;
                step == null && withoutMoves != null && size > SMALL_DOMAIN && radius < size;
                radius *= 8) {
            BitSet nearest = candidates.get(0, claim.value() + radius + 1);
            nearest.clear(0, Math.max(0, claim.value() - radius));
            step = nearest.isEmpty() || nearest.equals(candidates) ? null : prove(claim, nearest, conditioning);
        }
        return step != null ? step : prove(claim, candidates, conditioning);
    }

    private @Nullable Step prove(Claim claim, BitSet candidates, int[] conditioning) {
        int x = claim.variable();
        for (int y : conditioning) {
            BitSet substitutes =
                    candidates.isEmpty() ? candidates : replacement.substitutes(x, claim.value(), candidates, y);
            if (substitutes.isEmpty() ? !state.hasSupport(x, claim.value(), y) : uncovered(claim, substitutes, y) < 0) {
                return new Step(x, claim.value(), rule, claim.by(), y);
            }
        }
        return null;
    }

    @Override
    public int[] substitutes(Step step) {
        if (isInNoTuple(step.variable(), step.value())) {
            return new int[0];
        }
        BitSet substitutes = substitutes(Claim.of(step), step.given());
        return state.supports(step.variable(), step.value(), step.given()).stream()
                .map(c -> substitute(step.variable(), substitutes, step.given(), c))
                .filter(a -> a >= 0)
                .distinct()
                .sorted()
                .toArray();
    }

    private boolean isInNoTuple(int x, int b) {
        return state.tables().binds(x) && state.tables().lackOfSupport(x, b) != null;
    }

    @Override
    public List<String> obstacles(Claim claim) {
        int x = claim.variable();
        int[] others = state.values(x).stream().filter(a -> a != claim.value()).toArray();
        List<String> nonBinary = Arrays.stream(others)
                .mapToObj(a -> Optional.ofNullable(replacement.nonBinaryObjection(x, claim.value(), a)))
                .flatMap(Optional::stream)
                .toList();
        Stream<String> conditions = others.length > 0 && nonBinary.size() == others.length
                ? Stream.empty()
                : uncoveredCases(claim).stream();
        return Stream.concat(conditions, nonBinary.stream().distinct()).toList();
    }

    private List<String> uncoveredCases(Claim claim) {
        List<String> obstacles = Arrays.stream(conditioningVariables(claim))
                .mapToObj(y ->
                        "given " + state.instance().describe(y, uncovered(claim, substitutes(claim, y), y)) + ", "
                                + (claim.by() == Step.NONE
                                        ? "no other value can"
                                        : state.instance().describe(claim.variable(), claim.by()) + " cannot")
                                + " replace it")
                .toList();
        return obstacles.isEmpty() ? List.of("there is no other variable to condition on") : obstacles;
    }

    @Override
    public List<String> reasons(Step step) {
        Instance instance = state.instance();
        int x = step.variable();
        int y = step.given();
        if (isInNoTuple(x, step.value())) {
            return new SupportDefinition(state).reasons(new Step(x, step.value(), Rule.AC, Step.NONE, Step.NONE));
        }
        BitSet available = substitutes(Claim.of(step), y);
        Set<String> reasons = new LinkedHashSet<>();
        Set<Integer> substitutes = new HashSet<>();
        state.supports(x, step.value(), y).stream().forEach(c -> {
            int a = substitute(x, available, y, c);
            int moved = replacement.partner(x, a, y, c);
            reasons.add("given " + instance.describe(y, c) + ", " + instance.describe(x, a) + " can replace it"
                    + (moved == c ? "" : ", with a move to " + instance.describe(y, moved)));
            if (substitutes.add(a)) {
                reasons.addAll(replacement.moves(x, step.value(), a, y));
            }
        });
        return reasons.isEmpty() ? new SupportDefinition(state).reasons(step) : List.copyOf(reasons);
    }
}
