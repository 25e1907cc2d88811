package org.whittle.reductions.internal.graphs;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.IntList;

/** Finds the cycles that a set of vertices leaves in a digraph. */
final class Cycles {
    private final int vertices;
    private final List<IntList> successors;

    Cycles(Graph digraph) {
        this.vertices = digraph.vertices();
        this.successors = digraph.successors();
    }

    /** By Kahn's algorithm, the vertices outside a set in topological order. Those on or after a cycle are missing. */
    IntList topologicalOrder(BitSet removed) {
        int[] waiting = new int[vertices + 1];
        outside(removed)
                .forEach(tail -> Arrays.stream(successors.get(tail).toArray()).forEach(head -> waiting[head]++));
        IntList order = new IntList();
        outside(removed).filter(vertex -> waiting[vertex] == 0).forEach(order::add);
        for (int at = 0; at < order.size(); at++) {
            for (int head : successors.get(order.get(at)).toArray()) {
                if (--waiting[head] == 0 && !removed.get(head)) {
                    order.add(head);
                }
            }
        }
        return order;
    }

    private IntStream outside(BitSet removed) {
        return IntStream.rangeClosed(1, vertices).filter(vertex -> !removed.get(vertex));
    }

    /** The vertices outside a set that lie on or after a cycle. */
    BitSet unordered(BitSet removed) {
        BitSet left = new BitSet();
        outside(removed).forEach(left::set);
        Arrays.stream(topologicalOrder(removed).toArray()).forEach(left::clear);
        return left;
    }

    /** A shortest cycle through each vertex that is on one, for as long as time remains. */
    List<int[]> shortest(BitSet removed, Deadline deadline) {
        BitSet among = unordered(removed);
        Set<List<Integer>> cycles = new LinkedHashSet<>();
        among.stream()
                .takeWhile(vertex -> cycles.isEmpty() || !deadline.passed())
                .forEach(vertex -> through(vertex, among).ifPresent(cycles::add));
        return cycles.stream()
                .map(cycle -> cycle.stream().mapToInt(vertex -> vertex).toArray())
                .toList();
    }

    /** Breadth first; the vertices come sorted. */
    private Optional<List<Integer>> through(int start, BitSet among) {
        Map<Integer, Integer> before = new HashMap<>();
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
            int tail = queue.remove();
            for (int head : successors.get(tail).toArray()) {
                if (head == start) {
                    return Optional.of(Stream.iterate(tail, Objects::nonNull, before::get)
                            .sorted()
                            .toList());
                } else if (among.get(head) && before.putIfAbsent(head, tail) == null) {
                    queue.add(head);
                }
            }
        }
        return Optional.empty();
    }

    /** Adds to a set the heads of the back arcs of a depth-first search outside it. Every cycle has such an arc. */
    BitSet broken(BitSet removed) {
        BitSet chosen = (BitSet) removed.clone();
        BitSet seen = (BitSet) removed.clone();
        BitSet onPath = new BitSet();
        int[] next = new int[vertices + 1];
        IntList path = new IntList();
        for (int root = seen.nextClearBit(1); root <= vertices; root = seen.nextClearBit(root)) {
            for (path.add(root); path.size() > 0; ) {
                int tail = path.get(path.size() - 1);
                seen.set(tail);
                onPath.set(tail);
                if (next[tail] == successors.get(tail).size()) {
                    onPath.clear(path.pop());
                    continue;
                }
                int head = successors.get(tail).get(next[tail]++);
                if (!seen.get(head)) {
                    path.add(head);
                } else if (onPath.get(head) && !chosen.get(tail)) {
                    chosen.set(head);
                }
            }
        }
        return chosen;
    }
}
