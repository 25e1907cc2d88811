package org.whittle.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceReader;
import org.whittle.formats.InstanceWriter;
import org.whittle.testing.RandomInstances;

/**
 * The instances on which order matters most. Arguments choose among the tables: all, seeds, shops, beyond. A row whose public
 * file is not in the data folder is left out, so a plain clone runs the generated instances.
 */
public final class Frontier {
    private static final Path FOLDER = Bench.ROOT.resolve("benchmarks/frontier");

    private Frontier() {}

    /** A row of a table in benchmarks/frontier. */
    record Row(Path file, String rules, long known, boolean proven) {

        String name() {
            return Bench.name(file);
        }
    }

    /** What one whole process gave. */
    record Outcome(long best, long bound, double seconds) {
        static Outcome of(Bench.Finished run) {
            return new Outcome(
                    run.json().require("eliminated", Long.class),
                    run.json().require("bound", Long.class),
                    run.seconds());
        }

        String range() {
            return isProven() ? String.valueOf(best) : best + " to " + bound;
        }

        boolean isProven() {
            return best == bound;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s in %.1f s", range(), seconds);
        }
    }

    static List<Row> rows(String table) {
        try {
            Map<Boolean, List<Row>> present = Files.readAllLines(FOLDER.resolve(table + ".tsv")).stream()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new Row(
                            (cells[0].contains("/") ? Bench.DATA : FOLDER).resolve(cells[0]),
                            cells[1],
                            Long.parseLong(cells[2]),
                            cells[3].equals("yes")))
                    .collect(Collectors.partitioningBy(row -> Files.exists(row.file())));
            present.getOrDefault(false, List.of())
                    .forEach(row -> System.err.println("left out, since it is missing: " + row.file()));
            return present.getOrDefault(true, List.of());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static void main(String[] args) throws IOException {
        for (String table : args.length > 0 ? List.of(args) : List.of("all", "seeds", "shops", "beyond")) {
            switch (table) {
                case "all" -> all();
                case "seeds" -> seeds();
                case "shops" -> shops();
                case "beyond" -> beyond();
                default -> throw new IllegalArgumentException("no table " + table);
            }
        }
    }

    private static void all() {
        Markdown.header("File", "rules", "longest known", "limit of 60 s");
        rows("frontier").forEach(row -> Markdown.row(row.name(), row.rules(), row.known(), run(row, 60, 0)));
    }

    private static void seeds() throws IOException {
        Markdown.header("File", "rules", "seed 1", "shuffled, seed 2");
        for (Row row : rows("frontier").stream().filter(Row::proven).toList()) {
            Markdown.row(row.name(), row.rules(), run(row, 30, 1), run(shuffled(row), 30, 2));
        }
    }

    private static void shops() throws IOException {
        Markdown.header("File", "rules", "limit of 10 s", "shuffled");
        List<Outcome> plain = new ArrayList<>();
        List<Outcome> shuffled = new ArrayList<>();
        for (Row row : rows("open-shops")) {
            plain.add(run(row, 10, 0));
            shuffled.add(run(shuffled(row), 10, 0));
            Markdown.row(row.name(), row.rules(), plain.get(plain.size() - 1), shuffled.get(shuffled.size() - 1));
        }
        Markdown.row("all", "", summary(plain), summary(shuffled));
    }

    /** The files of the study on which scss removes more than ac,ns. */
    private static void beyond() throws IOException {
        Markdown.header("File", "default order", "scss, limit of 10 s");
        List<Outcome> outcomes = new ArrayList<>();
        for (Path file : Files.isDirectory(Bench.DATA.resolve("corpus")) ? Bench.binaryInstances() : List.<Path>of()) {
            Instance instance = new InstanceReader().read(file);
            int greedy = Elimination.of(instance, RuleSet.parse("scss")).run().eliminated();
            if (greedy > Elimination.of(instance, RuleSet.parse("ac,ns")).run().eliminated()) {
                outcomes.add(run(new Row(file, "scss", greedy, false), 10, 0));
                Markdown.row(Bench.name(file), greedy, outcomes.get(outcomes.size() - 1));
            }
        }
        Markdown.row("all", "", summary(outcomes));
    }

    private static String summary(List<Outcome> outcomes) {
        double[] times =
                outcomes.stream().mapToDouble(Outcome::seconds).sorted().toArray();
        return outcomes.stream().filter(Outcome::isProven).count() + " of " + outcomes.size() + " proven"
                + (times.length == 0
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                ", median %.1f s, most %.1f s",
                                times[times.length / 2],
                                times[times.length - 1]));
    }

    private static Row shuffled(Row row) throws IOException {
        Path file = Bench.scratch().resolve("shuffled.xml");
        InstanceWriter.write(
                RandomInstances.shuffled(new InstanceReader().read(row.file()), 1), InstanceFormat.XCSP3, file);
        return new Row(file, row.rules(), row.known(), row.proven());
    }

    private static Outcome run(Row row, int seconds, int seed) {
        Bench.Finished finished = Bench.whittle(
                "", "optimize", row.file(), "--rules", row.rules(), "--time-limit", seconds, "--seed", seed, "--json");
        Outcome outcome = Outcome.of(finished);
        if (outcome.bound() < row.known() || (row.proven() && outcome.best() > row.known())) {
            throw new IllegalStateException(
                    row.file() + ": " + outcome + " contradicts the known length " + row.known());
        }
        return outcome;
    }
}
