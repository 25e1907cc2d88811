package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.search.internal.regret.Bisection;
import org.whittle.search.internal.regret.Reachable;
import org.whittle.search.internal.work.Tuning;
import org.whittle.testing.KnownEnds;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;
import org.whittle.testing.Sweep;

class RegretTest {
    private static int longestAfter(Sequence sequence, int steps, Goal goal) {
        int[] longest = {0};
        StateSpace.visit(
                sequence.instance(), sequence.rules(), sequence.steps().subList(0, steps), (gone, path, convergent) -> {
                    if (convergent) {
                        longest[0] = Math.max(
                                longest[0],
                                goal.measure(new Sequence(sequence.instance(), sequence.rules(), path, true)));
                    }
                    return true;
                });
        return longest[0];
    }

    /** Holds whatever the deadline. Returns the number of losses. */
    private static int compare(Sequence sequence, Regret regret, String label) {
        int[] truth = IntStream.rangeClosed(0, sequence.steps().size())
                .map(steps -> longestAfter(sequence, steps, regret.goal()))
                .toArray();
        BiConsumer<Regret.Total, Integer> holdsAt =
                (total, point) -> assertTrue(total.found() <= truth[point] && truth[point] <= total.bound(), label);
        holdsAt.accept(regret.longest(), 0);
        holdsAt.accept(regret.atEnd(), truth.length - 1);
        Set<Integer> losing = IntStream.range(1, truth.length)
                .filter(step -> truth[step] < truth[step - 1])
                .boxed()
                .collect(Collectors.toSet());
        for (Regret.Loss loss : regret.losses()) {
            assertTrue(losing.remove(loss.step()), label);
            holdsAt.accept(loss.before(), loss.step() - 1);
            holdsAt.accept(loss.after(), loss.step());
            assertEquals(
                    sequence.steps().subList(0, loss.step() - 1),
                    loss.better().steps().subList(0, loss.step() - 1),
                    label);
            assertTrue(
                    longestAfter(loss.better(), loss.step(), regret.goal())
                            >= loss.before().found(),
                    label);
            assertTrue(loss.better().steps().containsAll(loss.kept()), label);
            assertTrue(
                    loss.better().wipesOut()
                            || loss.kept().size() + 1
                                    >= loss.before().found() - loss.after().bound(),
                    label);
        }
        for (Regret.Undecided run : regret.undecided()) {
            holdsAt.accept(run.before(), run.first() - 1);
            holdsAt.accept(run.after(), run.last());
            losing.removeIf(step -> run.first() <= step && step <= run.last());
        }
        assertEquals(Set.of(), losing, label);
        return regret.losses().size();
    }

    private static Stream<KnownEnds> orderMatters(Stream<KnownEnds> cases) {
        return cases.filter(known -> known.lengths().getMin() < known.lengths().getMax());
    }

    private static Sequence worst(KnownEnds known) {
        return Collections.min(known.ends(), Comparator.comparingInt(Sequence::eliminated));
    }

    @Test
    void theLossesAreThoseOfExhaustiveSearch() {
        int losses = Stream.concat(
                        orderMatters(KnownEnds.cases(0)).limit(40),
                        orderMatters(KnownEnds.nonBinary(0)).limit(10))
                .mapToInt(known -> {
                    Sequence whole = worst(known);
                    // Every third sequence stops early.
                    Sequence sequence = known.seed() % 3 > 0
                            ? whole
                            : new Sequence(
                                    whole.instance(),
                                    whole.rules(),
                                    whole.steps().subList(0, whole.steps().size() / 2),
                                    false);
                    Regret regret = Regret.of(sequence, Engine.BNB, Deadline.none(), step -> {});
                    assertTrue(regret.isProven(), known.toString());
                    return compare(sequence, regret, known.toString());
                })
                .sum();
        assertTrue(losses > 30, "only " + losses);
    }

    @Test
    void aKnownOptimumChangesNoLossAndAFalseOneIsRefused() {
        orderMatters(KnownEnds.cases(300)).limit(10).forEach(known -> {
            Sequence longest = known.ends().stream()
                    .max(Comparator.comparingInt(Sequence::eliminated))
                    .orElseThrow();
            Optimum optimum = new Optimum(Goal.LONGEST, longest, longest.eliminated());
            Regret regret = Regret.of(worst(known), optimum, Engine.BNB, Deadline.none(), step -> {});
            assertTrue(regret.isProven() && compare(worst(known), regret, known.toString()) > 0, known.toString());
            Optimum tooLow = new Optimum(Goal.LONGEST, longest, longest.eliminated() - 1);
            assertThrows(
                    InputException.class,
                    () -> Regret.of(worst(known), tooLow, Engine.BNB, Deadline.none(), step -> {}));
        });
    }

    @Sweep
    @Test
    void soAreThoseUnderTheOtherRules() {
        int losses = 0;
        for (int seed = 0; seed < 150; seed++) {
            RuleSet rules = RuleSet.parse(List.of("triangle", "cnr", "1-fbtp").get(seed % 3));
            Sequence sequence = Elimination.of(RandomInstances.uniform(seed, 5, 3, 0.7, 0.7), rules)
                    .order(StandardOrder.RANDOM)
                    .seed(seed)
                    .run();
            Regret regret = Regret.of(sequence, Engine.AUTO, Deadline.none(), step -> {});
            assertTrue(regret.isProven(), "seed " + seed);
            losses += compare(sequence, regret, "seed " + seed);
        }
        assertTrue(losses > 0);
    }

    @SampledSweep
    @Test
    void whatALimitLeavesOpenIsSaidToBeOpen() {
        Set<Boolean> outcomes = new HashSet<>();
        orderMatters(KnownEnds.cases(1000)).limit(Sample.of(12)).forEach(known -> {
            for (int looks = 1; looks < 3000; looks *= 3) {
                AtomicInteger left = new AtomicInteger(looks);
                Regret regret = Regret.of(
                        worst(known), Engine.BNB, Deadline.none().orWhen(() -> left.decrementAndGet() < 0), step -> {});
                compare(worst(known), regret, known + " after " + looks);
                outcomes.add(regret.isProven());
            }
        });
        assertEquals(Set.of(true, false), outcomes);
    }

    @Test
    void aLongSequenceNeedsFewSearches() {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("free", Domain.range(1, 1000));
        // The example of docs/search.md, on which x1=0 loses two steps.
        IntStream.rangeClosed(1, 3).forEach(x -> builder.addVariable("x" + x, Domain.range(0, x < 3 ? 2 : 1)));
        builder.constrain(1, 2, (a, b) -> List.of(0, 10, 12, 21, 22).contains(10 * a + b));
        builder.constrain(2, 3, (a, b) -> List.of(1, 10, 11, 20).contains(10 * a + b));
        Instance instance = builder.build();
        RuleSet rules = RuleSet.parse("cns");
        Checker checker = new Checker(instance, rules);
        IntStream.range(1, 1000).forEach(value -> {
            if (value == 700) {
                checker.apply(Claim.of(1, 0));
            }
            checker.apply(Claim.of(0, value));
        });
        List<Integer> searched = new ArrayList<>();
        Supplier<Bisection> bisection = () -> new Bisection(
                checker.sequence(),
                Goal.LONGEST,
                (given, known, deadline) -> {
                    searched.add(given.size());
                    assertEquals(given, known.sequence().steps().subList(0, given.size()));
                    return Optimizer.of(instance, rules)
                            .after(given)
                            .engine(Engine.BNB)
                            .run();
                },
                Tuning.USUAL,
                Deadline.none(),
                step -> {});
        Reachable reachable = bisection.get().run();
        assertEquals(List.of(1002, 1000), List.of(reachable.found(699), reachable.bound(700)));
        assertEquals(List.of(0, 700), searched);

        searched.clear();
        Bisection informed = bisection.get();
        informed.assume(new Optimum(Goal.LONGEST, reachable.best(0), 1002));
        informed.run();
        assertEquals(List.of(700), searched);
    }
}
