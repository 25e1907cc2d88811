package org.whittle.cli.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.OutputKind;
import org.whittle.cli.common.Report;
import org.whittle.cli.options.InstanceInput;
import org.whittle.cli.options.InstanceOutput;
import org.whittle.cli.options.SeedOption;
import org.whittle.cli.options.Settings;
import org.whittle.core.Instance;
import org.whittle.experiments.Generator;
import org.whittle.formats.InstanceWriter;
import org.whittle.formats.OutputFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Write a seeded random instance.",
        modelTransformer = GenerateCommand.FamilyHelp.class,
        footer = "  whittle generate model-b variables=30 density=0.1 --seed 7 -o random.xml")
public final class GenerateCommand implements Action {
    @Parameters(index = "0", paramLabel = "FAMILY", description = "One of the families above.")
    private String family = "";

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "Parameters that differ from the defaults.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private final SeedOption seed = new SeedOption();

    @Mixin
    private final InstanceOutput output = new InstanceOutput();

    @Option(names = "--source", description = "For set-cover and max2sat: write the problem, not its reduction.")
    private boolean source;

    @Mixin
    private final Report report = new Report();

    @Override
    public int run() {
        Generator recipe = generator();
        report.willWrite(output.file);
        Instance instance = recipe.instance(seed.get());
        if (source) {
            String text = recipe.sourceText(seed.get());
            (recipe.parameters().containsKey("sets") ? OutputKind.COVER : OutputKind.CLAUSES).endingOf(output.file);
            OutputFile.write(output.file, out -> out.write(text));
        } else {
            InstanceWriter.write(instance, output.format(), output.file);
        }
        report.print(
                () -> new TreeMap<>(Map.of(
                        "format",
                        1,
                        "recipe",
                        recipe,
                        "seed",
                        seed.get(),
                        "variables",
                        instance.variableCount(),
                        "values",
                        instance.valueCount(),
                        "constraints",
                        instance.constraintCount())),
                List.of(recipe + ", seed " + seed.get() + ": " + (source ? "reduces to " : "")
                        + InstanceInput.describe(instance)));
        return ExitCode.DONE;
    }

    private Generator generator() {
        Generator recipe = Generator.of(family);
        for (Map.Entry<String, String> setting : Settings.of(settings).entrySet()) {
            recipe = recipe.with(setting.getKey(), setting.getValue());
        }
        return recipe;
    }

    /** Lists the families with their defaults in the help. */
    static final class FamilyHelp implements CommandLine.IModelTransformer {
        @Override
        public CommandLine.Model.CommandSpec transform(CommandLine.Model.CommandSpec spec) {
            List<String> lines = new ArrayList<>(List.of(spec.usageMessage().description()));
            lines.add("%nFamilies, with their defaults:");
            for (String family : Generator.families()) {
                lines.add(String.format(Locale.ROOT, "  %-15s", family)
                        + Generator.of(family).parameters().entrySet().stream()
                                .map(parameter -> parameter.getKey() + "=" + parameter.getValue())
                                .collect(Collectors.joining(" ")));
            }
            lines.add("");
            spec.usageMessage().description(lines.toArray(String[]::new));
            return spec;
        }
    }
}
