package org.whittle.search.internal.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.core.RuleSet;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.work.Tuning;
import org.whittle.testing.RandomInstances;

class RelaxationTest {
    @Test
    void loopFormulasAndLastSurvivorCutsOnAnySetKeepEverySequence() {
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            SafePrefix start = SafePrefix.after(
                    RandomInstances.anchored(seed),
                    RuleSet.parse(seed % 2 == 0 ? "scss" : "ss"),
                    List.of(),
                    Tuning.USUAL,
                    Deadline.none());
            for (Part part : Model.of(start, Goal.SHORTEST, Deadline.none()).parts()) {
                Refinements refinements = Refinements.initial(part);
                for (int cut = 0; cut < 6; cut++) {
                    int[] set = random.ints(1 + random.nextInt(part.size()), 0, part.size())
                            .sorted()
                            .distinct()
                            .toArray();
                    (cut % 2 == 0 ? refinements.loops() : refinements.lasts()).add(set);
                    refinements.ordered().set(set[0]);
                }
                Formula formula = new Formula();
                Relaxation relaxation = Relaxation.add(part, Goal.SHORTEST, refinements, formula, Deadline.none());
                int[] anyOrder = new OrderConstruction(part, all(part))
                        .order(random.ints(part.size()).toArray());
                Arrays.stream(relaxation.hint(anyOrder)).forEach(formula::add);
                BitSet model = solve(formula);
                assertNotNull(model, "seed " + seed);
                assertEquals(anyOrder.length, relaxation.chosen(model).cardinality());
            }
        }
    }

    private static BitSet all(Part part) {
        BitSet all = new BitSet();
        all.set(0, part.size());
        return all;
    }

    private static BitSet solve(Formula formula) {
        return Backends.of(Engine.SAT4J, 1, 0, Deadline.none(), notice -> {})
                .minimise(formula, Deadline.none())
                .model();
    }

    /** The larger graphs are dense enough to need ranks as well as triangles. */
    @ParameterizedTest
    @ValueSource(ints = {5, 12, 34})
    void precedenceAllowsExactlyTheAcyclicOrientations(int vertices) {
        for (int seed = 0; seed < 12; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Formula formula = new Formula();
            Precedence precedence = new Precedence(vertices, formula);
            List<List<Integer>> later = Stream.<List<Integer>>generate(ArrayList::new)
                    .limit(vertices)
                    .toList();
            for (int first = 0; first < vertices; first++) {
                for (int second = first + 1; second < vertices; second++) {
                    boolean reversed = seed % 2 == 0 && random.nextInt(vertices * vertices / 4) == 0;
                    if (random.nextInt(vertices) < 3 + vertices * vertices / 40) {
                        formula.add(reversed ? precedence.before(second, first) : precedence.before(first, second));
                        later.get(reversed ? second : first).add(reversed ? first : second);
                    }
                }
            }
            precedence.forbidCycles(Deadline.none());
            assertEquals(isAcyclic(later), solve(formula) != null, "seed " + seed);
        }
    }

    private static boolean isAcyclic(List<List<Integer>> later) {
        Set<Integer> done = new HashSet<>();
        for (int round = 0; round < later.size(); round++) {
            IntStream.range(0, later.size())
                    .filter(vertex -> done.containsAll(later.get(vertex)))
                    .forEach(done::add);
        }
        return done.size() == later.size();
    }
}
