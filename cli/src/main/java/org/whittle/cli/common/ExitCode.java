package org.whittle.cli.common;

/** The exit codes of the commands. Scripts rely on them, so they never change. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_ANSWER = 3;

    /** Apart from the others, so that a fault of Whittle's is never taken for a refutation. */
    public static final int BUG = 70;

    private ExitCode() {}
}
