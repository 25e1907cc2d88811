package org.whittle.search.internal.limits;

/** A model or an encoding has outgrown its budget. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLarge() {
        super("the exact model is too large to build");
    }
}
