package org.whittle.cli.reductions;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.Report;
import org.whittle.cli.options.InstanceOutput;
import org.whittle.formats.InstanceFormat;
import org.whittle.reductions.Reduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "reduce",
        description = "Build the instance of a hardness proof from a Set Cover file, a formula or a graph.",
        footer = "  whittle reduce set-cover examples/stations.txt -o stations.xml")
public final class ReduceCommand implements Action {
    @Mixin
    private final InstanceOutput output = new InstanceOutput();

    @Mixin
    private final SourceOptions source = new SourceOptions();

    @Mixin
    private final Report report = new Report();

    @Parameters(
            index = "1",
            paramLabel = "SOURCE",
            description = "The source file, compressed or not; - for standard input.")
    private Path file = Path.of("-");

    @Override
    public int run() {
        report.willWrite(output.file);
        Report.keepApart(file, output.file);
        source.keepApart(output.file);
        InstanceFormat format = output.format();
        Reduction reduction = source.reader().read(file);
        Map<String, Object> read = new TreeMap<>(Map.of("read", SetsRead.sentence(reduction)));
        SetsRead.addTo(read, reduction);
        output.write(reduction.instance(), format, report, read);
        return ExitCode.DONE;
    }
}
