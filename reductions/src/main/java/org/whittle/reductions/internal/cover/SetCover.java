package org.whittle.reductions.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.internal.util.IntList;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.reductions.internal.clauses.Clauses;

/** Sets of elements numbered from 0, which together hold every element. In a cover, sets are numbered from 1. */
public record SetCover(int elements, List<int[]> sets) {
    public boolean isCover(List<Integer> chosen) {
        return uncovered(chosen).isEmpty();
    }

    /** The first element that none of some sets holds. */
    OptionalInt uncovered(List<Integer> chosen) {
        BitSet covered = new BitSet();
        chosen.forEach(set -> Arrays.stream(sets.get(set - 1)).forEach(covered::set));
        return covered.nextClearBit(0) < elements ? OptionalInt.of(covered.nextClearBit(0)) : OptionalInt.empty();
    }

    /** Johnson's greedy cover, less the sets that later ones make needless. Gains only fall, so they are updated lazily. */
    List<Integer> greedy() {
        int[] holders = new int[elements];
        int[] gains = sets.stream().mapToInt(set -> set.length).toArray();
        PriorityQueue<Integer> queue = new PriorityQueue<>(
                Comparator.<Integer>comparingInt(set -> -gains[set]).thenComparingInt(set -> set));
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

    /** The textbook model: a Boolean for each set, a hard clause for each element, and a reward for each set left out. */
    public Clauses asClauses() {
        List<Clause> clauses = new ArrayList<>();
        for (int[] holders : IntList.inverse(sets.toArray(int[][]::new), elements)) {
            clauses.add(Clauses.hard(Arrays.stream(holders).map(set -> set + 1).toArray()));
        }
        IntStream.rangeClosed(1, sets.size()).forEach(set -> clauses.add(Clauses.soft(1, -set)));
        return new Clauses(sets.size(), clauses);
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
        Stream<SetCover> fewerElements = IntStream.range(0, elements > 1 ? elements : 0)
                .mapToObj(dropped -> new SetCover(
                        elements - 1,
                        sets.stream()
                                .map(set -> Arrays.stream(set)
                                        .filter(element -> element != dropped)
                                        .map(element -> element > dropped ? element - 1 : element)
                                        .toArray())
                                .toList()));
        return Stream.concat(fewerSets, fewerElements);
    }

    /** In the PACE format, which cannot be taken for another. */
    public String text() {
        StringBuilder text = new StringBuilder("p hs " + sets.size() + " " + elements + "\n");
        for (int[] holders : IntList.inverse(sets.toArray(int[][]::new), elements)) {
            text.append(Arrays.stream(holders)
                    .mapToObj(set -> Integer.toString(set + 1))
                    .collect(Collectors.joining(" ", "", "\n")));
        }
        return text.toString();
    }
}
