package org.whittle.cli;

import java.util.List;

/** The commands of the experiments module, in the order of the help page. */
final class ExperimentCommands {
    static final List<String> NAMES = List.of();

    private ExperimentCommands() {}

    static Action create(String name) {
        throw new IllegalArgumentException(name);
    }
}
