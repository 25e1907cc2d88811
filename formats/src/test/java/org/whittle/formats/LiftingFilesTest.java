package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.CheckFailure;
import org.whittle.core.Instance;
import org.whittle.core.Lifting;
import org.whittle.core.Sequence;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.results.SolutionReader;
import org.whittle.testing.Locations;

/** Instances and solver logs on which the official checker, or a simple reading of the log, gives a wrong verdict. */
class LiftingFilesTest {
    private static final Path FILES = Locations.ROOT.resolve("formats/src/test/resources/lift");

    private final List<String> notices = new ArrayList<>();

    /** The values, and the objective's if there is one. */
    private String lift(String name, String log) {
        Instance instance = new InstanceReader().read(FILES.resolve(name + ".xml"));
        Sequence sequence = ResultFile.read(FILES.resolve("none.json"), instance);
        int[] solution = new Lifting(sequence)
                .one(SolutionFile.read(FILES.resolve(log), sequence.reduced(), notices::add)
                        .orElseThrow());
        OptionalLong objective = instance.objectiveValue(solution);
        return SolutionFile.fields(instance, solution).values().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(" "))
                + (objective.isPresent() ? " costs " + objective.getAsLong() : "");
    }

    @ParameterizedTest
    @CsvSource({
        "sum-overflow, <sum> on line 4",
        "element-first, <element> on line 4",
        "iff-not-eq, <intension> on line 3"
    })
    void whatIsNoSolutionIsRejected(String name, String violated) {
        assertEquals(
                "the assignment is not a solution: it violates the " + violated,
                assertThrows(CheckFailure.class, () -> lift(name, name + ".sol"))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "sum-overflow-ge, sum-overflow.sol, 40 10 10 costs 40",
        "not-eq3, not-eq3.sol, 0 0 1 0 0",
        "imp-eq3, imp-eq3.sol, 0 0 1 0 0 0",
        "mdd-order, mdd-order.sol, 0 1",
        "circuit-from-1, circuit-from-1.sol, 2 3 1",
        "boxes-mixed, boxes-mixed.sol, 1 0 0 0 2 1",
        "allequal-except, allequal-except.sol, 1 0 1",
        "matrix-3x2, matrix-3x2.sol, 0 1 1 2 2 0 0 0",
        "guarded-div, guarded-div.sol, 1 0 0 0",
        "wrapped, wrapped.sol, 0 1",
        "three, no-closing-zero.log, 2 1 3",
        "three, bit-string.log, 2 1 3"
    })
    void aSolutionIsLifted(String name, String log, String expected) {
        assertEquals(expected, lift(name, log));
        assertEquals(List.of(), notices);
    }

    @Test
    void aWrongCostGetsOneNotice() {
        assertEquals("4 3 2 costs 20", lift("cost", "wrong-cost.log"));
        assertEquals(
                List.of(FILES.resolve("wrong-cost.log")
                        + ": the log claims the objective value 4, but its solution has 20"),
                notices);
    }

    @ParameterizedTest
    @CsvSource({
        "o 30/o 20 0.5s/v <instantiation>, 0",
        "o 20/o 19/v <instantiation>, 1",
        "<instantiation cost=\"21\">, 1"
    })
    void theCostIsTheLastThatTheLogGives(String start, int expected) {
        String log = start.replace('/', '\n') + "<list>x[]</list><values>4 3 2</values></instantiation>";
        SolutionReader.read(new Source("log", log), new InstanceReader().read(FILES.resolve("cost.xml")), notices::add);
        assertEquals(expected, notices.size(), notices.toString());
    }

    /** Each of these words also starts a line of competition output. */
    @ParameterizedTest
    @ValueSource(strings = {"c", "d", "o", "s", "v", "sat", "unsat", "optimum", "unknown"})
    void aVariableMayHaveAnyName(String name) {
        Instance instance = Samples.parse(Samples.xcsp3(
                "<var id='" + name + "'>0..2</var><var id='y'>0..2</var>",
                "<intension>ne(" + name + ",y)</intension>"));
        String lines = "<instantiation>\n<list>\n" + name + " y\n</list>\n<values>\n2 1\n</values>\n</instantiation>";
        for (String log : List.of(lines, "s SATISFIABLE\nv " + lines, "v " + lines.replace("\n", "\nc a remark\nv "))) {
            assertArrayEquals(
                    new int[] {2, 1},
                    SolutionReader.read(new Source("log", log), instance, notices::add)
                            .orElseThrow(),
                    log);
        }
    }
}
