package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.InputException;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.search.Engine;
import org.whittle.testing.Fuzzer;
import org.whittle.testing.Locations;

class SourceReaderTest {
    /** One problem in each format: the sets {1,2,3} {1,4} {2,3,4} {1,2,3,4}. */
    static List<String> covers() {
        return List.of(
                "4 4\n1 2 1\n1\n3\n1 2 4\n3\n1 3 4\n3 1\n3 4\n3\n2 3 4\n",
                " 4 4 \n 2 3 1 2 3\n 1 2 4 1\n 1 3 2 3 4\n 2 4 1 2 3 4\n",
                "4 4\n1 2 4\n1 3 4\n1 3 4\n2 3 4\n",
                "c für Tests\np hs 4 4\n1 2 4\nc between\n1 3 4\n1 3 4\n2 3 4",
                "# typed by hand\n{10, 20, 30}\n10 40\n\n20;30;40 # third\n40\t30 20 10\n");
    }

    private static Reduction parse(Problem problem, String text) {
        return new SourceReader(problem).parse("source", text);
    }

    private static String refusal(Problem problem, String lines) {
        return assertThrows(InputException.class, () -> parse(problem, lines.replace('/', '\n')))
                .getMessage();
    }

    private static Validation validate(Problem problem, String lines) {
        Validation validation = new Validator(RuleSet.of(Rule.SCSS))
                .engine(Engine.SAT4J)
                .validate(parse(problem, lines.replace('/', '\n')));
        assertEquals(Validation.Verdict.CONFIRMED, validation.verdict(), validation.reason());
        return validation;
    }

    @ParameterizedTest
    @MethodSource("covers")
    void recognisesEachSetCoverFormat(String text) {
        String expected = new SourceReader(Problem.SET_COVER)
                .format("lines")
                .parse("names", "a b c\na d\nb c d\nd c b a")
                .instance()
                .fingerprint();
        assertEquals(expected, parse(Problem.SET_COVER, text).instance().fingerprint());
        assertEquals(
                expected,
                parse(Problem.SET_COVER, "\ufeff\n" + text.replace("\n", " \r\n\r\n"))
                        .instance()
                        .fingerprint());
        Fuzzer.damage(text, damaged -> parse(Problem.SET_COVER, damaged));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2/2 3/3 4", "1 2/3 4", "3 4/1 2 5/2 9/4 5/6", "7"})
    void aTypedFileMayStartLikeAHeader(String lines) {
        assertEquals(
                lines.split("/").length,
                parse(Problem.SET_COVER, lines.replace('/', '\n'))
                        .instance()
                        .domain(0)
                        .size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9 4/2 3 4/1 3 5 | the file ends where",
                "9 3/2 3 4/1 3 50/1 2 6 | source:3:",
                "3 2/1 1/2/1 2/0/1/2 | element 2 is in no set",
                "1 2/3 4/1 2 | or --format scp (2 sets over 1 element"
            })
    void aDamagedOrAmbiguousCoverIsRefused(String lines, String message) {
        assertTrue(refusal(Problem.SET_COVER, lines).contains(message), refusal(Problem.SET_COVER, lines));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p cnf 2 5/1 1 0/-1 0/-1 0/2 -2 0/0 | 3",
                "p wcnf 2 3/3 1 0 c a comment/0 2 0/2 -1 -2 0 | 5",
                "p wcnf 2 3 9/9 -1 0/3 1 0/2 1 2 0 | 2",
                "c 2022/h -1 0/3 1 0/2 1 2 0 | 2",
                "p wcnf 2 3/-2 1 2 0/1 1 0/-1 -2 0 | -1"
            })
    void readsEachWeightedForm(String lines, long optimum) {
        assertEquals(optimum, validate(Problem.MAX2SAT, lines).solution().value());
        Fuzzer.damage(lines.replace('/', '\n'), damaged -> parse(Problem.MAX2SAT, damaged));
    }

    @Test
    void unsatisfiableHardClausesAreConfirmedAsSuch() {
        assertFalse(validate(Problem.MAX2SAT, "h 1 0/h -1 2 0/h -2 0/1 2 0")
                .solution()
                .feasible());
        assertFalse(validate(Problem.SAT, "p cnf 2 2/1 2 0/0").solution().feasible());
        assertTrue(validate(Problem.SAT, "p cnf 5 2/1 2 3/4 5 0/-1 0/%/0")
                .solution()
                .feasible());
    }

    @Test
    void whatCannotBeReducedIsRefusedWithTheReason() {
        assertTrue(refusal(Problem.MAX2SAT, "p wcnf 1 1/1000000 1 0").contains("3000016 variables"));
        assertTrue(refusal(Problem.MAX2SAT, "p cnf 3 1/1 2 3 0").startsWith("source:2: a clause of 3 literals"));
        assertTrue(refusal(Problem.MAX2SAT, "1 2 0/2 -1 0").contains("--format cnf"));
        assertTrue(refusal(Problem.MAX2SAT, "c p cnf 2 1/1 2 0").contains("--format"));
        assertThrows(
                InputException.class,
                () -> new Validator(RuleSet.of(Rule.CNS)).validate(parse(Problem.MAX2SAT, "p cnf 1 1 1 0")));
    }

    @Test
    void aFormulaWithNoHeaderAsksForItsFormat() {
        Path file = Locations.ROOT.resolve("reductions/src/test/resources/no-header.cnf");
        String message = assertThrows(InputException.class, () -> new SourceReader(Problem.MAX2SAT).read(file))
                .getMessage();
        assertTrue(message.contains("--format"), message);
        assertEquals(
                3,
                new Validator(RuleSet.parse("ss"))
                        .validate(
                                new SourceReader(Problem.MAX2SAT).format("cnf").read(file))
                        .solution()
                        .value());
    }
}
