package org.whittle.core;

import java.util.List;
import org.whittle.core.internal.passes.LocalSubstitution;
import org.whittle.core.internal.passes.PathConsistency;
import org.whittle.core.internal.util.Names;

/**
 * A pass that tightens constraints before any step. Variables and domains stay as they are, so a solution of its result
 * is a solution of the original. {@link #toString} gives the name that commands and documents use.
 */
public enum FirstPass {
    /** Strong path consistency on the binary constraints. It keeps every solution. */
    PATH_CONSISTENCY,
    /** Drops each tuple of a constraint that the others can replace (Cooper 1997, Definition 4.1). It loses solutions. */
    LOCAL_SUBSTITUTION;

    /** The pass with this name, in any letter case; throws {@link InputException} if there is none. */
    public static FirstPass named(String name) {
        return Names.lookUp("pass", name, values());
    }

    /** Throws {@link InputException} past a size limit, and {@link DeadlineException} when time is up. */
    public Instance apply(Instance instance, Deadline deadline) {
        instance.network().requireNothingCarried("the pass " + this);
        return this == PATH_CONSISTENCY
                ? PathConsistency.of(instance, deadline)
                : LocalSubstitution.of(instance, deadline);
    }

    /** Applies passes one after another. */
    public static Instance applyAll(List<FirstPass> passes, Instance instance, Deadline deadline) {
        Instance tightened = instance;
        for (FirstPass pass : passes) {
            tightened = pass.apply(tightened, deadline);
        }
        return tightened;
    }

    public boolean keepsAllSolutions() {
        return this == PATH_CONSISTENCY;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
