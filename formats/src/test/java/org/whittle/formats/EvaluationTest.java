package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.formats.internal.xcsp.Xcsp3File;
import org.whittle.formats.internal.xcsp.globals.Evaluation;
import org.whittle.testing.Sweep;

/** Constraints that are carried along are evaluated exactly on an assignment. */
class EvaluationTest {
    private static final String VARIABLES = "<array id='x' size='[4]'>0..2</array>";
    private static final List<String> ASSIGNMENTS = solutions("");

    @TempDir
    Path folder;

    private static List<String> solutions(String constraints) {
        return Samples.solutions(Samples.parse(Samples.xcsp3(VARIABLES, constraints)));
    }

    @Sweep
    @ParameterizedTest
    @CsvFileSource(resources = "/carried-forms.tsv", delimiter = '\t', nullValues = "-", quoteCharacter = '\'')
    void aCarriedConstraintMeansWhatItsJudgesSay(
            String constraint, String meaning, String officialFault, String chocoFault) throws IOException {
        assertEquals(
                constraint.split("<args>").length > 1 ? 2 : 1,
                Samples.parse(Samples.xcsp3(VARIABLES, constraint)).carriedCount());
        List<String> ours = solutions(constraint);
        assertTrue(!ours.isEmpty() && ours.size() < ASSIGNMENTS.size(), "the form tells nothing apart");
        assertTrue(meaning != null || officialFault == null || chocoFault == null, "the form has no judge");
        if (meaning != null) {
            assertEquals(solutions("<intension>" + meaning + "</intension>"), ours);
        }
        Object official = officialSolutions(constraint);
        assertEquals(
                officialFault == null,
                ours.equals(official),
                () -> constraint + ": " + official + " against our " + ours);
    }

    private Object officialSolutions(String constraint) throws IOException {
        Path file = Files.writeString(folder.resolve("form.xml"), Samples.xcsp3(VARIABLES, constraint));
        List<String> accepted = new ArrayList<>();
        try {
            for (String values : ASSIGNMENTS) {
                if (OfficialChecker.accepts(file, "x[]", values)) {
                    accepted.add(values);
                }
            }
        } catch (Exception | AssertionError noVerdict) {
            return noVerdict;
        }
        return accepted;
    }

    /** A large file carries these too. {@link OwnersTest} compares their tables with the official checker. */
    @Test
    void aConstraintMeansTheSameCarriedAsTabulated() {
        int forms = new Xcsp3Generator(0).formCount();
        BitSet all = new BitSet();
        all.set(0, 100);
        for (int seed = 0; seed < 8 * forms; seed++) {
            String text = new Xcsp3Generator(seed).instance(seed % forms);
            Instance tabulated = Samples.parse(text);
            List<String> evaluated =
                    Samples.solutions(Samples.parse(text.replaceAll("(?s)<constraints>.*</constraints>", ""))).stream()
                            .filter(values -> {
                                Evaluation evaluation = new Evaluation(
                                        Arrays.stream(values.split(" "))
                                                .mapToLong(Long::parseLong)
                                                .toArray(),
                                        all);
                                Xcsp3File.of(tabulated).orElseThrow().walk(evaluation);
                                return evaluation.firstViolation().isEmpty();
                            })
                            .toList();
            assertEquals(Samples.solutions(tabulated), evaluated, text);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <cumulative><origins>x[]</origins><lengths>1 1</lengths><heights>1x4</heights>LE</cumulative> | <lengths> has 2 items
            <lex><list>x[0]</list><list>x[1] x[2]</list><operator>le</operator></lex>                     | differ in length
            <mdd><list>x[0]</list><transitions>(r,0,a)(a,0,t)</transitions></mdd>                         | one layer for each
            <mdd><list>x[0]</list><transitions>(r,0,a)(a,0)</transitions></mdd>                           | expected a transition
            <maximumArg rank="middle"><list>x[]</list>LE</maximumArg>                                     | rank is any
            <flow><list>x[0]</list><balance>0 0 0</balance><arcs>(1,2)</arcs></flow>                      | which node
            <binPacking><list>x[]</list><sizes>1x4</sizes></binPacking>                                   | needs one of
            """)
    void aMalformedConstraintGetsNoVerdict(String constraint, String cause) {
        Instance instance =
                Samples.parse(Samples.xcsp3(VARIABLES, constraint.replace("LE", "<condition>(le,1)</condition>")));
        String message = assertThrows(InputException.class, () -> instance.isSolution(new int[4]))
                .getMessage();
        assertTrue(message.startsWith("sample:4: constraint <") && message.contains(cause), message);
    }

    @Test
    void symbolsAreEvaluatedAfterTheirDomainsShrink() {
        Instance instance = Samples.parse(Samples.xcsp3(
                "<array id='s' size='[2]' type='symbolic'>red green blue</array>",
                "<intension>ne(s[0],red)</intension><regular><list>s[]</list><transitions>(a,blue,b)(b,red,b)"
                        + "</transitions><start>a</start><final>b</final></regular>"));
        assertEquals(List.of("blue red"), Samples.solutions(instance));
    }

    @Test
    void anObjectiveMayPassThroughLargeNumbers() {
        Instance instance = Samples.parse(Samples.xcsp3(VARIABLES, "")
                .replace(
                        "</instance>",
                        "<objectives><minimize>div(pow(x[0],70),pow(2,68))</minimize></objectives></instance>"));
        assertEquals(OptionalLong.of(4), instance.objectiveValue(new int[] {2, 0, 0, 0}));
    }
}
