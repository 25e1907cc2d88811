package org.whittle.core.internal.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.PairPredicate;

/**
 * The kinds of instance on which a rule is tested.
 *
 * <p>A rule that reads only a few variables at a time goes wrong where each small part of an instance has a solution and
 * the whole has none, or only just has one. Random instances are hardly ever like that beyond three variables. Stars,
 * cycles and cliques are therefore built to have no solution for a reason that involves all of their variables, and are
 * then varied a little.
 */
enum InstanceFamily {
    RANDOM,
    STAR,
    CYCLE,
    CLIQUE,
    LARGE_DOMAINS;

    private static final int MOST_RANDOM_VARIABLES = 6;
    private static final int MOST_LEAVES = 8;
    private static final int LONGEST_CYCLE = 9;
    private static final int LARGEST_CLIQUE = 6;
    private static final int LARGEST_DOMAIN = 12;

    /** Every so many instances, one is not from {@link #RANDOM}. */
    private static final int PERIOD = 6;

    private static final List<InstanceFamily> LARGER = List.of(STAR, CYCLE, STAR, CLIQUE, STAR, LARGE_DOMAINS, STAR);

    /** An instance with the family that it was drawn from. */
    record Sample(InstanceFamily family, SmallInstance instance) {}

    private SmallInstance draw(RandomGenerator random) {
        return switch (this) {
            case RANDOM -> random(random);
            case STAR -> varied(star(random), random);
            case CYCLE -> varied(cycle(random), random);
            case CLIQUE -> varied(clique(random), random);
            case LARGE_DOMAINS -> largeDomains(random);
        };
    }

    /** The endless series of instances of a seed. The families take turns, so that a short run meets them all. */
    static Stream<Sample> samples(long seed) {
        SplittableRandom small = new SplittableRandom(seed);
        SplittableRandom large = new SplittableRandom(seed).split();
        return Stream.iterate(1, number -> number + 1).map(number -> {
            InstanceFamily family = number % PERIOD == 0 ? LARGER.get((number / PERIOD - 1) % LARGER.size()) : RANDOM;
            return new Sample(family, family.draw(family == RANDOM ? small : large));
        });
    }

    private static SmallInstance random(RandomGenerator random) {
        int variables =
                2 + Math.min(random.nextInt(MOST_RANDOM_VARIABLES), random.nextInt(1, MOST_RANDOM_VARIABLES - 1));
        int most = variables > 4 ? 3 : 4;
        return withRandomRelations(
                Stream.generate(() -> 1 + Math.max(random.nextInt(most), random.nextInt(most)))
                        .limit(variables)
                        .toList(),
                random);
    }

    /** One large domain among two or three variables. Several would make the solutions too many to list. */
    private static SmallInstance largeDomains(RandomGenerator random) {
        List<Integer> sizes = new ArrayList<>(List.of(random.nextInt(5, LARGEST_DOMAIN + 1), random.nextInt(1, 7)));
        if (random.nextBoolean()) {
            sizes.add(random.nextInt(1, 4));
        }
        return withRandomRelations(sizes, random).shuffled(random);
    }

    private static SmallInstance withRandomRelations(List<Integer> sizes, RandomGenerator random) {
        double density = 0.35 + 0.65 * random.nextDouble();
        SmallInstance instance = SmallInstance.unconstrained(sizes);
        for (int y = 0; y < sizes.size(); y++) {
            for (int x = 0; x < y; x++) {
                instance = random.nextDouble() < density ? instance.with(x, y, relation(random)) : instance;
            }
        }
        return instance;
    }

    /** From tight to loose, with equalities, which hold values in place, and orders, which let them move. */
    private static PairPredicate relation(RandomGenerator random) {
        double looseness = 0.4 + 0.55 * random.nextDouble();
        int shift = random.nextInt(3);
        return switch (random.nextInt(8)) {
            case 0 -> (a, b) -> a != b;
            case 1 -> (a, b) -> a == b;
            case 2 -> (a, b) -> a + shift >= b;
            case 3 -> (a, b) -> (a + shift) % 3 == b % 3 || random.nextInt(3) == 0;
            default -> (a, b) -> random.nextDouble() < looseness;
        };
    }

    /**
     * Variable 0 is the centre. The leaves share out its values and each forbids its share, so only all of them together
     * leave it none. Leaves of several values are kept equal, along a path or in every pair, and share out anew for each
     * value; such a star can be arc consistent.
     */
    private static SmallInstance star(RandomGenerator random) {
        int leaves = random.nextInt(2, MOST_LEAVES + 1);
        int centre = leaves + random.nextInt(3) * random.nextInt(2);
        int values = random.nextBoolean() ? 1 : random.nextInt(2, 4);
        boolean everyPair = random.nextBoolean();
        List<List<Integer>> shares = Stream.generate(() -> SmallInstance.permutation(centre, random))
                .limit(values)
                .toList();
        SmallInstance star = SmallInstance.unconstrained(IntStream.rangeClosed(0, leaves)
                .mapToObj(x -> x == 0 ? centre : values)
                .toList());
        for (int y = 1; y <= leaves; y++) {
            int share = y - 1;
            star = star.with(0, y, (a, b) -> shares.get(b).get(a) % leaves != share);
            for (int x = everyPair ? 1 : Math.max(1, y - 1); x < y; x++) {
                star = star.with(x, y, (a, b) -> a == b);
            }
        }
        return star;
    }

    /** A path of equalities whose two ends must differ. */
    private static SmallInstance cycle(RandomGenerator random) {
        int length = random.nextInt(3, LONGEST_CYCLE + 1);
        SmallInstance cycle = SmallInstance.unconstrained(Collections.nCopies(length, random.nextInt(2, 4)));
        for (int x = 1; x < length; x++) {
            cycle = cycle.with(x - 1, x, (a, b) -> a == b);
        }
        return cycle.with(0, length - 1, (a, b) -> a != b);
    }

    /** The pigeonhole problem: the variables must all differ, and have one value too few. */
    private static SmallInstance clique(RandomGenerator random) {
        int size = random.nextInt(3, LARGEST_CLIQUE + 1);
        SmallInstance clique = SmallInstance.unconstrained(Collections.nCopies(size, size - 1));
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < y; x++) {
                clique = clique.with(x, y, (a, b) -> a != b);
            }
        }
        return clique;
    }

    /**
     * Leaves an instance without solutions as it is, or gives it a few that all depend on one value or pair of values. Half
     * of the results then get one or two random changes.
     */
    private static SmallInstance varied(SmallInstance unsatisfiable, RandomGenerator random) {
        SmallInstance instance = switch (random.nextInt(5)) {
            case 0, 1 -> unsatisfiable;
            case 2, 3 -> unsatisfiable.withFreeValue(0);
            default -> withoutRandomConflict(unsatisfiable, random);
        };
        for (int changes = random.nextInt(2) * random.nextInt(1, 3); changes > 0; changes--) {
            instance = changed(instance, random);
        }
        return instance.shuffled(random);
    }

    private static SmallInstance changed(SmallInstance instance, RandomGenerator random) {
        List<Integer> variables = SmallInstance.permutation(instance.sizes().size(), random);
        int x = variables.get(0);
        int y = variables.get(1);
        int added = instance.sizes().get(x);
        return switch (random.nextInt(3)) {
            case 0 -> instance.with(x, y, (a, b) -> random.nextInt(4) > 0);
            case 1 -> instance.withFreeValue(x).with(x, y, (a, b) -> a != added || random.nextBoolean());
            default -> withoutRandomConflict(instance, random);
        };
    }

    private static SmallInstance withoutRandomConflict(SmallInstance instance, RandomGenerator random) {
        List<SmallInstance.Conflict> conflicts = instance.conflicts();
        return conflicts.isEmpty() ? instance : instance.without(conflicts.get(random.nextInt(conflicts.size())));
    }
}
