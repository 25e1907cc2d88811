package org.whittle.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.whittle.cli.common.OutputKind;
import org.whittle.cli.common.Report;
import org.whittle.core.Instance;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceWriter;
import org.whittle.formats.OutputFile;
import picocli.CommandLine.Option;

/** {@code -o} for a command that writes an instance, to standard output by default. */
public final class InstanceOutput {
    @Option(
            names = {"-o", "--output", "--out"},
            paramLabel = "FILE",
            description = ".xml, .wcsp, .cnf or .mzn, compressed if the name says so. Default: standard output.")
    public Path file = Path.of("-");

    /** The format that the file's name asks for. */
    public InstanceFormat format() {
        return OutputKind.instanceFormat(file);
    }

    /** Writes an instance as tables, and reports its size, after the fields on its source, if there are any. */
    public void write(Instance instance, InstanceFormat format, Report report, Map<String, Object> source) {
        InstanceWriter.writeTables(instance, format, file);
        Map<String, Object> document = new TreeMap<>(Map.of(
                "output",
                file.toString(),
                "variables",
                instance.variableCount(),
                "values",
                instance.valueCount(),
                "constraints",
                instance.constraintCount()));
        List<String> lines = new ArrayList<>();
        if (!source.isEmpty()) {
            document.putAll(source);
            lines.add("read " + source.get("read"));
        }
        lines.add(
                "wrote " + InstanceInput.describe(instance) + (OutputFile.isStandardOutput(file) ? "" : " to " + file));
        report.print(() -> document, lines);
    }
}
