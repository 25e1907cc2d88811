package org.whittle.search.internal.bnb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.UnionFind;
import org.whittle.search.internal.model.Circuit;
import org.whittle.search.internal.model.IncrementalEvaluator;
import org.whittle.search.internal.model.Part;

/**
 * Analyses what is left of a problem at a {@link Position}. A value is <i>live</i> if it may still go. A node is
 * <i>undecided</i> if it is true when live values count as both gone and here, and false when they count as neither;
 * every other node is a constant from now on.
 */
final class Residual {
    private final Position position;
    private final Part part;
    private final boolean shortest;
    private final UnionFind joined;
    private final List<int[]> survivorSets;
    private final int[][] setsOf;
    private final int[] influence;

    // Valid where they hold the current stamp.
    private long stamp;
    private final long[] inScope;
    private final long[] live;
    private final long[] needed;
    private final long[] reached;
    private final long[] setSeen;
    private final long[] packed;

    private final int[] reachedFrom;
    private final IntList undecided = new IntList();
    private final int[] firstUndecided;
    private final int[] endUndecided;
    private final boolean[] enabled;
    private final boolean[] certain;
    private final double[] urgency;
    private long work;

    Residual(Position position, boolean shortest, List<int[]> survivorSets) {
        this.survivorSets = survivorSets;
        this.position = position;
        this.part = position.part;
        this.shortest = shortest;
        int size = part.size();
        joined = new UnionFind(size);
        setsOf = IntList.inverse(survivorSets.toArray(int[][]::new), size);
        influence = influence(part);
        inScope = new long[size];
        live = new long[size];
        needed = new long[size];
        packed = new long[size];
        reached = new long[part.circuit.size()];
        reachedFrom = new int[part.circuit.size()];
        setSeen = new long[survivorSets.size()];
        firstUndecided = new int[size];
        endUndecided = new int[size];
        enabled = new boolean[size];
        certain = new boolean[size];
        urgency = new double[size];
    }

    /** How many preconditions a value's going helps, directly or one step further. */
    private static int[] influence(Part part) {
        int[][] users = IntList.inverse(part.goneNeeds, part.size());
        return Arrays.stream(users)
                .mapToInt(list ->
                        Arrays.stream(list).map(user -> 1 + users[user].length).sum())
                .toArray();
    }

    /** A measure of the time spent that does not depend on the machine. */
    long work() {
        return work + position.optimistic.work() + position.pessimistic.work();
    }

    /** The components among some values, which no live value outside them depends on. */
    List<Component> split(int[] scope) {
        stamp++;
        work += 20 + scope.length;
        int[] alive = findLive(scope);
        for (int value : alive) {
            position.pessimistic.set(Circuit.here(value), false);
            joined.reset(value);
        }
        undecided.clear();
        for (int value : alive) {
            certain[value] = position.pessimistic.isTrue(part.root(value));
            firstUndecided[value] = undecided.size();
            visit(part.root(value), value);
            endUndecided[value] = undecided.size();
        }
        for (int value : alive) {
            position.optimistic.set(Circuit.gone(value), false);
            position.pessimistic.set(Circuit.here(value), true);
        }
        position.pessimistic.enabled.clear();
        Map<Integer, IntList> members = new LinkedHashMap<>();
        for (int value : alive) {
            members.computeIfAbsent(joined.find(value), first -> new IntList()).add(value);
        }
        List<Component> components = new ArrayList<>();
        members.values().forEach(values -> components.add(component(values.toArray())));
        return components;
    }

    /** The optimistic fixpoint; it leaves the live values' {@code gone} atoms true. */
    private int[] findLive(int[] scope) {
        IncrementalEvaluator optimistic = position.optimistic;
        optimistic.enabled.clear();
        for (int value : scope) {
            enabled[value] = optimistic.canGo(value);
            inScope[value] = stamp;
            optimistic.enabled.add(value);
        }
        for (int index = 0; index < optimistic.enabled.size(); index++) {
            int value = optimistic.enabled.get(index);
            boolean stays = position.asleep[value] && position.sleepsForGood[value];
            if (inScope[value] == stamp && !stays && optimistic.canGo(value)) {
                live[value] = stamp;
                optimistic.set(Circuit.gone(value), true);
            }
        }
        IntList alive = new IntList();
        for (int value : scope) {
            if (live[value] == stamp) {
                alive.add(value);
            }
        }
        return alive.toArray();
    }

    private void visit(int node, int owner) {
        work++;
        if (!position.optimistic.isTrue(node) || position.pessimistic.isTrue(node)) {
            return;
        }
        if (part.circuit.isAtom(node)) {
            joined.join(owner, Circuit.valueOf(node));
            undecided.add(node);
            if (Circuit.isHere(node)) {
                needed[Circuit.valueOf(node)] = stamp;
            }
        } else if (reached[node] == stamp) {
            joined.join(owner, reachedFrom[node]);
            undecided.add(node);
        } else {
            reached[node] = stamp;
            reachedFrom[node] = owner;
            undecided.add(node);
            for (int child : part.circuit.children(node)) {
                visit(child, owner);
            }
        }
    }

    private Component component(int[] values) {
        IntList key = new IntList();
        IntList forced = new IntList();
        int inevitable = 0;
        boolean blocked = false;
        for (int value : values) {
            // The undecided nodes below a root determine what its precondition has become.
            key.add(-1 - 2 * value - (position.asleep[value] ? 1 : 0));
            for (int index = firstUndecided[value]; index < endUndecided[value]; index++) {
                key.add(undecided.get(index));
            }
            // A step that nothing needs left out can only help the others; the shortest takes it only if it must.
            if (enabled[value] && !position.asleep[value] && needed[value] != stamp && (!shortest || certain[value])) {
                forced.add(value);
            }
            blocked |= enabled[value] && position.asleep[value];
            inevitable += certain[value] ? 1 : 0;
            urgency[value] = 0;
        }
        int survivors = disjointSurvivorSets(values);
        int branch = -1;
        for (int value : values) {
            if (enabled[value] && !position.asleep[value] && (branch < 0 || score(value) > score(branch))) {
                branch = value;
            }
        }
        // A value whose precondition can no longer fail goes in every convergent sequence.
        int bound = shortest ? -Math.max(1, inevitable) : values.length - survivors;
        return new Component(values, key.toArray(), bound, forced.toArray(), branch, blocked);
    }

    private double score(int value) {
        return urgency[value] * (1 + influence[value]) + influence[value] * 1e-9;
    }

    /** Each survivor set whose remaining values are all in this component keeps one of them. */
    private int disjointSurvivorSets(int[] values) {
        int component = joined.find(values[0]);
        List<int[]> open = new ArrayList<>();
        for (int value : values) {
            for (int set : setsOf[value]) {
                int[] left = setSeen[set] == stamp ? null : remaining(survivorSets.get(set), component);
                setSeen[set] = stamp;
                if (left != null) {
                    open.add(left);
                }
            }
        }
        open.sort(Comparator.comparingInt(set -> set.length));
        int count = 0;
        for (int[] set : open) {
            boolean disjoint = true;
            for (int value : set) {
                disjoint &= packed[value] != stamp;
                urgency[value] += 1.0 / ((double) set.length * set.length);
            }
            for (int index = 0; disjoint && index < set.length; index++) {
                packed[set[index]] = stamp;
            }
            count += disjoint ? 1 : 0;
        }
        return count;
    }

    private int @Nullable [] remaining(int[] set, int component) {
        int[] left = new int[set.length];
        int size = 0;
        work += set.length;
        for (int value : set) {
            if (!position.optimistic.isGone(value)) {
                if (live[value] != stamp || joined.find(value) != component) {
                    return null;
                }
                left[size++] = value;
            }
        }
        return Arrays.copyOf(left, size);
    }
}
