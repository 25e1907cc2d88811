package org.whittle.experiments.internal.statistics;

import java.util.Arrays;
import java.util.List;
import org.whittle.experiments.internal.figures.Estimate;

/**
 * One rival against another, on the instances where both have a result. Differences are the first's less the second's.
 *
 * @param wins the instances on which the difference is positive
 * @param mean NaN if there is no instance
 * @param percent the mean of the differences as percentages, on the instances where they have a share; NaN if there is none
 * @param margin half the width of Student's 95% interval for the mean; NaN with fewer than two instances
 * @param adjustedP the p-value after Holm's correction for all the tests that were {@linkplain PairedTests made together}
 */
public record PairedTest(
        String first,
        String second,
        int instances,
        int wins,
        int losses,
        double mean,
        double percent,
        double margin,
        SignedRank signedRank,
        double adjustedP) {
    public static final double LEVEL = 0.05;

    /** Before any correction. */
    public static PairedTest of(String first, String second, List<Difference> sample) {
        double[] differences = sample.stream().mapToDouble(Difference::amount).toArray();
        // Means of whole numbers that are equal on paper may differ in their last bits, which would break ties and hide
        // zeros.
        double[] rounded = Arrays.stream(differences)
                .map(difference -> Math.rint(difference * 1e7) / 1e7)
                .toArray();
        Estimate estimate = rounded.length == 0 ? Estimate.exact(Double.NaN) : Estimate.of(differences);
        SignedRank test = SignedRank.of(rounded);
        return new PairedTest(
                first,
                second,
                rounded.length,
                (int) Arrays.stream(rounded)
                        .filter(difference -> difference > 0)
                        .count(),
                (int) Arrays.stream(rounded)
                        .filter(difference -> difference < 0)
                        .count(),
                estimate.mean(),
                sample.stream()
                        .filter(one -> one.whole() > 0)
                        .mapToDouble(one -> 100 * one.amount() / one.whole())
                        .average()
                        .orElse(Double.NaN),
                estimate.margin(),
                test,
                test.p());
    }

    PairedTest adjusted(double p) {
        return new PairedTest(first, second, instances, wins, losses, mean, percent, margin, signedRank, p);
    }

    /** The same comparison, from the second rival's side. Subtracting from zero keeps a zero from being printed as -0. */
    public PairedTest reversed() {
        return new PairedTest(
                second,
                first,
                instances,
                losses,
                wins,
                0 - mean,
                0 - percent,
                margin,
                new SignedRank(signedRank.p(), 0 - signedRank.effect()),
                adjustedP);
    }

    public int ties() {
        return instances - wins - losses;
    }

    public boolean isSignificant() {
        return adjustedP < LEVEL;
    }

    /** Whether the interval for the mean lies wholly on one side of zero. */
    public boolean intervalExcludesZero() {
        return Math.abs(mean) > margin;
    }
}
