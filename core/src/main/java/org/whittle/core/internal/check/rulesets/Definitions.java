package org.whittle.core.internal.check.rulesets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.OwnRule;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.check.Definition;
import org.whittle.core.internal.check.OwnDefinition;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.replaceability.NeighbourhoodDefinition;
import org.whittle.core.internal.check.substitution.ConditionedDefinition;
import org.whittle.core.internal.check.substitution.PlainReplacement;
import org.whittle.core.internal.check.substitution.SnakeReplacement;
import org.whittle.core.internal.check.substitution.SubstitutionDefinition;
import org.whittle.core.internal.check.substitution.SupportDefinition;
import org.whittle.core.internal.check.variables.BrokenTriangleDefinition;
import org.whittle.core.internal.check.variables.BtDegreeDefinition;
import org.whittle.core.internal.check.variables.PolyhedronDefinition;
import org.whittle.core.internal.check.variables.SnakeVariableDefinition;
import org.whittle.core.internal.check.variables.TriangleDefinition;

/** Tests claims under a whole rule set, by asking the {@link Definition} of each of its rules on one state. */
public final class Definitions {
    private final PlainState state;
    private final List<Rule> rules;
    private final long budget;
    private final Map<Rule, Definition> definitions = new HashMap<>();

    public Definitions(PlainState state, RuleSet rules) {
        rules.requireFit(state.instance());
        this.budget = rules.budget();
        this.state = state;
        this.rules = rules.list().stream().sorted().toList();
    }

    public Definition of(Rule rule) {
        return definitions.computeIfAbsent(rule, key -> create(rule, state, budget));
    }

    /** The definition of one rule, read on a state. */
    public static Definition create(Rule rule, PlainState state, long budget) {
        OwnRule own = rule.declaration().own();
        if (own != null) {
            return new OwnDefinition(rule, own, state.asState());
        }
        return switch (rule.declaration().family()) {
            case "ac" -> new SupportDefinition(state);
            case "ns" -> new SubstitutionDefinition(rule, new PlainReplacement(state));
            case "ss" -> new SubstitutionDefinition(rule, new SnakeReplacement(state));
            case "cns" -> new ConditionedDefinition(rule, new PlainReplacement(state));
            case "scss" -> new ConditionedDefinition(rule, new SnakeReplacement(state));
            case "nsac", "nic", "cnr" -> new NeighbourhoodDefinition(rule, state, budget);
            case "exists-snake" -> new SnakeVariableDefinition(rule, state, true);
            case "de-snake" -> new SnakeVariableDefinition(rule, state, false);
            case "triangle" -> new TriangleDefinition(rule, state);
            case "btp" -> new BrokenTriangleDefinition(rule, state, false);
            case "1-fbtp" -> new BrokenTriangleDefinition(rule, state, true);
            case "bt-degree" -> new BtDegreeDefinition(rule, state);
            case "ae-btp", "polyhedron" -> new PolyhedronDefinition(rule, state);
            default -> throw new IllegalStateException(rule + " is in the catalogue, but has no definition");
        };
    }

    private static boolean fits(Rule rule, Claim claim) {
        return rule.removesVariables() == (claim.value() == Step.NONE);
    }

    /** The claim as a witnessed step, or null if the set does not allow it as stated. */
    public @Nullable Step prove(Claim claim) {
        state.checkClock();
        Rule stated = claim.rule();
        if (stated != null) {
            // A rule that the set only includes has to be backed by one that it lists.
            boolean allowed = rules.contains(stated) || prove(Claim.of(claim.variable(), claim.value())) != null;
            return allowed && fits(stated, claim) ? of(stated).prove(claim) : null;
        }
        for (Rule rule : rules) {
            // cnr decides whatever nic would, so nic must not leave the claim undecided first.
            boolean covered = rule == Rule.NIC && rules.contains(Rule.CNR);
            Step step = fits(rule, claim) && !covered ? of(rule).prove(claim) : null;
            if (step != null) {
                return step;
            }
        }
        return null;
    }

    /** Why {@link #prove} rejects a claim, each clause led by its rule. */
    public List<String> obstacles(Claim claim) {
        Rule stated = claim.rule();
        if (stated != null && fits(stated, claim) && of(stated).prove(claim) != null) {
            return obstacles(Claim.of(claim.variable(), claim.value()));
        }
        List<String> obstacles = new ArrayList<>();
        for (Rule rule : stated == null ? rules : List.of(stated)) {
            if (fits(rule, claim)) {
                of(rule).obstacles(claim).forEach(obstacle -> obstacles.add("not " + rule + ": " + obstacle));
            }
        }
        if (obstacles.isEmpty()) {
            obstacles.add("no rule given removes a " + (claim.value() == Step.NONE ? "variable" : "value"));
        }
        return obstacles;
    }

    /** The first steps possible now, in input order, one for each value or variable. */
    public List<Step> possible(int most) {
        List<Step> possible = new ArrayList<>();
        BitSet active = state.activeVariables();
        for (int x = active.nextSetBit(0); x >= 0 && !state.isWipedOut(); x = active.nextSetBit(x + 1)) {
            int value = Step.NONE;
            do {
                value = state.values(x).nextSetBit(value + 1);
                Step step = prove(Claim.of(x, value));
                if (step != null && possible.add(step) && possible.size() == most) {
                    return possible;
                }
            } while (value != Step.NONE);
        }
        return possible;
    }
}
