package org.whittle.core.internal.check.replaceability;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.check.Definition;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.Undecided;

/**
 * Defines the three rules that look at a variable's whole neighbourhood.
 *
 * <p>Under {@code nsac} a value goes if, once it is assigned, arc consistency empties a domain among the neighbours. Under
 * {@code nic} it goes if no solution of the neighbourhood is compatible with it. Under {@code cnr} it goes if every such
 * solution is also compatible with another value.
 */
public final class NeighbourhoodDefinition implements Definition {
    // This search takes other turns than the finder's, and must not give up where that one came through.
    private static final int BUDGET_FACTOR = 20;

    private final Rule rule;
    private final PlainState state;
    private final long deadEnds;

    public NeighbourhoodDefinition(Rule rule, PlainState state, long budget) {
        this.rule = rule;
        this.state = state;
        this.deadEnds = Math.min(budget, Long.MAX_VALUE / BUDGET_FACTOR) * BUDGET_FACTOR;
    }

    @Override
    public @Nullable Step prove(Claim claim) {
        return obstacles(claim).isEmpty()
                ? new Step(claim.variable(), claim.value(), rule, claim.by(), Step.NONE)
                : null;
    }

    @Override
    public List<String> obstacles(Claim claim) {
        int x = claim.variable();
        if (claim.given() != Step.NONE || (claim.by() != Step.NONE && rule != Rule.CNR)) {
            return List.of("the rule has no witness of that kind");
        }
        BitSet rivals = new BitSet();
        state.values(x).stream()
                .filter(a -> rule == Rule.CNR && a != claim.value() && (claim.by() == Step.NONE || claim.by() == a))
                .forEach(rivals::set);
        PlainSearch search = new PlainSearch(state, x, claim.value(), rivals);
        if (rule == Rule.NSAC) {
            return search.isArcConsistent()
                    ? List.of("its neighbours stay arc consistent when it is assigned")
                    : List.of();
        }
        return search.find(deadEnds, () -> new Undecided(state.instance(), rule, claim)).stream()
                .map(values -> describe(claim, values))
                .toList();
    }

    private String describe(Claim claim, int[] values) {
        int[] neighbours = state.neighbours(claim.variable());
        if (neighbours.length == 0) {
            return "its variable has no neighbour" + (rule == Rule.CNR ? " and no other value" : "");
        }
        String others = claim.by() == Step.NONE
                ? "no other value"
                : "not " + state.instance().describe(claim.variable(), claim.by());
        return "the neighbourhood solution "
                + IntStream.range(0, values.length)
                        .mapToObj(i -> state.instance().describe(neighbours[i], values[i]))
                        .collect(Collectors.joining(" "))
                + " fits it" + (rule == Rule.CNR ? " and " + others : "");
    }

    @Override
    public List<String> reasons(Step step) {
        return List.of(
                rule == Rule.NSAC
                        ? "when it is assigned, arc consistency among its neighbours empties a domain"
                        : rule == Rule.NIC
                                ? "no consistent assignment to its neighbours fits it"
                                : "each consistent assignment to its neighbours that fits it fits another value too");
    }
}
