package org.whittle.search.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.orders.RoundRobin;
import org.whittle.core.internal.util.Bits;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.work.Tuning;

/**
 * The problem that is left after the {@link SafePrefix}, as independent {@link Part}s. The preconditions in one part
 * mention no value of another. So steps in different parts commute, and the optimum is the sum of the optima of the parts.
 */
public final class Model {
    private final SafePrefix start;
    private final Candidates candidates;
    private final List<Part> parts;

    private Model(SafePrefix start, Candidates candidates, List<Part> parts) {
        this.start = start;
        this.candidates = candidates;
        this.parts = parts;
    }

    /** Throws {@link TooLarge}, or {@link org.whittle.core.DeadlineException} when time is up. */
    public static Model of(SafePrefix start, Goal goal, MemoryBudget memory, Deadline deadline) {
        Candidates candidates = new Candidates(start);
        Circuit circuit = new Circuit(candidates.count(), memory);
        Preconditions preconditions = new Preconditions(start, candidates, circuit, deadline);
        int[] roots = new int[candidates.count()];
        for (int candidate = 0; candidate < roots.length; candidate++) {
            roots[candidate] = preconditions.substitutable(candidate);
            // A longest sequence never needs an ac step, but a shortest one may not stop while there is one.
            if (goal == Goal.SHORTEST && start.rules().includes(Rule.AC)) {
                roots[candidate] = circuit.any(roots[candidate], preconditions.unsupported(candidate));
            }
            deadline.check("building the model");
        }
        return new Model(
                start,
                candidates,
                Decomposition.split(circuit, roots, survivorSets(start, candidates, memory), deadline));
    }

    /**
     * Sets of candidates of which one always stays: a domain, since none is emptied; and, when the rules include
     * {@code ac}, the supports of a frozen value, since otherwise that value could go.
     */
    private static List<int[]> survivorSets(SafePrefix start, Candidates candidates, MemoryBudget memory) {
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
                        memory.check(size += supports.length, Tuning.MOST_KNOWN_SURVIVORS.asLong(), 16);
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

    /** The start, an order of values for each part, and whatever can still follow, as steps with their witnesses. */
    public Sequence sequence(List<int[]> orders) {
        Agenda agenda = new Agenda(start.instance(), start.rules(), Deadline.none());
        start.steps().forEach(agenda::apply);
        for (int index = 0; index < parts.size(); index++) {
            for (int value : orders.get(index)) {
                int candidate = parts.get(index).candidate(value);
                Step step = agenda.find(candidates.variable(candidate), candidates.value(candidate));
                agenda.apply(requireNonNull(step, "the model allows a step that the rules do not"));
            }
        }
        new RoundRobin(agenda.activeFinders()).converge(agenda);
        return agenda.sequence(true);
    }
}
