package org.whittle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.whittle.formats.LineDrawing;

/** How well commands keep their time limit on large inputs. The argument is a regular expression for the commands wanted. */
public final class TimeLimits {
    private static final double[] LIMITS = {1, 3, 8};

    /** A word that starts with ~ is a file in the scratch folder. */
    private static final List<String> COMMANDS = List.of(
            "eliminate ~shop.xml --trace ~out.json",
            "eliminate ~shop.xml --order least-constraining",
            "optimize ~shop.xml --trace ~out.json",
            "optimize ~distance.xml --certificate ~out.txt",
            "optimize ~distance.xml --engine sat4j --shortest",
            "check ~shop.xml ~shop.json",
            "check ~formula.xml ~formula.json --certificate ~formula.txt",
            "regret ~distance.xml ~distance.json",
            "solve ~shop.xml",
            "solve ~random.xml --count",
            "label ~blocks.txt --rules ac,ss",
            "test-rule scss --instances 10000000",
            "validate max2sat ~large.cnf --trace ~out.json",
            "validate set-cover ~cover.hgr --certificate ~out.txt",
            "validate maxsat ~large.cnf --trace ~out.json",
            "validate feedback-vertex-set ~planted/sources/planted-001.graph",
            "gadget prove examples/gadgets/scss-three-values.yaml",
            "gadget search examples/gadgets/sketches/head-and-anchor.yaml");

    private TimeLimits() {}

    public static void main(String[] args) throws IOException {
        writeInputs();
        Markdown.header("Command", "longest stretch without a look, s", "most past the limit, s");
        for (String command : COMMANDS) {
            if (args.length == 0 || command.matches(args[0])) {
                double stretch = 0;
                double overrun = 0;
                for (double limit : LIMITS) {
                    String[] figures = watch(command + " --time-limit " + limit);
                    stretch = Math.max(stretch, Double.parseDouble(figures[0]));
                    overrun = Math.max(overrun, Double.parseDouble(figures[1]) - limit);
                }
                Markdown.row("`" + command.replace("~", "") + "`", stretch, overrun);
            }
        }
    }

    private static void writeInputs() throws IOException {
        Files.writeString(Bench.scratch().resolve("blocks.txt"), LineDrawing.blocks(5000));
        for (String command : List.of(
                "generate job-shop jobs=20 machines=15 -o ~shop.xml",
                "eliminate ~shop.xml --trace ~shop.json",
                "generate distance variables=200 values=20 density=0.03 -o ~distance.xml",
                "eliminate ~distance.xml --trace ~distance.json",
                "generate model-b variables=400 values=30 density=0.05 tightness=0.2 -o ~random.xml",
                "generate max2sat variables=4000 clauses=20000 --source -o ~large.cnf",
                "generate set-cover sets=3000 elements=1000 density=0.01 --source -o ~cover.hgr",
                "suite feedback-vertex-set --planted 1 --size 20000 --out ~planted",
                "generate max2sat variables=1000 clauses=3000 -o ~formula.xml",
                "optimize ~formula.xml --rules ss --time-limit 30 --trace ~formula.json --certificate ~formula.txt")) {
            Bench.whittle("", words(command).toArray());
        }
    }

    private static Stream<String> words(String command) throws IOException {
        Path scratch = Bench.scratch();
        return Arrays.stream(command.split(" "))
                .map(word -> word.startsWith("~")
                        ? scratch.resolve(word.substring(1)).toString()
                        : word);
    }

    private static String[] watch(String command) throws IOException {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Watched.class.getName());
        String output =
                Bench.run("", Stream.concat(java, words(command)).toArray()).output();
        return output.substring(output.lastIndexOf(Watched.MARK) + Watched.MARK.length())
                .strip()
                .split(" ", -1);
    }

    /** Runs a command, and prints its longest stretch without a look, and its time from the first look to the end. */
    public static final class Watched {
        static final String MARK = "watched: ";

        private Watched() {}

        /** The command line is no library to compile against, so this finds it on the class path. */
        public static void main(String[] args) throws ReflectiveOperationException {
            AtomicLong first = new AtomicLong();
            AtomicLong last = new AtomicLong();
            AtomicLong longest = new AtomicLong();
            Runnable look = () -> {
                long now = System.nanoTime();
                long before = last.getAndSet(now);
                if (before == 0) {
                    first.set(now);
                } else if (now - before > longest.get()) {
                    longest.accumulateAndGet(now - before, Math::max);
                }
            };
            BooleanSupplier never = () -> {
                look.run();
                return false;
            };
            Class.forName("org.whittle.cli.common.TimeLimit")
                    .getMethod("alsoWhen", BooleanSupplier.class)
                    .invoke(null, never);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                look.run();
                System.out.println(MARK + longest.get() / 1e9 + " " + (last.get() - first.get()) / 1e9);
                System.out.flush();
            }));
            Class.forName("org.whittle.cli.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        }
    }
}
