package org.whittle.search.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.analysis.FrozenValueAnalysis;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.NonBinaryFilter;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.TableIndex;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.work.Tunable;

/**
 * Builds the precondition of each candidate as a circuit, by writing out the definitions of the rules. It asks the {@link
 * FrozenValueAnalysis} only in order to leave out terms that are always false.
 */
final class Preconditions {
    private static final int WORK_PER_CLOCK_READING = 1 << 16;

    private final SafePrefix start;
    private final Candidates candidates;
    private final Links links;
    private final Atoms atoms;

    private final Circuit circuit;
    private final Deadline deadline;
    private final Network network;
    private final Domains domains;
    private final Map<Triple, Integer> moves = new HashMap<>();
    private final Map<Triple, Integer> targets = new HashMap<>();
    private final Map<Triple, Integer> swaps = new HashMap<>();

    private long work;
    private long workAtLastReading;

    private record Triple(int owner, int first, int second) {}

    Preconditions(SafePrefix start, Atoms atoms, Circuit circuit, Deadline deadline) {
        this.start = start;
        this.candidates = start.candidates();
        this.links = start.links();
        this.atoms = atoms;

        this.circuit = circuit;
        this.deadline = deadline;
        this.network = start.instance().network();
        this.domains = start.analysis().start();
    }

    /** When a candidate goes. A leader goes with any step on its group, and the others follow it. */
    int of(int candidate, Goal goal) {
        int[] group = links.group(candidate);
        if (links.leader(candidate) != candidate) {
            return Circuit.gone(links.leader(candidate));
        }
        // A longest sequence never needs an ac step, but a shortest one may not stop while there is one.
        boolean withAc = goal == Goal.SHORTEST && start.rules().includes(Rule.AC);
        int any = circuit.any(Arrays.stream(group)
                .map(member -> circuit.any(substitutable(member), withAc ? unsupported(member) : Circuit.FALSE))
                .toArray());
        // The methods of search rely on no precondition asking for its own value to be gone. A partner would ask
        // for that, and so would a neighbour that can move only once a tuple with this value has gone.
        return group.length > 1 || !tablesOn(candidates.variable(candidate)).isEmpty()
                ? circuit.whileHere(candidate, any, new HashMap<>())
                : any;
    }

    private List<TableIndex.Column> tablesOn(int x) {
        NonBinaryFilter nonBinary = start.analysis().nonBinary();
        return nonBinary == null ? List.of() : nonBinary.tables.of(x);
    }

    /** When some rule removes a candidate with the help of a substitute. */
    private int substitutable(int candidate) {
        RuleSet rules = start.rules();
        boolean conditioned = rules.includes(Rule.CNS) && network.variableCount() > 1;
        boolean snake = rules.includes(Rule.SS);
        if (rules.includes(Rule.SCSS) || !conditioned || !snake) {
            return rule(candidate, snake, conditioned);
        }
        return circuit.any(rule(candidate, true, false), rule(candidate, false, true));
    }

    /** When a candidate has no support at some variable. */
    private int unsupported(int candidate) {
        int b = candidates.value(candidate);
        return circuit.any(Arrays.stream(network.arcs(candidates.variable(candidate)))
                .mapToInt(arc -> circuit.all(Arrays.stream(supports(arc, b))
                        .map(c -> atoms.gone(arc.to, c))
                        .toArray()))
                .toArray());
    }

    private int rule(int candidate, boolean snake, boolean conditioned) {
        int x = candidates.variable(candidate);
        int b = candidates.value(candidate);
        FrozenValueAnalysis.Substitutes near = start.analysis().substitutes(x, b, snake);
        long[] free = near.free();
        int[] substitutes = free == null ? new int[0] : Bits.members(free);
        Arc[] arcs = network.arcs(x);
        Map<Long, Integer> terms = new HashMap<>();
        IntBinaryOperator term = (a, index) ->
                terms.computeIfAbsent((long) a * arcs.length + index, key -> replaces(arcs[index], b, a, snake));
        IntList ways = new IntList();
        for (int index = 0; conditioned && index < arcs.length; index++) {
            int given = index;
            long[] working = near.ignoring(arcs[given]);
            // Conditioning on a constraint that objects to no substitute gains nothing.
            if (working != null
                    && maySplit(arcs[given], b, working)
                    && (working != free
                            || Arrays.stream(substitutes).anyMatch(a -> term.applyAsInt(a, given) != Circuit.TRUE))) {
                int[] tried = Bits.members(working);
                ways.add(covered(candidate, arcs[given], tried, worksExcept(x, b, tried, given, term), snake));
            }
        }
        // Each conditioned way includes the unconditioned one.
        return ways.isEmpty()
                ? circuit.anyOther(links.leader(candidate), worksExcept(x, b, substitutes, -1, term))
                : circuit.any(ways.toArray());
    }

    /**
     * Whether two supports of {@code b} may need different substitutes, which takes two supports that each conflict with some. If
     * not, conditioning on the arc gains nothing. Leaving it out keeps a variable of many neighbours from costing their square.
     */
    private boolean maySplit(Arc arc, int b, long[] substitutes) {
        return Bits.count(substitutes) > 1
                && Arrays.stream(supports(arc, b))
                        .filter(c -> !Arrays.equals(arc.reverse.relation.supports(c, substitutes), substitutes))
                        .skip(1)
                        .findAny()
                        .isPresent();
    }

    /** For each substitute: it is here, and replaces the value on every arc but one. */
    private int[] worksExcept(int x, int b, int[] substitutes, int ignored, IntBinaryOperator term) {
        int[] works = new int[substitutes.length];
        int[] conditions = new int[network.arcs(x).length + 1];
        for (int position = 0; position < works.length; position++) {
            for (int index = 0; index + 1 < conditions.length; index++) {
                conditions[index] = index == ignored ? Circuit.TRUE : term.applyAsInt(substitutes[position], index);
            }
            conditions[conditions.length - 1] = available(x, b, substitutes[position]);
            works[position] = circuit.all(conditions);
            spend(4L * conditions.length);
        }
        return works;
    }

    /** {@code a} is here, and each tuple of a table in which it cannot replace {@code b} has lost a value. */
    private int available(int x, int b, int a) {
        if (tablesOn(x).isEmpty()) {
            return atoms.here(x, a);
        }
        return swaps.computeIfAbsent(new Triple(x, b, a), key -> {
            IntList conditions = new IntList();
            conditions.add(atoms.here(x, a));
            for (TableIndex.Column column : tablesOn(x)) {
                for (int[] tuple : column.with(b)) {
                    int[] swapped = tuple.clone();
                    swapped[column.position] = a;
                    if (column.isPresent(tuple, domains) && !column.allows(swapped)) {
                        conditions.add(circuit.any(IntStream.range(0, tuple.length)
                                .filter(position -> position != column.position)
                                .map(position -> atoms.gone(column.scope[position], tuple[position]))
                                .toArray()));
                    }
                    spend(8L * tuple.length);
                }
            }
            return circuit.all(conditions.toArray());
        });
    }

    /** Each support at the conditioning variable is gone, or goes along with a substitute that works; and one does. */
    private int covered(int candidate, Arc given, int[] substitutes, int[] works, boolean snake) {
        IntList conditions = new IntList();
        boolean frozenSupport = false;
        for (int c : supports(given, candidates.value(candidate))) {
            spend(substitutes.length);
            frozenSupport |= candidates.number(given.to, c) < 0;
            conditions.add(circuit.any(
                    atoms.gone(given.to, c),
                    circuit.anyOther(links.leader(candidate), covers(given, c, substitutes, works, snake))));
        }
        if (!frozenSupport) {
            conditions.add(circuit.anyOther(links.leader(candidate), works));
        }
        return circuit.all(conditions.toArray());
    }

    /** For each substitute that may: it works, and {@code c} goes along with it. One that is sure to is enough. */
    private int[] covers(Arc given, int c, int[] substitutes, int[] works, boolean snake) {
        for (int position = 0; position < substitutes.length; position++) {
            if (works[position] == Circuit.TRUE && given.relation.allows(substitutes[position], c)) {
                return new int[] {Circuit.TRUE};
            }
        }
        IntList covers = new IntList();
        for (int position = 0; position < substitutes.length; position++) {
            int goesAlong = works[position] == Circuit.FALSE
                    ? Circuit.FALSE
                    : goesAlong(given, substitutes[position], c, snake);
            if (goesAlong != Circuit.FALSE) {
                covers.add(goesAlong == Circuit.TRUE ? works[position] : circuit.all(works[position], goesAlong));
            }
        }
        return covers.toArray();
    }

    /** Each support of {@code b} along the arc is gone, or goes along with {@code a}. */
    private int replaces(Arc arc, int b, int a, boolean snake) {
        Relation relation = arc.relation;
        long[] others = atoms.blockers(arc.to);
        IntList conditions = new IntList();
        spend(others.length);
        for (int d = relation.nextBlocker(b, a, others, 0); d >= 0; d = relation.nextBlocker(b, a, others, d + 1)) {
            int harmless =
                    snake ? circuit.any(atoms.gone(arc.to, d), goesAlong(arc, a, d, true)) : atoms.gone(arc.to, d);
            if (harmless == Circuit.FALSE) {
                return Circuit.FALSE;
            }
            conditions.add(harmless);
        }
        spend(4L * conditions.size());
        return circuit.all(conditions.toArray());
    }

    /** {@code d}, a value of the arc's target, is compatible with {@code a} or can move to a value that is. */
    private int goesAlong(Arc arc, int a, int d, boolean snake) {
        if (arc.relation.allows(a, d)) {
            return Circuit.TRUE;
        }
        long[] open = snake && !isHeldByPartner(arc, d) ? start.analysis().moves(arc.reverse, d) : null;
        if (open == null) {
            return Circuit.FALSE;
        }
        spend(8);
        return moves.computeIfAbsent(new Triple(arc.id, a, d), key -> {
            MemoryBudget.check(circuit.tuning, moves.size() + (long) targets.size(), Tunable.MOST_MOVES, 96);
            int[] compatible = Bits.members(arc.relation.supports(a, open));
            spend(8L * compatible.length);
            return circuit.any(Arrays.stream(compatible)
                    .map(e -> movesTo(arc.reverse, d, e))
                    .toArray());
        });
    }

    /** A value cannot move away from a partner, which supports no other, unless the step is on that partner's variable. */
    private boolean isHeldByPartner(Arc arc, int d) {
        int candidate = candidates.number(arc.to, d);
        return candidate >= 0 && links.hasPartnerOutside(candidate, arc.from, candidates);
    }

    /** {@code e} is here, and plainly replaces {@code d} on every arc of their variable but one. */
    private int movesTo(Arc ignored, int d, int e) {
        return targets.computeIfAbsent(
                new Triple(ignored.id, d, e),
                key -> circuit.all(Arrays.stream(network.arcs(ignored.from))
                        .mapToInt(arc -> arc == ignored ? available(arc.from, d, e) : replaces(arc, d, e, false))
                        .toArray()));
    }

    private int[] supports(Arc arc, int b) {
        return Bits.members(arc.relation.supports(b, atoms.blockers(arc.to)));
    }

    private void spend(long amount) {
        work += amount;
        if (work - workAtLastReading > WORK_PER_CLOCK_READING) {
            workAtLastReading = work;
            MemoryBudget.check(circuit.tuning, work, Tunable.MOST_BUILDING_WORK, 1);
            deadline.check("building the model");
        }
    }
}
