package org.whittle.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.whittle.experiments.internal.design.Globs;
import org.whittle.experiments.internal.report.CsvFiles;
import org.whittle.formats.OutputFile;

/** For work on many files: lists them as suites and experiments do, and saves a table as their reports do. */
public final class Batch {
    private Batch() {}

    /** Each file, and the files in and below each folder, without hidden ones and notes such as a README. */
    public static List<Path> filesIn(List<Path> paths) {
        return paths.stream()
                .flatMap(path -> Files.isDirectory(path) ? Globs.inputsIn(path, false).stream() : Stream.of(path))
                .toList();
    }

    /** Replaces a file atomically. No text in it can pass for a formula in a spreadsheet. */
    public static void writeCsv(List<List<Object>> rows, Path file) {
        OutputFile.write(file, out -> CsvFiles.write(rows.stream(), out));
    }
}
