package org.whittle.core.internal.catalogue;

import static org.whittle.core.internal.catalogue.Declaration.Trait.ANY_ARITY;
import static org.whittle.core.internal.catalogue.Declaration.Trait.CONDITIONED;
import static org.whittle.core.internal.catalogue.Declaration.Trait.HEREDITARY;
import static org.whittle.core.internal.catalogue.Declaration.Trait.LOSES_SOLUTIONS;
import static org.whittle.core.internal.catalogue.Declaration.Trait.REMOVES_VARIABLES;

import java.util.List;
import java.util.Optional;

/**
 * Declares the built-in rules. A new one also needs its definition in {@code Definitions}, and for speed a finder in
 * {@code Finders}. Those two know nothing of each other, and this class knows neither.
 */
public final class Catalogue {
    public static final String POLYHEDRON = "polyhedron-";

    private static final Declaration AC = Declaration.of("ac", ANY_ARITY, HEREDITARY);
    private static final Declaration NS = Declaration.of("ns", ANY_ARITY);
    private static final Declaration SS =
            Declaration.of("ss", ANY_ARITY, LOSES_SOLUTIONS).including(NS);
    private static final Declaration CNS =
            Declaration.of("cns", ANY_ARITY, CONDITIONED).including(AC, NS);
    private static final Declaration SCSS =
            Declaration.of("scss", ANY_ARITY, CONDITIONED, LOSES_SOLUTIONS).including(SS, CNS);
    private static final Declaration NSAC = Declaration.of("nsac").including(AC);
    private static final Declaration NIC = Declaration.of("nic").including(NSAC);

    /** From cheap to costly. */
    public static final List<Declaration> ALL = List.of(
            AC,
            NS,
            SS,
            CNS,
            SCSS,
            NSAC,
            NIC,
            Declaration.of("cnr").including(CNS, NIC),
            Declaration.of("exists-snake", REMOVES_VARIABLES, HEREDITARY, LOSES_SOLUTIONS),
            Declaration.of("de-snake", REMOVES_VARIABLES, HEREDITARY, LOSES_SOLUTIONS),
            // This one and 1-fbtp lose their witness with a variable, so they are not hereditary.
            Declaration.of("triangle", REMOVES_VARIABLES),
            Declaration.of("btp", REMOVES_VARIABLES, HEREDITARY),
            polyhedron("ae-btp", 2),
            Declaration.of("bt-degree", REMOVES_VARIABLES, HEREDITARY).needing(3),
            Declaration.of("1-fbtp", REMOVES_VARIABLES));

    private Catalogue() {}

    /** The rule {@code polyhedron-K} with this name, if it is one. */
    public static Optional<Declaration> polyhedron(String name) {
        return name.matches(POLYHEDRON + "([2-9]|[1-9][0-9])")
                ? Optional.of(polyhedron(name, Integer.parseInt(name.substring(POLYHEDRON.length()))))
                : Optional.empty();
    }

    private static Declaration polyhedron(String name, int dimension) {
        return Declaration.of(name, REMOVES_VARIABLES, HEREDITARY).needing(dimension);
    }
}
