package org.whittle.experiments.internal.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some tests that are corrected together, as one family of hypotheses. */
public record PairedTests(List<PairedTest> tests) {
    /** Whatever correction the tests had before is replaced. */
    public PairedTests {
        tests = withHolm(tests);
    }

    /** The function gives, for two rivals, the first's result less the second's on each instance where both have one. */
    public static PairedTests ofAllPairs(
            List<String> rivals, BiFunction<String, String, List<Difference>> differences) {
        List<PairedTest> tests = new ArrayList<>();
        for (int first = 0; first < rivals.size(); first++) {
            for (String second : rivals.subList(first + 1, rivals.size())) {
                tests.add(PairedTest.of(rivals.get(first), second, differences.apply(rivals.get(first), second)));
            }
        }
        return new PairedTests(tests);
    }

    /**
     * Holm's step-down method: the k-th smallest of m p-values is multiplied by m - k + 1, and is no less than the one
     * before.
     */
    private static List<PairedTest> withHolm(List<PairedTest> tests) {
        List<Integer> ascending = IntStream.range(0, tests.size())
                .boxed()
                .filter(index -> tests.get(index).instances() > 0)
                .sorted(Comparator.comparingDouble(
                        index -> tests.get(index).signedRank().p()))
                .toList();
        List<PairedTest> adjusted = new ArrayList<>(tests);
        double highest = 0;
        for (int rank = 0; rank < ascending.size(); rank++) {
            PairedTest test = tests.get(ascending.get(rank));
            highest = Math.max(
                    highest,
                    Math.min(1, (ascending.size() - rank) * test.signedRank().p()));
            adjusted.set(ascending.get(rank), test.adjusted(highest));
        }
        return adjusted;
    }

    /** The tests that have an instance, which are those that the correction counts. */
    public int comparisons() {
        return (int) tests.stream().filter(test -> test.instances() > 0).count();
    }

    /** The fewest instances that must differ for a pair to be significant by itself: m of one sign give p = 2 / 2^m. */
    public int fewestDiffering() {
        return IntStream.iterate(1, differing -> differing + 1)
                .filter(differing -> comparisons() * Math.pow(2, 1 - differing) < PairedTest.LEVEL)
                .findFirst()
                .orElseThrow();
    }

    /** A rival's tests, from its side. */
    public List<PairedTest> of(String rival) {
        return tests.stream()
                .map(test -> test.second().equals(rival) ? test.reversed() : test)
                .filter(test -> test.first().equals(rival) && test.instances() > 0)
                .toList();
    }

    /** A rival's tests, corrected among themselves. */
    public PairedTests only(String rival) {
        return new PairedTests(of(rival));
    }

    /**
     * The rivals that could be compared, by how many others they beat on average. An overall mean would need common
     * instances.
     */
    public List<String> bestFirst() {
        return tests.stream()
                .flatMap(test -> Stream.of(test.first(), test.second()))
                .distinct()
                .filter(rival -> !of(rival).isEmpty())
                .sorted(Comparator.comparingLong(rival ->
                        -of(rival).stream().filter(test -> test.mean() > 0).count()))
                .toList();
    }

    public Optional<PairedTest> between(String first, String second) {
        return of(first).stream().filter(test -> test.second().equals(second)).findFirst();
    }
}
