package org.whittle.search.internal.model;

/** A model or an encoding has outgrown its budget. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    private TooLarge() {
        super("the exact model is too large to build");
    }

    /** Throws if a size is past a limit, or past what a small heap holds at the given bytes per unit. */
    public static void check(long size, long limit, int bytesEach) {
        if (size > limit || size > Runtime.getRuntime().maxMemory() / 3 / bytesEach) {
            throw new TooLarge();
        }
    }
}
