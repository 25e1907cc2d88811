package org.whittle.cli;

import java.util.List;
import java.util.stream.Stream;

/** The commands, in the order of the help page. */
final class Commands {
    static final List<String> NAMES = Stream.concat(
                    Stream.of(
                            "eliminate",
                            "optimize",
                            "check",
                            "explain",
                            "solve",
                            "lift",
                            "convert",
                            "reduce",
                            "validate",
                            "extract",
                            "blocks",
                            "label"),
                    ExperimentCommands.NAMES.stream())
            .toList();

    private Commands() {}

    static Action create(String name) {
        return switch (name) {
            case "eliminate" -> new EliminateCommand();
            case "optimize" -> new OptimizeCommand();
            case "check" -> new CheckCommand();
            case "explain" -> new ExplainCommand();
            case "solve" -> new SolveCommand();
            case "lift" -> new LiftCommand();
            case "convert" -> new ConvertCommand();
            case "reduce" -> new ReduceCommand();
            case "validate" -> new ValidateCommand();
            case "extract" -> new ExtractCommand();
            case "blocks" -> new BlocksCommand();
            case "label" -> new LabelCommand();
            default -> ExperimentCommands.create(name);
        };
    }
}
