package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.FirstPass;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.results.SolutionReader;
import org.whittle.testing.Locations;

/** What is written after a reduction has the solutions that are left, in a form that other solvers take. */
class ReducedFilesTest {
    private static final Path FILES = Locations.ROOT.resolve("formats/src/test/resources/reduced");

    private static Instance reduced(Instance instance, String rules) {
        return Elimination.of(instance, RuleSet.parse(rules)).run().reduced();
    }

    private static String written(Instance instance) throws IOException {
        StringWriter text = new StringWriter();
        InstanceWriter.write(instance, InstanceFormat.XCSP3, text);
        return text.toString();
    }

    private static Instance variablesOf(String text) {
        return Samples.parse(text.replaceAll("(?s)<constraints>.*</(constraints|objectives)>", ""));
    }

    /** ACE aborts on each of these files if the named variables are declared with fewer values. */
    @ParameterizedTest
    @CsvSource({
        "channel, [xy].*",
        "channel-value, b.*|v",
        "regular, x.*",
        "mdd, x.*",
        "clause, b.*",
        "xor, b.*",
        "count, x.*",
        "maximum-arg, x.*|i",
        "alldifferent, x.*",
        "blow-up, x.*"
    })
    void aVariableOfAGlobalConstraintKeepsItsDeclaredDomain(String name, String kept) throws IOException {
        String original = Files.readString(FILES.resolve(name + ".xml"));
        Instance reduced = reduced(Samples.parse(original), "scss");
        String text = written(reduced);
        Instance declared = variablesOf(original);
        assertTrue(reduced.valueCount() < declared.valueCount());
        for (int x = 0; x < reduced.variableCount(); x++) {
            assertEquals(
                    (reduced.name(x).matches(kept) ? declared : reduced).domain(x),
                    variablesOf(text).domain(x),
                    reduced.name(x));
        }
        assertEquals(domains(reduced), domains(Samples.parse(text)));
        assertTrue(text.length() < 3 * original.length(), text);
    }

    private static List<Domain> domains(Instance instance) {
        return IntStream.range(0, instance.variableCount())
                .mapToObj(instance::domain)
                .toList();
    }

    @Test
    void aCompactMatrixOfOriginsIsCarried() {
        Instance instance = new InstanceReader().read(FILES.resolve("boxes-compact.xml"));
        assertEquals(1, instance.carriedCount());
        assertTrue(instance.isSolution(new int[] {0, 0, 1, 0, 1, 1}));
        assertFalse(instance.isSolution(new int[] {0, 0, 1, 0, 0, 1}));
    }

    @ParameterizedTest
    @CsvSource({"[1][3], m[][]", "[3][1], m[][]", "[1][1][3], m[0][][]", "[1][3], m[0][]"})
    void aMatrixMayHaveOneRowOrColumn(String size, String matrix) throws IOException {
        String text = Files.readString(FILES.resolve("one-row-matrix.xml"))
                .replace("[1][3]", size)
                .replace("m[][]", matrix);
        assertEquals(6, Samples.solutions(Samples.parse(text)).size());
    }

    /** A cycle of distance constraints, with a tail that the variable rules remove. Its tables have thousands of tuples. */
    private static String distances(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder arguments = new StringBuilder();
        for (int x = 0; x < 8; x++) {
            arguments.append("<args>x[" + x + "] x[" + (x < 5 ? (x + 1) % 5 : random.nextInt(x)) + "] "
                    + random.nextInt(5, 25) + "</args>");
        }
        return Samples.xcsp3(
                "<array id='x' size='[10]'><domain for='x[0..8]'>0..59</domain></array>",
                "<block class='a'><group><intension>gt(dist(%0,%1),%2)</intension>" + arguments + "</group></block>"
                        + "<allDifferent>x[0] x[2] x[8]</allDifferent><intension>gt(x[1],3)</intension>"
                        + "<slide><list>x[3..5]</list><intension>ne(%0,%1)</intension></slide>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ac", "ns", "triangle", "ac,de-snake"})
    void aFilesOwnConstraintsStateTheReducedInstance(String rules) throws IOException {
        for (int seed = 0; seed < 5; seed++) {
            Instance reduced = reduced(Samples.parse(distances(seed)), rules);
            String text = written(reduced);
            assertTrue(text.length() < 25_000 && text.contains("gt(dist(%0,%1),%2)"), text);
            assertEquals(reduced.fingerprint(), Samples.parse(text).fingerprint(), text);
        }
    }

    @Test
    void statementsOnEliminatedVariablesAreLeftOutOrTabulated() throws IOException {
        Instance instance = Samples.parse(distances(1));
        for (int x = 0; x < instance.variableCount(); x++) {
            Step step = new Step(x, Step.NONE, Rule.named("triangle"), Step.NONE, Step.NONE);
            Instance reduced =
                    new Sequence(instance, RuleSet.of(Rule.named("triangle")), List.of(step), false).reduced();
            String text = written(reduced);
            assertTrue(text.contains("gt(dist(%0,%1),%2)"), text);
            assertEquals(reduced.fingerprint(), Samples.parse(text).fingerprint(), text);
        }
    }

    @Test
    void aSolverMayListTheCellsOfAnArrayThatHoldNoVariable() {
        Instance reduced = reduced(Samples.parse(distances(1)), "ac");
        for (String end : List.of("", " *")) {
            String log = "<instantiation><list>x[]</list><values>9x9" + end + "</values></instantiation>";
            assertEquals(
                    "9",
                    reduced.domain(8)
                            .label(SolutionReader.read(new Source("log", log), reduced, notice -> {})
                                    .orElseThrow()[8]));
        }
    }

    @Test
    void thePredicatesOfXcsp2StayExpressions() throws IOException {
        Instance reduced = reduced(
                Samples.parse(Samples.XCSP2
                        .replace("1..3", "1..90")
                        .replace("int X int Y", "int U int X int Y")
                        .replace("C B 0", "7 C B 0")),
                "ac");
        String text = written(reduced);
        assertTrue(text.contains("lt(%0,add(%1,%2))") && text.length() < 2000, text);
        assertEquals(reduced.fingerprint(), Samples.parse(text).fingerprint());
    }

    @Test
    void tightenedConstraintsAndConversionsAreTables(@TempDir Path folder) throws IOException {
        Instance instance = Samples.parse(distances(1));
        Instance tightened = FirstPass.PATH_CONSISTENCY.apply(instance, Deadline.none());
        assertEquals(tightened.fingerprint(), Samples.parse(written(tightened)).fingerprint());
        InstanceWriter.writeTables(instance, InstanceFormat.XCSP3, folder.resolve("tables.xml"));
        assertFalse(Files.readString(folder.resolve("tables.xml")).contains("<intension>"));
    }
}
