package org.whittle.core.internal.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.PairPredicate;
import org.whittle.core.internal.network.Relation;

/**
 * A small binary instance as a list of conflicts, so that it is easy to vary and to shrink.
 *
 * @param sizes of the domains
 * @param conflicts the pairs of values that are not allowed
 */
record SmallInstance(List<Integer> sizes, List<Conflict> conflicts) {
    /** {@code x = a} conflicts with {@code y = b}, where x is less than y. */
    record Conflict(int x, int a, int y, int b) {
        /** Takes the two variables in either order. */
        static Conflict of(int x, int a, int y, int b) {
            return x < y ? new Conflict(x, a, y, b) : new Conflict(y, b, x, a);
        }
    }

    /** An instance with these domain sizes and no constraint. */
    static SmallInstance unconstrained(List<Integer> sizes) {
        return new SmallInstance(sizes, List.of());
    }

    /** The same instance, in which two variables may take only the pairs of values that pass a test. */
    SmallInstance with(int x, int y, PairPredicate allowed) {
        List<Conflict> more = new ArrayList<>(conflicts);
        for (int a = 0; a < sizes.get(x); a++) {
            for (int b = 0; b < sizes.get(y); b++) {
                if (!allowed.test(a, b)) {
                    more.add(Conflict.of(x, a, y, b));
                }
            }
        }
        return new SmallInstance(sizes, more);
    }

    /** The same instance with one more value for a variable, which conflicts with nothing. */
    SmallInstance withFreeValue(int x) {
        List<Integer> more = new ArrayList<>(sizes);
        more.set(x, sizes.get(x) + 1);
        return new SmallInstance(more, conflicts);
    }

    SmallInstance without(Conflict allowed) {
        return keeping(conflict -> !conflict.equals(allowed));
    }

    /** The same instance with its variables and values in a random order, on which a rule may depend. */
    SmallInstance shuffled(RandomGenerator random) {
        List<Integer> place = permutation(sizes.size(), random);
        List<List<Integer>> values =
                sizes.stream().map(size -> permutation(size, random)).toList();
        return new SmallInstance(
                IntStream.range(0, sizes.size())
                        .mapToObj(x -> sizes.get(place.indexOf(x)))
                        .toList(),
                conflicts.stream()
                        .map(c -> Conflict.of(
                                place.get(c.x),
                                values.get(c.x).get(c.a),
                                place.get(c.y),
                                values.get(c.y).get(c.b)))
                        .distinct()
                        .toList());
    }

    /** The numbers below {@code size} in a random order. */
    static List<Integer> permutation(int size, RandomGenerator random) {
        List<Integer> order = new ArrayList<>();
        IntStream.range(0, size).forEach(next -> order.add(random.nextInt(next + 1), next));
        return order;
    }

    Instance instance() {
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, sizes.size())
                .forEach(x -> builder.addVariable("x" + (x + 1), Domain.range(0, sizes.get(x) - 1)));
        conflicts.stream()
                .collect(Collectors.groupingBy(conflict -> List.of(conflict.x, conflict.y)))
                .forEach((pair, list) -> {
                    Relation.Builder relation =
                            new Relation.Builder(sizes.get(pair.get(0)), sizes.get(pair.get(1)), true);
                    list.forEach(conflict -> relation.set(conflict.a, conflict.b, false));
                    builder.addRelation(pair.get(0), pair.get(1), relation.build());
                });
        return builder.build();
    }

    /** Drops variables, values and conflicts for as long as something can still be found, and returns the last find. */
    <T> T shrink(T found, Function<Instance, Optional<T>> search) {
        for (SmallInstance smaller : smaller()) {
            Optional<T> again = search.apply(smaller.instance());
            if (again.isPresent()) {
                return smaller.shrink(again.get(), search);
            }
        }
        return found;
    }

    private List<SmallInstance> smaller() {
        List<SmallInstance> smaller = new ArrayList<>();
        for (int x = 0; x < sizes.size() && sizes.size() > 1; x++) {
            smaller.add(withoutVariable(x));
        }
        for (int x = 0; x < sizes.size(); x++) {
            for (int a = 0; a < sizes.get(x) && sizes.get(x) > 1; a++) {
                smaller.add(withoutValue(x, a));
            }
        }
        conflicts.stream()
                .map(one -> keeping(other -> other.x != one.x || other.y != one.y))
                .distinct()
                .forEach(smaller::add);
        conflicts.forEach(one -> smaller.add(without(one)));
        return smaller;
    }

    private SmallInstance keeping(Predicate<Conflict> kept) {
        return new SmallInstance(sizes, conflicts.stream().filter(kept).toList());
    }

    private SmallInstance withoutVariable(int gone) {
        List<Integer> fewer = new ArrayList<>(sizes);
        fewer.remove(gone);
        return new SmallInstance(
                fewer,
                conflicts.stream()
                        .filter(c -> c.x != gone && c.y != gone)
                        .map(c -> new Conflict(c.x > gone ? c.x - 1 : c.x, c.a, c.y > gone ? c.y - 1 : c.y, c.b))
                        .toList());
    }

    private SmallInstance withoutValue(int x, int gone) {
        List<Integer> fewer = new ArrayList<>(sizes);
        fewer.set(x, sizes.get(x) - 1);
        return new SmallInstance(
                fewer,
                conflicts.stream()
                        .filter(c -> !(c.x == x && c.a == gone) && !(c.y == x && c.b == gone))
                        .map(c -> new Conflict(
                                c.x,
                                c.x == x && c.a > gone ? c.a - 1 : c.a,
                                c.y,
                                c.y == x && c.b > gone ? c.b - 1 : c.b))
                        .toList());
    }
}
