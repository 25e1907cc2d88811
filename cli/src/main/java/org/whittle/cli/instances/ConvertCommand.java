package org.whittle.cli.instances;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.OutputKind;
import org.whittle.cli.common.Report;
import org.whittle.cli.options.InstanceInput;
import org.whittle.cli.options.InstanceOutput;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Write an instance as XCSP3, WCSP, DIMACS CNF or MiniZinc.",
        footer = "  whittle convert examples/timetable.xml -o timetable.wcsp")
public final class ConvertCommand implements Action {
    @Mixin
    private final InstanceOutput output = new InstanceOutput();

    @Option(
            names = "--to",
            paramLabel = "F",
            description = "xcsp3, wcsp, cnf or minizinc. Default: by the ending .xml, .wcsp, .cnf or .mzn.")
    private @Nullable InstanceFormat target;

    @Mixin
    private final Report report = new Report();

    @Mixin
    private final InstanceInput input = new InstanceInput();

    @Override
    public int run() {
        InstanceFormat format = target != null ? target : byEnding();
        report.willWrite(output.file);
        Report.keepApart(input.file, output.file);
        output.write(input.read(Deadline.none()), format, report, Map.of());
        return ExitCode.DONE;
    }

    private InstanceFormat byEnding() {
        if (!OutputFile.isStandardOutput(output.file)
                && OutputKind.INSTANCE.endingOf(output.file).isEmpty()) {
            throw new InputException(
                    output.file + ": the ending does not tell the format; give --to xcsp3, wcsp, cnf or minizinc");
        }
        return output.format();
    }
}
