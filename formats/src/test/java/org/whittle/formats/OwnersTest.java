package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.testing.Programs;
import org.whittle.testing.Sweep;

/** Files mean what the owners of their formats say. {@code -Dwhittle.rounds=N} tries N instances of each form. */
class OwnersTest {
    private static final int ROUNDS = Integer.getInteger("whittle.rounds", 2);

    @TempDir
    Path folder;

    @Sweep
    @Test
    void xcsp3AgreesWithTheOfficialCheckerOnEveryAssignment() throws Exception {
        int forms = new Xcsp3Generator(0).formCount();
        int[] verdicts = new int[2];
        for (int seed = 0; seed < ROUNDS * forms; seed++) {
            String text = new Xcsp3Generator(seed).instance(seed % forms);
            Set<String> solutions = Set.copyOf(Samples.solutions(Samples.parse(text)));
            Path file = Files.writeString(folder.resolve("instance.xml"), text);
            for (String values :
                    Samples.solutions(Samples.parse(text.replaceAll("(?s)<constraints>.*</constraints>", "")))) {
                Optional<Boolean> official = officialVerdict(file, values);
                official.ifPresent(verdict -> verdicts[verdict ? 1 : 0]++);
                assertEquals(
                        official.orElse(solutions.contains(values)),
                        solutions.contains(values),
                        values + " in " + text);
            }
        }
        assertTrue(verdicts[0] > 20 * ROUNDS * forms && verdicts[1] > 20 * ROUNDS * forms, Arrays.toString(verdicts));
    }

    /** Empty where the checker divides by zero, as it does after moving a guard behind what it guards. */
    private static Optional<Boolean> officialVerdict(Path file, String values) throws Exception {
        try {
            return Optional.of(OfficialChecker.accepts(file, String.join(" ", Xcsp3Generator.NAMES), values));
        } catch (ArithmeticException zeroDivisor) {
            return Optional.empty();
        }
    }

    @Test
    void wcspHasTheSolutionsThatToulbar2Lists() throws IOException {
        int satisfiable = 0;
        for (int seed = 0; seed < 40 * ROUNDS; seed++) {
            String text = wcsp(new SplittableRandom(seed));
            String output = Programs.run(
                    "toulbar2",
                    Files.writeString(folder.resolve("a.wcsp"), text),
                    "-a",
                    "-s",
                    "-nopre",
                    "-dee:",
                    "-k=1");
            List<String> listed = Pattern.compile("(?m)^\\d+ solution\\(0\\): +(.*)$")
                    .matcher(output)
                    .results()
                    .map(line -> line.group(1).strip())
                    .sorted()
                    .toList();
            assertEquals(listed, Samples.solutions(Samples.parse(text)), text + output);
            satisfiable += listed.isEmpty() ? 0 : 1;
        }
        assertTrue(satisfiable > 10 * ROUNDS && satisfiable < 40 * ROUNDS);
    }

    /** Constants, arities to four, repeated tuples, shared tables, costs past the bound, and any line breaks. */
    private static String wcsp(SplittableRandom random) {
        int[] sizes = {2, 3, 3, 2, 3};
        StringBuilder functions = new StringBuilder();
        int count = 0;
        int shared = 0;
        for (int wanted = 1 + random.nextInt(3); count < wanted; count++) {
            int arity = random.nextInt(5);
            int first = random.nextInt(sizes.length - Math.max(0, arity - 1));
            int[] scope = IntStream.range(first, first + arity).toArray();
            boolean share = arity == 2 && first == 0;
            String otherwise = random.nextInt(4) == 0 ? " 7 " : " 0 ";
            int tuples = arity == 0 ? random.nextInt(2) : 1 + random.nextInt(4 * arity);
            functions
                    .append(share ? -arity : arity)
                    .append(joined(Arrays.stream(scope)))
                    .append(otherwise)
                    .append(tuples)
                    .append('\n');
            for (int tuple = 0; tuple < tuples; tuple++) {
                functions
                        .append(joined(Arrays.stream(scope).map(x -> random.nextInt(sizes[x]))))
                        .append(List.of(" 0", " 0", " 7", " 90").get(random.nextInt(4)))
                        .append('\n');
            }
            if (share) {
                functions.append("2 3 4").append(otherwise).append(- ++shared).append('\n');
                count++;
            }
        }
        return String.join(random.nextBoolean() ? " " : "\n", "name", "5", "3", Integer.toString(count), "7") + "\n"
                + joined(Arrays.stream(sizes)) + "\n" + functions;
    }

    private static String joined(IntStream numbers) {
        return numbers.mapToObj(number -> " " + number).collect(Collectors.joining());
    }
}
