package org.whittle.verifier.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.testing.KnownEnds;

/** The steps that a certificate may take first, against exhaustive search. */
class FirstStepsTest {
    private static Set<Integer> lengths(Instance instance, RuleSet rules, List<Step> first) {
        Set<Integer> lengths = new HashSet<>();
        StateSpace.visit(instance, rules, first, (gone, path, convergent) -> {
            if (convergent) {
                lengths.add(new Sequence(instance, rules, path, true).eliminated());
            }
            return true;
        });
        return lengths;
    }

    @Test
    void anAcceptedFirstStepChangesNoLength() {
        int accepted = 0;
        for (KnownEnds known : KnownEnds.cases(0).limit(40).toList()) {
            Instance instance = known.instance();
            Set<Integer> all = known.ends().stream().map(Sequence::eliminated).collect(Collectors.toSet());
            for (int number = 1; number <= instance.valueCount(); number++) {
                Values values = new Values(instance, Rules.of(instance, known.rules()), Deadline.none());
                if (new FirstSteps(values).remove(number)) {
                    Step step = new Step(values.variable(number), values.index(number), Rule.AC, Step.NONE, Step.NONE);
                    assertEquals(all, lengths(instance, known.rules(), List.of(step)), known + ", value " + number);
                    accepted++;
                }
            }
        }
        assertTrue(accepted > 40);
    }

    /** The values 1 and 2 are twins, and each can replace 3. The one blocker in the other direction is the first value of y. */
    @ParameterizedTest
    @CsvSource({
        "ac, false, false",
        "ns, true, true",
        "'ac,ns', true, true",
        "ss, true, false",
        "cns, true, false",
        "scss, true, false"
    })
    void twinsNeedNsAndOtherSubstitutesNeedConfluence(String rules, boolean twin, boolean dominated) {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(1, 3));
        builder.addVariable("y", Domain.range(0, 1));
        builder.constrain(0, 1, (a, b) -> a < 3 || b == 1);
        Instance instance = builder.build();
        Rules allowed = Rules.of(instance, RuleSet.parse(rules));
        assertEquals(twin, new FirstSteps(new Values(instance, allowed, Deadline.none())).remove(1));
        assertEquals(dominated, new FirstSteps(new Values(instance, allowed, Deadline.none())).remove(3));
    }
}
