package org.whittle.search;

/**
 * What one method of search has cost and gained in one run of the {@link Optimizer}. The names and the unit of work describe
 * this release, and may differ in a later one.
 *
 * @param method such as {@code annealing} or {@code invariants}
 * @param turns how often it ran
 * @param work in ticks, which count elementary operations; 0 for a phase that is not metered
 * @param seconds on the clock; methods that run at the same time each count theirs
 * @param lengthGain by how many values it improved the best sequence
 * @param boundGain by how many values it improved the bound
 */
public record MethodStatistics(String method, int turns, long work, double seconds, int lengthGain, int boundGain) {}
