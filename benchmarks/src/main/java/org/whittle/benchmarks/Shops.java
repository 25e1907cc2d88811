package org.whittle.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.orders.RoundRobin;
import org.whittle.examples.ShopToXcsp3;
import org.whittle.formats.InstanceReader;

/**
 * The rules on the standard open shops and job shops, from the published files in the data's {@code shops/sources}. The argument
 * is a regular expression for the names wanted.
 */
public final class Shops {
    private static final String HEAP = "-Xmx1g";
    private static final RuleSet SCSS = RuleSet.of(Rule.SCSS);

    record Shop(String name, int horizon) {
        /** The form with a makespan has a horizon that is 8% longer. */
        Path write(boolean makespan, int scale) throws IOException {
            String text = Files.readString(Bench.DATA.resolve("shops/sources/" + name + ".txt"));
            return Files.writeString(
                    Bench.scratch().resolve(name + (makespan ? "-makespan" : "") + ".xml"),
                    new ShopToXcsp3(text, scale).xcsp3(scale * (makespan ? horizon * 108 / 100 : horizon), makespan));
        }
    }

    private Shops() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Shop> shops = matching(args.length == 0 ? "" : args[0]);
        Markdown.header(
                "Under scss", "values", "eliminated", "warm, s", "`eliminate`, s", "with a trace, s", "`check`, s");
        for (Shop shop : shops) {
            time(shop.write(false, 1));
            time(shop.write(true, 1));
        }
        Markdown.header("Warm, s", "`input`", "`random`", "`least-constraining`");
        for (Shop shop : named(shops, "gp04-0[12]|j5-per10-0|la01")) {
            Instance instance = new InstanceReader().read(shop.write(false, 1));
            Markdown.row(
                    shop.name(),
                    seconds(instance, StandardOrder.INPUT),
                    seconds(instance, StandardOrder.RANDOM),
                    seconds(instance, StandardOrder.LEAST_CONSTRAINING));
        }
        Markdown.header("Durations", "MB held", "ten times as long", "warm, s", "ten times as long");
        for (Shop shop : named(shops, "gp04-01|la01|ft10|ta10x10_1os")) {
            Markdown.row(
                    shop.name(),
                    megabytesHeld(shop.write(false, 1)),
                    megabytesHeld(shop.write(false, 10)),
                    seconds(new InstanceReader().read(shop.write(false, 1)), StandardOrder.byDefault()),
                    seconds(new InstanceReader().read(shop.write(false, 10)), StandardOrder.byDefault()));
        }
        Markdown.header("Choco", "on the file", "on what scss leaves");
        for (Shop shop : named(shops, "ta4x4_1os|gp03-01|ft06|la0[123]")) {
            Path file = shop.write(true, 1);
            Path reduced = Bench.scratch().resolve("reduced.xml");
            Bench.whittle(HEAP, "eliminate", file, "-o", reduced);
            Markdown.row(
                    Bench.name(file),
                    Choco.solve(file, 60).status(),
                    Choco.solve(reduced, 60).status());
        }
    }

    /** Those of benchmarks/shops.tsv in whose name a regular expression is found. */
    static List<Shop> matching(String names) throws IOException {
        Pattern wanted = Pattern.compile(names);
        return Files.readAllLines(Bench.ROOT.resolve("benchmarks/shops.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Shop(cells[0], Integer.parseInt(cells[1])))
                .filter(shop -> wanted.matcher(shop.name()).find())
                .toList();
    }

    private static List<Shop> named(List<Shop> shops, String names) {
        return shops.stream().filter(shop -> shop.name().matches(names)).toList();
    }

    private static void time(Path file) throws IOException {
        Path trace = Bench.scratch().resolve("trace.json");
        Instance instance = new InstanceReader().read(file);
        Sequence sequence = Elimination.of(instance, SCSS).run();
        Markdown.row(
                Bench.name(file),
                instance.valueCount(),
                sequence.eliminated(),
                seconds(instance, StandardOrder.byDefault()),
                Bench.whittle(HEAP, "eliminate", file).seconds(),
                Bench.whittle(HEAP, "eliminate", file, "--trace", trace).seconds(),
                Bench.whittle(HEAP, "check", file, trace).seconds());
    }

    private static double seconds(Instance instance, StandardOrder order) {
        return Bench.milliseconds(
                        () -> Elimination.of(instance, SCSS).order(order).run())
                / 1000;
    }

    /** The instance, and all that a run holds when it has converged. */
    private static double megabytesHeld(Path file) {
        long before = heapInUse();
        Agenda agenda = new Agenda(new InstanceReader().read(file), SCSS, Deadline.none());
        new RoundRobin(agenda.activeFinders()).converge(agenda);
        try {
            return (heapInUse() - before) / 1e6;
        } finally {
            Reference.reachabilityFence(agenda);
        }
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
