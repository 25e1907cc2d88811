package org.whittle.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.util.Limits;

/** Lists the tuples that a constraint allows, and adds them to an instance. Scopes have distinct variables. */
public final class Tabulation {
    /** The most assignments tried for one constraint of arity three or more. */
    public static final long MOST_ASSIGNMENTS = 20_000_000;

    private static final int TESTS_PER_CLOCK_READING = 1 << 14;

    private final InstanceBuilder builder;
    private final Deadline deadline;

    /** A tabulated constraint, to be added on any scope with the same domain sizes. */
    @FunctionalInterface
    public interface Result {
        void addOn(int[] scope);
    }

    public Tabulation(InstanceBuilder builder, Deadline deadline) {
        this.builder = builder;
        this.deadline = deadline;
    }

    private int[] sizes(int[] scope) {
        int[] sizes = new int[scope.length];
        Arrays.setAll(sizes, position -> builder.domain(scope[position]).size());
        return sizes;
    }

    /** Throws {@link InputException} if a scope has too many assignments to try them all. */
    public void checkEnumerable(int[] scope) {
        double assignments = 1;
        for (int size : sizes(scope)) {
            assignments *= size;
        }
        if (scope.length > 2 && assignments > MOST_ASSIGNMENTS) {
            throw new InputException("its " + scope.length + " variables have more than " + MOST_ASSIGNMENTS
                    + " assignments, the limit for tabulating a constraint that is not binary");
        }
    }

    /** Tries every tuple of value indices. The predicate must not keep the array. */
    public Result ofPredicate(int[] scope, Predicate<int[]> allowed) {
        int[] sizes = sizes(scope);
        int[] tuple = new int[scope.length];
        if (scope.length == 2) {
            Relation relation = Relation.of(sizes[0], sizes[1], (a, b) -> {
                if (b == 0) {
                    deadline.check("reading");
                }
                tuple[0] = a;
                tuple[1] = b;
                return allowed.test(tuple);
            });
            return result(relation);
        }
        checkEnumerable(scope);
        List<int[]> tuples = new ArrayList<>();
        forEachIn(new int[scope.length], sizes, candidate -> {
            if (allowed.test(candidate)) {
                keep(tuples, candidate);
            }
        });
        return result(tuples);
    }

    /** Tabulates boxes of tuples, each a range of value indices per position, that are allowed or forbidden. */
    public Result ofBoxes(int[] scope, Boxes boxes, boolean allowed) {
        int[] sizes = sizes(scope);
        if (scope.length == 2) {
            Relation.Builder relation = new Relation.Builder(sizes[0], sizes[1], !allowed);
            boxes.forEach((from, to) -> {
                for (int a = from[0]; a < to[0]; a++) {
                    relation.set(a, from[1], to[1], allowed);
                }
                if (to[0] - from[0] > 1) {
                    deadline.check("reading");
                }
            });
            return result(relation.build());
        }
        if (!allowed) {
            checkEnumerable(scope);
        }
        List<int[]> listed = new ArrayList<>();
        boxes.forEach((from, to) -> forEachIn(from, to, tuple -> keep(listed, tuple)));
        // Files mostly list their tuples in order, which this sort only has to confirm.
        long[] comparisons = {0};
        listed.sort((first, second) -> {
            if (++comparisons[0] % TESTS_PER_CLOCK_READING == 0) {
                deadline.check("reading");
            }
            return Arrays.compare(first, second);
        });
        return allowed
                ? result(IntStream.range(0, listed.size())
                        .filter(index -> index == 0 || !Arrays.equals(listed.get(index - 1), listed.get(index)))
                        .mapToObj(listed::get)
                        .toList())
                : ofPredicate(scope, tuple -> Collections.binarySearch(listed, tuple, Arrays::compare) < 0);
    }

    /** Adds a constraint from tuples of value indices written end to end. */
    public void addIndexTuples(int[] scope, int[] values, boolean allowed) {
        int[] sizes = sizes(scope);
        if (scope.length == 2) {
            Relation.Builder relation = new Relation.Builder(sizes[0], sizes[1], !allowed);
            for (int start = 0; start < values.length; start += 2) {
                if (values[start] < sizes[0] && values[start + 1] < sizes[1]) {
                    relation.set(values[start], values[start + 1], allowed);
                }
            }
            builder.addRelation(scope[0], scope[1], relation.build());
            return;
        }
        int[] from = new int[scope.length];
        int[] to = new int[scope.length];
        Boxes boxes = sink -> {
            for (int start = 0; start < values.length; start += scope.length) {
                for (int position = 0; position < scope.length; position++) {
                    from[position] = values[start + position];
                    to[position] = Math.min(from[position] + 1, sizes[position]);
                }
                sink.accept(from, to);
            }
        };
        ofBoxes(scope, boxes, allowed).addOn(scope);
    }

    public Result result(Relation relation) {
        return scope -> builder.addRelation(scope[0], scope[1], relation);
    }

    private Result result(Collection<int[]> tuples) {
        int[][] table = tuples.toArray(int[][]::new);
        return scope -> builder.addTable(scope, table);
    }

    private static void keep(Collection<int[]> tuples, int[] tuple) {
        tuples.add(tuple.clone());
        Limits.checkTableBytes(2L * tuples.size() * Table.bytesPerTuple(tuple.length));
    }

    private void forEachIn(int[] from, int[] to, Consumer<int[]> action) {
        for (int position = 0; position < from.length; position++) {
            if (from[position] >= to[position]) {
                return;
            }
        }
        int[] tuple = from.clone();
        int carry = 0;
        for (long count = 1; carry >= 0; count++) {
            action.accept(tuple);
            if (count % TESTS_PER_CLOCK_READING == 0) {
                deadline.check("reading");
            }
            carry = tuple.length - 1;
            while (carry >= 0 && ++tuple[carry] == to[carry]) {
                tuple[carry] = from[carry];
                carry--;
            }
        }
    }

    /** Hands each box to a sink as its first indices and its ends, which are excluded. */
    @FunctionalInterface
    public interface Boxes {
        void forEach(BiConsumer<int[], int[]> sink);
    }
}
