package org.whittle.reductions.internal.gadget;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.rules.SubstitutionRules;
import org.whittle.reductions.Problem;

/**
 * A gadget: a block for each source variable, a block for each clause, and what is claimed of them.
 *
 * @param width the literals of a clause, 2 or 3; a shorter clause repeats its last
 * @param rules the rule sets under which the claim is made
 * @param chain how the clause block grows with its weight; without one, weight w is w copies
 * @param testOneToOne whether random trials also test that each assignment has exactly one convergent state
 */
public record GadgetSpecification(
        int width,
        List<RuleSet> rules,
        Length length,
        Block variable,
        Ports ports,
        Block clause,
        @Nullable Chain chain,
        boolean testOneToOne) {
    /** The number of steps of a convergent sequence, for each variable, each clause and each satisfied clause. */
    public record Length(int variable, int clause, int satisfied) {
        public long of(long variables, long weight, long satisfiedWeight) {
            return variable * variables + clause * weight + satisfied * satisfiedWeight;
        }

        /** Such as {@code 2N + 3S}. */
        @Override
        public String toString() {
            String sum = (variable == 0 ? "" : " + " + variable + "N")
                    + (clause == 0 ? "" : " + " + clause + "M")
                    + (satisfied == 0 ? "" : " + " + satisfied + "S");
            return sum.isEmpty()
                    ? "0"
                    : sum.replace("+ -", "- ").replaceAll("\\b1(?=[NMS])", "").replaceFirst("^ (\\+ )?", "");
        }
    }

    /** Where clauses attach. The source variable is true when {@code witness} has lost the value of index {@code value}. */
    public record Ports(String positive, String negative, String witness, int value) {
        public String of(int literal) {
            return literal > 0 ? positive : negative;
        }
    }

    /** A variable of the clause block that becomes a path, {@code times} longer for each unit of weight after the first. */
    public record Chain(String variable, int times, Pairs pairs) {
        public long links(long weight) {
            return 1 + times * (weight - 1);
        }
    }

    /** The names by which a clause block of some width refers to the ports of its literals. */
    static List<String> portNames(int width) {
        return List.of("p", "q", "r").subList(0, width);
    }

    public Problem source() {
        return sourceOfWidth(width);
    }

    public static Problem sourceOfWidth(int width) {
        return width == 2 ? Problem.MAX2SAT : Problem.MAX3SAT;
    }

    /** Throws {@link InputException} unless this can reduce formulas whose clauses have so many literals. */
    public void requireFitFor(int literals) {
        if (literals > width) {
            throw new InputException("max3sat needs a gadget whose source is max3sat, and this one's is " + source());
        } else if (length.satisfied() <= 0) {
            throw new InputException(
                    "length.satisfied: it must be positive for a longest sequence to stand for a best assignment");
        }
    }

    public GadgetSpecification under(List<RuleSet> others) {
        return new GadgetSpecification(width, others, length, variable, ports, clause, chain, testOneToOne);
    }

    public GadgetSpecification claiming(Length other) {
        return new GadgetSpecification(width, rules, other, variable, ports, clause, chain, testOneToOne);
    }

    /** The gadget with each cell of each relation replaced. */
    public GadgetSpecification map(IntUnaryOperator change) {
        return new GadgetSpecification(
                width,
                rules,
                length,
                variable.map(change),
                ports,
                clause.map(change),
                chain == null
                        ? null
                        : new Chain(
                                chain.variable(), chain.times(), chain.pairs().map(change)),
                testOneToOne);
    }

    /** Throws {@link InputException} unless the lemmas hold for these rules. */
    public static RuleSet requireSubstitution(RuleSet rules) {
        if (!SubstitutionRules.cover(rules)) {
            throw new InputException("gadgets are for the rules ac, ns, ss, cns and scss, not " + rules);
        }
        return rules;
    }
}
