package org.whittle.reductions.internal.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.CheckFailure;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.circuits.Gates;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.search.Goal;

/**
 * Reduces Vertex Cover to the shortest convergent {@code cns} sequence on three values. A vertex takes four steps if its port
 * goes on, and five if that stays off. An edge takes a step if both its ports are on. So the shortest sequence has 4n steps, and
 * one more for each vertex of a smallest cover. docs/hardness.md has the proof.
 */
final class VertexCoverConstruction implements Construction {
    private final Graph source;
    private final Deadline deadline;
    private final List<Vertex> vertices = new ArrayList<>();
    private final Instance instance;

    private record Vertex(int left, int right, int centre, int port) {
        List<Claim> steps(boolean inCover) {
            return inCover
                    ? List.of(
                            Claim.of(left, 1),
                            Claim.of(right, 1),
                            Claim.of(centre, 0),
                            Claim.of(left, 2),
                            Claim.of(right, 2))
                    : List.of(Claim.of(left, 0), Claim.of(right, 0), Claim.of(centre, 1), Claim.of(port, 0));
        }
    }

    VertexCoverConstruction(Graph source, Deadline deadline) {
        this.source = source;
        this.deadline = deadline;
        double edges = source.edges().size();
        Gates.requireRoom(
                4.0 * source.vertices() + edges,
                11.0 * source.vertices() + 2 * edges,
                4.0 * source.vertices() + 3 * edges);
        Gates gates = new Gates(Instance.builder(), deadline);
        IntStream.rangeClosed(1, source.vertices()).forEach(vertex -> vertices.add(add(gates, vertex)));
        for (int index = 0; index < source.edges().size(); index++) {
            gates.and(
                    "e" + (index + 1) + "_edge",
                    Arrays.stream(source.edges().get(index))
                            .map(end -> vertices.get(end - 1).port())
                            .toArray());
        }
        this.instance = gates.build();
    }

    private Vertex add(Gates gates, int number) {
        String name = "v" + number;
        Vertex vertex = new Vertex(
                gates.add(name + "_leaf1", 3),
                gates.add(name + "_leaf2", 3),
                gates.add(name + "_centre", 3),
                gates.add(name + "_port", 2));
        gates.relate(vertex.left, vertex.centre, "012/01/2");
        gates.relate(vertex.right, vertex.centre, "012/01/2");
        gates.relate(vertex.centre, vertex.port, "01/0/1");
        gates.guardOrder(vertex.port);
        if (!source.names().isEmpty()) {
            gates.nameChoice(vertex.port, 0, 1, source.nameOf(number));
        }
        return vertex;
    }

    @Override
    public Instance instance() {
        return instance;
    }

    @Override
    public List<RuleSet> rules() {
        return List.of(RuleSet.of(Rule.CNS));
    }

    @Override
    public Goal goal() {
        return Goal.SHORTEST;
    }

    @Override
    public Plan plan(List<Integer> items) {
        BitSet cover = source.setOf(items);
        requireCover(cover, "");
        List<Claim> steps = IntStream.rangeClosed(1, source.vertices())
                .mapToObj(vertex -> vertices.get(vertex - 1).steps(cover.get(vertex)))
                .flatMap(List::stream)
                .toList();
        return new Plan(Graph.solution(cover), 4 * source.vertices() + cover.cardinality(), (rules, limit) -> steps);
    }

    private Stream<int[]> uncovered(BitSet cover) {
        return source.edges().stream().filter(edge -> !cover.get(edge[0]) && !cover.get(edge[1]));
    }

    private void requireCover(BitSet cover, String where) {
        uncovered(cover).findFirst().ifPresent(edge -> {
            throw new CheckFailure(where + "the vertices are no cover: they miss the edge from "
                    + Source.quote(source.nameOf(edge[0])) + " to " + Source.quote(source.nameOf(edge[1])));
        });
    }

    @Override
    public List<Integer> readSolution(Source file, String format) {
        List<Integer> chosen = source.readVertices(
                file, format, cover -> uncovered(cover).findAny().isEmpty());
        requireCover(source.setOf(chosen), file.name() + ": ");
        return chosen;
    }

    /** Adds an end of each edge that is not covered. In a convergent sequence, that edge has cost a step too. */
    private SourceSolution completed(BitSet cover) {
        for (int[] edge : source.edges()) {
            if (!cover.get(edge[1])) {
                cover.set(edge[0]);
            }
        }
        return Graph.solution(cover);
    }

    @Override
    public SourceSolution extract(Sequence sequence) {
        State end = sequence.end();
        BitSet cover = new BitSet();
        IntStream.rangeClosed(1, source.vertices())
                .filter(vertex -> end.contains(vertices.get(vertex - 1).port(), 0))
                .forEach(cover::set);
        return completed(cover);
    }

    @Override
    public Solved solve(DirectSolver solver) {
        DirectSolver.Result result = solver.solve(Clauses.hittingSet(source.vertices(), source.edges(), vertex -> 1));
        BitSet found = source.setOf(Clauses.trueVariables(result.assignment().orElse(List.of())));
        long least = result.assignment().isPresent() ? found.cardinality() - result.gap() : 0;
        return new Solved(plan(completed(found).items()), Math.toIntExact(4L * source.vertices() + Math.max(0, least)));
    }

    @Override
    public Stream<Construction> smaller() {
        return source.smaller().map(smaller -> new VertexCoverConstruction(smaller, deadline));
    }

    /** In the format of DIMACS. */
    @Override
    public String sourceText() {
        return "p edge " + source.vertices() + " " + source.edges().size() + "\n"
                + source.edges().stream().map(edge -> "e " + Clauses.line(edge)).collect(Collectors.joining());
    }

    @Override
    public String describe(SourceSolution solution) {
        return "a cover of " + Graph.count(solution.value());
    }
}
