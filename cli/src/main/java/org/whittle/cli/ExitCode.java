package org.whittle.cli;

/** Scripts rely on these. */
final class ExitCode {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;

    /** Apart from the others, so that a fault of Whittle's is never taken for a refutation. */
    static final int BUG = 70;

    private ExitCode() {}
}
