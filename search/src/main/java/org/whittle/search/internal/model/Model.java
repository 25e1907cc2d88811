package org.whittle.search.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Sequence;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.util.Bits;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.work.Tunable;

/**
 * The problem that is left after the {@link SafePrefix}, as independent {@link Part}s. The preconditions in one part
 * mention no value of another. So steps in different parts commute, and the optimum is the sum of the optima of the parts.
 */
public final class Model {
    private final SafePrefix start;
    private final Candidates candidates;
    private final int outsiders;
    private final List<Part> parts;

    private Model(SafePrefix start, int outsiders, List<Part> parts) {
        this.start = start;
        this.candidates = start.candidates();
        this.outsiders = outsiders;
        this.parts = parts;
    }

    /** The model that tracks every candidate. Throws {@link TooLarge}, or {@link org.whittle.core.DeadlineException}. */
    public static Model of(SafePrefix start, Goal goal, Deadline deadline) {
        return of(start, start.candidates().all(), goal, deadline);
    }

    /** Only a search for the longest may leave candidates out; see {@link Atoms}. */
    public static Model of(SafePrefix start, BitSet tracked, Goal goal, Deadline deadline) {
        Circuit circuit = new Circuit(start.candidates().count(), start.tuning());
        Preconditions preconditions = new Preconditions(start, new Atoms(start, tracked), circuit, deadline);
        int[] roots = new int[start.candidates().count()];
        for (int candidate : tracked.stream().toArray()) {
            roots[candidate] = preconditions.of(candidate, goal);
            deadline.check("building the model");
        }
        if (start.tuning().isOn(Tunable.CONTRACT_EQUAL_PRECONDITIONS)) {
            EqualPreconditions.contract(circuit, roots);
        }
        return new Model(
                start,
                roots.length - tracked.cardinality(),
                Decomposition.split(circuit, roots, tracked, survivorSets(start, start.candidates()), deadline));
    }

    /** The number of candidates that are not tracked. */
    public int outsiders() {
        return outsiders;
    }

    /**
     * Sets of candidates of which one always stays: a domain, since none is emptied; and, when the rules include
     * {@code ac}, the supports of a frozen value, since otherwise that value could go.
     */
    private static List<int[]> survivorSets(SafePrefix start, Candidates candidates) {
        Domains domains = start.analysis().start();
        Domains frozen = start.analysis().frozen();
        List<int[]> sets = new ArrayList<>();
        long size = 0;
        for (int x = 0; x < start.instance().variableCount() && !start.wipesOut(); x++) {
            int variable = x;
            if (frozen.size(x) == 0) {
                sets.add(Arrays.stream(domains.values(x))
                        .map(a -> candidates.number(variable, a))
                        .toArray());
            }
            boolean supportsMayGo = start.rules().includes(Rule.AC) && frozen.size(x) < domains.size(x);
            for (Arc arc : supportsMayGo ? start.instance().network().arcs(x) : new Arc[0]) {
                for (int c : frozen.values(arc.to)) {
                    if (!arc.reverse.relation.meets(c, frozen.bits(x))) {
                        int[] supports = Bits.members(arc.reverse.relation.supports(c, domains.bits(x)));
                        sets.add(Arrays.stream(supports)
                                .map(a -> candidates.number(variable, a))
                                .toArray());
                        MemoryBudget.check(start.tuning(), size += supports.length, Tunable.MOST_KNOWN_SURVIVORS, 16);
                    }
                }
            }
        }
        return sets;
    }

    public SafePrefix start() {
        return start;
    }

    /** The variable of a part's value. */
    public int variable(Part part, int value) {
        return candidates.variable(part.candidate(value));
    }

    /** The index of a part's value in the domain of its variable. */
    public int index(Part part, int value) {
        return candidates.value(part.candidate(value));
    }

    /** The parts, smallest first. */
    public List<Part> parts() {
        return parts;
    }

    /** For a model without outsiders: the start, an order for each part, and whatever can still follow, with witnesses. */
    public Sequence sequence(List<int[]> orders) {
        Replay replay = new Replay(start, candidates(orders), new int[0], Deadline.none());
        if (replay.failedSteps().length > 0) {
            throw new IllegalStateException("the model allows a step that the rules do not");
        }
        return replay.completed();
    }

    /** An order of values for each part, as orders of candidates. */
    public List<int[]> candidates(List<int[]> orders) {
        return IntStream.range(0, parts.size())
                .mapToObj(index -> Arrays.stream(orders.get(index))
                        .map(parts.get(index)::candidate)
                        .toArray())
                .toList();
    }
}
