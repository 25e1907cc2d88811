package org.whittle.reductions.internal.graphs;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.whittle.core.CheckFailure;
import org.whittle.core.internal.util.IntList;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.internal.SourceProblem;
import org.whittle.reductions.internal.solutions.CoverSolutionReader;

/**
 * A graph or a digraph on vertices numbered from 1.
 *
 * @param edges each once, as its two ends; in a digraph, the tail comes first
 * @param names of the vertices; empty if they are only numbered
 */
public record Graph(int vertices, List<int[]> edges, List<String> names) {
    static Graph of(int vertices, List<int[]> edges, boolean directed, List<String> names) {
        Set<List<Integer>> seen = new HashSet<>();
        return new Graph(
                vertices,
                edges.stream()
                        .filter(edge -> seen.add(
                                directed || edge[0] < edge[1] ? List.of(edge[0], edge[1]) : List.of(edge[1], edge[0])))
                        .toList(),
                names);
    }

    /** Loops occur, and in a digraph opposite arcs. A size of 0 is drawn. */
    static Graph small(int first, int second, boolean directed, RandomGenerator random) {
        int vertices = SourceProblem.sizeOr(first, 6, random);
        List<int[]> edges = Stream.generate(
                        () -> random.ints(2, 1, vertices + 1).toArray())
                .limit(SourceProblem.sizeOr(second, 9, random))
                .sorted(Comparator.comparingInt(edge -> edge[0]))
                .toList();
        return of(vertices, edges, directed, List.of());
    }

    String nameOf(int vertex) {
        return names.isEmpty() ? Integer.toString(vertex) : names.get(vertex - 1);
    }

    /** For each vertex, the heads of its arcs. There is no vertex 0, which has none. */
    List<IntList> successors() {
        List<IntList> successors =
                Stream.generate(IntList::new).limit(vertices + 1L).toList();
        edges.forEach(edge -> successors.get(edge[0]).add(edge[1]));
        return successors;
    }

    /** Throws {@link CheckFailure} if a number is no vertex. */
    BitSet setOf(List<Integer> chosen) {
        if (chosen.stream().anyMatch(vertex -> vertex < 1 || vertex > vertices)) {
            throw new CheckFailure("the vertices are numbered from 1 to " + vertices);
        }
        BitSet set = new BitSet();
        chosen.forEach(set::set);
        return set;
    }

    /** Reads a set of vertices. Where the file can be read in several ways, {@code solves} helps to choose. */
    List<Integer> readVertices(Source file, String format, Predicate<BitSet> solves) {
        return new CoverSolutionReader(file, names, vertices, "vertex", "vertices", some -> solves.test(setOf(some)))
                .read(format);
    }

    static SourceSolution solution(BitSet chosen) {
        return new SourceSolution(chosen.stream().boxed().toList(), chosen.cardinality(), true);
    }

    /** The graphs with one edge less. */
    Stream<Graph> smaller() {
        return edges.stream()
                .map(dropped -> new Graph(
                        vertices, edges.stream().filter(edge -> edge != dropped).toList(), names));
    }

    static String count(long vertices) {
        return vertices + (vertices == 1 ? " vertex" : " vertices");
    }
}
