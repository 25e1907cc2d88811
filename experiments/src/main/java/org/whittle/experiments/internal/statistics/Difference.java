package org.whittle.experiments.internal.statistics;

/**
 * One rival's result less another's, on one instance.
 *
 * @param whole what the amount is given as a share of, such as the longest sequence; 0 if it has no share
 */
public record Difference(double amount, double whole) {}
