package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.proof.Counterexample;
import org.whittle.reductions.internal.proof.Prover;
import org.whittle.search.Engine;
import org.whittle.testing.Locations;
import org.whittle.testing.Sweep;

/** How far a gadget's claim reaches: to which rule sets, to frozen values, and to formulas of many clauses. */
class GadgetClaimTest {
    private static final Path FOLDER = Locations.ROOT.resolve("reductions/src/test/resources/gadgets");
    private static final String ONE_CLAUSE = "p cnf 2 1\n1 2 0\n";

    private static Reduction reduce(Gadget gadget) {
        return new SourceReader(Problem.MAX2SAT).gadget(gadget).parse("one", ONE_CLAUSE);
    }

    private static Validation.Verdict validate(Reduction reduction, String rules) {
        return new Validator(RuleSet.parse(rules))
                .engine(Engine.BNB)
                .validate(reduction)
                .verdict();
    }

    @ParameterizedTest
    @EnumSource(names = {"MAX2SAT", "SAT"})
    void aClaimForTwoRuleSetsIsNotTakenForOneBetweenThem(Problem problem) {
        Reduction reduction = new SourceReader(problem)
                .gadget(Gadget.read(FOLDER.resolve("between.yaml")))
                .parse("one", ONE_CLAUSE);
        RuleSet between = RuleSet.parse("ss,cns");
        String message = assertThrows(InputException.class, () -> validate(reduction, "ss,cns"))
                .getMessage();
        assertTrue(message.contains("does not list the rules ss,cns, and its claim fails"), message);
        assertThrows(InputException.class, () -> reduction.sequenceOf(List.of(1, 2), between));
        Sequence sequence = Elimination.of(reduction.instance(), between).run();
        assertThrows(InputException.class, () -> reduction.extract(sequence));
    }

    @Test
    void aRuleSetBetweenTwoIsAcceptedOnceItIsProved() throws IOException {
        String text = Files.readString(Gadgets.FOLDER.resolve("ss-three-values.yaml"));
        Reduction reduction = reduce(Gadget.parse("wider", text.replace("[ss, \"ac,ss\"]", "[ss, scss]")));
        Validator stopped = new Validator(RuleSet.parse("ac,ss")).deadline(Deadline.after(0));
        assertThrows(DeadlineException.class, () -> stopped.validate(reduction));
        assertEquals(Validation.Verdict.CONFIRMED, validate(reduction, "ac,ss"));
        assertEquals(Validation.Verdict.CONFIRMED, validate(reduction, "ns,ss"));
    }

    @Test
    void aFrozenValueGoesOnlyForLackOfSupport() {
        Gadget gadget = Gadget.read(FOLDER.resolve("frozen-loses.yaml"));
        assertEquals(GadgetProof.Verdict.PROVED, gadget.prove(Deadline.none()).verdict());
        Instance instance = gadget.under(RuleSet.parse("ss"))
                .prove(Deadline.none())
                .refutation()
                .flatMap(GadgetProof.Refutation::sequence)
                .orElseThrow()
                .instance();
        int frozen = instance.indexOf("x1_g");
        assertFalse(Elimination.of(instance, RuleSet.parse("cns")).run().end().contains(frozen, 1));
        assertTrue(Elimination.of(instance, RuleSet.parse("ss")).run().end().contains(frozen, 1));
    }

    @Sweep
    @Test
    void aGadgetThatOnlyFourClausesBreakIsRefuted() {
        GadgetSpecification gadget =
                Gadgets.read(FOLDER.resolve("needs-four-clauses.yaml").toString());
        Counterexample found = Prover.decide(gadget, Deadline.none()).counterexample();
        Checker.verify(found.sequence());
        assertEquals(4, found.formula().list().size());
        assertEquals(List.of(1L, 2L), List.of((long) found.sequence().eliminated(), found.claimed()));
        assertEquals(Optional.of(false), Gadgets.holds(gadget, found.formula(), found.rules(), 4000));
    }
}
