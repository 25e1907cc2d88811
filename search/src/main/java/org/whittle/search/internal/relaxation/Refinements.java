package org.whittle.search.internal.relaxation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.whittle.core.internal.util.StrongComponents;
import org.whittle.search.internal.model.Part;

/**
 * What has been added to the relaxation of a part.
 *
 * @param loops sets whose first value to go must be justified from outside the set
 * @param lasts sets whose last value to go can rely only on those of the set that stay
 * @param ordered values whose precondition is read at the moment they go
 */
record Refinements(List<int[]> loops, List<int[]> lasts, BitSet ordered) {
    /** Starts with a loop formula for each cycle of {@code gone} dependencies. */
    static Refinements initial(Part part) {
        List<int[]> loops = new ArrayList<>(StrongComponents.of(part.goneNeeds));
        loops.removeIf(component -> component.length == 1);
        return new Refinements(loops, new ArrayList<>(), new BitSet());
    }
}
