package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.runs.Axis;
import org.whittle.core.internal.runs.Diagonals;
import org.whittle.core.internal.util.Bits;
import org.whittle.testing.WideInstances;
import org.whittle.testing.WideInstances.Kind;

/** However a relation is held, it answers as its pairs say. */
class RelationFormsTest {
    @ParameterizedTest
    @EnumSource
    void selectionsIntersectionsAndTransposesHoldTheRightPairs(Kind kind) {
        for (int seed = 0; seed < 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int rows = seed == 0 ? 450 : random.nextInt(60, 140);
            int columns = seed == 0 ? 430 : random.nextInt(60, 140);
            Relation one = WideInstances.relation(kind, rows, columns, random);
            Relation other = WideInstances.relation(Kind.values()[random.nextInt(8)], rows, columns, random);
            Axis keptRows = Axis.of(rows, some(rows, a -> random.nextInt(8) > 0));
            Axis keptColumns = Axis.of(columns, some(columns, b -> random.nextInt(8) > 0));
            assertHolds(one, one::allows, random);
            assertHolds(one.transposed(), (b, a) -> one.allows(a, b), random);
            assertHolds(one.and(other), (a, b) -> one.allows(a, b) && other.allows(a, b), random);
            assertHolds(
                    one.keep(keptRows, keptColumns).transposed(),
                    (b, a) -> one.allows(keptRows.position(a), keptColumns.position(b)),
                    random);
        }
    }

    private static int[] some(int size, IntPredicate wanted) {
        return IntStream.range(0, size).filter(wanted).toArray();
    }

    private static long[] set(int size, IntPredicate wanted) {
        long[] set = new long[Bits.words(size)];
        IntStream.of(some(size, wanted)).forEach(member -> Bits.set(set, member));
        return set;
    }

    private static void assertHolds(Relation relation, PairPredicate pairs, SplittableRandom random) {
        int columns = relation.columns;
        long[] among = set(columns, b -> random.nextInt(4) > 0);
        long allowed = 0;
        for (int row = 0; row < relation.rows; row++) {
            int a = row;
            int other = random.nextInt(relation.rows);
            int from = random.nextInt(columns);
            long[] expected = set(columns, b -> pairs.test(a, b));
            allowed += Bits.count(expected);
            assertArrayEquals(
                    expected,
                    IntStream.range(0, relation.words)
                            .mapToLong(w -> relation.word(a, w))
                            .toArray());
            assertArrayEquals(set(columns, b -> Bits.get(among, b) && pairs.test(a, b)), relation.supports(a, among));
            assertEquals(
                    IntStream.range(from, columns)
                            .filter(b -> !pairs.test(a, b))
                            .findFirst()
                            .orElse(columns),
                    relation.next(a, from, false));
            assertEquals(
                    Bits.next(set(columns, b -> Bits.get(among, b) && pairs.test(a, b) && !pairs.test(other, b)), from),
                    relation.nextBlocker(a, other, among, from));
        }
        assertEquals(allowed, relation.pairs);
        int first = random.nextInt(relation.rows);
        int[] rows = some(relation.rows, a -> a >= first && a < first + 20 && random.nextInt(6) > 0);
        assertArrayEquals(
                set(columns, b -> Bits.get(among, b) && IntStream.of(rows).noneMatch(a -> pairs.test(a, b))),
                Supports.allowedByNone(
                        among,
                        relation,
                        set(relation.rows, a -> IntStream.of(rows).anyMatch(in -> in == a))));
    }

    private static Instance pair(Relation relation) {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(1, relation.rows));
        builder.addVariable("y", Domain.range(1, relation.columns));
        builder.addRelation(0, 1, relation);
        return builder.build();
    }

    private static Relation apart(int size, int... cuts) {
        Axis axis = Axis.of(size, some(size, a -> true));
        return Relation.of(new Diagonals(axis, axis, true, cuts));
    }

    @Test
    void aFingerprintIsThatOfTheMatrixInEveryForm() {
        Relation diagonals = apart(200, -9, 10);
        Relation listed = Relation.of(200, 200, (a, b) -> Math.abs(a - b) > 9);
        Relation unrolled = apart(200, -30, -28, -20, -19, -3, 4, 8, 9, 50, 60);
        Relation matrix = Relation.of(200, 200, unrolled::allows);
        assertTrue(!diagonals.equals(listed) && listed.hasFewRuns() && matrix.bytes() == Relation.bytes(200, 200));

        // What the release that held only matrices gave for this instance.
        assertEquals(
                "1a4de729f86a30453e43e8b512b08401f2a00f8b4e1ad966692ff86bd45e2650",
                pair(diagonals).fingerprint());
        assertEquals(pair(diagonals).fingerprint(), pair(listed).fingerprint());
        assertEquals(pair(unrolled).fingerprint(), pair(matrix).fingerprint());
    }

    @Test
    void whereNoMatrixWouldFitTheRunsAreDigested() {
        int size = 100_000;
        Relation.Builder listed = new Relation.Builder(size, size, true);
        IntStream.range(0, size).forEach(a -> listed.set(a, Math.max(0, a - 9), Math.min(size, a + 10), false));
        String fingerprint = pair(apart(size, -9, 10)).fingerprint();
        assertEquals(fingerprint, pair(listed.build()).fingerprint());
        assertNotEquals(fingerprint, pair(apart(size, -10, 9)).fingerprint());
    }
}
