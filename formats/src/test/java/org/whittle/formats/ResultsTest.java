package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.CheckFailure;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.results.SolutionReader;
import org.whittle.testing.Fuzzer;

class ResultsTest {
    private static final Instance INSTANCE = Samples.parse(Samples.xcsp3(
            "<array id=\"x\" size=\"[2]\">1..3</array><var id=\"s\" type=\"symbolic\">lo hi</var>",
            "<intension>lt(x[0],x[1])</intension>"));

    @TempDir
    Path folder;

    private String saved() throws IOException {
        ResultFile.write(Elimination.of(INSTANCE, RuleSet.parse("ac,ns")).run(), folder.resolve("result.json"));
        return Files.readString(folder.resolve("result.json"));
    }

    private Sequence open(String text) {
        try {
            return ResultFile.read(Files.writeString(folder.resolve("edited.json"), text), INSTANCE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void aSavedSequenceOpensAsItWas() throws IOException {
        assertEquals(
                Elimination.of(INSTANCE, RuleSet.parse("ac,ns")).run(), open("\ufeff" + saved().replace("\n", "\r\n")));
    }

    @Test
    void aTypedSequenceNeedsOnlyRulesVariablesAndValues() {
        Sequence sequence = open("{\"rules\": \"NS\", \"steps\": [{\"variable\": \"x[0]\", \"value\": \"3\"}]}");
        assertEquals(List.of(new Step(0, 2, Rule.NS, 0, Step.NONE)), sequence.steps());
        assertFalse(sequence.converged());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"eliminated\": 5 | \"eliminated\": 6",
                "\"values\": 8 | \"values\": 9",
                "\"variablesEliminated\": 0 | \"variablesEliminated\": 1",
                "\"status\": \"converged\" | \"status\": \"feasible\", \"goal\": \"shortest\", \"bound\": 6",
                "\"wipeout\": false | \"wipeout\": true",
                "\"fingerprint\": \" | \"fingerprint\": \"0",
                "\"status\": \"converged\" | \"status\": \"optimal\", \"bound\": 6",
                "\"status\": \"converged\" | \"status\": \"feasible\", \"goal\": \"longest\", \"bound\": 4",
                "[\"ac\",\"ns\"] | [\"ac\"]",
                "\"given\": \"x[1]\" | \"given\": \"s\"",
                "\"by\": \"hi\" | \"by\": \"mid\"",
                "\"variable\": \"s\" | \"variable\": \"t\""
            })
    void anyFalseStatementFailsTheCheck(String truth, String lie) throws IOException {
        String text = saved();
        assertTrue(text.contains(truth), text);
        assertThrows(CheckFailure.class, () -> open(text.replace(truth, lie)));
    }

    @Test
    void aNewerFormatIsRefusedNotMisread() throws IOException {
        String text = saved().replace("\"format\": 1", "\"format\": 99");
        assertTrue(assertThrows(InputException.class, () -> open(text))
                .getMessage()
                .contains("format 99"));
    }

    static List<String> solverOutputs() {
        return List.of(
                "c a comment\ns SATISFIABLE\nv <instantiation>\n"
                        + "v <list> x[] </list>\nv <values> 2 3 </values>\nv </instantiation>\n",
                "<instantiation id='sol1'> <list>s x[0..1]</list> <values>* 2 3</values> </instantiation>",
                "{\"satisfiable\": true, \"solution\": {\"x[0]\": 2, \"x[1]\": 3, \"s\": \"lo\"}}",
                "x[0] = 2;\nx[1]=3\ns = lo\n----------\n",
                "s SATISFIABLE\nv -1 2 -3 -4 -5\nv 6 7 -8 0\n",
                " 1 2 0\n",
                "s SATISFIABLE\nv -1 2 -3 -4 -5\nv 6 7 -8\n",
                "o 0\ns OPTIMUM FOUND\nv 0100\nv 0110\n",
                "v 0 1 0 0 0 1 1 0\n",
                "1 2 0\n0 1 0\n",
                "c ========[ Problem Statistics ]========\nc |  x  |\ns SATISFIABLE\nv -1 2 -3 -4 -5 6 7 -8 0\n",
                "s SATISFIABLE\nv -1 2 -3 -4 -5 6 7 -8 0\ns SATISFIABLE\nv 1 -2 -3 -4 5 -6 7 -8 0\ns UNSATISFIABLE\n",
                "x[0]=2\nx[1]=3\ns=lo\n----------\nx[0]=1\nx[1]=2\ns=lo\n----------\n=====UNSATISFIABLE=====\n",
                "v <instantiation><list>x[]</list><values>2 3</values></instantiation>\nv <instantiation><list>x[\ns UNKNOWN\n",
                "{\"satisfiable\": false, \"solution\": {\"x[0]\": 2, \"x[1]\": 3}}");
    }

    @ParameterizedTest
    @MethodSource("solverOutputs")
    void readsOtherSolversSolutions(String output) {
        assertArrayEquals(
                new int[] {1, 2, 0},
                SolutionReader.read(new Source("output", output), INSTANCE, notice -> {})
                        .orElseThrow());
        Fuzzer.damage(output, text -> SolutionReader.read(new Source("output", text), INSTANCE, notice -> {}));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c ====[ banner/s UNSATISFIABLE | none",
                "restarts : 1/CPU time : 0 s/UNSATISFIABLE | none",
                "=====UNSATISFIABLE===== | none",
                "s UNKNOWN | no answer",
                "=====UNKNOWN===== | no answer",
                "INDETERMINATE | no answer",
                "s UNSATISFIABLE/s UNKNOWN | no answer",
                "s SATISFIABLE/s UNSATISFIABLE | should follow",
                "v 1 2/s UNSATISFIABLE | found 2 numbers",
                "x[0]=1/UNSAT | no value for x[1]"
            })
    void thereIsNoSolutionOnlyIfTheSolverSaysNothingElse(String lines, String expected) {
        Source log = new Source("output", lines.replace('/', '\n'));
        if (expected.equals("none")) {
            assertTrue(SolutionReader.read(log, INSTANCE, notice -> {}).isEmpty());
        } else {
            String message = assertThrows(InputException.class, () -> SolutionReader.read(log, INSTANCE, notice -> {}))
                    .getMessage();
            assertTrue(message.contains(expected), message);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'goal': 'shortest'",
                "'goal': 'longest', 'bound': 4",
                "'bound': 1",
                "'undecided': [{'variable': 'nobody', 'value': 1}]",
                "'undecided': [{'variable': 's', 'value': 'mid'}]",
                "'undecided': [{'variable': 'x[0]', 'value': 3}]"
            })
    void anUnfinishedSequenceRefutesWhatItsContinuationDoes(String statement) {
        String document = "{'rules': 'ac,ns', %s, 'steps': [{'variable': 'x[0]', 'value': 3}]}";
        assertEquals(
                1, open(document.formatted("'bound': 5").replace('\'', '"')).eliminated());
        assertThrows(
                CheckFailure.class, () -> open(document.formatted(statement).replace('\'', '"')));
        assertThrows(
                InputException.class,
                () -> open(document.formatted("'goal': 'best'").replace('\'', '"')));
    }

    @Test
    void resultsSurviveFuzzing() throws IOException {
        Fuzzer.damage(saved(), this::open);
    }
}
