package org.whittle.core;

/** A sequence or a statement about it is wrong. The message is one line that says where and why. */
public final class CheckFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CheckFailure(String message) {
        super(message);
    }
}
