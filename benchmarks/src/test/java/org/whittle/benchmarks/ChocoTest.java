package org.whittle.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.chocosolver.parser.xcsp.XCSPParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.Lifting;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceReader;
import org.whittle.formats.InstanceWriter;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.results.SolutionReader;
import org.whittle.testing.BruteForce;
import org.whittle.testing.Locations;
import org.whittle.testing.RandomInstances;

/** Choco solves what {@code eliminate -o} writes, and its answer lifts to the original. */
class ChocoTest {
    @TempDir
    Path folder;

    private void solveWithChoco(Instance instance, String rules, boolean satisfiable) throws Exception {
        Sequence sequence = Elimination.of(instance, RuleSet.parse(rules)).run();
        InstanceWriter.write(sequence.reduced(), InstanceFormat.XCSP3, folder.resolve("reduced.xml"));
        org.chocosolver.solver.Model model = new org.chocosolver.solver.Model();
        XCSPParser parser = new XCSPParser();
        parser.model(model, folder.resolve("reduced.xml").toString());
        assertEquals(satisfiable, model.getSolver().solve());
        if (satisfiable) {
            int[] reduced = SolutionReader.read(
                            new Source("choco", parser.printSolution(false)), sequence.reduced(), notice -> {})
                    .orElseThrow();
            assertTrue(instance.isSolution(new Lifting(sequence).one(reduced)));
        }
    }

    @Test
    void smallInstances() throws Exception {
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = seed % 2 == 0 ? RandomInstances.anchored(seed) : RandomInstances.mixed(seed, 7, 4);
            solveWithChoco(instance, seed % 3 == 0 ? "scss" : "ns", BruteForce.isSatisfiable(instance));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Hanoi-04.xml.xz, true",
        "qwh-10-57-0_X2.xml.xz, true",
        "Rlfap-scen-06.xml.xz, false",
        "Langford-2-05.xml.xz, false"
    })
    void publicInstances(String file, boolean satisfiable) throws Exception {
        solveWithChoco(new InstanceReader().read(Locations.data("xcsp3/" + file)), "scss", satisfiable);
    }
}
