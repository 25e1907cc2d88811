package org.whittle.search.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.analysis.FrozenValueAnalysis;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.NonBinaryFilter;
import org.whittle.core.internal.orders.RoundRobin;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * The steps that can be taken first without loss, and the values that may go after them. The proofs are in
 * docs/safe-steps.md; in short:
 *
 * <ul>
 *   <li><b>Arc consistency first.</b> The witnesses of a step on an arc-consistent value are arc consistent themselves, so
 *       a step stays valid in the arc-consistent closure, and taking that closure first changes no end state.
 *   <li><b>No {@code ac} steps after that.</b> A value that loses its last support to a snake step has just been shown
 *       able to move, so {@code ns} removes it, and that unsupports nothing further. Hence only steps with a substitute
 *       are needed, and no domain is ever emptied.
 *   <li><b>Twins first.</b> Of two values with the same supports, one goes in every convergent sequence, and no step
 *       depends on there being two.
 *   <li><b>One-to-one links.</b> Under {@code ac,ss}, if every variable has such a link, all moves are forced, and the
 *       rules are confluent as {@code ns} is. Then every step is safe.
 * </ul>
 */
public record SafePrefix(
        Instance instance,
        RuleSet rules,
        List<Step> steps,
        FrozenValueAnalysis analysis,
        Candidates candidates,
        Links links,
        Tuning tuning) {

    /** Starts with some given steps, which need not be safe. */
    public static SafePrefix after(
            Instance instance, RuleSet rules, List<Step> given, Tuning tuning, Deadline deadline) {
        Agenda agenda = arcConsistent(Agenda.after(instance, rules, given, deadline));
        NonBinaryFilter nonBinary = agenda.nonBinary();
        for (int x = 0; x < instance.variableCount() && !agenda.domains().isWipedOut(); x++) {
            // Tables, carried constraints and the objective can tell twins apart.
            if (nonBinary == null || !nonBinary.binds(x)) {
                removeTwins(agenda, x);
            }
            deadline.check("analysing");
        }
        if (instance.isBinary() && isSnakeAlone(rules) && Links.joinEveryVariable(agenda.domains())) {
            new RoundRobin(agenda.activeFinders()).converge(agenda);
        }
        return analysed(agenda, tuning, deadline);
    }

    /** Takes {@code ac} steps only, so that every end state stays reachable, not only one of those that are symmetric. */
    public static SafePrefix keepingTwins(
            Instance instance, RuleSet rules, List<Step> given, Tuning tuning, Deadline deadline) {
        return analysed(arcConsistent(Agenda.after(instance, rules, given, deadline)), tuning, deadline);
    }

    private static Agenda arcConsistent(Agenda agenda) {
        if (agenda.rules().includes(Rule.AC)) {
            new RoundRobin(List.of(agenda.finderOf(Rule.AC))).converge(agenda);
        }
        return agenda;
    }

    private static boolean isSnakeAlone(RuleSet rules) {
        return rules.includes(Rule.AC) && rules.includes(Rule.SS) && !rules.includes(Rule.CNS);
    }

    private static SafePrefix analysed(Agenda agenda, Tuning tuning, Deadline deadline) {
        Instance instance = agenda.domains().instance();
        RuleSet rules = agenda.rules();
        List<Step> steps = List.copyOf(agenda.steps());
        FrozenValueAnalysis analysis = new FrozenValueAnalysis(
                instance, steps, agenda.domains().isWipedOut() ? RuleSet.of(Rule.AC) : rules, deadline);
        Candidates candidates = new Candidates(analysis);
        Links links = rules.includes(Rule.AC) && tuning.isOn(Tunable.CONTRACT_LINKS)
                ? Links.contracting(candidates, analysis.start())
                : Links.none(candidates);
        return new SafePrefix(instance, rules, steps, analysis, candidates, links, tuning);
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

    /** The state of the frozen values and some candidates. */
    public Domains frozenAnd(BitSet kept) {
        Domains state = analysis.frozen().copy();
        kept.stream().forEach(candidate -> state.restore(candidates.variable(candidate), candidates.value(candidate)));
        return state;
    }

    /** The candidates that a sequence removes, in its order. */
    public int[] candidatesOf(Sequence sequence) {
        return sequence.steps().stream()
                .mapToInt(step -> candidates.number(step.variable(), step.value()))
                .filter(candidate -> candidate >= 0)
                .toArray();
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
