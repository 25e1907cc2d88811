package org.whittle.core;

/** Says which pairs a binary constraint allows. */
@FunctionalInterface
public interface PairPredicate {
    boolean test(int first, int second);
}
