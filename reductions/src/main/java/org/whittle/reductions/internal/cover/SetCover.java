package org.whittle.reductions.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.internal.util.IntList;
import org.whittle.reductions.internal.clauses.Clauses;

/** Sets of elements numbered from 0, which together hold every element. In a cover, sets are numbered from 1. */
public record SetCover(int elements, List<int[]> sets) {
    /** Each set holds each element with the given chance; an element left over goes into one set. */
    public static SetCover random(int sets, int elements, double density, RandomGenerator random) {
        List<IntList> members = Stream.generate(IntList::new).limit(sets).toList();
        for (int element = 0; element < elements; element++) {
            int[] holders = IntStream.range(0, sets)
                    .filter(set -> random.nextDouble() < density)
                    .toArray();
            for (int set : holders.length > 0 ? holders : new int[] {random.nextInt(sets)}) {
                members.get(set).add(element);
            }
        }
        return new SetCover(elements, members.stream().map(IntList::toArray).toList());
    }

    public boolean isCover(List<Integer> chosen) {
        return uncovered(chosen).isEmpty();
    }

    /** The first element that none of some sets holds. */
    OptionalInt uncovered(List<Integer> chosen) {
        BitSet covered = new BitSet();
        chosen.forEach(set -> Arrays.stream(sets.get(set - 1)).forEach(covered::set));
        return covered.nextClearBit(0) < elements ? OptionalInt.of(covered.nextClearBit(0)) : OptionalInt.empty();
    }

    /** Chvátal's greedy cover, less the sets that later ones make needless. Gains only fall, so they are updated lazily. */
    List<Integer> greedy(IntToLongFunction cost) {
        int[] holders = new int[elements];
        int[] gains = sets.stream().mapToInt(set -> set.length).toArray();
        PriorityQueue<Integer> queue = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(set -> (double) cost.applyAsLong(set + 1) / gains[set])
                        .thenComparingInt(set -> set));
        IntStream.range(0, sets.size()).forEach(queue::add);
        List<Integer> chosen = new ArrayList<>();
        while (!queue.isEmpty()) {
            int set = queue.remove();
            int gain = (int) Arrays.stream(sets.get(set))
                    .filter(element -> holders[element] == 0)
                    .count();
            if (gain > 0 && gain == gains[set]) {
                chosen.add(set);
                Arrays.stream(sets.get(set)).forEach(element -> holders[element]++);
            } else if (gain > 0) {
                gains[set] = gain;
                queue.add(set);
            }
        }
        List<Integer> needed = new ArrayList<>();
        for (int set : chosen) {
            if (Arrays.stream(sets.get(set)).allMatch(element -> holders[element] > 1)) {
                Arrays.stream(sets.get(set)).forEach(element -> holders[element]--);
            } else {
                needed.add(set + 1);
            }
        }
        return needed;
    }

    /** For each element, the sets that hold it, numbered from 1. */
    List<int[]> holders() {
        return Arrays.stream(IntList.inverse(sets.toArray(int[][]::new), elements))
                .map(holders -> Arrays.stream(holders).map(set -> set + 1).toArray())
                .toList();
    }

    public Clauses asClauses() {
        return asClauses(set -> 1);
    }

    Clauses asClauses(IntToLongFunction cost) {
        return Clauses.hittingSet(sets.size(), holders(), cost);
    }

    /** The problems with one set or one element less. */
    Stream<SetCover> smaller() {
        Stream<SetCover> fewerSets = IntStream.range(0, sets.size())
                .mapToObj(dropped -> new SetCover(
                        elements,
                        IntStream.range(0, sets.size())
                                .filter(set -> set != dropped)
                                .mapToObj(sets::get)
                                .toList()))
                .filter(cover -> cover.isCover(
                        IntStream.rangeClosed(1, cover.sets.size()).boxed().toList()));
        return Stream.concat(fewerSets, withoutAnElement());
    }

    Stream<SetCover> withoutAnElement() {
        return IntStream.range(0, elements > 1 ? elements : 0)
                .mapToObj(dropped -> new SetCover(
                        elements - 1,
                        sets.stream()
                                .map(set -> Arrays.stream(set)
                                        .filter(element -> element != dropped)
                                        .map(element -> element > dropped ? element - 1 : element)
                                        .toArray())
                                .toList()));
    }

    /** In the PACE format, which cannot be taken for another. */
    public String text() {
        return "p hs " + sets.size() + " " + elements + "\n"
                + holders().stream().map(Clauses::line).collect(Collectors.joining());
    }
}
