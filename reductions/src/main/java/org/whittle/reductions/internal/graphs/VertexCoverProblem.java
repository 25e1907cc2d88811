package org.whittle.reductions.internal.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Problem;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.Loaded;
import org.whittle.reductions.internal.Request;
import org.whittle.reductions.internal.SourceProblem;
import org.whittle.reductions.internal.planted.Planted;
import org.whittle.search.Goal;

/** Vertex Cover: the fewest vertices that hold an end of every edge. */
public final class VertexCoverProblem implements SourceProblem {
    private static final int SMALLEST_CLIQUE = 2;
    private static final int LARGEST_CLIQUE = 4;
    private static final int FURTHER_EDGES_PER_VERTEX = 2;

    @Override
    public Problem problem() {
        return Problem.VERTEX_COVER;
    }

    @Override
    public RuleSet defaultRules() {
        return RuleSet.of(Rule.CNS);
    }

    @Override
    public Goal goal() {
        return Goal.SHORTEST;
    }

    @Override
    public Loaded read(Source source, Request request) {
        Graph graph = GraphReader.undirected(source, request);
        graph.edges().stream()
                .filter(edge -> edge[0] == edge[1])
                .findFirst()
                .ifPresent(loop -> request.notices()
                        .accept(source.name() + ": a vertex with a loop, such as " + graph.nameOf(loop[0])
                                + ", is in every cover"));
        return new Loaded(
                Loaded.built(source, () -> new VertexCoverConstruction(graph, request.deadline())),
                "a graph of " + Graph.count(graph.vertices()) + " and "
                        + Words.count(graph.edges().size(), "edge"),
                graph.names(),
                List.of(),
                null);
    }

    @Override
    public Construction small(int first, int second, RandomGenerator random, Request request) {
        return new VertexCoverConstruction(Graph.small(first, second, false, random), request.deadline());
    }

    /**
     * As in Xu's benchmarks of Model RB, the vertices are split into cliques, of each of which a cover leaves out one vertex at
     * most. One of each is hidden, and no edge joins two of those, so the others are a cover.
     */
    @Override
    public Loaded planted(int size, RandomGenerator random, Request request) {
        BitSet cover = new BitSet();
        List<int[]> edges = new ArrayList<>();
        for (List<Integer> clique : Planted.groups(size, SMALLEST_CLIQUE, LARGEST_CLIQUE, random)) {
            for (int at = 1; at < clique.size(); at++) {
                int vertex = clique.get(at);
                cover.set(vertex);
                clique.subList(0, at)
                        .forEach(other -> edges.add(new int[] {Math.min(vertex, other), Math.max(vertex, other)}));
            }
        }
        for (int count = 0; count < FURTHER_EDGES_PER_VERTEX * size; count++) {
            int[] ends = Arrays.stream(Planted.distinct(2, size, random))
                    .map(index -> index + 1)
                    .sorted()
                    .toArray();
            if (cover.get(ends[0]) || cover.get(ends[1])) {
                edges.add(ends);
            }
        }
        edges.sort(Arrays::compare);
        return new Loaded(
                new VertexCoverConstruction(Graph.of(size, edges, false, List.of()), request.deadline()),
                "a planted graph",
                Graph.solution(cover).items());
    }

    @Override
    public String ending(Request request) {
        return ".col";
    }
}
