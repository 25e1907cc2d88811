package org.whittle.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.benchmarks.baseline.CounterConditioned;
import org.whittle.benchmarks.baseline.CounterSnake;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceReader;
import org.whittle.formats.InstanceWriter;

/**
 * The rules on real files, beside toulbar2 and the paper's counter-based algorithms. {@code warm} skips the processes.
 * {@code corpus} takes every fourth file of that folder, which the rules were not tuned on. It leaves out the counters, which
 * need minutes on some of those.
 */
public final class Speed {
    private static final List<String> RULES = List.of("ac,ns", "ac,ss", "cns", "scss");
    private static final Pattern PREPROCESSING = Pattern.compile("Preprocessing time: ([\\d.e-]+)");

    // Below these, the other side's time is mostly noise.
    private static final double LEAST_MILLISECONDS = 50;
    private static final double LEAST_COLD_SECONDS = 0.3;

    private final Map<String, Map<String, Double>> ratios = new LinkedHashMap<>();

    private Speed() {}

    public static void main(String[] args) throws IOException {
        Speed speed = new Speed();
        Map<Path, Instance> instances = new LinkedHashMap<>();
        boolean corpus = List.of(args).contains("corpus");
        (corpus ? sampleOfCorpus() : Bench.realInstances())
                .forEach(file -> instances.put(file, new InstanceReader().read(file)));
        for (int round = 0; round < 5; round++) {
            instances.values().forEach(instance -> RULES.forEach(rules -> eliminate(instance, rules)));
        }
        Map<Path, Double> substitution = new LinkedHashMap<>();
        if (corpus) {
            instances.forEach(
                    (file, instance) -> substitution.put(file, Bench.milliseconds(() -> eliminate(instance, "ac,ns"))));
        } else {
            Markdown.header(
                    "Milliseconds, warm", "ac", "ac,ns", "ac,ss", "cns", "scss", "counters: ac,ss", "counters: cns");
            instances.forEach((file, instance) -> substitution.put(file, speed.warm(Bench.name(file), instance)));
        }
        if (!List.of(args).contains("warm")) {
            Markdown.header(
                    "Against toulbar2",
                    "its substitution, ms",
                    "our ac,ns, ms",
                    "its reading and reducing, s",
                    "ours, cold, s");
            Path wcsp = Bench.scratch().resolve("instance.wcsp");
            instances.forEach((file, instance) ->
                    speed.againstToulbar2(Bench.name(file), instance, wcsp, requireNonNull(substitution.get(file))));
        }
        speed.summarise();
    }

    private static List<Path> sampleOfCorpus() throws IOException {
        List<Path> all = Bench.instancesIn("corpus");
        return IntStream.iterate(0, index -> index < all.size(), index -> index + 4)
                .mapToObj(all::get)
                .toList();
    }

    private static Sequence eliminate(Instance instance, String rules) {
        return Elimination.of(instance, RuleSet.parse(rules)).run();
    }

    /** Returns the time of {@code ac,ns}. */
    private double warm(String name, Instance instance) {
        double[] ours = Stream.concat(Stream.of("ac"), RULES.stream())
                .mapToDouble(rules -> Bench.milliseconds(() -> eliminate(instance, rules)))
                .toArray();
        double snake = Bench.milliseconds(() -> new CounterSnake(instance).run());
        double conditioned = Bench.milliseconds(() -> new CounterConditioned(instance).run());
        if (snake > LEAST_MILLISECONDS) {
            Markdown.row(name, ours[0], ours[1], ours[2], ours[3], ours[4], snake, conditioned);
            note("counters / our ac,ss", name, snake / ours[2]);
            note("our ac,ss / our ac,ns", name, ours[2] / ours[1]);
            note("our cns / our ac,ns", name, ours[3] / ours[1]);
            note("our scss / our ac,ns", name, ours[4] / ours[1]);
        }
        if (conditioned > LEAST_MILLISECONDS) {
            note("counters / our cns", name, conditioned / ours[3]);
        }
        return ours[1];
    }

    private void againstToulbar2(String name, Instance instance, Path wcsp, double ours) {
        InstanceWriter.write(instance, InstanceFormat.WCSP, wcsp);
        double with = toulbar2(wcsp, "-dee=2");
        double substitution = with * 1000 > LEAST_MILLISECONDS ? 1000 * (with - toulbar2(wcsp, "-dee:")) : 0;
        if (substitution > LEAST_MILLISECONDS || with > LEAST_COLD_SECONDS) {
            double cold = Bench.medianOfThree(() ->
                    Bench.whittle("", "eliminate", wcsp, "--rules", "ac,ns").seconds());
            Markdown.row(name, substitution, ours, with, cold);
            if (substitution > LEAST_MILLISECONDS) {
                note("toulbar2's substitution / our ac,ns", name, substitution / ours);
            }
            if (with > LEAST_COLD_SECONDS) {
                note("toulbar2's reading and reducing / our whole process", name, with / cold);
            }
        }
    }

    /** Its preprocessing time in seconds, or 0 where it refutes the instance before reporting one. */
    private static double toulbar2(Path wcsp, String substitution) {
        return Bench.medianOfThree(() -> {
            Matcher time =
                    PREPROCESSING.matcher(Bench.run("", "toulbar2", wcsp, "-nopre", "-k=1", substitution, "-bt=0")
                            .output());
            return time.find() ? Double.parseDouble(time.group(1)) : 0;
        });
    }

    private void note(String ratio, String file, double value) {
        ratios.computeIfAbsent(ratio, key -> new LinkedHashMap<>()).put(file, value);
    }

    private void summarise() {
        Markdown.header("Ratio of times", "files", "geometric mean", "lowest", "highest");
        ratios.forEach((ratio, values) -> Markdown.row(
                ratio,
                values.size(),
                Math.exp(values.values().stream()
                        .mapToDouble(Math::log)
                        .average()
                        .orElseThrow()),
                Collections.min(values.values()),
                Collections.max(values.values())));
    }
}
