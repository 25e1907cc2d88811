package org.whittle.reductions.internal.gadget;

import java.util.List;
import org.whittle.search.internal.sat.Formula;

/**
 * A gadget in which some pairs of the relations are unknowns, for the search to fill in, as in program sketching.
 *
 * @param lengths the claims to try, in order
 * @param unknowns how many there are; they are numbered from {@link #FIRST_UNKNOWN}
 * @param consistent whether only gadgets count whose instances all start arc consistent
 */
public record GadgetSketch(
        GadgetSpecification gadget, List<GadgetSpecification.Length> lengths, int unknowns, boolean consistent) {
    public static final int FIRST_UNKNOWN = Formula.TRUE + 1;
}
