package org.whittle.search.internal.localisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.analysis.OptimisticRules;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.model.Candidates;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.work.Tunable;

/**
 * Finds, without a circuit, why a hoped-for end cannot be reached. Take a set of values that are to go, of which none passes
 * its test once the others are gone, though only the values of that end block and all else may serve. Then none of them can be
 * the last of the set to go, so one survives.
 */
final class SurvivorSearch {
    private static final int TESTS_PER_CLOCK_READING = 64;

    private final Candidates candidates;
    private final Domains substitutes;
    private final OptimisticRules test;
    private final Deadline deadline;
    private final int[] unjustified;
    private final List<int[]> found = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final double mostTests;
    private long tests;

    /** The end consists of the frozen values and the candidates that are kept. */
    SurvivorSearch(SafePrefix start, BitSet kept, Deadline deadline) {
        this.candidates = start.candidates();
        this.substitutes = start.analysis().start().copy();
        this.test = new OptimisticRules(
                start.frozenAnd(kept), substitutes, start.analysis().start(), start.rules());
        this.deadline = deadline;
        this.mostTests = start.tuning().value(Tunable.TESTS_PER_CANDIDATE) * candidates.count();
        this.unjustified =
                largestWithin(IntStream.range(0, candidates.count()).filter(candidate -> !kept.get(candidate)));
    }

    /** The size of the largest such set. */
    int unjustified() {
        return unjustified.length;
    }

    /** Some minimal sets with no value in common. Those on a single variable come first, since they are quickest to find. */
    List<int[]> disjointSets() {
        Arrays.stream(unjustified)
                .boxed()
                .collect(Collectors.groupingBy(candidates::variable, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(values ->
                        collect(values.stream().mapToInt(Integer::intValue).toArray()));
        collect(unjustified);
        return found;
    }

    private void collect(int[] among) {
        int[] rest = among;
        while (found.isEmpty() || tests < mostTests) {
            rest = largestWithin(Arrays.stream(rest).filter(candidate -> !used.get(candidate)));
            if (rest.length == 0) {
                return;
            }
            int[] set = minimal(rest);
            Arrays.stream(set).forEach(used::set);
            found.add(set);
        }
    }

    /** Leaves out ever shorter runs of values, as in delta debugging. */
    private int[] minimal(int[] survivors) {
        int[] set = survivors;
        for (int run = set.length / 2; run > 0; run = Math.min(run / 2, set.length)) {
            int[] before = set;
            for (int from = 0; from < before.length; from += run) {
                int first = before[from];
                int last = before[Math.min(before.length, from + run) - 1];
                int[] rest = Arrays.stream(set)
                        .filter(candidate -> candidate < first || candidate > last)
                        .toArray();
                int[] smaller = rest.length == set.length ? set : largestWithin(Arrays.stream(rest));
                set = smaller.length > 0 ? smaller : set;
            }
        }
        return set;
    }

    /** Works backwards from the end: a value that passes can be the last to go, and then serves the others. Ascending. */
    private int[] largestWithin(IntStream among) {
        int[] set = among.toArray();
        Arrays.stream(set).forEach(member -> substitutes.remove(candidates.variable(member), candidates.value(member)));
        for (int before = -1; before != set.length; ) {
            before = set.length;
            IntList left = new IntList();
            // Each sweep runs the other way, so a chain in either direction takes two at most.
            for (int index = set.length - 1; index >= 0; index--) {
                int x = candidates.variable(set[index]);
                int b = candidates.value(set[index]);
                if (test.passes(x, b)) {
                    substitutes.restore(x, b);
                } else {
                    left.add(set[index]);
                }
                if (++tests % TESTS_PER_CLOCK_READING == 0) {
                    deadline.check("refining the model");
                }
            }
            set = left.toArray();
        }
        Arrays.stream(set)
                .forEach(member -> substitutes.restore(candidates.variable(member), candidates.value(member)));
        Arrays.sort(set);
        return set;
    }
}
