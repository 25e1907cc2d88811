package org.whittle.core;

/** A {@link Deadline} passed, or a budget ran out, during work that has no partial answer to give. */
public final class DeadlineException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The activity completes "stopped while ...". */
    public DeadlineException(String activity) {
        super("stopped while " + activity);
    }
}
