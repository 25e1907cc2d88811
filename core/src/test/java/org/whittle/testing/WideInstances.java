package org.whittle.testing;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.runs.Axis;
import org.whittle.core.internal.runs.Diagonals;

/** Seeded instances whose domains take several words and have holes, with relations in every representation. */
public final class WideInstances {
    /** The kinds of relation. The first five are bands. */
    public enum Kind {
        DISJUNCTION,
        PRECEDENCE,
        FEW_DIAGONALS,
        RISING,
        FALLING,
        MANY_DIAGONALS,
        SCATTERED_RUNS,
        RANDOM
    }

    private WideInstances() {}

    /** Of three seeds, one gives a shop and one only bands. Domains have about so many values, or now and then a few. */
    public static Instance of(long seed, int values) {
        SplittableRandom random = new SplittableRandom(seed);
        InstanceBuilder builder = Instance.builder();
        int variables = 3 + random.nextInt(3);
        int kinds = seed % 3 == 0 ? 2 : seed % 3 == 1 ? 5 : Kind.values().length;
        for (int x = 0; x < variables; x++) {
            int size = kinds > 5 && random.nextInt(5) == 0 ? 5 : values + random.nextInt(values / 3);
            builder.addVariable("v" + x, Domain.range(0, size - 1));
            for (int y = 0; y < x; y++) {
                if (random.nextInt(6) > 0) {
                    Kind kind = Kind.values()[random.nextInt(3) == 0 ? 0 : random.nextInt(kinds)];
                    builder.addRelation(y, x, relation(kind, builder.domain(y).size(), size, random));
                }
            }
            int hole = random.nextInt(size);
            int width = random.nextInt(1 + size / 12);
            builder.restrict(x, a -> a < hole || a >= hole + width);
        }
        return builder.build();
    }

    public static Relation relation(Kind kind, int rows, int columns, SplittableRandom random) {
        int reach = 1 + Math.min(rows, columns) / 3;
        return switch (kind) {
            case DISJUNCTION -> diagonals(rows, columns, true, -random.nextInt(reach), 1 + random.nextInt(reach));
            case PRECEDENCE -> diagonals(rows, columns, random.nextBoolean(), random.nextInt(reach) - reach / 2);
            case FEW_DIAGONALS, MANY_DIAGONALS ->
                diagonals(
                        rows,
                        columns,
                        random.nextInt(4) > 0,
                        random.ints(kind == Kind.FEW_DIAGONALS ? 4 : 20, 1 - 2 * reach, 2 * reach)
                                .distinct()
                                .sorted()
                                .toArray());
            case RISING, FALLING -> staircase(rows, columns, kind == Kind.RISING, random);
            case SCATTERED_RUNS -> {
                int[] starts = random.ints(rows, 0, columns).toArray();
                boolean inside = random.nextBoolean();
                yield Relation.of(rows, columns, (a, b) -> inside == (b / 2 == starts[a] / 2));
            }
            case RANDOM -> Relation.of(rows, columns, (a, b) -> random.nextInt(columns) > 0);
        };
    }

    private static Relation diagonals(int rows, int columns, boolean startsAllowed, int... cuts) {
        return Relation.of(new Diagonals(
                axis(rows),
                axis(columns),
                startsAllowed,
                IntStream.of(cuts)
                        .filter(cut -> cut > 1 - rows && cut < columns)
                        .toArray()));
    }

    private static Axis axis(int size) {
        return Axis.of(size, IntStream.range(0, size).toArray());
    }

    /** Each row has one run, whose ends move one way by uneven steps. */
    private static Relation staircase(int rows, int columns, boolean rising, SplittableRandom random) {
        int[] from = random.ints(rows, 0, columns).sorted().toArray();
        int[] to = random.ints(rows, 0, columns).sorted().toArray();
        int width = random.nextInt(1 + columns / 3);
        boolean inside = random.nextInt(4) == 0;
        return Relation.of(rows, columns, (a, b) -> {
            int row = rising ? a : rows - 1 - a;
            return inside == (b >= from[row] && b <= Math.max(from[row], to[row] + width));
        });
    }
}
