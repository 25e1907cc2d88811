package org.whittle.experiments.internal.generators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.reductions.Problem;
import org.whittle.reductions.Reduction;
import org.whittle.reductions.SourceReader;

class RecipeTest {
    private static List<Integer> forbiddenPairs(Instance instance) {
        List<Integer> counts = new ArrayList<>();
        for (int x = 0; x < instance.variableCount(); x++) {
            for (int y = x + 1; y < instance.variableCount(); y++) {
                int count = 0;
                for (int a = 0; a < instance.domain(x).size(); a++) {
                    for (int b = 0; b < instance.domain(y).size(); b++) {
                        count += instance.allows(x, a, y, b) ? 0 : 1;
                    }
                }
                if (count > 0) {
                    counts.add(count);
                }
            }
        }
        return counts;
    }

    private static int arcInconsistent(Instance instance) {
        return Elimination.of(instance, RuleSet.of(Rule.AC)).run().eliminated();
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void theSeedDeterminesTheInstance(Family family) {
        Recipe recipe = Recipe.of(family);
        assertEquals(
                Generation.instance(recipe, 1).fingerprint(),
                Generation.instance(recipe, 1).fingerprint());
        assertNotEquals(
                Generation.instance(recipe, 1).fingerprint(),
                Generation.instance(recipe, 2).fingerprint());
    }

    @Test
    void shopsHaveTaillardsDurationsAndAConstraintForEachPairThatSharesSomething() {
        Instance open = Generation.instance(
                Recipe.of(Family.OPEN_SHOP)
                        .with("jobs", "30")
                        .with("machines", "20")
                        .with("horizon", "100"),
                1);
        IntSummaryStatistics durations =
                IntStream.range(0, 600).map(x -> 101 - open.domain(x).size()).summaryStatistics();
        assertEquals(List.of(1, 99), List.of(durations.getMin(), durations.getMax()));
        assertEquals(50, durations.getAverage(), 4);
        assertEquals(30 * 190 + 20 * 435, open.constraintCount());

        Instance job = Generation.instance(Recipe.of(Family.JOB_SHOP).with("horizon", "500"), 1);
        int first = 501 - job.domain(0).size();
        assertEquals(6 * 5 + 6 * 15, job.constraintCount());
        assertTrue(job.allows(0, 0, 1, first) && !job.allows(0, 0, 1, first - 1) && !job.allows(0, 300, 1, 0));
    }

    @Test
    void modelBHasExactCounts() {
        Recipe recipe = Recipe.of(Family.MODEL_B).with("density", "0.5").with("tightness", "0.4");
        assertEquals(Collections.nCopies(95, 10), forbiddenPairs(Generation.instance(recipe, 3)));
    }

    @Test
    void modelRbHasTheSizesOfThePublishedFrbSeries() {
        Instance instance = Generation.instance(
                Recipe.of(Family.MODEL_RB).with("variables", "30").with("r", "2.78"), 1);
        assertEquals(30 * 15, instance.valueCount());
        assertEquals(56, Collections.min(forbiddenPairs(instance)));
        assertTrue(instance.constraintCount() > 180 && instance.constraintCount() < 284);
    }

    @Test
    void listColouringForbidsOnlyEqualColours() {
        Instance instance = Generation.instance(Recipe.of(Family.LIST_COLOURING), 1);
        assertEquals(60, instance.valueCount());
        for (int x = 0; x < 20; x++) {
            for (int y : instance.neighbours(x)) {
                for (int pair = 0; pair < 9; pair++) {
                    assertEquals(
                            instance.domain(x).value(pair / 3)
                                    != instance.domain(y).value(pair % 3),
                            instance.allows(x, pair / 3, y, pair % 3));
                }
            }
        }
    }

    @Test
    void geometricProblemsLoseAboutWallacesThirtyNineValuesToArcConsistency() {
        int total = 0;
        for (int seed = 0; seed < 30; seed++) {
            Instance instance = Generation.instance(Recipe.of(Family.GEOMETRIC).with("constraints", "540"), seed);
            assertEquals(540, instance.constraintCount(), 3);
            total += arcInconsistent(instance);
        }
        assertEquals(39, total / 30.0, 4);
    }

    @Test
    void distanceAndRelopProblemsAreArcConsistentAsInWallacesTable() {
        Instance distance = Generation.instance(Recipe.of(Family.DISTANCE), 1);
        Instance relop = Generation.instance(Recipe.of(Family.RELOP), 1);
        assertEquals(Collections.nCopies(123, 58), forbiddenPairs(distance));
        assertEquals(234, Collections.frequency(forbiddenPairs(relop), 45));
        assertEquals(234, Collections.frequency(forbiddenPairs(relop), 10));
        assertEquals(0, arcInconsistent(distance) + arcInconsistent(relop));
    }

    @ParameterizedTest
    @ValueSource(strings = {"set-cover", "max2sat"})
    void theSourceReducesToTheInstance(String name) {
        Recipe recipe = Recipe.of(Family.named(name));
        Reduction reduction = new SourceReader(Problem.named(name)).parse("source", Generation.sourceText(recipe, 4));
        assertEquals(
                reduction.instance().fingerprint(),
                Generation.instance(recipe, 4).fingerprint());
    }

    @Test
    void subsetsAreUniform() {
        Random random = new Random(1);
        Map<BitSet, Integer> seen = new HashMap<>();
        for (int draw = 0; draw < 10_000; draw++) {
            seen.merge(Sampling.subset(5, 2, random), 1, Integer::sum);
        }
        assertEquals(10, seen.size());
        seen.values().forEach(count -> assertEquals(1000, count, 120));
    }

    @Test
    void refusesWhatCannotBeMade() {
        Recipe recipe = Recipe.of(Family.MODEL_B);
        for (String density : List.of("1.5", "NaN", "0,3", "0.3d", "")) {
            assertThrows(InputException.class, () -> recipe.with("density", density));
        }
        assertThrows(InputException.class, () -> recipe.with("variables", "2.5"));
        assertThrows(InputException.class, () -> recipe.with("k", "1"));
        assertThrows(
                InputException.class,
                () -> Generation.instance(recipe.with("variables", "200").with("values", "10000"), 0));
    }
}
