package org.whittle.cli;

/** A command, with its arguments filled in. */
interface Action {
    /** Returns an {@link ExitCode}. */
    int run();
}
