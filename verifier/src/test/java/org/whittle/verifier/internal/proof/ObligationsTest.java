package org.whittle.verifier.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.verifier.Verifier;

/** An outside solver must be able to refute an obligation only if what it stands for is true. */
class ObligationsTest {
    private static final int BOOLEANS = 4;

    private final Map<String, List<int[]>> formulas = new HashMap<>();

    private void read(String name, Stream<String> dimacs) {
        List<String> lines = dimacs.toList();
        List<int[]> clauses = lines.stream()
                .skip(1)
                .map(line -> Stream.of(line.split(" "))
                        .mapToInt(Integer::parseInt)
                        .takeWhile(literal -> literal != 0)
                        .toArray())
                .toList();
        String[] header = lines.get(0).split(" ", -1);
        assertEquals(clauses.size(), Integer.parseInt(header[3]));
        assertTrue(clauses.stream()
                .flatMapToInt(Arrays::stream)
                .allMatch(literal -> Math.abs(literal) <= Integer.parseInt(header[2])));
        formulas.put(name, clauses);
    }

    private boolean isSatisfiable(String name) {
        return ClauseSets.isSatisfiable(formulas.get(name), Set.of());
    }

    private static List<int[]> randomClauses(int count, RandomGenerator random) {
        return Stream.generate(() -> ClauseSets.randomClause(BOOLEANS, 3, random))
                .limit(count)
                .toList();
    }

    @Test
    void aFormulaIsSatisfiableExactlyWhenARequiredClauseDoesNotFollow() {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Obligations obligations = new Obligations(this::read);
            List<int[]> assumed = randomClauses(4, random);
            assumed.forEach(obligations::assume);
            for (String name : List.of("first", "second")) {
                List<int[]> required = randomClauses(random.nextInt(3), random);
                required.forEach(obligations::require);
                obligations.close(name, BOOLEANS);
                assertEquals(
                        required.stream()
                                .anyMatch(clause -> ClauseSets.isSatisfiable(assumed, ClauseSets.negated(clause))),
                        isSatisfiable(name),
                        "seed " + seed);
            }
        }
    }

    @Test
    void theFormulaOfABoundIsSatisfiableExactlyWhenFewerLiteralsHold() {
        int[] literals = IntStream.rangeClosed(1, 7).toArray();
        for (int bits = 0; bits < 1 << literals.length; bits += 3) {
            Obligations obligations = new Obligations(this::read);
            for (int literal : literals) {
                obligations.assume(new int[] {(bits >> (literal - 1) & 1) == 1 ? literal : -literal});
            }
            for (int count = 0; count <= literals.length; count++) {
                obligations.closeWithFewerThan("bound", count, literals, literals.length);
                assertEquals(Integer.bitCount(bits) < count, isSatisfiable("bound"), bits + ", " + count);
            }
        }
    }

    @Test
    void theObligationsOfACertificateRestOnItsInvariant() {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(0, 2));
        Instance free = builder.build();
        new Verifier(free, RuleSet.parse("ns")).onObligation(this::read).verify("proof", """
                        whittle-certificate 1
                        instance %s
                        rules ns
                        goal longest
                        bound 2
                        clause 1 2 3
                        converged
                        counting
                        core 1 1 2 3
                        end
                        """.formatted(
                        free.fingerprint()));
        assertEquals(Set.of("induction", "cores", "bound"), formulas.keySet());
        formulas.keySet().forEach(name -> assertFalse(isSatisfiable(name), name));
        // Without the invariant the cores and the bound are false, and without the gates the steps are.
        formulas.replaceAll((name, clauses) -> clauses.stream()
                .filter(clause -> name.equals("induction")
                        ? Arrays.stream(clause).allMatch(literal -> literal != 1 && literal != 2 && literal != 3)
                        : !Arrays.equals(clause, new int[] {1, 2, 3}))
                .toList());
        formulas.keySet().forEach(name -> assertTrue(isSatisfiable(name), name));
    }
}
