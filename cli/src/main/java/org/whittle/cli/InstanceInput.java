package org.whittle.cli;

import java.nio.file.Path;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The first argument of most commands. */
final class InstanceInput {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "The instance file, compressed or not; - for standard input.")
    Path file = Path.of("-");

    @Mixin
    private ReadingOptions options = new ReadingOptions();

    private double seconds;

    Instance read(Deadline deadline) {
        long start = System.nanoTime();
        Instance instance = options.reader().deadline(deadline).read(file);
        seconds = Report.secondsSince(start);
        return instance;
    }

    /** How long {@link #read} took. */
    double seconds() {
        return seconds;
    }

    static String describe(Instance instance) {
        return Report.count(instance.variableCount(), "variable") + ", " + Report.count(instance.valueCount(), "value")
                + ", " + Report.count(instance.constraintCount(), "constraint");
    }
}
