package org.whittle.cli;

import java.util.List;
import org.whittle.cli.common.Action;
import org.whittle.cli.experiments.ExperimentCommand;
import org.whittle.cli.experiments.ReportCommand;
import org.whittle.cli.instances.ConvertCommand;
import org.whittle.cli.instances.GenerateCommand;
import org.whittle.cli.pictures.BlocksCommand;
import org.whittle.cli.pictures.DrawCommand;
import org.whittle.cli.pictures.LabelCommand;
import org.whittle.cli.reductions.EmbedCommand;
import org.whittle.cli.reductions.ExtractCommand;
import org.whittle.cli.reductions.GadgetCommand;
import org.whittle.cli.reductions.ProveCommand;
import org.whittle.cli.reductions.ReduceCommand;
import org.whittle.cli.reductions.SearchCommand;
import org.whittle.cli.reductions.SuiteCommand;
import org.whittle.cli.reductions.ValidateCommand;
import org.whittle.cli.sequences.CheckCommand;
import org.whittle.cli.sequences.EliminateCommand;
import org.whittle.cli.sequences.ExplainCommand;
import org.whittle.cli.sequences.OptimizeCommand;
import org.whittle.cli.sequences.RegretCommand;
import org.whittle.cli.sequences.TestRuleCommand;
import org.whittle.cli.solving.LiftCommand;
import org.whittle.cli.solving.SolveCommand;

/** The commands, in the order of the help page. */
final class Commands {
    /** The commands for one of the three uses. */
    record Use(String heading, List<String> names) {}

    static final List<Use> USES = List.of(
            new Use(
                    "Make instances whose answer is known",
                    List.of("reduce", "validate", "extract", "embed", "suite", "gadget")),
            new Use(
                    "Shrink an instance, or find its longest sequence",
                    List.of(
                            "eliminate",
                            "optimize",
                            "check",
                            "explain",
                            "regret",
                            "solve",
                            "lift",
                            "convert",
                            "draw",
                            "test-rule",
                            "blocks",
                            "label")),
            new Use("Compare orders", List.of("generate", "experiment", "report")));

    static final List<String> NAMES =
            USES.stream().flatMap(use -> use.names().stream()).toList();

    private Commands() {}

    /** Whether a command may be given a rule of the user's own, by name or in a result. */
    static boolean mayMeetRules(String name) {
        return !List.of(
                        "convert",
                        "reduce",
                        "validate",
                        "extract",
                        "embed",
                        "suite",
                        "gadget",
                        "blocks",
                        "generate",
                        "report")
                .contains(name.split(" ", -1)[0]);
    }

    static List<String> within(String name) {
        return name.equals("gadget") ? List.of("prove", "search") : List.of();
    }

    static Action create(String name) {
        return switch (name) {
            case "eliminate" -> new EliminateCommand();
            case "optimize" -> new OptimizeCommand();
            case "check" -> new CheckCommand();
            case "explain" -> new ExplainCommand();
            case "regret" -> new RegretCommand();
            case "solve" -> new SolveCommand();
            case "lift" -> new LiftCommand();
            case "convert" -> new ConvertCommand();
            case "reduce" -> new ReduceCommand();
            case "validate" -> new ValidateCommand();
            case "extract" -> new ExtractCommand();
            case "embed" -> new EmbedCommand();
            case "suite" -> new SuiteCommand();
            case "gadget" -> new GadgetCommand();
            case "gadget prove" -> new ProveCommand();
            case "gadget search" -> new SearchCommand();
            case "blocks" -> new BlocksCommand();
            case "label" -> new LabelCommand();
            case "test-rule" -> new TestRuleCommand();
            case "generate" -> new GenerateCommand();
            case "experiment" -> new ExperimentCommand();
            case "report" -> new ReportCommand();
            case "draw" -> new DrawCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
