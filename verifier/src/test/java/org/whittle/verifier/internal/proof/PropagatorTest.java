package org.whittle.verifier.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PropagatorTest {
    @Test
    void aClauseIsImpliedExactlyWhenPlainUnitPropagationRefutesItsNegation() {
        int[] counts = new int[2];
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Propagator propagator = new Propagator();
            List<int[]> clauses = new ArrayList<>();
            for (int round = 0; round < 25; round++) {
                int[] asked = ClauseSets.randomClause(9, 4, random);
                boolean implied = !ClauseSets.propagate(clauses, ClauseSets.negated(asked));
                assertEquals(implied, propagator.implies(asked), "seed " + seed);
                counts[implied ? 1 : 0]++;
                clauses.add(ClauseSets.randomClause(9, 5, random));
                propagator.add(clauses.get(round));
            }
        }
        assertTrue(counts[0] > 1000 && counts[1] > 1000);
    }
}
