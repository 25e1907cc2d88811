package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.reductions.internal.circuits.Gates;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.clauses.RandomFormulas;
import org.whittle.reductions.internal.gadget.Assembly;
import org.whittle.reductions.internal.gadget.BuiltInGadget;
import org.whittle.reductions.internal.graphs.FeedbackSetConstruction;
import org.whittle.testing.Sweep;

/** Tests each theorem of docs/hardness.md by exhaustive search on the definitions, against a source solved by brute force. */
class HardnessTest {
    private static final int SEEDS = Integer.getInteger("whittle.campaign", 6);
    private static final RuleSet CNS = RuleSet.parse("cns");
    private static final int CHAIN = 3;

    private static List<Sequence> ends(Instance instance, RuleSet rules) {
        return StateSpace.ends(instance, rules, 200_000, Deadline.none()).orElseThrow();
    }

    private static IntSummaryStatistics lengths(Instance instance, RuleSet rules) {
        return ends(instance, rules).stream().mapToInt(Sequence::eliminated).summaryStatistics();
    }

    private static int largestDomain(Instance instance) {
        return IntStream.range(0, instance.variableCount())
                .map(x -> instance.domain(x).size())
                .max()
                .orElseThrow();
    }

    private static int smallestSet(int vertices, IntPredicate isSolution) {
        return IntStream.range(0, 1 << vertices)
                .filter(isSolution)
                .map(Integer::bitCount)
                .min()
                .orElseThrow();
    }

    private static Instance instanceOf(Problem problem, List<int[]> edges) {
        return new SourceReader(problem)
                .format("edges")
                .parse("graph", edges.stream().map(Clauses::line).collect(Collectors.joining()))
                .instance();
    }

    /** Whether repeatedly dropping the vertices without a predecessor leaves none. */
    private static boolean isAcyclic(List<int[]> arcs, int among) {
        int heads = arcs.stream()
                .filter(arc -> (among >> arc[0] & 1) == 1)
                .mapToInt(arc -> 1 << arc[1])
                .reduce(0, (a, b) -> a | b);
        return among == 0 || ((among & heads) != among && isAcyclic(arcs, among & heads));
    }

    @Test
    void theLongestLosesTwoStepsForEachVertexOfASmallestFeedbackSet() {
        Set<Integer> optima = new TreeSet<>();
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int vertices = 2 + seed % 3;
            List<int[]> arcs = new ArrayList<>();
            for (int one = 0; one < vertices; one++) {
                // Loops and opposite arcs add units, so only the smallest digraphs have them.
                for (int other = vertices == 2 ? 0 : one + 1; other < vertices; other++) {
                    if (vertices > 2 || one + 1 == other || random.nextInt(3) == 0) {
                        arcs.add(
                                vertices == 2 || random.nextBoolean()
                                        ? new int[] {one, other}
                                        : new int[] {other, one});
                    }
                }
            }
            Instance instance = instanceOf(Problem.FEEDBACK_VERTEX_SET, arcs);
            int units = (instance.variableCount() - 3) / 2;
            if (units <= 5) {
                int smallest = smallestSet(vertices, set -> isAcyclic(arcs, ~set & ((1 << vertices) - 1)));
                optima.add(smallest);
                assertEquals(4 * units - 2 * smallest, lengths(instance, CNS).getMax());
                assertEquals(3, largestDomain(instance));
            }
        }
        assertTrue(optima.size() > 1, optima.toString());
    }

    @ParameterizedTest
    @CsvSource({"0 0, 1, 1", "0 1, 2, 1"})
    void theShortestHasAStepMoreForEachVertexOfASmallestCover(String lines, int vertices, int cover) {
        Instance instance = new SourceReader(Problem.VERTEX_COVER)
                .format("edges")
                .parse("graph", lines.replace('/', '\n'))
                .instance();
        assertEquals(4 * vertices + cover, lengths(instance, CNS).getMin());
        assertEquals(3, largestDomain(instance));
    }

    @ParameterizedTest
    @CsvSource({"cns, 2", "ss, 4"})
    void eachAssignmentHasOneEndOfTheStatedLength(String names, int stepsOfABoolean) {
        RuleSet rules = RuleSet.parse(names);
        Instance instance = new SourceReader(Problem.MAXSAT)
                .rules(rules)
                .parse("formula", "h 1 2 0\n20 -1 0\n-10 2 0\n0 1 0\n30 0\n")
                .instance();
        // The weights are 2 and -1. With a hard and two soft clauses, a feasible assignment has four steps and its
        // weight.
        assertEquals(
                List.of(2, 4, 4 + 1, 4 + 2),
                ends(instance, rules).stream()
                        .map(end -> end.eliminated() - 2 * stepsOfABoolean)
                        .sorted()
                        .toList());
    }

    /** The ports of the negative and the positive literal, of which one at most goes on. */
    private static int[] twoUnits(Gates gates, String name) {
        int[] ports = Stream.of("a", "b")
                .mapToInt(side ->
                        FeedbackSetConstruction.Unit.add(gates, name + side).port())
                .toArray();
        for (int side = 0; side < 2; side++) {
            int wire = gates.add(name + "_wire" + side, 3);
            gates.relate(wire, gates.guardOf(wire), "0/01/2");
            gates.relate(ports[side], wire, FeedbackSetConstruction.ARC);
            gates.relate(wire, ports[1 - side], "02/012/012");
        }
        return ports;
    }

    /** The circuit of a formula with gates of two inputs. It ends in the target, and a chain after it. */
    private static Instance circuit(int booleans, List<int[]> clauses, RuleSet rules) {
        Assembly blocks = new Assembly(BuiltInGadget.threeValues());
        boolean snake = rules.includes(Rule.SS);
        Gates gates = new Gates(blocks.builder(snake ? booleans : 0, List.of(), Deadline.none()), Deadline.none());
        int[][] ports = IntStream.rangeClosed(1, booleans)
                .mapToObj(x -> snake ? new int[] {blocks.portOf(-x), blocks.portOf(x)} : twoUnits(gates, "x" + x))
                .toArray(int[][]::new);
        AtomicInteger named = new AtomicInteger();
        int last = gates.and(
                "target",
                clauses.stream()
                        .mapToInt(clause -> Arrays.stream(clause)
                                .map(literal -> ports[Math.abs(literal) - 1][literal > 0 ? 1 : 0])
                                .reduce((one, other) -> gates.or("or" + named.incrementAndGet(), one, other))
                                .orElseThrow())
                        .toArray());
        for (int link = 1; link <= CHAIN; link++) {
            last = gates.and("chain" + link, last);
        }
        return gates.build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cns", "ss", "ac,ss", "ss,cns", "scss"})
    void theTargetAndItsChainCanGoExactlyIfTheFormulaIsSatisfiable(String rules) {
        assertTargets(1, RuleSet.parse(rules));
    }

    @Sweep
    @ParameterizedTest
    @ValueSource(strings = {"cns", "ss", "ac,ss", "ss,cns", "scss"})
    void soTheyCanOnTwoBooleans(String rules) {
        assertTargets(2, RuleSet.parse(rules));
    }

    private static void assertTargets(int booleans, RuleSet rules) {
        Set<Boolean> seen = new HashSet<>();
        for (int seed = 0; seed < SEEDS / 2 || seen.size() < 2; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<int[]> clauses = Stream.generate(() -> RandomFormulas.literals(random.nextInt(1, 4), booleans, random))
                    .limit(3)
                    .toList();
            Clauses formula =
                    new Clauses(booleans, clauses.stream().map(Clauses::hard).toList());
            boolean satisfiable = formula.assignments().map(formula::evaluate).anyMatch(SourceSolution::feasible);
            seen.add(satisfiable);
            Instance instance = circuit(booleans, clauses, rules);
            List<State> ends = ends(instance, rules).stream().map(Sequence::end).toList();
            assertEquals(3, largestDomain(instance));
            for (String gate : List.of("target", "chain1", "chain" + CHAIN)) {
                assertEquals(
                        satisfiable, ends.stream().anyMatch(end -> !end.contains(instance.indexOf(gate), 0)), gate);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cns", "ss,cns", "scss"})
    void onAPathOfFiveTheEndsAreTheMaximalIndependentSets(String rules) {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] edges = IntStream.generate(() -> 1 << random.nextInt(6) | 1 << random.nextInt(6))
                    .filter(edge -> Integer.bitCount(edge) == 2)
                    .distinct()
                    .limit(1 + seed % 9)
                    .toArray();
            InstanceBuilder path = Instance.builder();
            path.addVariable("vertex", Domain.range(0, 5));
            for (int x = 1; x <= 4; x++) {
                path.addVariable("edge" + x, Domain.range(0, edges.length - 1));
                path.constrain(
                        x - 1, x, x == 1 ? (vertex, edge) -> (edges[(int) edge] >> vertex & 1) == 1 : (a, b) -> a == b);
            }
            IntPredicate independent = set -> Arrays.stream(edges).noneMatch(edge -> (edge & set) == edge);
            assertEquals(
                    IntStream.range(0, 1 << 6)
                            .filter(independent)
                            .filter(set -> IntStream.range(0, 6)
                                    .allMatch(v -> (set >> v & 1) == 1 || !independent.test(set | 1 << v)))
                            .boxed()
                            .toList(),
                    ends(path.build(), RuleSet.parse(rules)).stream()
                            .map(end -> end.steps().stream()
                                    .mapToInt(step -> 1 << (6 * step.variable() + step.value()))
                                    .sum())
                            .sorted()
                            .toList());
        }
    }
}
