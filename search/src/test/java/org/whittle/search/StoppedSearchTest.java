package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.search.internal.bnb.BranchAndBound;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.relaxation.LazyOrdering;
import org.whittle.search.internal.relaxation.RelaxationSearch;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.work.Turn;
import org.whittle.testing.BruteForce;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;
import org.whittle.testing.Sweep;

/** Every engine, stopped at many points by the work that it has done or the memory that it has counted. */
@SampledSweep
class StoppedSearchTest {
    private static final List<Goal> GOALS = List.of(Goal.LONGEST, Goal.SHORTEST);
    private static final List<Exhaustive> CASES = Exhaustive.cases(9000)
            .filter(Exhaustive::orderMatters)
            .limit(Sample.of(30, 10))
            .toList();

    /** The runs that ended short of the optimum, on which a false claim would show. */
    private int cutShort;

    /** Passes at its look number {@code looks}. */
    static Deadline afterLooks(long looks) {
        AtomicLong left = new AtomicLong(looks);
        return Deadline.none().orWhen(() -> left.decrementAndGet() < 0);
    }

    /** Stops a run at each of its first looks at the deadline, then at ever fewer, until it ends by itself. */
    private static void stopEverywhere(Consumer<Deadline> run) {
        for (long looks = 0; ; looks += 1 + looks / 5) {
            AtomicLong left = new AtomicLong(looks);
            run.accept(Deadline.none().orWhen(() -> left.decrementAndGet() < 0));
            if (left.get() >= 0) {
                return;
            }
        }
    }

    private void assertHonest(Goal goal, int truth, int best, int bound, boolean optimal) {
        assertFalse(
                goal.prefers(best, truth) || goal.prefers(truth, bound), best + " to " + bound + " excludes " + truth);
        assertTrue(!optimal || best == truth);
        cutShort += best == truth ? 0 : 1;
    }

    private void assertHonest(Optimizer optimizer, Goal goal, int truth) {
        try {
            Optimum optimum = optimizer
                    .goal(goal)
                    .onProgress((best, bound) -> assertFalse(goal.prefers(truth, bound)))
                    .run();
            assertTrue(goal != Goal.SHORTEST || optimum.sequence().converged());
            assertHonest(goal, truth, optimum.best(), optimum.bound(), optimum.isOptimal());
        } catch (DeadlineException noConvergentSequence) {
            assertEquals(Goal.SHORTEST, goal);
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void theOptimiserClaimsNoMoreThanItHasProven(Engine engine) {
        for (Exhaustive one : CASES.subList(0, Sample.of(12))) {
            GOALS.forEach(goal -> stopEverywhere(deadline -> assertHonest(
                    Optimizer.of(one.instance(), one.rules()).engine(engine).deadline(deadline),
                    goal,
                    one.optimum(goal))));
        }
        assertTrue(cutShort > Sample.of(20));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BNB", "SAT4J"})
    void aLocalisedSearchClaimsNoMoreThanItHasProven(Engine engine) {
        for (Exhaustive one : CASES) {
            stopEverywhere(deadline -> assertHonest(
                    Optimizer.of(one.instance(), one.rules())
                            .engine(engine)
                            .tuning(Tunings.LOCALISED)
                            .deadline(deadline),
                    Goal.LONGEST,
                    one.optimum(Goal.LONGEST)));
        }
        assertTrue(cutShort > Sample.of(20));
    }

    @Test
    void stoppedClauseWeightingLeavesAValidOrder() {
        for (Exhaustive one : CASES) {
            Model model = one.model(Goal.LONGEST);
            stopEverywhere(deadline -> {
                Sequence sequence = model.sequence(model.parts().stream()
                        .map(part -> {
                            Incumbent incumbent = new Incumbent(part, Goal.LONGEST, (length, bound) -> {});
                            new RelaxationSearch(incumbent, 0, Deadline.none()).run(Turn.of(2000, deadline));
                            return incumbent.order();
                        })
                        .toList());
                Checker.verify(sequence);
                cutShort += sequence.eliminated() < one.optimum(Goal.LONGEST) ? 1 : 0;
            });
        }
        assertTrue(cutShort > Sample.of(5));
    }

    /** Without local search, which would have the optimum before the engine starts. */
    @ParameterizedTest
    @EnumSource(names = {"BNB", "SAT4J", "CPSAT"})
    void anEngineLeavesItsPartOpen(Engine engine) {
        for (Exhaustive one : CASES.subList(0, Sample.of(engine == Engine.CPSAT ? 15 : 30))) {
            for (Goal goal : GOALS) {
                Model model = one.model(goal);
                stopEverywhere(deadline -> {
                    List<Incumbent> parts = model.parts().stream()
                            .map(part -> new Incumbent(part, goal, (length, bound) -> {}))
                            .toList();
                    for (Incumbent part : parts) {
                        if (engine == Engine.BNB) {
                            new BranchAndBound(part, 1 << 24).run(Turn.until(deadline));
                        } else {
                            new LazyOrdering(part, Backends.of(engine, 1, 0, Deadline.none(), notice -> {}))
                                    .run(Turn.until(deadline));
                        }
                    }
                    int first = model.start().steps().size();
                    assertHonest(
                            goal,
                            one.optimum(goal),
                            first + parts.stream().mapToInt(Incumbent::length).sum(),
                            first + parts.stream().mapToInt(Incumbent::bound).sum(),
                            parts.stream().allMatch(Incumbent::isClosed));
                });
            }
        }
        assertTrue(cutShort > Sample.of(20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cnr", "ss,cnr", "ac,ns,triangle"})
    void theSearchOverStatesClaimsNoMoreThanItHasProven(String names) {
        RuleSet rules = RuleSet.parse(names);
        for (Exhaustive one : CASES.subList(0, Sample.of(15, 10))) {
            StateSpace.ends(one.instance(), rules, 400, Deadline.none()).ifPresent(ends -> {
                for (Goal goal : Goal.values()) {
                    int truth = ends.stream()
                            .mapToInt(goal::measure)
                            .reduce((p, q) -> goal.prefers(p, q) ? p : q)
                            .orElseThrow();
                    stopEverywhere(deadline ->
                            assertHonest(Optimizer.of(one.instance(), rules).deadline(deadline), goal, truth));
                }
            });
        }
        assertTrue(cutShort > Sample.of(20));
    }

    /** Local search mostly has the optimum here, so what is tested is that the bound stays where the analysis left it. */
    @ParameterizedTest
    @EnumSource(names = {"SAT4J", "CPSAT", "BNB"})
    void whatIsTooLargeIsNotProven(Engine engine) {
        Map<Boolean, Integer> open = new HashMap<>();
        for (Exhaustive one : CASES.subList(0, 6)) {
            for (long bytes = 30; bytes < 20_000; bytes *= 3) {
                for (Goal goal : GOALS) {
                    List<String> notices = new CopyOnWriteArrayList<>();
                    // Looks are counted from the notice on, since before it their number depends on other threads.
                    Deadline afterTheNotice = afterLooks(70);
                    Optimum optimum = Optimizer.of(one.instance(), one.rules())
                            .engine(engine)
                            .goal(goal)
                            .tuning(Tunings.withBytes(bytes))
                            .deadline(Deadline.none().orWhen(() -> !notices.isEmpty() && afterTheNotice.passed()))
                            .onNotice(notices::add)
                            .run();
                    assertHonest(goal, one.optimum(goal), optimum.best(), optimum.bound(), optimum.isOptimal());
                    if (!notices.isEmpty() && !optimum.isOptimal()) {
                        open.merge(notices.get(0).contains("outgrow"), 1, Integer::sum);
                    }
                }
            }
        }
        assertTrue(open.containsKey(false), "no model was too large and left open");
        assertTrue(open.containsKey(true) || engine == Engine.BNB, "no part was too large and left open");
    }

    @ParameterizedTest
    @EnumSource(names = {"SAT4J", "CPSAT"})
    void aStoppedSolverGivesNoVerdict(Engine engine) {
        Instance instance = RandomInstances.uniform(1, 6, 3, 0.6, 0.8);
        Sequence sequence = Elimination.of(instance, RuleSet.parse("ac")).run();
        int solutions = BruteForce.solutions(instance).size();
        stopEverywhere(deadline -> {
            try {
                assertEquals(
                        solutions,
                        new Solver().engine(engine).deadline(deadline).solveAll(sequence, solution -> {}));
            } catch (DeadlineException stopped) {
                cutShort++;
            }
        });
        assertTrue(solutions > 0 && cutShort > 5);
        // The look that ends the encoding comes right before the back end's own, so no number may be skipped.
        for (int looks = 0; looks < 150; looks++) {
            try {
                assertTrue(new Solver()
                        .engine(engine)
                        .deadline(afterLooks(looks))
                        .solve(instance)
                        .isPresent());
            } catch (DeadlineException stopped) {
                cutShort++;
            }
        }
    }

    @Sweep
    @ParameterizedTest
    @EnumSource(Engine.class)
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anInterruptEndsASearchThatWouldNotEnd(Engine engine) {
        InstanceBuilder builder = Instance.builder();
        SplittableRandom random = new SplittableRandom(1);
        IntStream.range(0, 4).forEach(x -> builder.addVariable("x" + x, Domain.range(1, x == 0 ? 400 : 300)));
        builder.constrain(0, 1, (a, b) -> random.nextInt(25) == 0);
        IntStream.range(0, 3).forEach(x -> builder.constrain(1 + x, 1 + (x + 1) % 3, (a, b) -> a == b));
        // Any moment will do; this one tends to find the engine at work.
        CompletableFuture.delayedExecutor(1500, TimeUnit.MILLISECONDS).execute(Thread.currentThread()::interrupt);
        Optimum optimum = Optimizer.of(builder.build(), RuleSet.parse("cns"))
                .engine(engine)
                .run();
        assertTrue(Thread.interrupted());
        assertFalse(optimum.isOptimal());
    }
}
