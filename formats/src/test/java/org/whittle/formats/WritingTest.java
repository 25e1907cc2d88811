package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.results.SolutionReader;
import org.whittle.testing.BruteForce;
import org.whittle.testing.Fuzzer;
import org.whittle.testing.Programs;
import org.whittle.testing.RandomInstances;

class WritingTest {
    @TempDir
    Path folder;

    private static List<Instance> instances() {
        Instance wipedOut = Elimination.of(Samples.parse("p cnf 2 3 1 0 -1 2 0 -2 0"), RuleSet.of(Rule.AC))
                .run()
                .reduced();
        return Stream.of(
                        Samples.all().stream().map(Samples::parse),
                        Stream.of(wipedOut),
                        LongStream.range(0, 6).mapToObj(seed -> RandomInstances.mixed(seed, 3, 30)))
                .flatMap(stream -> stream)
                .toList();
    }

    private Path written(Instance instance, InstanceFormat format, String name) {
        InstanceWriter.write(instance, format, folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void xcsp3KeepsNamesValuesAndConstraints() {
        for (Instance instance : instances()) {
            assertEquals(
                    instance.fingerprint(),
                    new InstanceReader()
                            .read(written(instance, InstanceFormat.XCSP3, "a.xml"))
                            .fingerprint());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"XCSP3", "WCSP", "CNF", "MINIZINC"})
    void whateverIsWrittenIsReadBack(InstanceFormat format) {
        List<Instance> instances = new ArrayList<>(instances());
        instances.add(Instance.builder().build());
        instances.add(Samples.parse(
                Samples.xcsp3("<array id='x' size='[3]'>0..2</array>", "<intension>eq(add(x[]),7)</intension>")));
        LongStream.range(0, 60)
                .forEach(seed ->
                        instances.addAll(List.of(RandomInstances.withTables(seed), RandomInstances.mixed(seed, 4, 6))));
        for (Instance instance : instances) {
            Instance back = new InstanceReader().read(written(instance, format, "a"));
            assertEquals(
                    BruteForce.solutions(instance).size(),
                    BruteForce.solutions(back).size());
            if (format == InstanceFormat.MINIZINC || (format == InstanceFormat.CNF && back.indexOf("x1") < 0)) {
                assertEquals(Samples.solutions(instance), Samples.solutions(back));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CNF", "MINIZINC"})
    void anEditedEncodingIsRefusedNotMisread(InstanceFormat format) throws IOException {
        String text = Files.readString(written(Samples.parse(Samples.XCSP2), format, "a"));
        String edited = format == InstanceFormat.CNF
                ? text.replace("\n1 2 3 0", "\n1 2 4 0")
                : text.replace("solve", "constraint v0 < v1;\nsolve");
        assertThrows(InputException.class, () -> Samples.parse(edited));
        Fuzzer.damage(text, Samples::parse);
    }

    @ParameterizedTest
    @CsvSource({"gz, gz", "xz, xz", "lzma, lzma", "BZ2, bzip2"})
    void compressionFollowsTheName(String ending, String kind) throws IOException {
        Instance instance = Samples.parse(Samples.XCSP3);
        try (InputStream in = new org.apache.commons.compress.compressors.CompressorStreamFactory()
                .createCompressorInputStream(
                        kind, Files.newInputStream(written(instance, InstanceFormat.XCSP3, "a.xml." + ending)))) {
            assertEquals(
                    Files.readString(written(instance, InstanceFormat.XCSP3, "a.xml")),
                    new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @Test
    void namesThatXcsp3CannotExpressStayDistinctText() {
        InstanceBuilder builder = Instance.builder();
        Stream.of("a\"><b", "v0_a___b", "x", "x[0]", "y[1]", "y[0][0]", "3")
                .forEach(name -> builder.addVariable(name, Domain.range(0, 1)));
        builder.constrain(0, 3, (a, b) -> a < b);
        Instance instance = builder.build();
        assertEquals(
                Samples.solutions(instance),
                Samples.solutions(new InstanceReader().read(written(instance, InstanceFormat.XCSP3, "a.xml"))));
    }

    @Test
    void toulbar2CountsTheSameSolutionsInWcspAndCnf() {
        for (Instance instance : instances()) {
            int solutions = BruteForce.solutions(instance).size();
            Path wcsp = written(instance, InstanceFormat.WCSP, "a.wcsp");
            assertEquals(
                    solutions,
                    BruteForce.solutions(new InstanceReader().read(wcsp)).size());
            for (Path file : List.of(wcsp, written(instance, InstanceFormat.CNF, "a.cnf"))) {
                String output = Programs.run("toulbar2", file, "-a", "-ub=1");
                Matcher count =
                        Pattern.compile("Number of solutions\\s*: =\\s*(\\d+)").matcher(output);
                assertEquals(solutions, count.find() ? Integer.parseInt(count.group(1)) : 0, output);
            }
        }
    }

    @Test
    void miniZincPrintsSolutionsThatCanBeReadBack() throws IOException {
        for (Instance instance : instances().subList(0, 7)) {
            Path printed = folder.resolve("solution.txt");
            Files.deleteIfExists(printed);
            String console = Programs.run(
                    "minizinc",
                    "--solver",
                    "gecode",
                    "-o",
                    printed,
                    written(instance, InstanceFormat.MINIZINC, "a.mzn"));
            String output = Files.exists(printed) ? Files.readString(printed) : console;
            Optional<int[]> solution = SolutionReader.read(new Source("output", output), instance, notice -> {});
            assertEquals(BruteForce.isSatisfiable(instance), solution.isPresent(), output);
            assertTrue(solution.map(instance::isSolution).orElse(true));
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result"), "old");
        assertThrows(
                InputException.class,
                () -> OutputFile.write(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertEquals(1, folder.toFile().list().length);
    }
}
