package org.whittle.cli;

import java.util.List;

/** The commands, in the order of the help page. */
final class Commands {
    static final List<String> NAMES = List.of(
            "eliminate", "optimize", "check", "explain", "solve", "lift", "convert", "reduce", "validate", "extract");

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
            default -> throw new IllegalArgumentException(name);
        };
    }
}
