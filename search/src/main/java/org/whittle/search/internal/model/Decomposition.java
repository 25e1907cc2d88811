package org.whittle.search.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.UnionFind;

/**
 * Splits the circuit of all preconditions into {@link Part}s. Two values are in one part if the precondition of one
 * mentions the other, or if their preconditions share a gate.
 */
final class Decomposition {
    private final Circuit whole;
    private final int[] roots;
    private final UnionFind joined;
    private final int[] owners;
    private final int[] renamed;

    private Decomposition(Circuit whole, int[] roots) {
        this.whole = whole;
        this.roots = roots;
        this.joined = new UnionFind(roots.length);
        this.owners = new int[whole.size()];
        this.renamed = new int[whole.size()];
        Arrays.fill(owners, -1);
        Arrays.fill(renamed, -1);
    }

    /** A survivor set that spans parts is dropped: it does not say which of them keeps a value. */
    static List<Part> split(Circuit whole, int[] roots, BitSet tracked, List<int[]> survivorSets, Deadline deadline) {
        Decomposition decomposition = new Decomposition(whole, roots);
        UnionFind joined = decomposition.joined;
        for (int candidate : tracked.stream().toArray()) {
            decomposition.link(candidate, roots[candidate]);
        }
        Map<Integer, IntList> members = new LinkedHashMap<>();
        for (int candidate : tracked.stream().toArray()) {
            members.computeIfAbsent(joined.find(candidate), first -> new IntList())
                    .add(candidate);
        }
        Map<Integer, List<int[]>> sets = survivorSets.stream()
                .filter(set -> Arrays.stream(set)
                        .allMatch(member -> tracked.get(member) && joined.find(member) == joined.find(set[0])))
                .collect(Collectors.groupingBy(set -> joined.find(set[0])));
        List<Part> parts = new ArrayList<>();
        members.forEach((first, list) ->
                parts.add(decomposition.extract(list.toArray(), sets.getOrDefault(first, List.of()), deadline)));
        parts.sort(Comparator.comparingInt(Part::size));
        return parts;
    }

    private void link(int candidate, int node) {
        if (whole.isAtom(node)) {
            joined.join(candidate, Circuit.valueOf(node));
        } else if (owners[node] >= 0) {
            joined.join(candidate, owners[node]);
        } else if (node > Circuit.TRUE) {
            owners[node] = candidate;
            for (int child : whole.children(node)) {
                link(candidate, child);
            }
        }
    }

    private Part extract(int[] members, List<int[]> sets, Deadline deadline) {
        Circuit circuit = new Circuit(members.length, whole.tuning);
        for (int value = 0; value < members.length; value++) {
            renamed[Circuit.gone(members[value])] = Circuit.gone(value);
            renamed[Circuit.here(members[value])] = Circuit.here(value);
        }
        int[] preconditions = Arrays.stream(members)
                .map(candidate -> copy(roots[candidate], circuit))
                .toArray();
        List<int[]> localSets = sets.stream()
                .map(set -> Arrays.stream(set)
                        .map(candidate -> Circuit.valueOf(renamed[Circuit.gone(candidate)]))
                        .toArray())
                .toList();
        return new Part(members, circuit, preconditions, localSets, deadline);
    }

    private int copy(int node, Circuit into) {
        if (node > Circuit.TRUE && renamed[node] < 0) {
            renamed[node] = into.append(
                    whole.kind(node),
                    Arrays.stream(whole.children(node))
                            .map(child -> copy(child, into))
                            .toArray());
        }
        return node <= Circuit.TRUE ? node : renamed[node];
    }
}
