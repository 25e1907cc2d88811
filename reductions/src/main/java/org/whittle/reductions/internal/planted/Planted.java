package org.whittle.reductions.internal.planted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A source problem, with a solution that is optimal by construction. */
public record Planted<T>(T problem, List<Integer> solution) {

    /** Shuffles a list in place, as Fisher and Yates do. */
    public static <E> List<E> shuffled(List<E> items, RandomGenerator random) {
        for (int last = items.size() - 1; last > 0; last--) {
            Collections.swap(items, last, random.nextInt(last + 1));
        }
        return items;
    }

    /** So many different numbers below a limit, or all of them if there are no more. */
    public static int[] distinct(int count, int limit, RandomGenerator random) {
        return IntStream.generate(() -> random.nextInt(limit))
                .distinct()
                .limit(Math.min(count, limit))
                .toArray();
    }

    /** The numbers from 1 to a limit, in random order. */
    public static List<Integer> permutation(int limit, RandomGenerator random) {
        return shuffled(new ArrayList<>(IntStream.rangeClosed(1, limit).boxed().toList()), random);
    }

    /** Splits the numbers from 1 to a limit at random. The last group takes a rest that is too small for one. */
    public static List<List<Integer>> groups(int limit, int smallest, int largest, RandomGenerator random) {
        List<Integer> order = permutation(limit, random);
        List<List<Integer>> groups = new ArrayList<>();
        for (int from = 0, to; from < limit; from = to) {
            to = from + random.nextInt(smallest, largest + 1);
            to = to + smallest > limit ? limit : to;
            groups.add(new ArrayList<>(order.subList(from, to)));
        }
        return groups;
    }
}
