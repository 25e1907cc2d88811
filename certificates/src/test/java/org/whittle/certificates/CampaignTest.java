package org.whittle.certificates;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.whittle.search.EngineContract;
import org.whittle.testing.KnownEnds;

/** The campaign of docs/benchmarks.md: engines, invariants and certificates against exhaustive search. */
@EnabledIfSystemProperty(named = "whittle.campaign", matches = "\\d+")
class CampaignTest {
    private static final int PAIRS_PER_LINE = 10_000;

    private int ordered;
    private EngineContract.Met met = new EngineContract.Met(0, 0, 0);

    @Test
    void everyOptimumIsThatOfExhaustiveSearch() {
        int wanted = Integer.getInteger("whittle.campaign");
        long seed = Long.getLong("whittle.seed", 0);
        Stream.of(
                        KnownEnds.linked(seed).limit(wanted / 10),
                        KnownEnds.nonBinary(seed).limit(wanted / 5),
                        KnownEnds.cases(seed).limit(wanted - wanted / 10 - wanted / 5))
                .flatMap(cases -> cases)
                .forEach(one -> {
                    met = met.plus(assertDoesNotThrow(() -> EngineContract.check(one), one::toString));
                    if (one.instance().isBinary()) {
                        assertDoesNotThrow(() -> CertifierTest.checkBounds(one), one::toString);
                    }
                    ordered += one.lengths().getMin() < one.lengths().getMax() ? 1 : 0;
                    if (met.cases() % PAIRS_PER_LINE == 0 || met.cases() == wanted) {
                        System.out.printf("agree with exhaustive search: %s; order matters on %d%n", met, ordered);
                    }
                });
        assertTrue(ordered > wanted / 3 && met.engineRuns() > wanted && met.weightingMostlyHits());
    }
}
