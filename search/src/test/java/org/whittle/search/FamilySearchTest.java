package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.core.internal.network.DirectEncoding;
import org.whittle.search.internal.solving.PruningConstraints;
import org.whittle.testing.BruteForce;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampleRules;
import org.whittle.testing.SampledSweep;

/** The optimiser and the solver under the rules outside the five. */
class FamilySearchTest {
    static List<RuleSet> ruleSets() {
        return Stream.concat(
                        RandomInstances.FAMILY_RULE_SETS.stream(),
                        Stream.of("cns,nic", "ac,bt-degree", "ac,de-snake,polyhedron-4")
                                .map(RuleSet::parse))
                .toList();
    }

    private static Instance instance(int seed) {
        return switch (seed % 4) {
            case 0 -> RandomInstances.anchored(seed);
            case 1 -> RandomInstances.uniform(seed, 4, 3, 0.8, 0.65);
            case 2 -> RandomInstances.uniform(seed, 7, 2, 0.35, 0.7);
            default -> RandomInstances.mixed(seed, 4 + seed % 3 / 2, 3);
        };
    }

    @SampledSweep
    @ParameterizedTest
    @MethodSource("ruleSets")
    void everyGoalAgreesWithExhaustiveSearch(RuleSet rules) {
        int compared = 0;
        for (int seed = 0; seed < Sample.of(rules.list().size() == 1 ? 160 : 80, 16); seed++) {
            compared += compare(instance(seed), rules, seed);
        }
        assertTrue(compared > Sample.of(10));
    }

    /**
     * On most small instances the first few orders that the optimiser tries reach the optimum, which would hide a search
     * that cuts too much. On those of these seeds, eight random orders all miss it.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cnr                      | LONGEST        | 95 1763
            cnr                      | SHORTEST       | 25 60 89
            cns,nic                  | LONGEST        | 95 1224
            cns,nic                  | SHORTEST       | 25 53
            ss,cnr                   | SHORTEST       | 29 88
            ss,btp                   | LONGEST        | 264
            ss,btp                   | MOST_VARIABLES | 645
            ac,ns,triangle           | SHORTEST       | 1 7 8
            triangle                 | MOST_VARIABLES | 1414
            bt-degree                | MOST_VARIABLES | 18 54 61 95 174
            ac,bt-degree             | SHORTEST       | 15 22 41
            ac,bt-degree             | MOST_VARIABLES | 10 40 61 85 102
            ns,bt-degree             | MOST_VARIABLES | 887 1141 1740
            polyhedron-4             | MOST_VARIABLES | 34 38 110 118 174
            ac,de-snake,polyhedron-4 | MOST_VARIABLES | 10 14 85 267
            """)
    void anOptimumThatRandomOrdersMissIsFound(String names, Goal goal, String seeds) {
        RuleSet rules = RuleSet.parse(names);
        Stream.of(seeds.split(" ")).map(Integer::valueOf).forEach(seed -> {
            Instance instance = instance(seed);
            int optimum = assertOptimum(
                    instance,
                    rules,
                    goal,
                    StateSpace.ends(instance, rules, 1500, Deadline.none()).orElseThrow(),
                    seed);
            IntStream.range(0, 8)
                    .mapToObj(run -> Elimination.of(instance, rules)
                            .order(StandardOrder.RANDOM)
                            .seed(run)
                            .run())
                    .forEach(sampled -> assertTrue(goal.prefers(optimum, goal.measure(sampled)), "seed " + seed));
        });
    }

    /** The rule stops if one value goes first, and otherwise empties the domain of a satisfiable instance. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void noBoundRestsOnAnOwnRuleBeingSound(int stopper) {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(0, 2));
        Rule unsound = SampleRules.values(
                "stopped-by-" + stopper, false, (state, x, b) -> state.size(x) != 2 || state.contains(x, stopper));
        assertEquals(1, compare(builder.build(), RuleSet.of(unsound), stopper));
    }

    @Test
    void tablesAgreeWithExhaustiveSearch() {
        assertTrue(IntStream.range(0, 40)
                        .map(seed -> compare(RandomInstances.withTables(seed), RuleSet.parse("ac,ns"), seed))
                        .sum()
                > 10);
    }

    private static int compare(Instance instance, RuleSet rules, int seed) {
        Optional<List<Sequence>> ends = StateSpace.ends(instance, rules, 600, Deadline.none());
        ends.ifPresent(
                all -> Stream.of(Goal.values()).forEach(goal -> assertOptimum(instance, rules, goal, all, seed)));
        return ends.isEmpty() ? 0 : 1;
    }

    /** Returns the best count of the ends, which the optimiser must prove, and no bound on the way may exclude. */
    private static int assertOptimum(Instance instance, RuleSet rules, Goal goal, List<Sequence> ends, int seed) {
        int expected = ends.stream()
                .mapToInt(goal::measure)
                .reduce((p, q) -> goal.prefers(p, q) ? p : q)
                .orElseThrow();
        Optimum optimum = Optimizer.of(instance, rules)
                .goal(goal)
                .engine(Engine.BNB)
                .onProgress((best, bound) -> assertFalse(goal.prefers(expected, bound)))
                .run();
        assertTrue(optimum.isOptimal());
        assertEquals(expected, optimum.best(), goal + ", seed " + seed);
        return expected;
    }

    @Test
    void undecidedValuesNeverGiveAFalseOptimum() {
        int unproven = 0;
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = RandomInstances.uniform(seed, 7, 4, 0.95, 0.74);
            RuleSet rules = RuleSet.of(Rule.NIC);
            Optimum limited = Optimizer.of(instance, rules.withBudget(1)).run();
            assertTrue(limited.bound() >= Optimizer.of(instance, rules).run().best());
            if (!limited.isOptimal()) {
                unproven++;
                assertThrows(
                        DeadlineException.class,
                        () -> Optimizer.of(instance, rules.withBudget(1))
                                .goal(Goal.SHORTEST)
                                .run());
            }
        }
        assertTrue(unproven > 0);
    }

    /** The first sequence converges within the budget, and only the search meets a value that it cannot decide. */
    @ParameterizedTest
    @CsvSource({"cnr, 6, 12", "cnr, 6, 31", "cnr, 7, 26", "'ns,nic', 6, 5", "'ns,nic', 6, 14"})
    void aValueUndecidedDuringTheSearchLeavesItOpen(String names, int variables, int seed) {
        Instance instance = RandomInstances.uniform(seed, variables, 5, 0.9, 0.7);
        List<String> notices = new ArrayList<>();
        Optimum limited = Optimizer.of(instance, RuleSet.parse(names).withBudget(1))
                .onNotice(notices::add)
                .run();
        assertTrue(limited.sequence().converged() && !limited.isOptimal());
        assertTrue(limited.bound()
                >= Optimizer.of(instance, RuleSet.parse(names)).run().best());
        assertTrue(notices.toString().contains("undecided"));
    }

    @Test
    void enginesWithoutTheRuleSaySo() {
        Optimizer optimizer = Optimizer.of(instance(0), RuleSet.of(Rule.CNR)).engine(Engine.SAT4J);
        assertTrue(
                assertThrows(InputException.class, optimizer::run).getMessage().contains("bnb for cnr"));
    }

    /** Every relation on every pair of three Boolean variables, and then larger random instances. */
    @Test
    void pruningConstraintsKeepExactlyTheSolutionsThatNoEarlierValueFits() {
        for (int code = 0; code < 4096 + 400; code++) {
            Instance instance = code < 4096 ? triangle(code) : RandomInstances.mixed(code, 5, 4);
            List<int[]> clauses = new ArrayList<>();
            PruningConstraints.encode(instance, clauses::add);
            List<int[]> solutions = BruteForce.solutions(instance);
            for (int[] solution : solutions) {
                Set<Integer> literals = IntStream.range(0, solution.length)
                        .mapToObj(x -> DirectEncoding.literal(instance, x, solution[x]))
                        .collect(Collectors.toSet());
                boolean kept = clauses.stream()
                        .allMatch(clause -> Arrays.stream(clause).anyMatch(literals::contains));
                assertEquals(isLocallyFirst(instance, solution), kept);
                assertTrue(kept || solution != solutions.get(0));
            }
        }
    }

    private static Instance triangle(int code) {
        InstanceBuilder builder = Instance.builder();
        Stream.of("x", "y", "z").forEach(name -> builder.addVariable(name, Domain.range(0, 1)));
        IntStream.range(0, 3)
                .forEach(x -> builder.constrain(x, (x + 1) % 3, (a, b) -> ((code >> (4 * x + 2 * a + b)) & 1) == 1));
        return builder.build();
    }

    private static boolean isLocallyFirst(Instance instance, int[] solution) {
        return IntStream.range(0, solution.length)
                .allMatch(x -> IntStream.range(0, solution[x]).noneMatch(a -> {
                    int[] earlier = solution.clone();
                    earlier[x] = a;
                    return instance.isSolution(earlier);
                }));
    }

    @Test
    void theConditionalSolverAgreesWithEnumeration() {
        Solver solver = new Solver().engine(Engine.SAT4J).conditional(true);
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = seed % 3 == 0 ? RandomInstances.withTables(seed) : RandomInstances.mixed(seed, 6, 5);
            Optional<int[]> solution = solver.solve(instance);
            assertEquals(BruteForce.isSatisfiable(instance), solution.isPresent(), "seed " + seed);
            assertTrue(solution.isEmpty() || !instance.isBinary() || isLocallyFirst(instance, solution.get()));
        }
    }
}
