package org.whittle.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.catalogue.RuleDeclaration;

/** One or more rules. The set allows a step when any of its rules does. */
public final class RuleSet {
    private static final long DEFAULT_BUDGET = 10_000;

    private final List<Rule> rules;
    private final long budget;

    private RuleSet(List<Rule> rules, long budget) {
        this.budget = budget;
        if (rules.isEmpty()) {
            throw new InputException("a rule set needs at least one rule");
        }
        this.rules = List.copyOf(new LinkedHashSet<>(rules));
    }

    public static RuleSet of(Rule... rules) {
        return new RuleSet(List.of(rules), DEFAULT_BUDGET);
    }

    /** Reads comma-separated names, such as {@code ac,ss}; throws {@link InputException} on an unknown one. */
    public static RuleSet parse(String names) {
        List<Rule> rules = new ArrayList<>();
        for (String name : names.split(",", -1)) {
            rules.add(Rule.named(name));
        }
        return new RuleSet(rules, DEFAULT_BUDGET);
    }

    /** The same rules, with another limit on the dead ends of one {@code nic} or {@code cnr} test. */
    public RuleSet withBudget(long deadEnds) {
        if (deadEnds < 1) {
            throw new InputException("the budget must be at least 1");
        }
        return new RuleSet(rules, deadEnds);
    }

    /** The dead ends after which a {@code nic} or {@code cnr} test leaves its value undecided; 10,000 by default. */
    public long budget() {
        return budget;
    }

    /** The rules in the order given, which has no effect on any result. */
    public List<Rule> list() {
        return rules;
    }

    /** Whether some rule of the set {@linkplain Rule#includes includes} the given one. */
    public boolean includes(Rule rule) {
        for (Rule member : rules) {
            if (member.includes(rule)) {
                return true;
            }
        }
        return false;
    }

    /** Throws {@link InputException} naming the first rule that is not defined on the constraints of an instance. */
    public void requireFit(Instance instance) {
        for (Rule rule : rules) {
            if (!rule.declaration().is(RuleDeclaration.Trait.ANY_ARITY)) {
                instance.requireBinary(rule.toString(), "; ac, ns, ss, cns and scss work on any arity");
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleSet that
                && budget == that.budget
                && Set.copyOf(rules).equals(Set.copyOf(that.rules));
    }

    @Override
    public int hashCode() {
        return new TreeSet<>(rules).toString().hashCode();
    }

    @Override
    public String toString() {
        return rules.stream().map(Rule::toString).collect(Collectors.joining(","));
    }
}
