package org.whittle.formats;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.results.SolutionReader;
import org.whittle.formats.internal.write.Xcsp3Writer;

/** Solutions in files. A solution has a value index for each variable. */
public final class SolutionFile {
    private SolutionFile() {}

    /**
     * Reads what a solver printed for an instance that Whittle wrote, without checking it against the constraints. Empty
     * if the solver reported that there is no solution; throws {@link InputException} if it reported neither.
     */
    public static Optional<int[]> read(Path file, Instance instance) {
        return read(file, instance, notice -> {});
    }

    /** As {@link #read(Path, Instance)}, with a notice if the log claims another objective value than its solution has. */
    public static Optional<int[]> read(Path file, Instance instance, Consumer<String> notices) {
        return SolutionReader.read(Source.read(file, Deadline.none()), instance, notices);
    }

    /** Writes the XCSP3 {@code <instantiation>} that solution checkers read, or JSON if the file's name says so. */
    public static void write(Instance instance, int[] solution, Path file) {
        OutputFile.write(
                file,
                OutputFile.ending(file).equals("json")
                        ? out -> JsonOutput.write(
                                new TreeMap<>(Map.of("satisfiable", true, "solution", fields(instance, solution))), out)
                        : out -> Xcsp3Writer.writeSolution(instance, solution, out));
    }

    /** Each variable's name with its value, for {@link JsonOutput}. */
    public static Map<String, Object> fields(Instance instance, int[] solution) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int x = 0; x < solution.length; x++) {
            fields.put(instance.name(x), ResultDocument.value(instance.domain(x), solution[x]));
        }
        return fields;
    }
}
