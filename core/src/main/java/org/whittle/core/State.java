package org.whittle.core;

/** What is left of an instance after some steps. Not for implementing outside Whittle. */
public interface State {
    Instance instance();

    /** False once a variable has been eliminated; its values then stay as they were. */
    boolean isActive(int variable);

    boolean contains(int variable, int value);

    /** The number of values a variable has left. */
    int size(int variable);

    /** The value indices a variable has left, ascending. */
    int[] values(int variable);

    /** Whether some domain is empty, which proves that there is no solution. */
    boolean isWipedOut();
}
