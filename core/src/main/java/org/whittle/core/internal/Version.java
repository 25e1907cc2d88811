package org.whittle.core.internal;

/** The version that results record. A test keeps it equal to the build's. */
public final class Version {
    public static final String CURRENT = "1.0.0";

    private Version() {}
}
