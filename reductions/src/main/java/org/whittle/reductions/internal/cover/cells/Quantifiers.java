package org.whittle.reductions.internal.cover.cells;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Says whether all, any or most of some rows or cells have a property. */
public final class Quantifiers {
    private Quantifiers() {}

    public static <T> long count(Collection<T> items, Predicate<? super T> property) {
        return items.stream().filter(property).count();
    }

    public static <T> boolean all(Collection<T> items, Predicate<? super T> property) {
        return items.stream().allMatch(property);
    }

    public static <T> boolean any(Collection<T> items, Predicate<? super T> property) {
        return items.stream().anyMatch(property);
    }

    public static <T> boolean most(Collection<T> items, Predicate<? super T> property) {
        return 2 * count(items, property) > items.size();
    }

    public static boolean areDistinct(Collection<?> items) {
        return new HashSet<>(items).size() == items.size();
    }

    /** The numbers from the first up to the end, without that. */
    public static List<Integer> range(int first, int end) {
        return IntStream.range(first, end).boxed().toList();
    }
}
