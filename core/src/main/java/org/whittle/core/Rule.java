package org.whittle.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An elimination rule, by the name that commands and documents use. Rules are ordered from cheap to costly. */
public final class Rule implements Comparable<Rule> {
    /** Arc consistency. */
    public static final Rule AC = new Rule("ac", 0);
    /** Neighbourhood substitution. */
    public static final Rule NS = new Rule("ns", 1);
    /** Snake substitution. */
    public static final Rule SS = new Rule("ss", 2);
    /** Conditioned neighbourhood substitution. */
    public static final Rule CNS = new Rule("cns", 3);
    /** Snake-conditioned snake substitution. */
    public static final Rule SCSS = new Rule("scss", 4);
    /** Neighbourhood singleton arc consistency. */
    public static final Rule NSAC = new Rule("nsac", 5);
    /** Neighbourhood inverse consistency. */
    public static final Rule NIC = new Rule("nic", 6);
    /** Consistent neighbourhood replaceability. */
    public static final Rule CNR = new Rule("cnr", 7);

    private static final Rule BT_DEGREE = new Rule("bt-degree", 13);
    private static final List<Rule> ALL = List.of(
            AC,
            NS,
            SS,
            CNS,
            SCSS,
            NSAC,
            NIC,
            CNR,
            new Rule("exists-snake", 8),
            new Rule("de-snake", 9),
            new Rule("triangle", 10),
            new Rule("btp", 11),
            new Rule("ae-btp", 12),
            BT_DEGREE,
            new Rule("1-fbtp", 14));

    private static final String POLYHEDRON = "polyhedron-";
    // One object for each dimension, so that rules compare by identity.
    private static final Map<Integer, Rule> POLYHEDRA = new java.util.concurrent.ConcurrentHashMap<>();

    private final String name;
    private final int rank;

    private Rule(String name, int rank) {
        this.name = name;
        this.rank = rank;
    }

    /** The rule with this name, in any letter case; throws {@link InputException} if there is none. */
    public static Rule named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        for (Rule rule : ALL) {
            if (rule.name.equals(wanted)) {
                return rule;
            }
        }
        if (wanted.matches(POLYHEDRON + "([2-9]|[1-9][0-9])")) {
            return POLYHEDRA.computeIfAbsent(
                    Integer.parseInt(wanted.substring(POLYHEDRON.length())),
                    dimension -> new Rule(wanted, ALL.size() + dimension));
        }
        throw new InputException("unknown rule '" + name + "'; the rules are "
                + ALL.stream().map(Rule::toString).collect(Collectors.joining(", ")) + ", and " + POLYHEDRON
                + "K with K from 2 to 99");
    }

    /** Whether the rule's steps remove variables, not values. */
    public boolean removesVariables() {
        return rank > CNR.rank;
    }

    /** How many variables must be left for the rule to remove one that has a neighbour: K for polyhedron-K. */
    public int fewestVariables() {
        return rank >= ALL.size() ? rank - ALL.size() : equals(BT_DEGREE) ? 3 : 2;
    }

    /**
     * Whether this rule allows every step of the other by definition. A rule with a conditioning variable does so only
     * while there are two variables or more. A rule that removes variables includes only itself.
     */
    public boolean includes(Rule other) {
        return equals(other)
                || switch (name) {
                    case "ss" -> other == NS;
                    case "cns" -> other == AC || other == NS;
                    case "scss" -> other.rank < rank;
                    case "nsac", "nic" -> other == AC || other == NSAC;
                    case "cnr" -> CNS.includes(other) || NIC.includes(other);
                    default -> false;
                };
    }

    @Override
    public int compareTo(Rule other) {
        return Integer.compare(rank, other.rank);
    }

    @Override
    public String toString() {
        return name;
    }
}
