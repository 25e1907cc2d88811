package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.rulesets.Definitions;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.formats.InstanceReader;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimizer;
import org.whittle.search.Optimum;
import org.whittle.testing.Locations;
import org.whittle.testing.Sweep;

/** Every row of examples/cases/expected.tsv, whose answers come from a separate exhaustive search. */
class ExpectedCasesTest {
    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(Locations.CASES.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    @ParameterizedTest(name = "{0} under {2}")
    @MethodSource("rows")
    void holds(String file, int values, String names, int shortest, int longest, String eliminable) {
        Instance instance = new InstanceReader().read(Locations.CASES.resolve(file));
        RuleSet rules = RuleSet.parse(names);
        assertEquals(values, instance.valueCount());
        for (List<Step> possible : List.of(
                new Agenda(instance, rules, Deadline.none()).possible(),
                new Definitions(new PlainState(instance), rules).possible(values))) {
            assertEquals(
                    eliminable,
                    possible.isEmpty()
                            ? "-"
                            : possible.stream()
                                    .map(step -> instance.describe(step.variable(), step.value()))
                                    .collect(Collectors.joining(" ")));
        }
        // CP-SAT takes most of the time, so it has a quarter of the rows here.
        List<Engine> engines = (file + names).hashCode() % 4 == 0
                ? List.of(Engine.values())
                : List.of(Engine.AUTO, Engine.BNB, Engine.SAT4J);
        assertOptima(instance, rules, engines, shortest, longest);
    }

    @Sweep
    @ParameterizedTest(name = "{0} under {2}")
    @MethodSource("rows")
    void holdsWithCpSat(String file, int values, String names, int shortest, int longest) {
        assertOptima(
                new InstanceReader().read(Locations.CASES.resolve(file)),
                RuleSet.parse(names),
                List.of(Engine.CPSAT),
                shortest,
                longest);
    }

    private static void assertOptima(
            Instance instance, RuleSet rules, List<Engine> engines, int shortest, int longest) {
        for (Engine engine : engines) {
            for (Goal goal : List.of(Goal.LONGEST, Goal.SHORTEST)) {
                Optimum optimum =
                        Optimizer.of(instance, rules).engine(engine).goal(goal).run();
                assertTrue(optimum.isOptimal());
                assertEquals(goal == Goal.LONGEST ? longest : shortest, optimum.best(), engine + ", " + goal);
            }
        }
    }
}
