package org.whittle.core.internal.catalogue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.core.OwnRule;

/**
 * What the rest of Whittle has to know about one rule, apart from how it is tested.
 *
 * @param includes the rules whose every step this one allows
 * @param fewestVariables how many variables must be left for it to remove one that has a neighbour
 * @param own the user's class, or null for a built-in rule
 */
public record RuleDeclaration(
        String name,
        Set<Trait> traits,
        List<RuleDeclaration> includes,
        int fewestVariables,
        @Nullable OwnRule own) {
    /** The ways in which rules differ. A rule with none removes values of binary instances. */
    public enum Trait {
        REMOVES_VARIABLES,
        /** A step can change several variables of a solution, so the solutions that it loses cannot be rebuilt. */
        LOSES_SOLUTIONS,
        /** It is defined on constraints of any arity, and respects carried ones and objectives. */
        ANY_ARITY,
        /** Each step names a conditioning variable. */
        CONDITIONED,
        /** No removal of a variable can stop a step, as long as {@link #fewestVariables} are left. */
        HEREDITARY
    }

    static RuleDeclaration of(String name, Trait... traits) {
        return new RuleDeclaration(name, Set.of(traits), List.of(), 2, null);
    }

    public static RuleDeclaration of(String name, OwnRule own) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (own.removesVariables()) {
            traits.add(Trait.REMOVES_VARIABLES);
        }
        if (!own.rebuildsAllSolutions()) {
            traits.add(Trait.LOSES_SOLUTIONS);
        }
        return new RuleDeclaration(name, traits, List.of(), 2, own);
    }

    /** With these rules, and all that they include. */
    RuleDeclaration including(RuleDeclaration... weaker) {
        List<RuleDeclaration> all = new ArrayList<>(List.of(weaker));
        for (RuleDeclaration rule : weaker) {
            all.addAll(rule.includes);
        }
        return new RuleDeclaration(name, traits, all, fewestVariables, own);
    }

    RuleDeclaration needing(int variables) {
        return new RuleDeclaration(name, traits, includes, variables, own);
    }

    /** The name, less the K of a rule such as {@code polyhedron-K}. */
    public String family() {
        String dimension = "-" + fewestVariables;
        return name.endsWith(dimension) ? name.substring(0, name.length() - dimension.length()) : name;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
