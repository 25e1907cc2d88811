package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.whittle.core.internal.catalogue.Catalogue;
import org.whittle.core.internal.catalogue.RuleDeclaration;
import org.whittle.testing.BruteForce;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.SampleRules;
import org.whittle.testing.Sweep;

/** Rules from outside, and the tool that tests rules. {@link RuleContractTest} runs two such rules beside ours. */
class OwnRulesTest {
    private static RuleContract.Flaw flawOf(Rule rule) {
        RuleContract.Flaw flaw = RuleContract.of(rule).run().flaw().orElseThrow();
        Checker.verify(flaw.sequence());
        return flaw;
    }

    static List<Rule> soundRules() {
        return Stream.concat(
                        Stream.concat(Catalogue.ALL.stream().map(RuleDeclaration::name), Stream.of("polyhedron-3"))
                                .map(Rule::named),
                        Stream.of(SampleRules.SMALLER_NS, SampleRules.LEAF))
                .toList();
    }

    @Sweep
    @ParameterizedTest
    @MethodSource("soundRules")
    void aSoundRuleHasNoFlawAndIncludesWhatItDeclares(Rule rule) {
        RuleContract.Findings findings = RuleContract.of(rule).instances(150).run();
        assertEquals(Optional.empty(), findings.flaw());
        for (RuleContract.Comparison comparison : findings.comparisons()) {
            assertFalse(
                    rule.includes(comparison.other()) && comparison.onlyOther().isPresent(),
                    comparison.other().toString());
            comparison.onlyThis().ifPresent(witness -> {
                Checker.verify(witness);
                Step step = witness.steps().get(0);
                assertThrows(
                        CheckFailure.class,
                        () -> new Checker(witness.instance(), RuleSet.of(comparison.other()))
                                .apply(Claim.of(step.variable(), step.value())));
            });
        }
    }

    @Sweep
    @Test
    void snakeAndConditionedSubstitutionAreIncomparableAndTheirOrderMatters() {
        RuleContract.Findings findings =
                RuleContract.of(Rule.CNS).instances(1500).run();
        RuleContract.Comparison withSnake = findings.comparisons().stream()
                .filter(comparison -> comparison.other() == Rule.SS)
                .findFirst()
                .orElseThrow();
        assertTrue(withSnake.onlyThis().isPresent() && withSnake.onlyOther().isPresent());
        RuleContract.Spread spread = findings.spread().orElseThrow();
        List.of(spread.shorter(), spread.longer()).forEach(Checker::verify);
        assertTrue(spread.shorter().eliminated() < spread.longer().eliminated());
    }

    @Test
    void forgettingThatASubstituteMayBeGoneIsCaughtOnTheSmallestInstance() {
        Sequence sequence = flawOf(SampleRules.values(
                        "stale-ns",
                        false,
                        (state, x, b) -> IntStream.range(
                                        0, state.instance().domain(x).size())
                                .anyMatch(a -> a != b && SampleRules.replaces(state, x, b, a))))
                .sequence();
        assertEquals(2, sequence.instance().valueCount());
        assertTrue(sequence.wipesOut());
    }

    @Test
    void countingSupportsIsCaught() {
        Sequence sequence = flawOf(SampleRules.values(
                        "fewer-supports",
                        false,
                        (state, x, b) -> Arrays.stream(state.values(x))
                                .anyMatch(a -> a != b
                                        && Arrays.stream(state.neighbours(x))
                                                .allMatch(y -> state.supports(x, a, y).length
                                                        > state.supports(x, b, y).length))))
                .sequence();
        assertTrue(BruteForce.isSatisfiable(sequence.instance()) && !BruteForce.isSatisfiable(sequence.reduced()));
    }

    /** Whether a test holds on each consistent assignment of at most {@code left} more of the variables from a position on. */
    private static boolean holdsLocally(
            State state,
            int[] variables,
            int from,
            int left,
            Map<Integer, Integer> chosen,
            Predicate<Map<Integer, Integer>> test) {
        boolean holds = test.test(chosen);
        for (int position = from; holds && left > 0 && position < variables.length; position++) {
            int y = variables[position];
            for (int c : state.values(y)) {
                if (holds && fits(state, chosen, y, c)) {
                    chosen.put(y, c);
                    holds = holdsLocally(state, variables, position + 1, left - 1, chosen, test);
                    chosen.remove(y);
                }
            }
        }
        return holds;
    }

    private static boolean fits(State state, Map<Integer, Integer> chosen, int x, int a) {
        return chosen.entrySet().stream()
                .allMatch(other -> state.instance().allows(x, a, other.getKey(), other.getValue()));
    }

    /**
     * A value goes if it has a substitute beside each assignment of a few neighbours, and a variable if it has a value
     * there. That is sound only where a variable has no more neighbours than that, or no more values.
     */
    private record FewNeighbours(int few, boolean removesVariables, boolean onlyIfArcConsistent) implements OwnRule {
        @Override
        public String name() {
            return "few-" + few + (removesVariables ? "-variables" : "") + (onlyIfArcConsistent ? "-ac" : "");
        }

        @Override
        public boolean allows(State state, int x, int b) {
            return (!onlyIfArcConsistent || isArcConsistent(state))
                    && holdsLocally(
                            state,
                            state.neighbours(x),
                            0,
                            few,
                            new HashMap<>(),
                            chosen -> (!removesVariables && !fits(state, chosen, x, b))
                                    || Arrays.stream(state.values(x))
                                            .anyMatch(a -> a != b && fits(state, chosen, x, a)));
        }

        private static boolean isArcConsistent(State state) {
            return IntStream.range(0, state.instance().variableCount())
                    .filter(state::isActive)
                    .allMatch(x -> Arrays.stream(state.values(x))
                            .allMatch(a -> Arrays.stream(state.neighbours(x))
                                    .allMatch(y -> state.supports(x, a, y).length > 0)));
        }
    }

    @Sweep
    @ParameterizedTest
    @CsvSource({"2, false, false, 3", "3, true, false, 3", "3, false, true, 1", "4, true, true, 1", "6, true, false, 1"
    })
    void readingOnlyAFewNeighboursAtATimeIsCaughtOnEverySeed(
            int few, boolean removesVariables, boolean onlyIfArcConsistent, int seeds) {
        Rule rule = Rule.of(new FewNeighbours(few, removesVariables, onlyIfArcConsistent));
        for (int seed = 0; seed < seeds; seed++) {
            Sequence sequence = RuleContract.of(rule)
                    .seed(seed)
                    .instances(1000)
                    .run()
                    .flaw()
                    .orElseThrow()
                    .sequence();
            Checker.verify(sequence);
            assertTrue(sequence.instance().variableCount() > few + 1);
        }
    }

    @Test
    void theCoverageIsThatOfTheInstancesOnWhichTheRuleWasAsked() {
        IntSummaryStatistics variables = new IntSummaryStatistics();
        IntSummaryStatistics values = new IntSummaryStatistics();
        RuleContract contract = RuleContract.of(SampleRules.values("watching", false, (state, x, b) -> {
                    variables.accept(state.instance().variableCount());
                    values.accept(state.instance().domain(x).size());
                    return false;
                }))
                .seed(3)
                .instances(200);
        List<RuleContract.Coverage> coverage = contract.coverage(contract.run());
        assertEquals(
                List.of("random", "star", "cycle", "clique", "large-domains"),
                coverage.stream().map(RuleContract.Coverage::family).toList());
        assertEquals(
                200,
                coverage.stream().mapToInt(RuleContract.Coverage::instances).sum());
        assertEquals(
                variables.getMax(),
                coverage.stream()
                        .mapToInt(RuleContract.Coverage::variables)
                        .max()
                        .orElseThrow());
        assertEquals(
                values.getMax(),
                coverage.stream().mapToInt(RuleContract.Coverage::values).max().orElseThrow());
    }

    @Test
    void falsePromisesAboutSolutionsAreCaught() {
        assertTrue(flawOf(Rule.of(new SampleRules.Leaf("careless-leaf", true)))
                .reason()
                .contains("not repaired"));
        Rule boastful = SampleRules.values("boastful-ss", true, (state, x, b) -> {
            Instance now = state.instance().restrictTo(state);
            int variable = now.indexOf(state.instance().name(x));
            return Explanation.of(
                            new Sequence(now, RuleSet.of(Rule.SS), List.of(), false),
                            RuleSet.of(Rule.SS),
                            variable,
                            Arrays.binarySearch(state.values(x), b))
                    .get(0)
                    .step()
                    .isPresent();
        });
        assertTrue(flawOf(boastful).reason().contains("can be rebuilt"));
    }

    @Test
    void aNameBelongsToOneRule() {
        assertSame(SampleRules.LEAF, Rule.of(new SampleRules.Leaf("leaf", false)));
        assertSame(SampleRules.LEAF, Rule.named("LEAF"));
        for (String name : List.of("leaf", "btp", "polyhedron-7", "two words", "a,b")) {
            assertThrows(InputException.class, () -> Rule.of(new SampleRules.Leaf(name, true)), name);
        }
    }

    @Test
    void aFaultInTheRuleIsBlamedOnIt() {
        RuleSet rules = RuleSet.of(SampleRules.values("faulty", false, (state, x, b) -> state.values(x)[9] > 0));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Elimination.of(RandomInstances.anchored(1), rules).run())
                .getMessage()
                .startsWith("the rule faulty threw"));
    }
}
