package org.whittle.core.internal.catalogue;

import static org.whittle.core.internal.catalogue.RuleDeclaration.Trait.ANY_ARITY;
import static org.whittle.core.internal.catalogue.RuleDeclaration.Trait.CONDITIONED;
import static org.whittle.core.internal.catalogue.RuleDeclaration.Trait.HEREDITARY;
import static org.whittle.core.internal.catalogue.RuleDeclaration.Trait.LOSES_SOLUTIONS;
import static org.whittle.core.internal.catalogue.RuleDeclaration.Trait.REMOVES_VARIABLES;

import java.util.List;
import java.util.Optional;

/**
 * Declares the built-in rules. A new one also needs its definition in {@code Definitions}, and for speed a finder in
 * {@code Finders}. Those two know nothing of each other, and this class knows neither.
 */
public final class Catalogue {
    public static final String POLYHEDRON = "polyhedron-";

    private static final RuleDeclaration AC = RuleDeclaration.of("ac", ANY_ARITY, HEREDITARY);
    private static final RuleDeclaration NS = RuleDeclaration.of("ns", ANY_ARITY);
    private static final RuleDeclaration SS =
            RuleDeclaration.of("ss", ANY_ARITY, LOSES_SOLUTIONS).including(NS);
    private static final RuleDeclaration CNS =
            RuleDeclaration.of("cns", ANY_ARITY, CONDITIONED).including(AC, NS);
    private static final RuleDeclaration SCSS =
            RuleDeclaration.of("scss", ANY_ARITY, CONDITIONED, LOSES_SOLUTIONS).including(SS, CNS);
    private static final RuleDeclaration NSAC = RuleDeclaration.of("nsac").including(AC);
    private static final RuleDeclaration NIC = RuleDeclaration.of("nic").including(NSAC);

    /** From cheap to costly. */
    public static final List<RuleDeclaration> ALL = List.of(
            AC,
            NS,
            SS,
            CNS,
            SCSS,
            NSAC,
            NIC,
            RuleDeclaration.of("cnr").including(CNS, NIC),
            RuleDeclaration.of("exists-snake", REMOVES_VARIABLES, HEREDITARY, LOSES_SOLUTIONS),
            RuleDeclaration.of("de-snake", REMOVES_VARIABLES, HEREDITARY, LOSES_SOLUTIONS),
            // This one and 1-fbtp lose their witness with a variable, so they are not hereditary.
            RuleDeclaration.of("triangle", REMOVES_VARIABLES),
            RuleDeclaration.of("btp", REMOVES_VARIABLES, HEREDITARY),
            polyhedron("ae-btp", 2),
            RuleDeclaration.of("bt-degree", REMOVES_VARIABLES, HEREDITARY).needing(3),
            RuleDeclaration.of("1-fbtp", REMOVES_VARIABLES));

    private Catalogue() {}

    /** The rule {@code polyhedron-K} with this name, if it is one. */
    public static Optional<RuleDeclaration> polyhedron(String name) {
        return name.matches(POLYHEDRON + "([2-9]|[1-9][0-9])")
                ? Optional.of(polyhedron(name, Integer.parseInt(name.substring(POLYHEDRON.length()))))
                : Optional.empty();
    }

    private static RuleDeclaration polyhedron(String name, int dimension) {
        return RuleDeclaration.of(name, REMOVES_VARIABLES, HEREDITARY).needing(dimension);
    }
}
