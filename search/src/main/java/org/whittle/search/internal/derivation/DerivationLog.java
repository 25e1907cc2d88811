package org.whittle.search.internal.derivation;

/**
 * Hears each step by which a bound is derived from an invariant, so that a certificate can repeat it. The Booleans beyond
 * those of the values are outputs of counters, numbered in the order in which they are first needed.
 */
public interface DerivationLog {
    /** For a search that writes no certificate. */
    DerivationLog NONE = new DerivationLog() {};

    /** A clause that holds when no step is left, because its first value could go otherwise. */
    default void convergenceClause(int[] clause) {}

    /** A clause that follows from the others by unit propagation. */
    default void lemma(int[] clause) {}

    default void forget(int[] lemma) {}

    /** The first literal takes over the cost of the second, which is equivalent to it. */
    default void move(int onto, int from) {}

    /** One of the literals is true, which adds the weight to the bound. */
    default void core(int weight, int[] literals) {}

    /** The counter of a core, numbered from 1, has got its next output, and this is now the last Boolean. */
    default void count(int core, int lastBoolean) {}
}
