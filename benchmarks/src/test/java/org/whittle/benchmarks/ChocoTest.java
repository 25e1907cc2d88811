package org.whittle.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.chocosolver.parser.xcsp.XCSPParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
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
import org.whittle.testing.Sweep;

/** Choco solves what {@code eliminate -o} writes, and its answer lifts to the original. */
class ChocoTest {
    private static final Path RESOURCES = Locations.ROOT.resolve("formats/src/test/resources");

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

    private static List<String> solutions(Path file) throws Exception {
        XCSPParser parser = new XCSPParser();
        org.chocosolver.solver.Model model = new org.chocosolver.solver.Model();
        parser.model(model, file.toString());
        List<String> solutions = new ArrayList<>();
        while (model.getSolver().solve()) {
            solutions.add(parser.printSolution(false));
        }
        return solutions;
    }

    private static int[] read(String solution, Instance instance) {
        return SolutionReader.read(new Source("choco", solution), instance, notice -> {})
                .orElseThrow();
    }

    static List<Arguments> carriedForms() throws IOException {
        return Files.readAllLines(RESOURCES.resolve("carried-forms.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arguments.of((Object[]) line.split("\t")))
                .toList();
    }

    @Sweep
    @ParameterizedTest
    @MethodSource("carriedForms")
    void chocoHasOurSolutionsOfACarriedConstraint(
            String constraint, String meaning, String officialFault, String chocoFault) throws IOException {
        // The sum always holds, and makes Choco enumerate every variable.
        Path file = Files.writeString(
                folder.resolve("form.xml"),
                "<instance format='XCSP3' type='CSP'><variables><array id='x' size='[4]'>0..2</array></variables><constraints>"
                        + constraint
                        + "<sum><list>x[]</list><condition>(le,8)</condition></sum></constraints></instance>");
        Instance instance = new InstanceReader().read(file);
        Set<String> ours =
                BruteForce.solutions(instance).stream().map(Arrays::toString).collect(Collectors.toSet());
        Object theirs;
        try {
            theirs = solutions(file).stream()
                    .map(solution -> Arrays.toString(read(solution, instance)))
                    .collect(Collectors.toSet());
        } catch (Exception | AssertionError noVerdict) {
            theirs = noVerdict;
        }
        assertEquals(chocoFault.equals("-"), ours.equals(theirs), constraint + ": " + theirs + " against our " + ours);
    }

    @ParameterizedTest
    @CsvSource({
        "channel, -2",
        "channel-value, 2",
        "regular, -3",
        "mdd, 4",
        "clause, 5",
        "xor, 11",
        "count, 2",
        "maximum-arg, 2",
        "alldifferent, -2"
    })
    void aReducedFileHasTheOptimumOfItsOriginal(String name, long optimum) throws Exception {
        Instance instance = new InstanceReader().read(RESOURCES.resolve("reduced/" + name + ".xml"));
        Sequence sequence = Elimination.of(instance, RuleSet.parse("scss")).run();
        InstanceWriter.write(sequence.reduced(), InstanceFormat.XCSP3, folder.resolve("reduced.xml"));
        List<String> improving = solutions(folder.resolve("reduced.xml"));
        int[] best = new Lifting(sequence).one(read(improving.get(improving.size() - 1), sequence.reduced()));
        assertEquals(OptionalLong.of(optimum), instance.objectiveValue(best));
    }

    @Sweep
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
