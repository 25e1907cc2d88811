package org.whittle.core.internal.network;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.whittle.core.Domain;

/**
 * The constraints and the objective of an instance as its file states them. It stays with the instance while domains shrink,
 * and is dropped by anything that changes a constraint. Where something is carried along, no variable can be eliminated, so
 * the variables still have the file's indices.
 */
public interface Formulation {
    /** The constraints, and the objective if it is wanted; the same for any layout of the same text. */
    String canonicalText(boolean withObjective);

    /** In words, a carried constraint that an assignment of indices into these domains breaks. */
    Optional<String> violation(List<Domain> domains, int[] assignment);

    /** Empty unless there is one objective, and its value is one 64-bit number. */
    OptionalLong cost(List<Domain> domains, int[] assignment);
}
