package org.whittle.search.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.analysis.FrozenValueAnalysis;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.NonBinaryFilter;
import org.whittle.core.internal.orders.RoundRobin;

/**
 * The steps that can be taken first without loss, and the values that may go after them. The proofs are in
 * docs/certificates.md; in short:
 *
 * <ul>
 *   <li><b>Arc consistency first.</b> The witnesses of a step on an arc-consistent value are arc consistent themselves, so
 *       a step stays valid in the arc-consistent closure, and taking that closure first changes no end state.
 *   <li><b>No {@code ac} steps after that.</b> A value that loses its last support to a snake step has just been shown
 *       able to move, so {@code ns} removes it, and that unsupports nothing further. Hence only steps with a substitute
 *       are needed, and no domain is ever emptied.
 *   <li><b>Twins first.</b> Of two values with the same supports, one goes in every convergent sequence, and no step
 *       depends on there being two.
 * </ul>
 */
public record SafePrefix(Instance instance, RuleSet rules, List<Step> steps, FrozenValueAnalysis analysis) {
    public static SafePrefix of(Instance instance, RuleSet rules, Deadline deadline) {
        return of(instance, rules, true, deadline);
    }

    /** Leaves the twins, so that every end state stays reachable, not only one of each symmetric pair. */
    public static SafePrefix keepingTwins(Instance instance, RuleSet rules, Deadline deadline) {
        return of(instance, rules, false, deadline);
    }

    private static SafePrefix of(Instance instance, RuleSet rules, boolean twinsFirst, Deadline deadline) {
        Agenda agenda = new Agenda(instance, rules, deadline);
        if (rules.includes(Rule.AC)) {
            new RoundRobin(List.of(agenda.finderOf(Rule.AC))).converge(agenda);
        }
        NonBinaryFilter nonBinary = agenda.nonBinary();
        for (int x = 0;
                twinsFirst && x < instance.variableCount() && !agenda.domains().isWipedOut();
                x++) {
            // Tables, carried constraints and the objective can tell twins apart.
            if (nonBinary == null || !nonBinary.binds(x)) {
                removeTwins(agenda, x);
            }
            deadline.check("analysing");
        }
        List<Step> steps = List.copyOf(agenda.steps());
        return new SafePrefix(
                instance,
                rules,
                steps,
                new FrozenValueAnalysis(
                        instance, steps, agenda.domains().isWipedOut() ? RuleSet.of(Rule.AC) : rules, deadline));
    }

    private static void removeTwins(Agenda agenda, int x) {
        Domains domains = agenda.domains();
        Arc[] arcs = domains.instance().network().arcs(x);
        Map<Long, Integer> firstWithHash = new HashMap<>();
        for (int b : domains.values(x)) {
            long hash = 0;
            for (Arc arc : arcs) {
                for (long word : arc.relation.supports(b, domains.bits(arc.to))) {
                    hash = Long.rotateLeft((hash + word + 1) * 0x9e3779b97f4a7c15L, 29);
                }
            }
            Integer twin = firstWithHash.putIfAbsent(hash, b);
            if (twin != null
                    && Arrays.stream(arcs)
                            .allMatch(arc -> Arrays.equals(
                                    arc.relation.supports(b, domains.bits(arc.to)),
                                    arc.relation.supports(twin, domains.bits(arc.to))))) {
                Step step = agenda.find(x, b);
                if (step != null) {
                    agenda.apply(step);
                }
            }
        }
    }

    public boolean wipesOut() {
        return analysis.start().isWipedOut();
    }

    /** An upper bound: everything goes but the frozen values, and one value of each variable that has none. */
    public int mostEliminated() {
        int kept = 0;
        for (int x = 0; x < instance.variableCount() && !wipesOut(); x++) {
            kept += Math.max(1, analysis.frozen().size(x));
        }
        return instance.valueCount() - kept;
    }
}
