package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.Sequence;
import org.whittle.search.internal.bnb.BranchAndBound;
import org.whittle.search.internal.derivation.DerivationLog;
import org.whittle.search.internal.invariant.InvariantSearch;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.relaxation.LazyOrdering;
import org.whittle.search.internal.relaxation.RelaxationSearch;
import org.whittle.search.internal.sat.Backends;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tuning;
import org.whittle.search.internal.work.Turn;
import org.whittle.testing.KnownEnds;

/** Compares every way of searching with exhaustive search. */
public final class EngineContract {
    private static final List<Goal> GOALS = List.of(Goal.LONGEST, Goal.SHORTEST);
    private static final List<Engine> ENGINES = List.of(Engine.BNB, Engine.SAT4J, Engine.CPSAT);

    private EngineContract() {}

    /**
     * What the checks of some cases have met.
     *
     * @param engineRuns how often an engine ran on a part that was still open
     * @param weightingHits for how many goals clause weighting found the optimum, which local search need not
     */
    public record Met(int cases, int engineRuns, int weightingHits) {
        public Met plus(Met other) {
            return new Met(cases + other.cases, engineRuns + other.engineRuns, weightingHits + other.weightingHits);
        }

        public boolean weightingMostlyHits() {
            return weightingHits > 0.75 * cases * GOALS.size();
        }
    }

    public static Met check(Stream<KnownEnds> cases) {
        return cases.map(EngineContract::check).reduce(Met::plus).orElseThrow();
    }

    public static Met check(KnownEnds known) {
        Exhaustive one = Exhaustive.of(known);
        int runs = 0;
        int hits = 0;
        for (Goal goal : GOALS) {
            for (Engine engine : ENGINES) {
                runs += checkUnaided(one, goal, engine);
            }
            checkInvariants(one, goal);
            hits += checkClauseWeighting(one, goal) ? 1 : 0;
            Engine engine = Engine.values()[(int) (one.seed() / 13 % Engine.values().length)];
            Optimum optimum = Optimizer.of(one.instance(), one.rules())
                    .goal(goal)
                    .engine(engine)
                    .run();
            assertTrue(optimum.isOptimal(), one.toString());
            assertEquals(one.optimum(goal), optimum.best(), goal + ", " + engine + ", " + one);
        }
        Engine engine = Engine.values()[(int) (one.seed() / 7 % Engine.values().length)];
        Optimum localised = Optimizer.of(one.instance(), one.rules())
                .engine(engine)
                .tuning(Tunings.LOCALISED)
                .run();
        assertTrue(localised.isOptimal(), one.toString());
        assertEquals(one.optimum(Goal.LONGEST), localised.best(), "localised, " + engine + ", " + one);
        checkRandomTuning(one, engine);
        return new Met(1, runs, hits);
    }

    /** A tuning may leave the search short of the optimum, but must not make a bound wrong. */
    private static void checkRandomTuning(Exhaustive one, Engine engine) {
        Goal goal = one.seed() % 3 == 0 ? Goal.SHORTEST : Goal.LONGEST;
        Tuning tuning = Tunings.random(one.seed());
        Optimum tuned = Optimizer.of(one.instance(), one.rules())
                .goal(goal)
                .engine(engine)
                .tuning(tuning)
                .run();
        assertFalse(
                goal.prefers(one.optimum(goal), tuned.bound()) || goal.prefers(tuned.best(), one.optimum(goal)),
                goal + ", " + engine + ", " + one + ", " + tuning);
    }

    /** Without local search and short cuts, which would otherwise leave the engine little to do. */
    private static int checkUnaided(Exhaustive one, Goal goal, Engine engine) {
        Model model = one.model(goal);
        List<int[]> orders = new ArrayList<>();
        int length = model.start().steps().size();
        int runs = 0;
        for (Part part : model.parts()) {
            Incumbent incumbent = new Incumbent(part, goal, (lengthChange, boundChange) -> {});
            runs += incumbent.isClosed() ? 0 : 1;
            // Every third case with an invariant to use.
            if (one.seed() % 3 == 0 && !incumbent.isClosed()) {
                incumbent.know(closedByInvariant(model, part, goal, one.seed()).invariant());
            }
            // Every other case with a memo so small that it keeps forgetting.
            SearchMethod method = engine == Engine.BNB
                    ? new BranchAndBound(incumbent, one.seed() % 2 == 0 ? 2000 : 1 << 24)
                    : new LazyOrdering(incumbent, Backends.of(engine, 1, one.seed(), Deadline.none(), notice -> {}));
            int firstLength = incumbent.length();
            int firstBound = incumbent.bound();
            // Some cases in turns so short that the engine is cut and resumed; CP-SAT would only wait for the clock.
            Gain gain = takeTurns(method, one.seed() % 5 == 0 && engine != Engine.CPSAT, incumbent::isClosed);
            assertEquals(
                    new Gain(Math.abs(incumbent.length() - firstLength), Math.abs(incumbent.bound() - firstBound)),
                    gain);
            assertTrue(incumbent.isClosed());
            orders.add(incumbent.order());
            length += incumbent.length();
        }
        Sequence sequence = model.sequence(orders);
        Checker.verify(sequence);
        assertEquals(length, sequence.steps().size(), "the model's optimum is convergent, " + one);
        assertEquals(one.optimum(goal), sequence.eliminated(), goal + ", " + engine + ", " + one);
        return runs;
    }

    static Gain takeTurns(SearchMethod method, boolean shortTurns, BooleanSupplier isDone) {
        Gain gain = Gain.NONE;
        for (double ticks = shortTurns ? 20 : 1e12; !isDone.getAsBoolean(); ticks *= 1.3) {
            gain = gain.plus(method.run(Turn.of(ticks, Deadline.none())).gain());
        }
        return gain;
    }

    private static Incumbent closedByInvariant(Model model, Part part, Goal goal, long seed) {
        Incumbent incumbent = new Incumbent(part, goal, (lengthChange, boundChange) -> {});
        InvariantSearch search = new InvariantSearch(model, incumbent, seed, () -> DerivationLog.NONE);
        // Half of the cases in turns so short that every stage is cut and resumed.
        takeTurns(search, seed % 2 == 0, search::isFinished);
        return incumbent;
    }

    /** Returns whether it has found the optimum. Its sequence must be valid in any case, and no better than that. */
    static boolean checkClauseWeighting(Exhaustive one, Goal goal) {
        Model model = one.model(goal);
        Sequence sequence = model.sequence(model.parts().stream()
                .map(part -> {
                    Incumbent incumbent = new Incumbent(part, goal, (length, bound) -> {});
                    new RelaxationSearch(incumbent, one.seed(), Deadline.none()).run(Turn.of(1000, Deadline.none()));
                    return incumbent.order();
                })
                .toList());
        Checker.verify(sequence);
        assertFalse(goal.prefers(sequence.eliminated(), one.optimum(goal)), goal + ", clause weighting, " + one);
        return sequence.eliminated() == one.optimum(goal);
    }

    private static void checkInvariants(Exhaustive one, Goal goal) {
        Model model = one.model(goal);
        Sequence sequence = model.sequence(model.parts().stream()
                .map(part -> closedByInvariant(model, part, goal, one.seed()).order())
                .toList());
        Checker.verify(sequence);
        assertEquals(one.optimum(goal), sequence.eliminated(), goal + ", invariants, " + one);
    }
}
