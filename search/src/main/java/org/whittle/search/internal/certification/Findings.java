package org.whittle.search.internal.certification;

import java.util.List;
import org.whittle.core.Sequence;
import org.whittle.core.internal.network.Domains;
import org.whittle.search.internal.derivation.Derivation;

/**
 * What the search for a proof has found.
 *
 * @param sequence the best one known, checked
 * @param tracked the frozen values and the tracked ones; the others are outsiders
 * @param parts those that were looked at
 */
public record Findings(Sequence sequence, Domains tracked, List<PartBound> parts) {
    /**
     * The invariant of one part, and what follows from it.
     *
     * @param variables for each value of the part, its variable
     * @param indices for each, its index in that variable's domain
     */
    public record PartBound(int[] variables, int[] indices, List<int[]> invariant, Derivation derivation) {}
}
