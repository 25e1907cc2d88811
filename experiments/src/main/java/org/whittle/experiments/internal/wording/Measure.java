package org.whittle.experiments.internal.wording;

/**
 * What rivals are compared by, in the words of a sentence: they "eliminate" some "values".
 *
 * @param whole what a difference is given as a share of: "the longest"
 */
public record Measure(String verb, String unit, String whole) {}
