package org.whittle.core.internal.network;

import java.util.Optional;
import java.util.OptionalLong;
import org.whittle.core.Instance;

/**
 * The constraints and the objective of an instance as its file states them. It stays with the instance while domains shrink,
 * and is dropped by anything that changes a constraint. Where something is carried along, no variable can be eliminated, so
 * the variables still have the file's indices.
 */
public interface Formulation {
    /** The constraints, and the objective if the instance has it; the same for any layout of the same text. */
    String canonicalText(Instance instance);

    /** In words, a carried constraint that an assignment of value indices breaks. */
    Optional<String> violation(Instance instance, int[] assignment);

    /** Empty unless there is one objective, and its value is one 64-bit number. */
    OptionalLong cost(Instance instance, int[] assignment);
}
