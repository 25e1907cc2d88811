package org.whittle.core.internal.rules.replaceability;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.whittle.core.Deadline;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Sets;

/**
 * Looks for one consistent assignment to a variable's neighbours that fits a value and none of its rivals. Each rival is
 * a clause, "some neighbour conflicts with it", propagated along with arc consistency.
 *
 * <p>Stored results of local substitution depend on what this search decides within a budget.
 */
public final class NeighbourhoodSearch {
    /** How a search ended. */
    public enum Outcome {
        FOUND,
        NONE,
        UNDECIDED
    }

    /** Its domains are shared with its parent, and replaced, never written. */
    private static final class Node {
        final long[][] domains;
        final BitSet changed = new BitSet();
        long[] rivals;

        Node(long[][] domains, long[] rivals) {
            this.domains = domains;
            this.rivals = rivals;
        }

        Node narrowed(int i, long[] values) {
            Node child = new Node(domains.clone(), rivals);
            child.narrow(i, values);
            return child;
        }

        void narrow(int i, long[] values) {
            domains[i] = values;
            changed.set(i);
        }
    }

    private record Link(int to, Relation relation) {}

    private final Arc[] arcs;
    private final Deadline deadline;
    private final Link[][] links;
    private final long[] weights;
    /** For each neighbour, the rivals that it can still conflict with; as of the last propagation. */
    private final long[][] refutable;

    private long[] rivalWeights = {};
    private int[] solution = {};

    /** The arcs lead from the variable to the neighbours that count, in ascending order. */
    public NeighbourhoodSearch(Network network, Arc[] arcs, Deadline deadline) {
        this.arcs = arcs;
        this.deadline = deadline;
        this.links = new Link[arcs.length][];
        this.weights = new long[arcs.length];
        this.refutable = new long[arcs.length][];
        int[] neighbours = Arrays.stream(arcs).mapToInt(arc -> arc.to).toArray();
        for (int i = 0; i < arcs.length; i++) {
            List<Link> found = new ArrayList<>();
            for (Arc arc : network.arcs(neighbours[i])) {
                int j = Arrays.binarySearch(neighbours, arc.to);
                if (j >= 0) {
                    found.add(new Link(j, arc.relation));
                }
            }
            links[i] = found.toArray(Link[]::new);
        }
    }

    private Node root(int b, IntFunction<long[]> domains, long[] rivals) {
        Node root = new Node(new long[arcs.length][], rivals);
        for (int i = 0; i < arcs.length; i++) {
            root.narrow(i, arcs[i].relation.supports(b, domains.apply(arcs[i].to)));
            weights[i] = links[i].length;
        }
        return root;
    }

    /** Whether arc consistency among the neighbours leaves each a value that fits {@code b}. */
    boolean isArcConsistent(int b, IntFunction<long[]> domains) {
        return propagate(root(b, domains, new long[0]));
    }

    /** Gives up after more than {@code budget} dead ends. {@code domains} gives each variable's values. */
    public Outcome search(int b, IntFunction<long[]> domains, long[] rivals, long budget) {
        rivalWeights = new long[rivals.length * Long.SIZE];
        Arrays.fill(rivalWeights, Math.max(1, arcs.length));
        Deque<Node> open = new ArrayDeque<>();
        open.push(root(b, domains, rivals));
        for (long deadEnds = 0; !open.isEmpty(); ) {
            deadline.check("searching a neighbourhood");
            Node node = open.pop();
            if (!propagate(node)) {
                if (++deadEnds > budget && !open.isEmpty()) {
                    return Outcome.UNDECIDED;
                }
            } else if (!branch(node, open)) {
                solution = Arrays.stream(node.domains)
                        .mapToInt(values -> Bits.next(values, 0))
                        .toArray();
                return Outcome.FOUND;
            }
        }
        return Outcome.NONE;
    }

    /** A value for each arc, after {@link Outcome#FOUND}. */
    int[] solution() {
        return solution;
    }

    private boolean propagate(Node node) {
        do {
            for (int i = node.changed.nextSetBit(0); i >= 0; i = node.changed.nextSetBit(0)) {
                node.changed.clear(i);
                if (!revise(node, i)) {
                    return false;
                }
            }
            if (!Sets.isEmpty(node.rivals) && !propagateRivals(node)) {
                return false;
            }
        } while (!node.changed.isEmpty());
        return true;
    }

    private boolean revise(Node node, int i) {
        int size = Bits.count(node.domains[i]);
        for (Link link : links[i]) {
            if (size <= link.relation.transposed().mostConflicts) {
                long[] lost = Supports.allowedByNone(node.domains[link.to], link.relation, node.domains[i]);
                if (!Sets.isEmpty(lost)) {
                    node.narrow(link.to, Sets.minus(node.domains[link.to], lost));
                    if (Sets.isEmpty(node.domains[link.to])) {
                        weights[i]++;
                        weights[link.to]++;
                        return false;
                    }
                }
            }
        }
        return size > 0;
    }

    private boolean propagateRivals(Node node) {
        for (int i = 0; i < arcs.length; i++) {
            node.rivals = Sets.minus(
                    node.rivals, Supports.allowedByNone(node.rivals, arcs[i].reverse.relation, node.domains[i]));
        }
        long[] once = new long[node.rivals.length];
        long[] twice = new long[once.length];
        int capacity = 0;
        for (int i = 0; i < arcs.length; i++) {
            capacity += findRefutable(node, i);
            for (int w = 0; w < once.length; w++) {
                twice[w] |= once[w] & refutable[i][w];
                once[w] |= refutable[i][w];
            }
        }
        int irrefutable = Bits.next(Sets.minus(node.rivals, once), 0);
        if (irrefutable >= 0) {
            rivalWeights[irrefutable]++;
            return false;
        }
        for (int a : Bits.members(Sets.minus(node.rivals, twice))) {
            int i = refuter(a);
            node.narrow(i, Sets.minus(node.domains[i], arcs[i].relation.supports(a, node.domains[i])));
        }
        // Counting settles at once what search would need every permutation for, as under "not equal" constraints.
        return capacity >= Bits.count(node.rivals);
    }

    /** Fills in {@link #refutable}, and returns the most rivals that any one value of the neighbour conflicts with. */
    private int findRefutable(Node node, int i) {
        Relation rows = arcs[i].reverse.relation;
        long[] all = new long[node.rivals.length];
        int most = 0;
        for (int c = Bits.next(node.domains[i], 0); c >= 0; c = Bits.next(node.domains[i], c + 1)) {
            int count = 0;
            for (int w = 0; w < all.length; w++) {
                long refuted = node.rivals[w] & ~rows.word(c, w);
                all[w] |= refuted;
                count += Long.bitCount(refuted);
            }
            most = Math.max(most, count);
        }
        refutable[i] = all;
        return most;
    }

    private int refuter(int a) {
        int i = 0;
        while (!Bits.get(refutable[i], a)) {
            i++;
        }
        return i;
    }

    /** Splits on the rival or neighbour with the fewest options for its weight; false if any choice of values will do. */
    private boolean branch(Node node, Deque<Node> open) {
        int chosen = -1;
        long[] second = {};
        double fewest = Double.POSITIVE_INFINITY;
        for (int a : Bits.members(node.rivals)) {
            int options = 0;
            for (long[] rivals : refutable) {
                options += Bits.get(rivals, a) ? 1 : 0;
            }
            if ((double) options / rivalWeights[a] < fewest) {
                fewest = (double) options / rivalWeights[a];
                chosen = refuter(a);
                second = arcs[chosen].relation.supports(a, node.domains[chosen]);
            }
        }
        for (int i = 0; i < arcs.length; i++) {
            int size = Bits.count(node.domains[i]);
            if (size > 1 && (double) size / weights[i] < fewest && hasOpenLink(node, i)) {
                fewest = (double) size / weights[i];
                chosen = i;
                second = node.domains[i].clone();
                Bits.clear(second, Bits.next(second, 0));
            }
        }
        if (chosen >= 0) {
            open.push(node.narrowed(chosen, second));
            open.push(node.narrowed(chosen, Sets.minus(node.domains[chosen], second)));
        }
        return chosen >= 0;
    }

    private boolean hasOpenLink(Node node, int i) {
        for (Link link : links[i]) {
            if (Bits.count(node.domains[link.to]) > 1) {
                return true;
            }
        }
        return false;
    }
}
