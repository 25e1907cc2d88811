package org.whittle.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whittle.core.CheckFailure;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.testing.RandomInstances;
import org.whittle.verifier.internal.formula.FirstSteps;
import org.whittle.verifier.internal.formula.Rules;
import org.whittle.verifier.internal.formula.StepConditions;
import org.whittle.verifier.internal.formula.Values;

/** The verifier's gates against the checker, which shares no code with them. */
class StepConditionsTest {
    /** How many values were at rest, and how many could go. */
    private final int[] counts = new int[2];

    @Test
    void aValueIsAtRestExactlyWhenTheCheckerRefusesItsStep() {
        for (int seed = 0; seed < 400; seed++) {
            compare(RandomInstances.mixed(seed, 5, 4), seed, 2, false);
        }
        assertTrue(counts[0] > 1000 && counts[1] > 1000);
    }

    @Test
    void thatAlsoHoldsAfterFirstStepsAndWithFrozenValues() {
        for (int seed = 0; seed < 200; seed++) {
            compare(seed % 2 == 0 ? RandomInstances.mixed(seed, 5, 4) : RandomInstances.anchored(seed), seed, 2, true);
        }
        assertTrue(counts[0] > 500 && counts[1] > 200);
    }

    @Test
    void thatAlsoHoldsOnADomainOfSeveralWords() {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(0, 2));
        builder.addVariable("y", Domain.range(0, 69));
        builder.constrain(0, 1, (a, b) -> b < 60 || b % 3 != a || b < 66 - a);
        for (int seed = 0; seed < RandomInstances.RULE_SETS.size(); seed++) {
            compare(builder.build(), seed, 11, false);
        }
        assertTrue(counts[0] > 10 && counts[1] > 50);
    }

    /** Compares the two along a random sequence. If asked, it takes safe steps first and freezes values that stay. */
    private void compare(Instance instance, int seed, int stride, boolean prepared) {
        RuleSet rules = RandomInstances.RULE_SETS.get(seed % RandomInstances.RULE_SETS.size());
        Values values = new Values(instance, Rules.of(instance, rules), Deadline.none());
        Sequence sequence = Elimination.of(instance, rules)
                .order(StandardOrder.RANDOM)
                .seed(seed)
                .run();
        List<Step> steps = sequence.steps();
        int first = 0;
        if (prepared) {
            while (first < steps.size()
                    && new FirstSteps(values)
                            .remove(values.number(
                                    steps.get(first).variable(),
                                    steps.get(first).value()))) {
                first++;
            }
            State end = sequence.end();
            IntStream.rangeClosed(1, values.count())
                    .filter(number -> number % 3 > 0 && end.contains(values.variable(number), values.index(number)))
                    .forEach(values::freeze);
        }
        StepConditions conditions = new StepConditions(values, Deadline.none());
        for (int taken = first; taken < steps.size(); taken += stride) {
            List<Step> before = steps.subList(0, taken);
            BitSet truth = evaluate(values, conditions, before);
            values.present().filter(truth::get).forEach(number -> {
                boolean atRest = conditions.atRest(number).stream()
                        .allMatch(clause -> Arrays.stream(clause).anyMatch(literal -> holds(truth, literal)));
                assertEquals(
                        !canGo(instance, rules, before, Claim.of(values.variable(number), values.index(number))),
                        atRest,
                        () -> rules + ", " + before);
                counts[atRest ? 0 : 1]++;
            });
        }
    }

    private static boolean holds(BitSet truth, int literal) {
        return truth.get(Math.abs(literal)) == literal > 0;
    }

    /** The last clause of a gate has its negated operands, and then the gate. */
    private static BitSet evaluate(Values values, StepConditions conditions, List<Step> gone) {
        BitSet truth = new BitSet();
        truth.set(1, conditions.gates.always + 1);
        gone.forEach(step -> truth.clear(values.number(step.variable(), step.value())));
        BitSet done = new BitSet();
        values.present()
                .forEach(number -> conditions.gates.define(conditions.canGo(number), done, clause -> {
                    if (clause.length > 2) {
                        truth.set(
                                clause[clause.length - 1],
                                Arrays.stream(clause, 0, clause.length - 1)
                                        .noneMatch(literal -> holds(truth, literal)));
                    }
                }));
        return truth;
    }

    private static boolean canGo(Instance instance, RuleSet rules, List<Step> before, Claim claim) {
        Checker checker = new Checker(instance, rules);
        before.forEach(step -> checker.apply(Claim.of(step)));
        try {
            checker.apply(claim);
            return true;
        } catch (CheckFailure refused) {
            return false;
        }
    }
}
