package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.RuleSet;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.gadget.GadgetWriter;
import org.whittle.reductions.internal.proof.Counterexample;
import org.whittle.reductions.internal.proof.Prover;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;

/** Compares each verdict with exhaustive search, along random walks that stay among gadgets that one clause cannot refute. */
class MutatedGadgetsTest {
    private static final int MOST_STATES = 4000;
    private static final List<Clauses> CROWDED = List.of(
            Gadgets.formula(1, 1, 1, 1, 1, 1, 1),
            Gadgets.formula(1, -1, -1, -1, -1, 1, -1, -1, 1),
            Gadgets.formula(2, 1, 2, 1, 2, 2, 1),
            Gadgets.formula(2, -1, 2, -1, -2, -2, -1, 2, -1),
            Gadgets.formula(3, 1, 2, 1, -3, -2, 1));

    private final Map<String, Integer> counts = new TreeMap<>();

    @SampledSweep
    @ParameterizedTest
    @CsvSource({
        "cns.yaml, cns, 150",
        "ss-three-values.yaml, ss, 150",
        "ss-three-values.yaml, 'ac,ss', 100",
        "wrong/crowded.yaml, cns, 100",
        "cns-max3sat.yaml, cns, 100",
        "ss-max3sat.yaml, ss, 100",
        "ss.yaml, ss, 10",
        "ss.yaml, scss, 10"
    })
    void everyVerdictAgreesWithExhaustiveSearch(String file, String rules, int mutants) {
        SplittableRandom random = new SplittableRandom(Long.getLong("whittle.seed", 0));
        GadgetSpecification start = Gadgets.read(file).under(List.of(RuleSet.parse(rules)));
        GadgetSpecification current = start;
        for (int mutant = 0;
                mutant < Sample.of(mutants, Math.min(mutants * 2 / 5, 40)) * Integer.getInteger("whittle.campaign", 1);
                mutant++) {
            current = mutant % 200 == 0 ? start : current;
            GadgetSpecification changed = Gadgets.mutated(current, random);
            current = compare(changed, RuleSet.parse(rules), random) ? changed : current;
        }
        if (Integer.getInteger("whittle.campaign") != null) {
            System.out.println(file + " under " + rules + ": " + counts);
        }
        assertTrue(
                counts.containsKey("refuted by 1")
                        && (mutants < 100 || counts.containsKey(file.startsWith("wrong") ? "refuted by 2" : "proved")),
                counts.toString());
    }

    /** Says whether the gadget is right on the formulas of one clause. */
    private boolean compare(GadgetSpecification gadget, RuleSet rules, SplittableRandom random) {
        Prover.Outcome outcome = Prover.decide(gadget, 2, Deadline.none());
        Counterexample found = outcome.counterexample();
        String text = GadgetWriter.text(gadget);
        if (found != null) {
            counts.merge("refuted by " + found.formula().list().size(), 1, Integer::sum);
            if (found.sequence() != null) {
                Checker.verify(found.sequence());
            }
            assertNotEquals(Optional.of(true), Gadgets.holds(gadget, found.formula(), rules, MOST_STATES), text);
            return found.formula().list().size() > 1;
        }
        counts.merge(outcome.isProved() ? "proved" : "undecided", 1, Integer::sum);
        List<Clauses> formulas = new ArrayList<>(CROWDED);
        int[] literals = random.ints(8, 0, 4)
                .map(draw -> (draw / 2 + 1) * (draw % 2 * 2 - 1))
                .toArray();
        formulas.add(Gadgets.formula(2, literals));
        if (gadget.chain() != null) {
            formulas.add(new Clauses(2, List.of(Clauses.soft(5, literals[0], literals[1]))));
            formulas.add(new Clauses(1, List.of(Clauses.soft(2, 1, 1), Clauses.soft(1, 1, 1))));
        }
        for (Clauses narrow : formulas) {
            Clauses formula = gadget.width() == 3 ? Gadgets.widened(narrow) : narrow;
            Optional<Boolean> holds = Gadgets.holds(gadget, formula, rules, MOST_STATES);
            holds.ifPresent(right -> counts.merge(
                    right ? "formulas that agree" : "formulas that refute the undecided", 1, Integer::sum));
            assertFalse(outcome.isProved() && !holds.orElse(true), formula.text(false) + text);
        }
        return true;
    }
}
