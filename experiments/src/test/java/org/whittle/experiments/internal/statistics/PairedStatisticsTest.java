package org.whittle.experiments.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.testing.Locations;

class PairedStatisticsTest {
    private static double[] numbers(String text) {
        return Arrays.stream(text.replace("nan", "NaN").split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<Difference> sample(double[] amounts) {
        return Arrays.stream(amounts)
                .mapToObj(amount -> new Difference(amount, 0))
                .toList();
    }

    @Test
    void withTiesThePValueIsThatOfTryingEveryChoiceOfSigns() {
        for (int seed = 0; seed < 40; seed++) {
            double[] differences = new SplittableRandom(seed)
                    .ints(6 + seed % 12, -2, 3 + seed % 3)
                    .filter(one -> one != 0)
                    .asDoubleStream()
                    .toArray();
            long[] doubledRanks = Arrays.stream(differences)
                    .mapToLong(one -> 1
                            + Arrays.stream(differences)
                                    .mapToLong(other -> 1 + Double.compare(Math.abs(one), Math.abs(other)))
                                    .sum())
                    .toArray();
            long observed = 0;
            long[] sums = new long[1 << differences.length];
            for (int index = 0; index < differences.length; index++) {
                observed += differences[index] > 0 ? doubledRanks[index] : -doubledRanks[index];
                for (int signs = 0; signs < sums.length; signs++) {
                    sums[signs] += (signs >> index & 1) == 0 ? doubledRanks[index] : -doubledRanks[index];
                }
            }
            long extreme = Math.abs(observed);
            assertEquals(
                    Arrays.stream(sums).filter(sum -> Math.abs(sum) >= extreme).count() / (double) sums.length,
                    SignedRank.of(differences).p(),
                    1e-12,
                    "seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource({"11,3", "12,4", "15,6", "1050,950"})
    void equalDifferencesGiveTheSignTest(int wins, int losses) {
        double[] differences = IntStream.range(0, wins + losses)
                .mapToDouble(index -> index < wins ? 1 : -1)
                .toArray();
        assertEquals(
                2 * BinomialDistribution.of(wins + losses, 0.5).cumulativeProbability(losses),
                SignedRank.of(differences).p(),
                1e-12);
    }

    @Test
    void theApproximationTakesOverWithoutAJump() {
        // Alternating signs give the least extreme sum, and turning the largest ranks positive moves it two deviations
        // away.
        IntFunction<Double> p = size -> SignedRank.of(IntStream.rangeClosed(1, size)
                        .mapToDouble(rank -> rank % 2 == 0 || rank > size - 1.15 * Math.sqrt(size) ? rank : -rank)
                        .toArray())
                .p();
        assertEquals(p.apply(500), p.apply(2000), 0.01);
        assertEquals(0.05, p.apply(2000), 0.01);
    }

    @Test
    void everyFigureIsSciPysWithTiesAndZerosToo() throws IOException {
        List<String> lines =
                Files.readAllLines(Locations.ROOT.resolve("experiments/src/test/resources/scipy/cases.tsv"));
        assertTrue(lines.size() > 20);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            List<double[]> results = Arrays.stream(cells[0].split(";", -1))
                    .map(PairedStatisticsTest::numbers)
                    .toList();
            List<PairedTest> tests = PairedTests.ofAllPairs(
                            List.of("0", "1", "2"),
                            (first, second) -> sample(IntStream.range(0, results.get(0).length)
                                    .mapToDouble(index -> results.get(Integer.parseInt(first))[index]
                                            - results.get(Integer.parseInt(second))[index])
                                    .toArray()))
                    .tests();
            List<ToDoubleFunction<PairedTest>> figures = List.of(
                    test -> test.signedRank().p(),
                    PairedTest::adjustedP,
                    test -> test.mean() - test.margin(),
                    test -> test.mean() + test.margin(),
                    test -> test.signedRank().effect());
            for (int column = 1; column < cells.length; column++) {
                for (int pair = 0; pair < 3; pair++) {
                    double expected = numbers(cells[column])[pair];
                    if (column <= 2 && Double.isNaN(expected)) {
                        continue;
                    }
                    assertEquals(
                            expected,
                            figures.get(column - 1).applyAsDouble(tests.get(pair)),
                            1e-8 * Math.abs(expected) + 1e-15,
                            column + " of " + line);
                }
            }
        }
    }

    @Test
    void meansThatAreEqualOnPaperAreTied() {
        double[] noisy = {0.3 - 0.1, 0.2, 1.0 - 1.2, 0.1 + 0.2 - 0.3, 0.4};
        assertEquals(
                SignedRank.of(new double[] {2, 2, -2, 0, 4}),
                PairedTest.of("a", "b", sample(noisy)).signedRank());
        assertEquals(1, PairedTest.of("a", "b", sample(noisy)).ties());
    }

    @Test
    void manyZerosDoNotMakeAFewGainsSignificant() {
        double[] differences = new double[100];
        Arrays.fill(differences, 0, 4, 1);
        assertEquals(0.125, SignedRank.of(differences).p());
    }

    @Test
    void theFewestDifferingInstancesAreJustEnough() {
        for (int rivals = 2; rivals <= 8; rivals++) {
            List<String> names =
                    IntStream.range(0, rivals).mapToObj(String::valueOf).toList();
            IntFunction<PairedTests> withGains = gains -> PairedTests.ofAllPairs(
                    names,
                    (first, second) -> sample(
                            IntStream.rangeClosed(1, gains).asDoubleStream().toArray()));
            int fewest = withGains.apply(1).fewestDiffering();
            assertTrue(withGains.apply(fewest).tests().get(0).isSignificant());
            assertFalse(withGains.apply(fewest - 1).tests().get(0).isSignificant());
        }
    }
}
