package org.whittle.experiments.internal.statistics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/**
 * Wilcoxon's two-sided signed-rank test. Zeros are dropped, as Wilcoxon did, and tied differences share their mean rank. The
 * p-value is exact, given those ranks, unless there are many hundreds of differences. It then comes from the normal
 * approximation.
 *
 * @param effect the matched-pairs rank-biserial correlation: the share of the ranks that is positive, less the share that is
 *     negative
 */
public record SignedRank(double p, double effect) {
    /** Enough for any 500 differences, and for thousands that are nearly all tied. */
    private static final long MOST_ADDITIONS = 70_000_000;

    public static SignedRank of(double[] differences) {
        // Commons Statistics would rank the zeros too, by Pratt's method.
        double[] nonZero =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (nonZero.length == 0) {
            return new SignedRank(1, 0);
        }
        int[] ranks = wholeRanks(nonZero);
        long total = Arrays.stream(ranks).asLongStream().sum();
        long positive = IntStream.range(0, ranks.length)
                .filter(index -> nonZero[index] > 0)
                .mapToLong(index -> ranks[index])
                .sum();
        long smaller = Math.min(positive, total - positive);
        double p = smaller <= MOST_ADDITIONS / ranks.length
                ? Math.min(1, 2 * chanceOfAtMost((int) smaller, ranks))
                : WilcoxonSignedRankTest.withDefaults()
                        .with(PValueMethod.ASYMPTOTIC)
                        .test(nonZero)
                        .getPValue();
        return new SignedRank(p, (2.0 * positive - total) / total);
    }

    /** The smallest whole numbers that are in proportion to the ranks. A mean rank is a multiple of one half. */
    private static int[] wholeRanks(double[] differences) {
        int[] doubled = Arrays.stream(new NaturalRanking()
                        .apply(Arrays.stream(differences).map(Math::abs).toArray()))
                .mapToInt(rank -> (int) Math.round(2 * rank))
                .toArray();
        int divisor = Arrays.stream(doubled)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        return Arrays.stream(doubled).map(rank -> rank / divisor).toArray();
    }

    /**
     * The distribution of the positive ranks' sum, when each is positive with the chance one half, is built up rank by rank by
     * convolution. With ties the library has only the normal approximation, which gives 0.033 for 11 equal gains and 3 equal
     * losses, where the truth is 0.057.
     */
    private static double chanceOfAtMost(int most, int[] ranks) {
        double[] chances = new double[most + 1];
        chances[0] = 1;
        for (int rank : ranks) {
            for (int sum = most; sum >= 0; sum--) {
                chances[sum] = (chances[sum] + (sum < rank ? 0 : chances[sum - rank])) / 2;
            }
        }
        return Arrays.stream(chances).sum();
    }
}
