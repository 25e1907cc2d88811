package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.Trial;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.clauses.MaxSatConstruction;
import org.whittle.reductions.internal.clauses.RandomFormulas;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.SetCoverConstruction;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimizer;
import org.whittle.search.Optimum;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.work.Tuning;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sweep;

/** What every reduction must satisfy, on seeded random sources. */
class ReductionContractTest {
    private static final int SEEDS = 6;

    static Stream<Arguments> reductions() {
        return Stream.of(
                Arguments.of("set-cover", "cns"),
                Arguments.of("set-cover", "scss"),
                Arguments.of("set-cover weighted", "cns"),
                Arguments.of("set-cover weighted", "scss"),
                Arguments.of("max2sat", "ss"),
                Arguments.of("max2sat", "ac,ss"),
                Arguments.of("max2sat", "scss"),
                Arguments.of("sat set-cover", "cns"),
                Arguments.of("sat max2sat", "ss"),
                Arguments.of("maxsat", "cns"),
                Arguments.of("maxsat", "ss"),
                Arguments.of("maxsat", "ac,ss"),
                Arguments.of("maxsat", "ss,cns"),
                Arguments.of("maxsat", "scss"),
                Arguments.of("feedback-vertex-set", "cns"),
                Arguments.of("vertex-cover", "cns"));
    }

    /** The name of a problem may be followed by "weighted", or by the problem that it goes via. */
    private static SourceReader reader(String problem, String rules) {
        String[] words = problem.split(" ");
        SourceReader reader = new SourceReader(Problem.named(words[0])).rules(RuleSet.parse(rules));
        return words.length == 1
                ? reader
                : words[1].equals("weighted") ? reader.weighted(true) : reader.via(Problem.named(words[1]));
    }

    private static Reduction source(String problem, String rules, int seed) {
        return reader(problem, rules).random(0, problem.equals("sat max2sat") ? 3 : 0, new SplittableRandom(seed));
    }

    @Test
    void everyProblemIsHere() {
        // Max 3-SAT has no gadget of its own; MaxThreeSatTest gives it some.
        assertEquals(
                EnumSet.complementOf(EnumSet.of(Problem.MAX3SAT)),
                reductions()
                        .map(one -> reader((String) one.get()[0], "cns").problem())
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("reductions")
    void thePlantedSolutionIsAsGoodAsTheSolversBest(String problem, String rules) {
        for (int size : new int[] {3, 4, 11}) {
            Reduction planted = reader(problem, rules).planted(size, new SplittableRandom(size));
            Construction.Solved solved =
                    planted.construction().solve(new DirectSolver(Engine.SAT4J, Deadline.none(), notice -> {}));
            assertTrue(solved.proven());
            assertEquals(
                    solved.bound(),
                    planted.optimum(RuleSet.parse(rules), Deadline.none(), notice -> {})
                            .best());
        }
    }

    private static Trial trial(String rules, Engine engine) {
        return new Trial(RuleSet.parse(rules), engine, Deadline.none(), (best, bound) -> {}, notice -> {});
    }

    @ParameterizedTest
    @MethodSource("reductions")
    void isConfirmed(String problem, String rules) {
        confirm(problem, rules, SEEDS);
    }

    @Sweep
    @ParameterizedTest
    @MethodSource("reductions")
    void isConfirmedOnMoreSeeds(String problem, String rules) {
        confirm(problem, rules, 40);
    }

    private static void confirm(String problem, String rules, int seeds) {
        for (int seed = 0; seed < seeds; seed++) {
            Validation validation =
                    trial(rules, Engine.SAT4J).run(source(problem, rules, seed).construction(), true);
            assertEquals(Validation.Verdict.CONFIRMED, validation.verdict(), validation.reason());
        }
    }

    @ParameterizedTest
    @MethodSource("reductions")
    void anyConvergentSequenceMapsBackAndForth(String problem, String rules) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Reduction reduction = source(problem, rules, seed);
            Construction construction = reduction.construction();
            Sequence any = Elimination.of(reduction.instance(), RuleSet.parse(rules))
                    .order(StandardOrder.RANDOM)
                    .seed(seed)
                    .run();
            SourceSolution solution = reduction.extract(any);
            Sequence again = reduction.sequenceOf(solution.items(), any.rules());
            assertEquals(construction.plan(solution.items()).length(), again.eliminated());
            if (!problem.startsWith("sat") || solution.feasible()) {
                assertEquals(solution, reduction.extract(again));
                // Where several ends stand for one solution, its own sequence is the best of them.
                assertFalse(construction.goal().prefers(any.eliminated(), again.eliminated()));
                assertTrue(construction.correspondents().isEmpty() || again.eliminated() == any.eliminated());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("reductions")
    void theSourceReadsBackFromItsText(String problem, String rules) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Reduction reduction = source(problem, rules, seed);
            Construction construction = reduction.construction();
            // A tiny file of OR-Library can be a table too.
            SourceReader reader = reader(problem, rules).format(problem.endsWith("weighted") ? "scp" : "");
            assertEquals(
                    construction.instance().fingerprint(),
                    reader.parse(rules, construction.sourceText()).instance().fingerprint());
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void everyEngineConfirmsFiveVariablesAndFourteenClauses(Engine engine) {
        for (int seed = 0; seed < 4; seed++) {
            Construction construction =
                    new MaxSatConstruction(RandomFormulas.maxTwoSat(5, 14, new SplittableRandom(seed)));
            assertEquals(16 * 5 + 3 * 14, construction.instance().variableCount());
            assertEquals(
                    Validation.Verdict.CONFIRMED,
                    trial("ss", engine).run(construction, true).verdict());
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void theSearchDoesAsWellOnARenamedAndShuffledGadget(Engine engine) {
        SplittableRandom random = new SplittableRandom(3);
        for (Construction construction : List.of(
                new MaxSatConstruction(RandomFormulas.maxTwoSat(14, 50, random)),
                new SetCoverConstruction(SetCover.random(30, 40, 0.12, random)))) {
            int predicted = construction
                    .solve(new DirectSolver(Engine.SAT4J, Deadline.none(), notice -> {}))
                    .plan()
                    .length();
            Instance shuffled = RandomInstances.shuffled(construction.instance(), 5);
            RuleSet rules = construction.rules().get(0);
            Optimum optimum = Optimizer.of(shuffled, rules).engine(engine).run();
            assertTrue(optimum.isOptimal());
            assertEquals(predicted, optimum.best());
            assertEquals(modelShape(construction.instance(), rules), modelShape(shuffled, rules));
        }
    }

    private static List<Integer> modelShape(Instance instance, RuleSet rules) {
        return Model.of(
                        SafePrefix.after(instance, rules, List.of(), Tuning.USUAL, Deadline.none()),
                        Goal.LONGEST,
                        Deadline.none())
                .parts()
                .stream()
                .map(Part::size)
                .toList();
    }

    /** The listing behind the one-to-one check uses the analysis; here the definitions alone confirm it on a gadget. */
    @ParameterizedTest
    @ValueSource(strings = {"ss", "scss"})
    void plainEnumerationFindsOneEndStateForEachAssignment(String rules) {
        Construction construction =
                new MaxSatConstruction(new Clauses(2, List.of(Clauses.soft(1, 1, -2), Clauses.soft(1, 2))));
        List<Sequence> ends = StateSpace.ends(construction.instance(), RuleSet.parse(rules), 10_000, Deadline.none())
                .orElseThrow();
        assertEquals(
                List.of(7, 7, 7, 10),
                ends.stream().map(Sequence::eliminated).sorted().toList());
    }
}
