package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.testing.NonBinaryInstances;
import org.whittle.testing.RandomInstances;

class CheckerTest {
    /** x ≥ y over 0..2, with y held by a triangle of equalities. */
    private static Instance chain() {
        InstanceBuilder builder = Instance.builder();
        Stream.of("x", "y", "p", "q").forEach(name -> builder.addVariable(name, Domain.range(0, 2)));
        builder.constrain(0, 1, (a, b) -> a >= b);
        builder.constrain(1, 2, (a, b) -> a == b);
        builder.constrain(2, 3, (a, b) -> a == b);
        builder.constrain(1, 3, (a, b) -> a == b);
        return builder.build();
    }

    private static String rejection(String rules, Claim... claims) {
        Checker checker = new Checker(chain(), RuleSet.parse(rules));
        return assertThrows(CheckFailure.class, () -> Stream.of(claims).forEach(checker::apply))
                .getMessage();
    }

    @Test
    void namesTheFirstBadStepAndWhy() {
        assertEquals(
                "step 2 (x=2): not ns: y=2 is compatible with x=2 but not with x=1",
                rejection("ns", Claim.of(0, 0), Claim.of(0, 2)));
        assertEquals("step 2 (x=0): the value is already eliminated", rejection("ns", Claim.of(0, 0), Claim.of(0, 0)));
        assertEquals("step 1 (x): no rule given removes a variable", rejection("ns", Claim.of(0, Step.NONE)));
    }

    @Test
    void verifiesStatedWitnesses() {
        assertTrue(rejection("ns", new Claim(0, 1, Rule.NS, 0, Step.NONE)).contains("but not with x=0"));
        assertTrue(rejection("ns", new Claim(0, 1, Rule.NS, 1, Step.NONE)).contains("its own substitute"));
        assertTrue(rejection("ns", new Claim(0, 1, Rule.SS, 2, Step.NONE)).contains("not among the rules"));
        assertTrue(rejection("cns", new Claim(0, 1, Rule.CNS, Step.NONE, 0)).contains("its own conditioning"));
        assertTrue(rejection("cns", new Claim(0, 1, Rule.AC, Step.NONE, 1)).contains("has the support y=0"));
    }

    @Test
    void rejectsEveryCorruptionThatTheFindersReject() {
        int rejected = 0;
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Instance instance = RandomInstances.anchored(seed);
            RuleSet rules = RandomInstances.RULE_SETS.get(seed % RandomInstances.RULE_SETS.size());
            List<Step> steps =
                    new ArrayList<>(Elimination.of(instance, rules).run().steps());
            int x = random.nextInt(instance.variableCount());
            int value = random.nextInt(instance.domain(x).size());
            steps.add(random.nextInt(steps.size() + 1), new Step(x, value, Rule.AC, Step.NONE, Step.NONE));
            Agenda agenda = new Agenda(instance, rules, Deadline.none());
            Checker checker = new Checker(instance, rules);
            for (Step step : steps) {
                Claim claim = Claim.of(step.variable(), step.value());
                if (agenda.domains().isWipedOut() || agenda.find(step.variable(), step.value()) == null) {
                    assertThrows(CheckFailure.class, () -> checker.apply(claim));
                    rejected++;
                    break;
                }
                agenda.apply(checker.apply(claim));
            }
        }
        assertTrue(rejected > 350);
    }

    @Test
    void rejectsAFalseClaimOfConvergence() {
        Sequence unfinished = new Sequence(chain(), RuleSet.of(Rule.NS), List.of(), true);
        assertTrue(assertThrows(CheckFailure.class, () -> Checker.verify(unfinished))
                .getMessage()
                .contains("x=0"));
    }

    @Test
    void anIncludedRuleNeedsAListedOneThatAllowsTheStep() {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(0, 1));
        Claim claim = new Claim(0, 0, Rule.NS, 1, Step.NONE);
        Instance alone = builder.build();
        assertEquals(
                Rule.NS, new Checker(alone, RuleSet.of(Rule.SS)).apply(claim).rule());
        assertThrows(CheckFailure.class, () -> new Checker(alone, RuleSet.of(Rule.CNS)).apply(claim));
    }

    /** Each of these rules removes x, which can always take 2. A witness of -1 is not stated. */
    @ParameterizedTest
    @CsvSource({"triangle, 2, 1", "exists-snake, 2, 1", "de-snake, 2, 1", "btp, 2, -1", "btp, -1, 1"})
    void aVariableStepWithAWitnessOfTheWrongKindIsRejected(String rule, int by, int given) {
        new Checker(chain(), RuleSet.parse(rule)).apply(Claim.of(0, Step.NONE));
        assertTrue(rejection(rule, new Claim(0, Step.NONE, Rule.named(rule), by, given))
                .contains("no witness of that kind"));
    }

    @Test
    void aStatedSubstituteIsCheckedBesideATable() {
        InstanceBuilder builder = Instance.builder();
        Stream.of("x", "y", "z").forEach(name -> builder.addVariable(name, Domain.range(0, 2)));
        builder.addTable(new int[] {0, 1, 2}, new int[][] {{0, 0, 0}, {1, 0, 0}, {2, 1, 1}});
        Checker checker = new Checker(builder.build(), RuleSet.of(Rule.NS));
        assertThrows(CheckFailure.class, () -> checker.apply(new Claim(0, 0, Rule.NS, 2, Step.NONE)));
        assertEquals(1, checker.apply(Claim.of(0, 0)).by());
    }

    /** Stating a substitute narrows the claim, so the finders' list of steps bounds what may be accepted. */
    @ParameterizedTest
    @ValueSource(strings = {"ns", "ss", "cns", "scss"})
    void aStatedSubstituteAllowsNoFurtherStepBesideTablesAndObjectives(String names) {
        RuleSet rules = RuleSet.parse(names);
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = NonBinaryInstances.of(seed);
            Agenda agenda = new Agenda(instance, rules, Deadline.none());
            for (int x = 0; x < instance.variableCount(); x++) {
                int size = instance.domain(x).size();
                for (int pair = 0; pair < size * size; pair++) {
                    Claim claim = new Claim(x, pair / size, rules.list().get(0), pair % size, Step.NONE);
                    if (agenda.find(x, claim.value()) == null) {
                        assertThrows(CheckFailure.class, () -> new Checker(instance, rules).apply(claim));
                    }
                }
            }
        }
    }

    @Test
    void aConditionedStepIsHeldToItsStatedSubstitute() {
        assertEquals(
                2,
                new Checker(chain(), RuleSet.of(Rule.CNS))
                        .apply(new Claim(0, 1, Rule.CNS, 2, 1))
                        .by());
        assertTrue(rejection("cns", new Claim(0, 1, Rule.CNS, 0, 1)).contains("given y=1"));
    }

    @Test
    void conditioningOnAVariableFurtherAwayDoesNotExcuseTheOnlyNeighbour() {
        assertTrue(rejection("cns", new Claim(0, 2, Rule.CNS, Step.NONE, 2)).contains("not cns"));
    }

    @Test
    void noStepFollowsADomainThatStartsEmpty() {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(0, 1));
        builder.addVariable("y", Domain.of());
        Checker checker = new Checker(builder.build(), RuleSet.of(Rule.NS));
        assertTrue(assertThrows(CheckFailure.class, () -> checker.apply(Claim.of(0, 0)))
                .getMessage()
                .contains("already empty"));
    }

    @Test
    void nothingThatIsGoneServesAsAWitness() {
        assertTrue(rejection("ns", Claim.of(0, 0), new Claim(0, 1, Rule.NS, 0, Step.NONE))
                .contains("its substitute x=0 is already eliminated"));
        assertTrue(rejection("btp,cns", Claim.of(0, Step.NONE), new Claim(1, 0, Rule.CNS, Step.NONE, 0))
                .contains("its conditioning variable x is already eliminated"));
        assertTrue(rejection("btp,cns", Claim.of(0, Step.NONE), Claim.of(0, 0))
                .contains("the variable is already eliminated"));
    }

    @Test
    void valuesAndVariablesAreCountedApart() {
        Checker checker = new Checker(chain(), RuleSet.parse("ns,btp"));
        Stream.of(Claim.of(0, 0), Claim.of(0, Step.NONE)).forEach(checker::apply);
        Sequence sequence = checker.sequence();
        assertEquals(List.of(1, 1), List.of(sequence.eliminated(), sequence.variablesEliminated()));
    }
}
