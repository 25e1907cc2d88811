package org.whittle.search.internal.model;

import java.util.Arrays;
import java.util.HashMap;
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
import org.whittle.search.internal.work.Tuning;

/**
 * Builds the precondition of each candidate as a circuit, by writing out the definitions of the rules. It asks the {@link
 * FrozenValueAnalysis} only in order to leave out terms that are always false.
 */
final class Preconditions {
    private static final int WORK_PER_CLOCK_READING = 1 << 16;

    private final SafePrefix start;
    private final Candidates candidates;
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

    Preconditions(SafePrefix start, Candidates candidates, Circuit circuit, Deadline deadline) {
        this.start = start;
        this.candidates = candidates;
        this.circuit = circuit;
        this.deadline = deadline;
        this.network = start.instance().network();
        this.domains = start.analysis().start();
    }

    /** When some rule removes a candidate with the help of a substitute. */
    int substitutable(int candidate) {
        RuleSet rules = start.rules();
        boolean conditioned = rules.includes(Rule.CNS) && network.variableCount() > 1;
        boolean snake = rules.includes(Rule.SS);
        if (rules.includes(Rule.SCSS) || !conditioned || !snake) {
            return rule(candidate, snake, conditioned);
        }
        return circuit.any(rule(candidate, true, false), rule(candidate, false, true));
    }

    /** When a candidate has no support at some variable. */
    int unsupported(int candidate) {
        int b = candidates.value(candidate);
        return circuit.any(Arrays.stream(network.arcs(candidates.variable(candidate)))
                .mapToInt(arc -> circuit.all(Arrays.stream(supports(arc, b))
                        .map(c -> candidates.gone(arc.to, c))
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
                    && (working != free
                            || Arrays.stream(substitutes).anyMatch(a -> term.applyAsInt(a, given) != Circuit.TRUE))) {
                int[] tried = Bits.members(working);
                ways.add(covered(candidate, arcs[given], tried, worksExcept(x, b, tried, given, term), snake));
            }
        }
        // Each conditioned way includes the unconditioned one.
        return ways.isEmpty()
                ? circuit.anyOther(candidate, worksExcept(x, b, substitutes, -1, term))
                : circuit.any(ways.toArray());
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
        NonBinaryFilter nonBinary = start.analysis().nonBinary();
        if (nonBinary == null || nonBinary.tables.of(x).isEmpty()) {
            return candidates.here(x, a);
        }
        return swaps.computeIfAbsent(new Triple(x, b, a), key -> {
            IntList conditions = new IntList();
            conditions.add(candidates.here(x, a));
            for (TableIndex.Column column : nonBinary.tables.of(x)) {
                for (int[] tuple : column.with(b)) {
                    int[] swapped = tuple.clone();
                    swapped[column.position] = a;
                    if (column.isPresent(tuple, domains) && !column.allows(swapped)) {
                        conditions.add(circuit.any(IntStream.range(0, tuple.length)
                                .filter(position -> position != column.position)
                                .map(position -> candidates.gone(column.scope[position], tuple[position]))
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
            IntList covers = new IntList();
            for (int position = 0; position < substitutes.length; position++) {
                int goesAlong = works[position] == Circuit.FALSE
                        ? Circuit.FALSE
                        : goesAlong(given, substitutes[position], c, snake);
                if (goesAlong != Circuit.FALSE) {
                    covers.add(goesAlong == Circuit.TRUE ? works[position] : circuit.all(works[position], goesAlong));
                }
            }
            spend(substitutes.length);
            frozenSupport |= candidates.number(given.to, c) < 0;
            conditions.add(circuit.any(candidates.gone(given.to, c), circuit.anyOther(candidate, covers.toArray())));
        }
        if (!frozenSupport) {
            conditions.add(circuit.anyOther(candidate, works));
        }
        return circuit.all(conditions.toArray());
    }

    /** Each support of {@code b} along the arc is gone, or goes along with {@code a}. */
    private int replaces(Arc arc, int b, int a, boolean snake) {
        Relation relation = arc.relation;
        long[] others = domains.bits(arc.to);
        IntList conditions = new IntList();
        spend(others.length);
        for (int w = 0; w < others.length; w++) {
            long blockers = relation.bits[b * others.length + w] & ~relation.bits[a * others.length + w] & others[w];
            for (; blockers != 0; blockers &= blockers - 1) {
                int d = Bits.lowest(w, blockers);
                int harmless = snake
                        ? circuit.any(candidates.gone(arc.to, d), goesAlong(arc, a, d, true))
                        : candidates.gone(arc.to, d);
                if (harmless == Circuit.FALSE) {
                    return Circuit.FALSE;
                }
                conditions.add(harmless);
            }
        }
        spend(4L * conditions.size());
        return circuit.all(conditions.toArray());
    }

    /** {@code d}, a value of the arc's target, is compatible with {@code a} or can move to a value that is. */
    private int goesAlong(Arc arc, int a, int d, boolean snake) {
        if (arc.relation.allows(a, d)) {
            return Circuit.TRUE;
        }
        long[] open = snake ? start.analysis().moves(arc.reverse, d) : null;
        if (open == null) {
            return Circuit.FALSE;
        }
        spend(8);
        return moves.computeIfAbsent(new Triple(arc.id, a, d), key -> {
            circuit.memory.check(moves.size() + (long) targets.size(), 2_000_000, 96);
            int[] compatible = Bits.members(arc.relation.supports(a, open));
            spend(8L * compatible.length);
            return circuit.any(Arrays.stream(compatible)
                    .map(e -> movesTo(arc.reverse, d, e))
                    .toArray());
        });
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
        return Bits.members(arc.relation.supports(b, domains.bits(arc.to)));
    }

    private void spend(long amount) {
        work += amount;
        if (work - workAtLastReading > WORK_PER_CLOCK_READING) {
            workAtLastReading = work;
            circuit.memory.check(work, Tuning.MOST_BUILDING_WORK.asLong(), 1);
            deadline.check("building the model");
        }
    }
}
