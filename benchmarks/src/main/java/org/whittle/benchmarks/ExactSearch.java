package org.whittle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceWriter;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Problem;
import org.whittle.reductions.Reduction;
import org.whittle.reductions.SourceReader;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.Request;
import org.whittle.reductions.internal.clauses.ClausesReader;
import org.whittle.reductions.internal.clauses.MaxSatConstruction;
import org.whittle.reductions.internal.clauses.RandomFormulas;
import org.whittle.reductions.internal.cover.SetCoverConstruction;
import org.whittle.reductions.internal.cover.cells.Grid;
import org.whittle.reductions.internal.cover.layouts.CoverOptions;
import org.whittle.reductions.internal.cover.recognition.Recogniser;
import org.whittle.search.Engine;
import org.whittle.search.Optimizer;
import org.whittle.search.Optimum;
import org.whittle.search.internal.sat.Backends;
import org.whittle.testing.RandomInstances;

/**
 * The search on gadgets and real files. Arguments choose among the tables: proofs, sat, anytime, weights, digraphs, engines,
 * real.
 */
public final class ExactSearch {
    private final Path gadget = Bench.scratch().resolve("gadget.xml");
    private final Path trace = Bench.scratch().resolve("trace.json");

    private ExactSearch() throws IOException {}

    public static void main(String[] args) throws IOException {
        ExactSearch search = new ExactSearch();
        for (String table : args.length > 0
                ? List.of(args)
                : List.of("proofs", "sat", "anytime", "weights", "digraphs", "engines", "real")) {
            switch (table) {
                case "proofs" -> search.proofs();
                case "sat" -> search.sat();
                case "anytime" -> search.anytime();
                case "weights" -> search.weights();
                case "digraphs" -> search.digraphs();
                case "engines" -> search.engines();
                case "real" -> search.real();
                default -> throw new IllegalArgumentException("no table " + table);
            }
        }
    }

    private static Path randomFormula(int variables, int clauses) throws IOException {
        return Files.writeString(
                Bench.scratch().resolve("random-" + variables + "-" + clauses + ".cnf"),
                RandomFormulas.maxTwoSat(variables, clauses, new SplittableRandom(1))
                        .text(false));
    }

    private static Problem problem(Path source) {
        return source.toString().endsWith("cnf") ? Problem.MAX2SAT : Problem.SET_COVER;
    }

    private JsonObject optimise(Path instance, Object... options) {
        return Bench.whittle(
                        "",
                        Stream.concat(
                                        Stream.of("optimize", instance, "--json", "--trace", trace),
                                        Arrays.stream(options))
                                .toArray())
                .json();
    }

    private void reduce(Path source) {
        Bench.whittle("", "reduce", problem(source), source, "-o", gadget);
    }

    private static String outcome(JsonObject result) {
        double seconds = result.require("seconds", JsonObject.class)
                .require("run", Number.class)
                .doubleValue();
        long best = result.require("eliminated", Long.class);
        return result.require("status", String.class).equals("optimal")
                ? String.format(Locale.ROOT, "%d in %.1f s", best, seconds)
                : best + " to " + result.require("bound", Long.class);
    }

    /** Both sides are timed in this JVM, with CP-SAT loaded; the shuffled gadget has its variables and values renamed. */
    private void proofs() throws IOException {
        Backends.requireCpSat();
        Markdown.header(
                "Source",
                "rules",
                "longest",
                "CP-SAT on the source, s",
                "gadget, s",
                "shuffled gadget, s",
                "whole process, s");
        List<Path> sources = new ArrayList<>(Stream.of(
                        "data.27",
                        "scpe1.txt",
                        "scpe2.txt",
                        "scpe3.txt",
                        "bremen_subgraph_100.hgr",
                        "bremen_subgraph_200.hgr")
                .map(name -> Bench.DATA.resolve("setcover").resolve(name))
                .toList());
        sources.addAll(List.of(Bench.DATA.resolve("maxsat/t4pm3-6666.spn.cnf"), randomFormula(60, 300)));
        for (Path file : sources) {
            Source source = Source.read(file, Deadline.none());
            Construction construction = problem(file) == Problem.MAX2SAT
                    ? new MaxSatConstruction(ClausesReader.maxSat(source, 2, Request.DEFAULT))
                    : new SetCoverConstruction(Recogniser.read(
                                    Grid.of(source),
                                    new CoverOptions("", "", 0, List.of(), false),
                                    Deadline.none(),
                                    notice -> {})
                            .cover());
            long start = System.nanoTime();
            int predicted = construction
                    .solve(new DirectSolver(Engine.CPSAT, Deadline.none(), notice -> {}))
                    .plan()
                    .length();
            double direct = (System.nanoTime() - start) / 1e9;
            reduce(file);
            for (String rules : problem(file) == Problem.MAX2SAT ? List.of("ss") : List.of("cns", "scss")) {
                Markdown.row(
                        Bench.name(file),
                        rules,
                        predicted,
                        direct,
                        secondsToProve(construction.instance(), rules, predicted),
                        secondsToProve(RandomInstances.shuffled(construction.instance(), 1), rules, predicted),
                        Bench.whittle("", "optimize", gadget, "--rules", rules).seconds());
            }
        }
    }

    private static double secondsToProve(Instance instance, String rules, int predicted) {
        long start = System.nanoTime();
        Optimum optimum = Optimizer.of(instance, RuleSet.parse(rules)).run();
        if (!optimum.isOptimal() || optimum.best() != predicted) {
            throw new IllegalStateException("found " + optimum.best() + " where the source gives " + predicted);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private void sat() throws IOException {
        Markdown.header("`validate sat`, 60 s", "via set-cover");
        try (Stream<Path> files = Files.list(Bench.DATA.resolve("sat"))) {
            files.filter(file -> Bench.name(file).matches("uu?f.*|aim.*"))
                    .sorted()
                    .forEach(file -> Markdown.row(Bench.name(file), validate(file)));
        }
    }

    private static String validate(Path file) {
        Bench.Finished finished = Bench.run("", Bench.WHITTLE, "validate", "sat", file, "--time-limit", 60, "--json");
        return String.format(
                Locale.ROOT, "%s in %.1f s", finished.json().require("verdict", String.class), finished.seconds());
    }

    private void anytime() {
        Markdown.header("Source, 5 s", "cover or satisfied clauses", "longest sequence");
        Stream.concat(
                        IntStream.rangeClosed(41, 46).mapToObj(number -> "setcover/scp" + number + ".txt"),
                        Stream.of("maxsat/s2v120c1200-1.cnf", "maxsat/s2v120c1200-2.cnf", "maxsat/frb10-6-1.wcnf"))
                .map(Bench.DATA::resolve)
                .forEach(source -> {
                    reduce(source);
                    // The gadget of the weighted formula takes seconds to read.
                    int seconds = source.toString().endsWith(".wcnf") ? 10 : 5;
                    JsonObject result = optimise(
                            gadget,
                            "--rules",
                            problem(source) == Problem.MAX2SAT ? "ss" : "cns",
                            "--time-limit",
                            seconds);
                    long value = Bench.whittle("", "extract", problem(source), source, trace, "--json")
                            .json()
                            .require("value", Long.class);
                    Markdown.row(Bench.name(source), value, outcome(result));
                });
    }

    private void weights() {
        Markdown.header("Source, 60 s", "cns", "scss");
        Stream.concat(
                        IntStream.rangeClosed(41, 46).mapToObj(number -> "setcover/scp" + number + ".txt"),
                        Stream.of(
                                "maxsat/warehouses_wt-warehouse0.wcsp.wcnf.xz",
                                "maxsat/auctions_wt-cat_sched_60_70_0003.txt.wcnf",
                                "maxsat/brock200_4.clq.wcnf.xz"))
                .map(Bench.DATA::resolve)
                .forEach(source -> Markdown.row(Bench.name(source), weighted(source, "cns"), weighted(source, "scss")));
    }

    private String weighted(Path source, String rules) {
        boolean isCover = source.toString().endsWith(".txt");
        List<String> problem = isCover ? List.of("reduce", "set-cover", "--weighted") : List.of("reduce", "maxsat");
        Bench.whittle(
                "",
                Stream.concat(problem.stream(), Stream.of(source, "--rules", rules, "-o", gadget))
                        .toArray());
        return outcome(optimise(gadget, "--rules", rules, "--time-limit", 60));
    }

    /** Digraphs of 150 vertices and 450 arcs, without loops. */
    private void digraphs() throws IOException {
        Markdown.header("Seed, 30 s", "from CP-SAT on the source", "seconds", "the search");
        for (int seed = 1; seed <= 3; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Path source = Files.write(
                    Bench.scratch().resolve("digraph.txt"),
                    Stream.generate(() -> random.ints(0, 150)
                                    .distinct()
                                    .limit(2)
                                    .mapToObj(vertex -> "v" + vertex)
                                    .collect(Collectors.joining(" ")))
                            .distinct()
                            .limit(450)
                            .toList());
            Reduction reduction = new SourceReader(Problem.FEEDBACK_VERTEX_SET)
                    .format("edges")
                    .read(source);
            long start = System.nanoTime();
            Optimum direct = reduction.optimum(RuleSet.parse("cns"), Deadline.after(30), notice -> {});
            double seconds = (System.nanoTime() - start) / 1e9;
            InstanceWriter.write(reduction.instance(), InstanceFormat.XCSP3, gadget);
            Markdown.row(
                    seed,
                    new Frontier.Outcome(direct.best(), direct.bound(), seconds).range(),
                    seconds,
                    outcome(optimise(gadget, "--rules", "cns", "--time-limit", 30)));
        }
    }

    private void engines() throws IOException {
        Markdown.header("One engine, 60 s", "bnb", "sat4j", "cpsat");
        for (Path source : List.of(Bench.DATA.resolve("setcover/data.27"), randomFormula(20, 80))) {
            reduce(source);
            String rules = problem(source) == Problem.MAX2SAT ? "ss" : "cns";
            Markdown.row(Stream.concat(
                            Stream.of(Bench.name(source)),
                            Stream.of("bnb", "sat4j", "cpsat")
                                    .map(engine -> outcome(optimise(
                                            gadget, "--rules", rules, "--engine", engine, "--time-limit", 60))))
                    .toArray());
        }
    }

    private void real() throws IOException {
        Markdown.header("Real file, 20 s", "ac,ss", "scss");
        int[] proven = new int[2];
        for (Path file : Bench.realInstances()) {
            List<JsonObject> results = Stream.of("ac,ss", "scss")
                    .map(rules -> optimise(file, "--rules", rules, "--time-limit", 20))
                    .toList();
            Arrays.setAll(
                    proven,
                    index -> proven[index]
                            + (results.get(index)
                                            .require("status", String.class)
                                            .equals("optimal")
                                    ? 1
                                    : 0));
            Markdown.row(Bench.name(file), outcome(results.get(0)), outcome(results.get(1)));
        }
        Markdown.row("proven", proven[0], proven[1]);
    }
}
