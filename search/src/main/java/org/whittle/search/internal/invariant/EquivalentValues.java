package org.whittle.search.internal.invariant;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.StrongComponents;

/**
 * Finds groups of values that stay or go together in every convergent sequence. {@link EndStateSearch} gives each group one
 * Boolean that carries the cost of all its values, which makes the cores far shorter.
 */
final class EquivalentValues {
    private final Samples samples;
    private final Deque<int[]> unsorted;
    private final Map<BitSet, Integer> firstEndingAlike = new HashMap<>();
    private final Map<Integer, IntList> groups = new TreeMap<>();

    /** Starts from the cycles of implications among some clauses. */
    EquivalentValues(int values, Stream<int[]> clauses, Samples samples) {
        this.samples = samples;
        IntList[] implied = Stream.generate(IntList::new).limit(values).toArray(IntList[]::new);
        clauses.filter(clause -> clause.length == 2 && clause[0] < 0 != clause[1] < 0)
                .forEach(clause -> implied[ClauseSet.value(Math.min(clause[0], clause[1]))].add(
                        ClauseSet.value(Math.max(clause[0], clause[1]))));
        unsorted = new ArrayDeque<>(
                StrongComponents.of(Arrays.stream(implied).map(IntList::toArray).toArray(int[][]::new)));
    }

    /** Joins the groups that end alike in the samples, where a test proves it. If the test throws, a later call goes on. */
    Collection<IntList> joined(BiPredicate<Integer, Integer> cannotStayWithout) {
        for (; !unsorted.isEmpty(); unsorted.remove()) {
            int[] group = unsorted.element();
            BitSet endings = samples.endings(group[0]);
            int first = endings.isEmpty() ? group[0] : firstEndingAlike.computeIfAbsent(endings, key -> group[0]);
            boolean together = first != group[0]
                    && cannotStayWithout.test(first, group[0])
                    && cannotStayWithout.test(group[0], first);
            Arrays.stream(group)
                    .forEach(groups.computeIfAbsent(together ? first : group[0], key -> new IntList())::add);
        }
        return groups.values();
    }
}
