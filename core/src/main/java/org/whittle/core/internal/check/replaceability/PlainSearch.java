package org.whittle.core.internal.check.replaceability;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.Undecided;

/**
 * The checker's own backtracking search for an assignment to a variable's neighbours. The assignment must be compatible
 * with one value of the variable, and with none of some other values, which are called its rivals.
 */
final class PlainSearch {
    private final PlainState state;
    private final int x;
    private final int[] neighbours;
    private final Map<Integer, Integer> indexOf = new HashMap<>();
    private final BitSet rivals;
    private final BitSet[] start;
    // How often each neighbour and each rival has ended a branch. Branching on those keeps refutations short.
    private final long[] failures;
    private final Map<Integer, Long> rivalFailures = new HashMap<>();

    private record Branch(BitSet[] domains, Set<Integer> changed) {
        Branch keeping(int i, BitSet values) {
            BitSet[] narrowed = domains.clone();
            narrowed[i] = values;
            return new Branch(narrowed, new LinkedHashSet<>(List.of(i)));
        }
    }

    /** A rival that no neighbour is yet sure to conflict with, and the neighbours that still can. */
    private record Threat(int rival, int[] refuters) {}

    PlainSearch(PlainState state, int x, int b, BitSet rivals) {
        this.state = state;
        this.x = x;
        this.rivals = rivals;
        this.neighbours = state.neighbours(x);
        this.start =
                Arrays.stream(neighbours).mapToObj(y -> state.supports(x, b, y)).toArray(BitSet[]::new);
        Arrays.stream(neighbours).forEach(y -> indexOf.put(y, indexOf.size()));
        this.failures = Arrays.stream(neighbours)
                .mapToLong(y -> Arrays.stream(state.neighbours(y))
                        .filter(indexOf::containsKey)
                        .count())
                .toArray();
    }

    private Branch root() {
        return new Branch(
                start.clone(),
                new LinkedHashSet<>(IntStream.range(0, start.length).boxed().toList()));
    }

    boolean isArcConsistent() {
        return makeArcConsistent(root());
    }

    /** A value for each neighbour, if there is such an assignment; throws the exception past the dead ends allowed. */
    Optional<int[]> find(long deadEndsAllowed, Supplier<Undecided> exhausted) {
        Deque<Branch> open = new ArrayDeque<>(List.of(root()));
        for (long deadEnds = 0; !open.isEmpty(); ) {
            state.checkClock();
            if (deadEnds > deadEndsAllowed) {
                throw exhausted.get();
            }
            Branch branch = open.pop();
            List<Threat> threats = makeArcConsistent(branch) ? threats(branch.domains) : null;
            if (threats == null || outnumber(threats, branch.domains)) {
                deadEnds++;
            } else if (!split(branch, threats, open)) {
                return Optional.of(Arrays.stream(branch.domains)
                        .mapToInt(values -> values.nextSetBit(0))
                        .toArray());
            }
        }
        return Optional.empty();
    }

    private boolean makeArcConsistent(Branch branch) {
        while (!branch.changed.isEmpty()) {
            int i = branch.changed.iterator().next();
            branch.changed.remove(i);
            if (branch.domains[i].isEmpty()) {
                return false;
            }
            for (int z : state.neighbours(neighbours[i])) {
                Integer j = indexOf.get(z);
                BitSet lost =
                        j == null ? null : state.unsupported(z, branch.domains[j], neighbours[i], branch.domains[i]);
                if (j != null && lost != null && !lost.isEmpty()) {
                    branch.domains[j] = without(branch.domains[j], lost);
                    branch.changed.add(j);
                    if (branch.domains[j].isEmpty()) {
                        failures[i]++;
                        failures[j]++;
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static BitSet without(BitSet values, BitSet dropped) {
        BitSet rest = (BitSet) values.clone();
        rest.andNot(dropped);
        return rest;
    }

    private BitSet conflicts(int a, int i, BitSet[] domains) {
        return without(domains[i], state.supports(x, a, neighbours[i]));
    }

    private List<Threat> threats(BitSet[] domains) {
        BitSet open = (BitSet) rivals.clone();
        for (int i = 0; i < domains.length && !open.isEmpty(); i++) {
            open.andNot(state.unsupported(x, open, neighbours[i], domains[i]));
        }
        return open.stream()
                .mapToObj(a -> new Threat(
                        a,
                        IntStream.range(0, domains.length)
                                .filter(i -> !conflicts(a, i, domains).isEmpty())
                                .toArray()))
                .toList();
    }

    /** Whether the threats are more than the neighbours could refute if each took its most harmful value. */
    private boolean outnumber(List<Threat> threats, BitSet[] domains) {
        BitSet open = new BitSet();
        threats.forEach(threat -> open.set(threat.rival));
        int refuted = 0;
        for (int i = 0; i < domains.length && refuted < threats.size(); i++) {
            int y = neighbours[i];
            refuted += domains[i].stream()
                    .map(c -> without(open, state.supports(y, c, x)).cardinality())
                    .max()
                    .orElse(0);
        }
        return refuted < threats.size();
    }

    private double urgency(Threat threat) {
        return threat.refuters.length <= 1
                ? threat.refuters.length - 2
                : (double) threat.refuters.length / (neighbours.length + rivalFailures.getOrDefault(threat.rival, 0L));
    }

    /** Pushes the cases of a branch; false if every choice of its values is an answer. */
    private boolean split(Branch branch, List<Threat> threats, Deque<Branch> open) {
        BitSet[] domains = branch.domains;
        Threat threat =
                threats.stream().min(Comparator.comparingDouble(this::urgency)).orElse(null);
        ToDoubleFunction<Integer> tightness = i -> (double) domains[i].cardinality() / failures[i];
        Integer loose = IntStream.range(0, domains.length)
                .filter(i -> isUnsettled(i, domains))
                .boxed()
                .min(Comparator.comparingDouble(tightness))
                .orElse(null);
        if (threat != null && (loose == null || urgency(threat) <= tightness.applyAsDouble(loose))) {
            if (threat.refuters.length == 0) {
                // Emptying a domain makes this an ordinary dead end.
                rivalFailures.merge(threat.rival, 1L, Long::sum);
                open.push(branch.keeping(0, new BitSet()));
            } else {
                int i = threat.refuters[0];
                push(branch, i, conflicts(threat.rival, i, domains), threat.refuters.length > 1, open);
            }
        } else if (loose != null) {
            push(branch, loose, domains[loose].get(0, domains[loose].nextSetBit(0) + 1), true, open);
        }
        return threat != null || loose != null;
    }

    private static void push(Branch branch, int i, BitSet first, boolean restToo, Deque<Branch> open) {
        if (restToo) {
            open.push(branch.keeping(i, without(branch.domains[i], first)));
        }
        open.push(branch.keeping(i, first));
    }

    /** Under arc consistency, only a constraint between two variables that both have a choice can still fail. */
    private boolean isUnsettled(int i, BitSet[] domains) {
        return domains[i].cardinality() > 1
                && Arrays.stream(state.neighbours(neighbours[i]))
                        .map(z -> indexOf.getOrDefault(z, -1))
                        .anyMatch(j -> j >= 0 && domains[j].cardinality() > 1);
    }
}
