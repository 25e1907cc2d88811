package org.whittle.core.internal.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds the strongly connected components of a graph by Tarjan's algorithm, without recursion. */
public final class StrongComponents {
    private final int[][] edges;
    private final BitSet within;
    private final int[] numbers;
    private final int[] lowest;
    private final int[] nextEdge;
    private final boolean[] finished;
    private final IntList unfinished = new IntList();
    private final IntList path = new IntList();
    private final List<int[]> components = new ArrayList<>();
    private int count;

    private StrongComponents(int[][] edges, BitSet within) {
        this.edges = edges;
        this.within = within;
        numbers = new int[edges.length];
        lowest = new int[edges.length];
        nextEdge = new int[edges.length];
        finished = new boolean[edges.length];
    }

    /** The components among some vertices, each ascending; one comes after all those that it has edges to. */
    public static List<int[]> of(int[][] edges, BitSet within) {
        StrongComponents search = new StrongComponents(edges, within);
        within.stream().forEach(search::from);
        return search.components;
    }

    public static List<int[]> of(int[][] edges) {
        BitSet all = new BitSet();
        all.set(0, edges.length);
        return of(edges, all);
    }

    private void from(int start) {
        if (numbers[start] == 0) {
            enter(start);
        }
        while (!path.isEmpty()) {
            int vertex = path.get(path.size() - 1);
            if (nextEdge[vertex] == edges[vertex].length) {
                leave(path.pop());
                continue;
            }
            int target = edges[vertex][nextEdge[vertex]];
            if (within.get(target) && numbers[target] == 0) {
                enter(target);
                continue;
            }
            nextEdge[vertex]++;
            if (within.get(target) && !finished[target]) {
                lowest[vertex] = Math.min(lowest[vertex], lowest[target]);
            }
        }
    }

    private void enter(int vertex) {
        numbers[vertex] = ++count;
        lowest[vertex] = count;
        path.add(vertex);
        unfinished.add(vertex);
    }

    private void leave(int vertex) {
        if (lowest[vertex] == numbers[vertex]) {
            IntList component = new IntList();
            while (!finished[vertex]) {
                int member = unfinished.pop();
                finished[member] = true;
                component.add(member);
            }
            int[] members = component.toArray();
            Arrays.sort(members);
            components.add(members);
        }
    }
}
