package org.whittle.core;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An elimination rule, by the name that commands and documents use. Rules are ordered from cheap to costly. */
public final class Rule implements Comparable<Rule> {
    /** Arc consistency. */
    public static final Rule AC = new Rule("ac");

    /** Neighbourhood substitution. */
    public static final Rule NS = new Rule("ns");

    /** Snake substitution. */
    public static final Rule SS = new Rule("ss");

    /** Conditioned neighbourhood substitution. */
    public static final Rule CNS = new Rule("cns");

    /** Snake-conditioned snake substitution. */
    public static final Rule SCSS = new Rule("scss");

    private static final List<Rule> ALL = List.of(AC, NS, SS, CNS, SCSS);

    private final String name;

    private Rule(String name) {
        this.name = name;
    }

    /** The rule with this name, in any letter case; throws {@link InputException} if there is none. */
    public static Rule named(String name) {
        for (Rule rule : ALL) {
            if (rule.name.equals(name.strip().toLowerCase(Locale.ROOT))) {
                return rule;
            }
        }
        throw new InputException("unknown rule '" + name + "'; the rules are "
                + ALL.stream().map(Rule::toString).collect(Collectors.joining(", ")));
    }

    /** Whether the rule's steps remove variables, not values. */
    public boolean removesVariables() {
        return false;
    }

    /**
     * Whether this rule allows every step of the other by definition. A rule with a conditioning variable does so only
     * while there are two variables or more.
     */
    public boolean includes(Rule other) {
        if (equals(SCSS)) {
            return other.compareTo(SCSS) <= 0;
        }
        return equals(other) || (equals(SS) && other.equals(NS)) || (equals(CNS) && other.compareTo(NS) <= 0);
    }

    @Override
    public int compareTo(Rule other) {
        return Integer.compare(ALL.indexOf(this), ALL.indexOf(other));
    }

    @Override
    public String toString() {
        return name;
    }
}
