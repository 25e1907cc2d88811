package org.whittle.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceReader;
import org.whittle.formats.InstanceWriter;
import org.whittle.testing.RandomInstances;

/**
 * The rows of frontier/expected.tsv, beside the data folder. "all" runs each for 60 s; "quick" runs those that are to be
 * proven in 10 s on other seeds, and shuffled.
 */
public final class Frontier {
    private Frontier() {}

    static List<String[]> rows() {
        try {
            return Files.readAllLines(Bench.DATA.resolve("../cases/frontier/expected.tsv")).stream()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static Path file(String[] row) {
        return Bench.DATA.resolve("..").resolve(row[0]);
    }

    public static void main(String[] args) throws IOException {
        List<String[]> rows = rows();
        List<String> tables = args.length > 0 ? List.of(args) : List.of("all", "quick");
        if (tables.contains("all")) {
            Markdown.header("File", "rules", "best known", "bound at c90f77a", "now, 60 s");
            rows.forEach(
                    row -> Markdown.row(Bench.name(file(row)), row[1], row[2], row[3], outcome(file(row), row, 60, 0)));
        }
        if (tables.contains("quick")) {
            Markdown.header("File", "rules", "seed 1", "shuffled, seed 2");
            Path shuffled = Bench.scratch().resolve("shuffled.xml");
            // Those that the earlier search or a prototype had closed.
            for (String[] row : rows.stream()
                    .filter(row -> row[3].startsWith(row[2]) || row[4].equals(row[2]))
                    .toList()) {
                Path file = file(row);
                InstanceWriter.write(
                        RandomInstances.shuffled(new InstanceReader().read(file), 1), InstanceFormat.XCSP3, shuffled);
                Markdown.row(Bench.name(file), row[1], outcome(file, row, 20, 1), outcome(shuffled, row, 20, 2));
            }
        }
    }

    /** The time is that of the whole process. */
    private static String outcome(Path file, String[] row, int seconds, int seed) {
        Bench.Finished finished = Bench.whittle(
                "", "optimize", file, "--rules", row[1], "--time-limit", seconds, "--seed", seed, "--json");
        long best = finished.json().require("eliminated", Long.class);
        long bound = finished.json().require("bound", Long.class);
        if (bound < Long.parseLong(row[2])) {
            throw new IllegalStateException(file + ": the bound " + bound + " is below a known length");
        }
        return String.format(
                Locale.ROOT, "%s in %.1f s", best == bound ? best : best + " to " + bound, finished.seconds());
    }
}
