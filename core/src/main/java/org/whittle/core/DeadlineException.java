package org.whittle.core;

/** A {@link Deadline} passed during work that has no partial answer to give. */
public final class DeadlineException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DeadlineException(String message) {
        super(message);
    }
}
