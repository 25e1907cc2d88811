package org.whittle.benchmarks;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.network.Relation;

/** How time and memory grow with the number of variables and with the domain size, on sparse random instances. */
public final class Scaling {
    private static final List<String> RULES = List.of("ac,ns", "ac,ss", "cns", "scss");

    private static final int FEW_VARIABLES = 100;
    private static final int MOST_SECONDS = 30;

    private Scaling() {}

    public static void main(String[] args) {
        RULES.forEach(rules -> Bench.milliseconds(() -> run(instance(3000, 10, 3000), rules)));
        growVariables("neighbours anywhere", Integer.MAX_VALUE);
        growVariables("neighbours within 100", 100);
        growDomains("structured", size -> instance(FEW_VARIABLES, size, FEW_VARIABLES));
        growDomains("random", Scaling::random);
    }

    private static void growDomains(String title, IntFunction<Instance> maker) {
        List<Instance> instances =
                IntStream.of(16, 64, 256, 1024, 4096).mapToObj(maker).toList();
        Markdown.header(
                "n = " + FEW_VARIABLES + ", " + title + ", milliseconds",
                "d = 16",
                "d = 64",
                "d = 256",
                "d = 1,024",
                "d = 4,096",
                "exponent");
        for (String rules : RULES) {
            double[] times = instances.stream()
                    .mapToDouble(instance -> Bench.milliseconds(() -> Elimination.of(instance, RuleSet.parse(rules))
                            .deadline(Deadline.after(MOST_SECONDS))
                            .run()))
                    .takeWhile(milliseconds -> milliseconds < 1000 * MOST_SECONDS)
                    .toArray();
            List<Object> cells = new ArrayList<>(List.of(rules));
            IntStream.range(0, instances.size())
                    .forEach(at -> cells.add(at < times.length ? (Object) times[at] : "over " + MOST_SECONDS + " s"));
            cells.add(exponent(times));
            Markdown.row(cells.toArray());
        }
    }

    /** A value has one conflict on each constraint on average, at any size, so that some values can always go. */
    private static Instance random(int size) {
        SplittableRandom random = new SplittableRandom(size);
        return instance(
                FEW_VARIABLES,
                FEW_VARIABLES,
                Stream.generate(() -> Relation.of(size, size, (a, b) -> random.nextInt(size) > 0))
                        .limit(4)
                        .toList());
    }

    /** The work for each variable is the same wherever its neighbours lie, so the two tables differ by the cost of memory. */
    private static void growVariables(String title, int reach) {
        List<Instance> sizes = Stream.of(2_000, 20_000, 200_000)
                .map(variables -> instance(variables, 10, reach))
                .toList();
        Markdown.header("d = 10, " + title, "eliminated", "n = 2,000", "n = 20,000", "n = 200,000");
        for (String rules : RULES) {
            List<Object> cells = new ArrayList<>(List.of(
                    rules,
                    100L * run(sizes.get(2), rules).eliminated() / sizes.get(2).valueCount() + "%"));
            sizes.forEach(instance -> cells.add(String.format(
                    Locale.ROOT,
                    "%.0f ms, %.1f MB",
                    Bench.milliseconds(() -> run(instance, rules)),
                    allocatedMegabytes(instance, rules))));
            Markdown.row(cells.toArray());
        }
    }

    private static Sequence run(Instance instance, String rules) {
        return Elimination.of(instance, RuleSet.parse(rules)).run();
    }

    /** Each constraint is a distance or an inequality, so that substitution has much to remove. */
    private static Instance instance(int variables, int size, int reach) {
        return instance(
                variables,
                reach,
                List.of(
                        Relation.of(size, size, (a, b) -> Math.abs(a - b) > size / 5),
                        Relation.of(size, size, (a, b) -> Math.abs(a - b) < size / 2),
                        Relation.of(size, size, (a, b) -> a <= b + size / 2),
                        Relation.of(size, size, (a, b) -> a != b)));
    }

    /** Two constraints per variable, each with one of some relations. */
    private static Instance instance(int variables, int reach, List<Relation> relations) {
        SplittableRandom random = new SplittableRandom(1);
        InstanceBuilder builder = Instance.builder();
        Domain domain = Domain.range(1, relations.get(0).rows);
        IntStream.range(0, variables).forEach(x -> builder.addVariable("v" + x, domain));
        for (int constraint = 0; constraint < 2 * variables; constraint++) {
            int x = constraint / 2;
            builder.addRelation(
                    x,
                    (x + 1 + random.nextInt(Math.min(reach, variables - 1))) % variables,
                    relations.get(random.nextInt(relations.size())));
        }
        return builder.build();
    }

    /** All that a run allocates, which bounds what it holds at once. */
    private static double allocatedMegabytes(Instance instance, String rules) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        requireNonNull(run(instance, rules).steps());
        return (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
    }

    /** The least-squares slope of log time against log d, where d grows fourfold from one time to the next. */
    private static double exponent(double[] times) {
        double covariance = 0;
        double variance = 0;
        for (int index = 0; index < times.length; index++) {
            double centred = index - (times.length - 1) / 2.0;
            covariance += centred * Math.log(times[index]) / Math.log(4);
            variance += centred * centred;
        }
        return covariance / variance;
    }
}
