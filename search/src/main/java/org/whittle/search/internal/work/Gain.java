package org.whittle.search.internal.work;

/**
 * By how many values a best sequence and a bound have improved. Neither number is negative, whatever the goal.
 *
 * @param length the improvement of the best sequence
 * @param bound the improvement of the proven bound
 */
public record Gain(int length, int bound) {
    public static final Gain NONE = new Gain(0, 0);

    public Gain plus(Gain other) {
        return new Gain(length + other.length, bound + other.bound);
    }

    public boolean isNone() {
        return length == 0 && bound == 0;
    }
}
