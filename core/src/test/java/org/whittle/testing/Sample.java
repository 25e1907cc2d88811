package org.whittle.testing;

/** The number of cases that a {@link SampledSweep} runs. */
public final class Sample {
    private static final int ONE_IN = Boolean.getBoolean("whittle.sweeps") ? 1 : 10;

    private Sample() {}

    /** All of them in the profile "sweeps", and otherwise a tenth, rounded up. */
    public static int of(int cases) {
        return of(cases, 1);
    }

    /** The same, for a sweep that needs some fewest cases to meet what it is for. */
    public static int of(int cases, int fewest) {
        return Math.max(fewest, (cases + ONE_IN - 1) / ONE_IN);
    }
}
