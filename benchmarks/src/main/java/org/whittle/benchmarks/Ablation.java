package org.whittle.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Switches off one method or heuristic of the search at a time, on three seeds. The first argument chooses the table: proofs,
 * limits or certificates. Further ones are settings of the search's tuning, such as {@code WARM_UP=0}; a comma joins several,
 * and "none" changes nothing.
 */
public final class Ablation {
    private static final int SEEDS = 3;
    private static final int SECONDS_TO_PROVE = 12;
    private static final int SECONDS_FOR_OPEN_ROWS = 6;
    private static final List<String> FOR_BOTH = List.of(
            "none",
            "FEWEST_VALUES_TO_WEIGHT=1e9",
            "WARM_UP=0,ANNEAL_ALONGSIDE=0",
            "RULE_BY_RULE=0",
            "CHEAP_MODEL=1e18");
    private static final List<String> FOR_PROOFS = List.of(
            "CONTRACT_LINKS=0",
            "CONTRACT_EQUAL_PRECONDITIONS=0",
            "QUICK_BRANCHING=0",
            "INVARIANTS_FIRST=0",
            "ENGINE_MAY_OVERRUN=0",
            "STRONG_ENGINE_SHARE=0",
            "LEAD_FACTOR=1",
            "BACK_OFF=1",
            "INVARIANT_TURN_PER_NODE=0",
            "EXTEND_ON_GAIN=0");
    private static final List<String> FOR_LIMITS = List.of("BUILT_IN_ORDERS=0");

    private Ablation() {}

    private record Row(Path file, String rules, boolean certified) {}

    public static void main(String[] args) throws IOException {
        UnaryOperator<List<String>> chosen =
                usual -> args.length > 1 ? List.of(args).subList(1, args.length) : usual;
        for (String table : args.length > 0 ? List.of(args[0]) : List.of("proofs", "limits", "certificates")) {
            switch (table) {
                case "proofs" ->
                    proofs(
                            provable(),
                            chosen.apply(Stream.concat(FOR_BOTH.stream(), FOR_PROOFS.stream())
                                    .toList()));
                case "limits" ->
                    limits(chosen.apply(Stream.concat(FOR_BOTH.stream(), FOR_LIMITS.stream())
                            .toList()));
                case "certificates" ->
                    proofs(
                            List.of(new Row(
                                    gadget("max2sat", "maxsat/t4pm3-6666.spn.cnf", "ss")
                                            .file(),
                                    "ss",
                                    true)),
                            chosen.apply(List.of("none", "RESTART_COUNTING=0")));
                default -> throw new IllegalArgumentException("no table " + table);
            }
        }
    }

    private static List<Row> provable() throws IOException {
        return List.of(
                gadget("set-cover", "setcover/scpe1.txt", "cns"),
                gadget("maxsat", "maxsat/warehouses_wt-warehouse0.wcsp.wcnf.xz", "scss"),
                frontier("d25", "scss"),
                frontier("d50", "cns"),
                frontier("b200", "cns"),
                frontier("Hanoi-04", "cns"),
                frontier("Rlfap-scen-11-f06", "scss"),
                shop("ta5x5_2os"));
    }

    /** A cell has the median seconds, and a star for each seed that gave no proof. The last has the range of the seeds' sums. */
    private static void proofs(List<Row> rows, List<String> settings) throws IOException {
        header(rows, "sum");
        for (String setting : settings) {
            List<List<Bench.Finished>> runs = run(rows, setting, SECONDS_TO_PROVE);
            DoubleSummaryStatistics sums = IntStream.range(0, SEEDS)
                    .mapToDouble(seed -> runs.stream()
                            .mapToDouble(row -> row.get(seed).seconds())
                            .sum())
                    .summaryStatistics();
            print(
                    setting,
                    runs.stream().map(Ablation::seconds),
                    String.format(Locale.ROOT, "%.0f to %.0f", sums.getMin(), sums.getMax()));
        }
    }

    private static String seconds(List<Bench.Finished> runs) {
        long unproven = runs.stream()
                .filter(run -> !Frontier.Outcome.of(run).isProven()
                        || !run.json().get("certified", Boolean.class).orElse(true))
                .count();
        return String.format(
                Locale.ROOT,
                "%.1f%s",
                Bench.median(runs.stream().mapToDouble(Bench.Finished::seconds).toArray()),
                "*".repeat((int) unproven));
    }

    /** A cell has the best sequence of each seed. */
    private static void limits(List<String> settings) throws IOException {
        Path planted = Bench.scratch().resolve("ablation-suite");
        Bench.whittle("", "suite", "set-cover", "--planted", 1, "--size", 3000, "--out", planted);
        List<Row> rows = List.of(
                gadget("set-cover", "setcover/scp44.txt", "cns"),
                new Row(planted.resolve("instances/planted-001.xml"), "scss", false),
                frontier("Rlfap-scen-06-w1-f02", "scss"),
                shop("j4-per0-0"),
                shop("ta10x10_3os"));
        header(rows);
        for (String setting : settings) {
            print(
                    setting,
                    run(rows, setting, SECONDS_FOR_OPEN_ROWS).stream()
                            .map(runs -> runs.stream()
                                    .map(run -> String.valueOf(
                                            Frontier.Outcome.of(run).best()))
                                    .collect(Collectors.joining(" "))));
        }
    }

    private static void header(List<Row> rows, String... last) {
        Markdown.header(Stream.of(
                        Stream.of("Setting"), rows.stream().map(row -> Bench.name(row.file())), Stream.of(last))
                .flatMap(cells -> cells)
                .toArray(String[]::new));
    }

    private static void print(String setting, Stream<String> cells, String... last) {
        Markdown.row(Stream.of(Stream.of(setting), cells, Stream.of(last))
                .flatMap(some -> some)
                .toArray());
    }

    /** By row and seed. */
    private static List<List<Bench.Finished>> run(List<Row> rows, String setting, int seconds) throws IOException {
        String options = setting.equals("none") ? "" : "-Dwhittle.tuning." + setting.replace(",", " -Dwhittle.tuning.");
        Path certificate = Bench.scratch().resolve("certificate.txt");
        return rows.stream()
                .map(row -> IntStream.range(0, SEEDS)
                        .mapToObj(seed -> Bench.whittle(
                                options,
                                Stream.concat(
                                                Stream.of(
                                                        "optimize",
                                                        row.file(),
                                                        "--rules",
                                                        row.rules(),
                                                        "--seed",
                                                        seed,
                                                        "--json"),
                                                // A certificate sets much of its time aside for verifying.
                                                row.certified()
                                                        ? Stream.of(
                                                                "--time-limit",
                                                                2 * seconds,
                                                                "--certificate",
                                                                certificate)
                                                        : Stream.of("--time-limit", seconds))
                                        .toArray()))
                        .toList())
                .toList();
    }

    private static Row gadget(String problem, String source, String rules) throws IOException {
        Path file = Bench.DATA.resolve(source);
        Path instance = Bench.scratch().resolve(Bench.name(file) + ".xml");
        Bench.whittle("", "reduce", problem, file, "-o", instance);
        return new Row(instance, rules, false);
    }

    private static Row shop(String name) throws IOException {
        return new Row(Shops.matching(name).get(0).write(false, 1), "scss", false);
    }

    private static Row frontier(String name, String rules) {
        return new Row(
                Frontier.rows("frontier").stream()
                        .filter(row -> row.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .file(),
                rules,
                false);
    }
}
