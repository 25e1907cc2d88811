package org.whittle.reductions.internal.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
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

/** Directed Feedback Vertex Set: the fewest vertices without which a digraph has no cycle. */
public final class FeedbackSetProblem implements SourceProblem {
    private static final int SHORTEST_CYCLE = 3;
    private static final int LONGEST_CYCLE = 7;
    private static final int FURTHER_ARCS_PER_VERTEX = 2;

    @Override
    public Problem problem() {
        return Problem.FEEDBACK_VERTEX_SET;
    }

    @Override
    public RuleSet defaultRules() {
        return RuleSet.of(Rule.CNS);
    }

    @Override
    public Loaded read(Source source, Request request) {
        Graph digraph = GraphReader.directed(source, request);
        return new Loaded(
                Loaded.built(source, () -> new FeedbackSetConstruction(digraph, request.deadline())),
                "a digraph of " + Graph.count(digraph.vertices()) + " and "
                        + Words.count(digraph.edges().size(), "arc"),
                digraph.names(),
                List.of(),
                null);
    }

    @Override
    public Construction small(int first, int second, RandomGenerator random, Request request) {
        return new FeedbackSetConstruction(Graph.small(first, second, true, random), request.deadline());
    }

    /**
     * The vertices are split into disjoint cycles, so a feedback set has a vertex of each. One of each is planted, and every arc
     * between two others goes forward in a hidden order, so the planted ones are enough.
     */
    @Override
    public Loaded planted(int size, RandomGenerator random, Request request) {
        List<Integer> order = Planted.permutation(size, random);
        Comparator<Integer> forward = Comparator.comparing(vertex -> order.get(vertex - 1));
        BitSet planted = new BitSet();
        List<int[]> arcs = new ArrayList<>();
        for (List<Integer> group : Planted.groups(size, SHORTEST_CYCLE, LONGEST_CYCLE, random)) {
            planted.set(group.get(0));
            group.subList(1, group.size()).sort(forward);
            IntStream.range(0, group.size())
                    .forEach(at -> arcs.add(new int[] {group.get(at), group.get((at + 1) % group.size())}));
        }
        for (int count = 0; count < FURTHER_ARCS_PER_VERTEX * size; count++) {
            int[] ends = Arrays.stream(Planted.distinct(2, size, random))
                    .map(index -> index + 1)
                    .toArray();
            boolean turned = !planted.get(ends[0]) && !planted.get(ends[1]) && forward.compare(ends[0], ends[1]) > 0;
            arcs.add(turned ? new int[] {ends[1], ends[0]} : ends);
        }
        arcs.sort(Arrays::compare);
        return new Loaded(
                new FeedbackSetConstruction(Graph.of(size, arcs, true, List.of()), request.deadline()),
                "a planted digraph",
                Graph.solution(planted).items());
    }

    @Override
    public String ending(Request request) {
        return ".graph";
    }
}
