package org.whittle.reductions.internal.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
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
import org.whittle.core.internal.util.IntList;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.circuits.Gates;
import org.whittle.reductions.internal.clauses.Clauses;

/**
 * Reduces Directed Feedback Vertex Set to the longest {@code cns} sequence on three values. A vertex is a unit that either is a
 * seed, in two steps, or fires after all its predecessors, in four. So the longest sequence on n units has 4n steps, less two
 * for each vertex of a smallest feedback set. docs/hardness.md has the proof.
 */
public final class FeedbackSetConstruction implements Construction {
    /** Keeps the head's 1 from replacing its 0 for as long as the tail has its 1. */
    public static final String ARC = "2/02/012";

    private final Graph source;
    private final Deadline deadline;

    /** One pair of variables has one constraint, so loops and opposite arcs are subdivided by new vertices. */
    private final Graph simple;

    /** For each new vertex, the tail of its arc, which lies on all its cycles. */
    private final IntList tails = new IntList();

    private final List<Unit> units = new ArrayList<>();
    private final Instance instance;

    /** A vertex, which has fired once its {@code port} has lost 0. */
    public record Unit(int choice, int port) {
        public static Unit add(Gates gates, String name) {
            Unit unit = new Unit(gates.add(name + "_choice", 3), gates.add(name + "_port", 3));
            gates.relate(unit.choice, unit.port, "01/0/12");
            gates.guardOrder(unit.port);
            return unit;
        }

        private List<Claim> seed() {
            return List.of(Claim.of(choice, 0), Claim.of(port, 1));
        }

        private List<Claim> fire() {
            return List.of(Claim.of(choice, 1), Claim.of(port, 0), Claim.of(choice, 0), Claim.of(port, 1));
        }
    }

    FeedbackSetConstruction(Graph source, Deadline deadline) {
        this.source = source;
        this.deadline = deadline;
        this.simple = subdivided();
        Gates.requireRoom(
                2.0 * simple.vertices(),
                6.0 * simple.vertices(),
                2.0 * simple.vertices() + simple.edges().size());
        Gates gates = new Gates(Instance.builder(), deadline);
        for (int vertex = 1; vertex <= simple.vertices(); vertex++) {
            units.add(Unit.add(gates, "v" + vertex));
            if (vertex <= source.names().size()) {
                gates.nameChoice(unit(vertex).choice(), 1, 0, source.nameOf(vertex));
            }
        }
        simple.edges()
                .forEach(arc -> gates.relate(unit(arc[0]).port(), unit(arc[1]).port(), ARC));
        this.instance = gates.build();
    }

    private Graph subdivided() {
        Set<List<Integer>> all =
                source.edges().stream().map(arc -> List.of(arc[0], arc[1])).collect(Collectors.toSet());
        List<int[]> arcs = new ArrayList<>();
        for (int[] arc : source.edges()) {
            int tail = arc[0];
            int needed = arc[0] == arc[1] ? 2 : arc[0] > arc[1] && all.contains(List.of(arc[1], arc[0])) ? 1 : 0;
            for (; needed > 0; needed--) {
                tails.add(arc[0]);
                arcs.add(new int[] {tail, source.vertices() + tails.size()});
                tail = source.vertices() + tails.size();
            }
            arcs.add(new int[] {tail, arc[1]});
        }
        return new Graph(source.vertices() + tails.size(), arcs, List.of());
    }

    private Unit unit(int vertex) {
        return units.get(vertex - 1);
    }

    @Override
    public Instance instance() {
        return instance;
    }

    @Override
    public List<RuleSet> rules() {
        return List.of(RuleSet.of(Rule.CNS));
    }

    private int length(long seeds) {
        return Math.toIntExact(4L * units.size() - 2 * seeds);
    }

    @Override
    public Plan plan(List<Integer> items) {
        BitSet seeds = source.setOf(items);
        requireAcyclic(seeds, "");
        List<Claim> steps = new ArrayList<>();
        seeds.stream().forEach(vertex -> steps.addAll(unit(vertex).seed()));
        Arrays.stream(new Cycles(simple).topologicalOrder(seeds).toArray())
                .forEach(vertex -> steps.addAll(unit(vertex).fire()));
        return new Plan(Graph.solution(seeds), length(seeds.cardinality()), (rules, limit) -> steps);
    }

    private void requireAcyclic(BitSet seeds, String where) {
        new Cycles(source)
                .shortest(seeds, Deadline.after(0)).stream().findFirst().ifPresent(cycle -> {
                    throw new CheckFailure(where + "the vertices are no feedback set: they leave a cycle through "
                            + Source.quote(source.nameOf(cycle[0])));
                });
    }

    @Override
    public List<Integer> readSolution(Source file, String format) {
        Cycles cycles = new Cycles(source);
        List<Integer> chosen = source.readVertices(
                file, format, seeds -> cycles.unordered(seeds).isEmpty());
        requireAcyclic(source.setOf(chosen), file.name() + ": ");
        return chosen;
    }

    /** In any sequence, the units that have fired induce no cycle. */
    @Override
    public SourceSolution extract(Sequence sequence) {
        State end = sequence.end();
        BitSet chosen = new BitSet();
        IntStream.rangeClosed(1, units.size())
                .filter(vertex -> end.contains(unit(vertex).port(), 0))
                .map(vertex -> vertex <= source.vertices() ? vertex : tails.get(vertex - source.vertices() - 1))
                .forEach(chosen::set);
        return plan(Graph.solution(chosen).items()).solution();
    }

    /** Lazy constraint generation: a smallest set that hits the cycles found so far is a bound, and optimal if it leaves none. */
    @Override
    public Solved solve(DirectSolver solver) {
        Cycles cycles = new Cycles(source);
        List<int[]> known = new ArrayList<>();
        BitSet hitting = new BitSet();
        BitSet best = cycles.broken(hitting);
        long least = 0;
        for (boolean solved = true; solved && least < best.cardinality(); ) {
            known.addAll(cycles.shortest(hitting, solver.deadline()));
            DirectSolver.Result result = solver.solve(Clauses.hittingSet(source.vertices(), known, vertex -> 1));
            solved = result.proven();
            if (result.assignment().isPresent()) {
                hitting = source.setOf(Clauses.trueVariables(result.assignment().get()));
                least = Math.max(least, hitting.cardinality() - result.gap());
                BitSet repaired = cycles.broken(hitting);
                best = repaired.cardinality() < best.cardinality() ? repaired : best;
            }
        }
        return new Solved(plan(Graph.solution(best).items()), length(least));
    }

    @Override
    public Stream<Construction> smaller() {
        return source.smaller().map(smaller -> new FeedbackSetConstruction(smaller, deadline));
    }

    /** In the format of PACE 2022. */
    @Override
    public String sourceText() {
        return source.vertices() + " " + source.edges().size() + " 0\n"
                + source.successors().stream()
                        .skip(1)
                        .map(heads -> Clauses.line(heads.toArray()))
                        .collect(Collectors.joining());
    }

    @Override
    public String describe(SourceSolution solution) {
        return "a feedback set of " + Graph.count(solution.value());
    }
}
