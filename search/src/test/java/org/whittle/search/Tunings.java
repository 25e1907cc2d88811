package org.whittle.search;

import java.util.SplittableRandom;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/** Tunings for tests. */
public final class Tunings {
    /** Leaves outsiders even where the model of all candidates is small. */
    public static final Tuning LOCALISED = localised(Tuning.USUAL);

    private Tunings() {}

    public static Tuning localised(Tuning tuning) {
        return tuning.with(Tunable.CHEAP_MODEL, 0)
                .with(Tunable.CHEAP_MODEL_PER_VALUE, 0)
                .with(Tunable.SHARE_TO_TRACK_ALL, 2)
                .with(Tunable.MOST_REFINEMENTS, 1e9);
    }

    public static Tuning withBytes(long bytes) {
        return Tuning.USUAL.with(Tunable.MOST_MODEL_BYTES, bytes);
    }

    /**
     * A fifth of the numbers are changed: to their least, or to anything from a thousandth of the usual value to twice it. An odd
     * seed leaves outsiders.
     */
    public static Tuning random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Tuning tuning = Tuning.USUAL;
        for (Tunable number : Tunable.values()) {
            if (random.nextInt(5) == 0) {
                double drawn = random.nextInt(3) == 0
                        ? 0
                        : 2 * number.usual * Math.pow(2000, -Math.pow(random.nextDouble(), 2));
                tuning = tuning.with(number, Math.max(number.least, Math.min(number.most, drawn)));
            }
        }
        return seed % 2 == 0 ? tuning : localised(tuning);
    }
}
