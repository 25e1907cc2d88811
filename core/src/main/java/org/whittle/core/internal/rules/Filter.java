package org.whittle.core.internal.rules;

import org.whittle.core.internal.Arc;

/** What one constraint demands of a substitute: the part in which plain and snake substitution differ. */
interface Filter {
    /**
     * Removes from the candidates those that cannot stand in for {@code b} along the arc. Only the words that the arc's
     * source variable needs are read or written.
     */
    void narrow(Arc arc, int b, long[] candidates);

    /** Whether {@code c}, a value of the arc's target, can go along with one of the substitutes. */
    boolean covers(Arc arc, int c, long[] substitutes);
}
