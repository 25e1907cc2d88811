package org.whittle.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.CheckFailure;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.testing.Fuzzer;

/** A short certificate, for x < y over 0 to 2 and an unconstrained z over 0 to 2. */
class VerifierTest {
    private static final Instance INSTANCE = instance();
    private static final RuleSet RULES = RuleSet.parse("ac,ss");
    private static final String CERTIFICATE = """
            whittle-certificate 1
            instance FINGERPRINT
            rules ac,ss
            goal longest
            bound 6
            # x=2 and y=0 have no support.
            first 3 4
            clause 1 2
            clause 5 6
            clause 7 8 9
            converged
            counting
            core 1 1 2
            core 1 5 6
            core 1 7 8 9
            end
            """.replace("FINGERPRINT", INSTANCE.fingerprint());

    private static Instance instance() {
        InstanceBuilder builder = Instance.builder();
        Stream.of("x", "y", "z").forEach(name -> builder.addVariable(name, Domain.range(0, 2)));
        builder.constrain(0, 1, (a, b) -> a < b);
        return builder.build();
    }

    private static Verdict verify(String text) {
        return new Verifier(INSTANCE, RULES).verify("proof", text);
    }

    @Test
    void itHoldsHoweverItIsSpaced() {
        assertEquals(new Verdict(false, 6), verify(CERTIFICATE));
        assertEquals(
                new Verdict(false, 6), verify(CERTIFICATE.replace(" ", " \t").replace("\n", "\r\n\r\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bound 6      | bound 5                          | proves only 6
            goal longest | goal shortest                    | lacks that weight
            rules ac,ss  | rules scss                       | other rules
            first 3 4    | first 3                          | arc consistency
            first 3 4    | first 3 4 2                      | value 2 is not known to be safe
            first 3 4    | first 3 4 4                      | value 4 is not known to be safe
            first 3 4    | first 3 4;frozen 7               | a step on z=0
            first 3 4    | first 3 4;frozen 1 1             | not there to be frozen
            clause 1 2   | clause 1 2;clause 7 8            | keeps the invariant
            clause 1 2   | clause 1 2;clause -7 -8          | false at the start
            clause 1 2   | clause 1 2 3                     | not there
            converged    | lemma 7;converged                | the lemma
            converged    | lemma 7 -7 99999;converged       | the lemma
            core 1 7 8 9 | core 1 7 8                       | the core
            core 1 7 8 9 | core 2 7 8 9                     | lacks that weight
            core 1 7 8 9 | core 0 7 8 9                     | lacks that weight
            core 1 7 8 9 | core 1 7 8 9;core 1 7 8 9        | lacks that weight
            core 1 7 8 9 | move 7 8;core 1 7 8 9            | the move
            core 1 7 8 9 | core 1 7 8 9;count 4             | no such core
            core 1 7 8 9 | core 1 7 8 9;count 1;count 1     | no further literal
            """)
    void aFalseLineIsNamed(String line, String replacement, String cause) {
        String message = assertThrows(
                        CheckFailure.class, () -> verify(CERTIFICATE.replace(line, replacement.replace(';', '\n'))))
                .getMessage();
        assertTrue(message.matches("proof:\\d+: .*" + cause + ".*"), message);
    }

    /** Here the values of z are outsiders, so all three count as eliminated. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bound 7         | bound 7                   |
            bound 7         | bound 6                   | proves only 7
            outsiders 7 8 9 | outsiders 7 8 9 9         | not there to be an outsider
            outsiders 7 8 9 | outsiders 3               | not there to be an outsider
            outsiders 7 8 9 | frozen 7;outsiders 8 9    | a step on z=0
            outsiders 7 8 9 | outsiders 7 8 9 1         | or an outsider
            outsiders 7 8 9 | linked 7                  | does not apply
            counting        | counting;core 1 7 8 9     | the core
            """)
    void anOutsiderIsInNoClauseAndCountsAsGone(String line, String replacement, String cause) {
        String text = CERTIFICATE
                .replace("certificate 1", "certificate 2")
                .replace("bound 6", "bound 7")
                .replace("first 3 4", "first 3 4\noutsiders 7 8 9")
                .replaceAll("(clause|core 1) 7 8 9", "")
                .replace(line, replacement.replace(';', '\n'));
        if (cause == null) {
            assertEquals(new Verdict(false, 7), verify(text));
            assertThrows(InputException.class, () -> verify(text.replace("longest", "shortest")));
        } else {
            String message =
                    assertThrows(CheckFailure.class, () -> verify(text)).getMessage();
            assertTrue(message.contains(cause), message);
        }
    }

    @Test
    void everyBeginningIsRefused() {
        for (int length = 0; length < CERTIFICATE.strip().length(); length++) {
            String beginning = CERTIFICATE.substring(0, length);
            RuntimeException refusal = assertThrows(RuntimeException.class, () -> verify(beginning));
            assertTrue(refusal instanceof InputException || refusal instanceof CheckFailure, beginning);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "certificate 1, certificate 4, formats 1 to 3 only",
        "first 3 4, 'first 3 4\noutsiders 7', expected 'converged'",
        "first 3 4, 'first 3 4\nlinked 7', expected 'converged'",
        "bound 6, bound 99999999999, whole number",
        "clause 1 2, clause, takes 1 to",
        "goal longest, aim longest, expected 'goal'",
        "converged, # nothing, expected 'converged'",
        "'end\n', 'end\nend', expected nothing more",
        "counting, count 1, expected 'counting'"
    })
    void aMalformedLineIsNamed(String line, String replacement, String cause) {
        String message = assertThrows(InputException.class, () -> verify(CERTIFICATE.replace(line, replacement)))
                .getMessage();
        assertTrue(message.startsWith("proof:") && message.contains(cause), message);
    }

    @Test
    void anOversizedLineIsRefused() {
        String huge = CERTIFICATE.replace("clause 1 2", "clause" + " 1".repeat(1_000_001));
        assertTrue(assertThrows(InputException.class, () -> verify(huge))
                .getMessage()
                .contains("1000000 numbers"));
    }

    @Test
    void damageNeverLowersTheBound() {
        Fuzzer.damage(CERTIFICATE, text -> {
            try {
                assertTrue(verify(text).bound() >= 6, text);
            } catch (CheckFailure failure) {
                assertEquals(1, failure.getMessage().lines().count());
            }
        });
    }

    @Test
    void fromFormatThreeOnAVariableOfOutsidersKeepsOne() {
        String untracked = CERTIFICATE
                .replaceAll("clause 7 8 9\n|core 1 7 8 9\n", "")
                .replace("first 3 4", "first 3 4\noutsiders 7 8 9");
        assertEquals(new Verdict(false, 6), verify(untracked.replace("certificate 1", "certificate 3")));
        for (String forged : List.of(
                untracked.replace("certificate 1", "certificate 2"),
                untracked.replace("certificate 1", "certificate 3").replace("bound 6", "bound 5"),
                untracked.replace("certificate 1", "certificate 3").replace("outsiders 7 8 9", "outsiders 7 8"))) {
            assertThrows(CheckFailure.class, () -> verify(forged));
        }
    }
}
