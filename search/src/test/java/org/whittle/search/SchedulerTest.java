package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.search.internal.bnb.StateSpaceSearch;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.relaxation.LazyOrdering;
import org.whittle.search.internal.sat.Backend;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.task.Task;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tuning;
import org.whittle.search.internal.work.Turn;
import org.whittle.testing.Sweep;

/** Turns, the work meter, and the statistics that come from them. */
public class SchedulerTest {
    /** A distance problem, on which the engine and the invariant search both get turns. */
    public static Instance distances() {
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, 9).forEach(x -> builder.addVariable("x" + x, Domain.range(0, 5)));
        IntStream.range(0, 9)
                .forEach(x -> IntStream.of(1, 3)
                        .forEach(step -> builder.constrain(x, (x + step) % 9, (a, b) -> Math.abs(a - b) > 1)));
        return builder.build();
    }

    /** Without the seconds, and the phases that only a time limit calls for. */
    private static List<String> schedule(Engine engine, Deadline deadline) {
        List<MethodStatistics> methods = new ArrayList<>();
        assertTrue(Optimizer.of(distances(), RuleSet.parse("cns"))
                .engine(engine)
                .deadline(deadline)
                .onStatistics(methods::addAll)
                .run()
                .isOptimal());
        return methods.stream()
                .filter(method -> method.work() > 0 && !method.method().equals("built-in orders"))
                .map(method -> List.of(
                                method.method(), method.turns(), method.work(), method.lengthGain(), method.boundGain())
                        .toString())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"BNB", "SAT4J"})
    void aScheduleDoesNotDependOnTheDeadline(Engine engine) {
        List<String> unlimited = schedule(engine, Deadline.none());
        assertTrue(unlimited.size() >= 2, unlimited.toString());
        assertEquals(unlimited, schedule(engine, Deadline.after(1e6).orWhen(() -> false)));
    }

    @Sweep
    @ParameterizedTest
    @EnumSource(names = {"BNB", "SAT4J"})
    void theGainsOfTheBoundAddUp(Engine engine) {
        Exhaustive.cases(300).filter(Exhaustive::orderMatters).limit(20).forEach(one -> {
            List<MethodStatistics> methods = new ArrayList<>();
            Optimizer.of(one.instance(), one.rules())
                    .engine(engine)
                    .onStatistics(methods::addAll)
                    .run();
            assertEquals(
                    one.instance().valueCount() - one.optimum(Goal.LONGEST),
                    methods.stream().mapToInt(MethodStatistics::boundGain).sum(),
                    one + " " + methods);
        });
    }

    @Sweep
    @ParameterizedTest
    @ValueSource(strings = {"ss,cnr", "ac,ns,triangle"})
    void theSearchOverStatesGoesOnWhereItsTurnEnded(String names) {
        RuleSet rules = RuleSet.parse(names);
        int improved = 0;
        for (Exhaustive one : Exhaustive.cases(9000)
                .filter(Exhaustive::orderMatters)
                .limit(15)
                .toList()) {
            List<Sequence> ends =
                    StateSpace.ends(one.instance(), rules, 400, Deadline.none()).orElse(List.of());
            for (Goal goal : ends.isEmpty() ? List.<Goal>of() : List.of(Goal.LONGEST, Goal.SHORTEST)) {
                Comparator<Sequence> byLength = Comparator.comparingInt(Sequence::eliminated);
                Sequence longest = Collections.max(ends, byLength);
                Sequence shortest = Collections.min(ends, byLength);
                Task task = new Task(
                        one.instance(),
                        rules,
                        List.of(),
                        goal,
                        Engine.BNB,
                        Deadline.none(),
                        Tuning.USUAL,
                        0,
                        1,
                        notice -> {});
                OverallIncumbent overall = goal == Goal.LONGEST
                        ? new OverallIncumbent(goal, shortest, one.instance().valueCount(), (best, bound) -> {})
                        : new OverallIncumbent(goal, longest, 0, (best, bound) -> {});
                StateSpaceSearch search = new StateSpaceSearch(task, overall);
                improved += EngineContract.takeTurns(search, true, search::isFinished)
                        .length();
                assertEquals(
                        (goal == Goal.LONGEST ? longest : shortest).eliminated(),
                        overall.checked().bound(),
                        one.toString());
            }
        }
        assertTrue(improved > 0);
    }

    @Test
    void aTurnEndsAtItsTicksUnlessItMayOverrun() {
        SearchMethod counting = new SearchMethod(Tuning.USUAL) {
            @Override
            protected void work() {
                IntStream.range(0, 100).forEach(step -> meter.spend(10));
            }
        };
        assertEquals(60, counting.run(Turn.of(55, Deadline.none())).ticks());
        assertEquals(
                1000,
                counting.run(Turn.of(55, Deadline.none()).overrunning(true)).ticks());
        assertEquals(
                10,
                counting.run(Turn.of(55, Deadline.after(0)).overrunning(true)).ticks());
    }

    /** A solver that is stopped returns its best model so far. The cost of that model says nothing about the optimum. */
    @Test
    void aModelThatIsNotProvenOptimalIsNoBound() {
        Backend sat4j = Backends.of(Engine.SAT4J, 1, 0, Deadline.none(), notice -> {});
        Deadline deadline = Deadline.none();
        long[] leastCost = {0};
        Backend stopped = (formula, hint, listener, meter) -> {
            Backend.Answer optimal = sat4j.minimise(formula, Deadline.none());
            leastCost[0] = formula.cost(optimal.model());
            formula.costs().keySet().stream()
                    .filter(costly -> !Formula.holds(optimal.model(), costly))
                    .limit(7)
                    .forEach(formula::add);
            BitSet worse = sat4j.minimise(formula, Deadline.none()).model();
            assertTrue(formula.cost(worse) > leastCost[0], formula.cost(worse) + " against " + leastCost[0]);
            listener.bound(leastCost[0]);
            deadline.cancel();
            return new Backend.Answer(worse, false);
        };
        Part part = Model.of(
                        SafePrefix.after(distances(), RuleSet.of(Rule.CNS), List.of(), Tuning.USUAL, deadline),
                        Goal.LONGEST,
                        deadline)
                .parts()
                .get(0);
        Incumbent incumbent = new Incumbent(part, Goal.LONGEST, (length, bound) -> {});
        new LazyOrdering(incumbent, stopped).run(Turn.until(deadline));
        assertEquals(part.size() - leastCost[0], incumbent.bound());
    }
}
