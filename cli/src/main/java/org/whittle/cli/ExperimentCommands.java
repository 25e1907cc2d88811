package org.whittle.cli;

import java.util.List;

/** The commands of the experiments module, in the order of the help page. */
final class ExperimentCommands {
    static final List<String> NAMES = List.of("generate", "experiment", "report", "draw");

    private ExperimentCommands() {}

    static Action create(String name) {
        return switch (name) {
            case "generate" -> new GenerateCommand();
            case "experiment" -> new ExperimentCommand();
            case "report" -> new ReportCommand();
            case "draw" -> new DrawCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
