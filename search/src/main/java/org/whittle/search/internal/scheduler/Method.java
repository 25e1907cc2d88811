package org.whittle.search.internal.scheduler;

import static org.whittle.search.internal.scheduler.Phase.BEFORE_MODELS;
import static org.whittle.search.internal.scheduler.Phase.BESIDE_MODELS;
import static org.whittle.search.internal.scheduler.Phase.BESIDE_PROOF;
import static org.whittle.search.internal.scheduler.Phase.CERTIFICATE;
import static org.whittle.search.internal.scheduler.Phase.COUNTEREXAMPLE;
import static org.whittle.search.internal.scheduler.Phase.OPENING;
import static org.whittle.search.internal.scheduler.Phase.PROOF;
import static org.whittle.search.internal.scheduler.Phase.STATES;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.search.Engine;
import org.whittle.search.internal.anytime.Annealing;
import org.whittle.search.internal.anytime.GreedyOrders;
import org.whittle.search.internal.anytime.RuleByRule;
import org.whittle.search.internal.bnb.BranchAndBound;
import org.whittle.search.internal.bnb.StateSpaceSearch;
import org.whittle.search.internal.derivation.DerivationLog;
import org.whittle.search.internal.invariant.InvariantSearch;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.relaxation.LazyOrdering;
import org.whittle.search.internal.relaxation.RelaxationSearch;
import org.whittle.search.internal.work.SearchMethod;
import org.whittle.search.internal.work.Tunable;

/**
 * A row of the table of methods. A new method needs a {@link SearchMethod} and a row in {@link #TABLE}, and gets its turns, its
 * back-off and its statistics from {@link Rounds}.
 *
 * @param name as the statistics give it
 * @param applies is asked before the first turn
 * @param firstTurn in ticks; 0 switches the method off
 * @param unlessGaining an earlier row; this one is left out if that has just gained
 */
record Method(
        String name,
        Set<Phase> phases,
        Predicate<Target> applies,
        ToDoubleFunction<Target> firstTurn,
        Function<Target, SearchMethod> setUp,
        @Nullable Method unlessGaining) {
    static final Method CLAUSE_WEIGHTING = new Method(
            "clause weighting",
            Set.of(OPENING, BESIDE_PROOF),
            Method::suitsClauseWeighting,
            Method::warmUp,
            on -> new RelaxationSearch(on.part(), on.task.seed(), on.deadline));

    static final Method BRANCH_AND_BOUND = new Method(
            "branch and bound",
            Set.of(PROOF),
            on -> on.task.engine() == Engine.BNB,
            ticks(Tunable.FIRST_TURN),
            on -> new BranchAndBound(on.part(), on.memoBytes()));

    static final Method RELAXATION = new Method(
            "relaxation",
            Set.of(PROOF),
            on -> on.task.engine() != Engine.BNB,
            ticks(Tunable.FIRST_TURN),
            on -> new LazyOrdering(on.part(), on.backend()));

    static final Method INVARIANTS = new Method(
            "invariants",
            Set.of(PROOF),
            on -> true,
            on -> Math.max(
                    on.value(Tunable.FIRST_TURN),
                    on.value(Tunable.INVARIANT_TURN_PER_NODE)
                            * on.part().part().circuit.size()),
            on -> new InvariantSearch(on.model(), on.part(), on.task.seed(), () -> DerivationLog.NONE));

    /** In the order of their turns. The rows that have a constant are those that another row or the {@link Lead} looks at. */
    static final List<Method> TABLE = List.of(
            CLAUSE_WEIGHTING,
            new Method(
                    "annealing",
                    Set.of(COUNTEREXAMPLE, OPENING),
                    on -> true,
                    on -> on.value(Tunable.WARM_UP) * warmUp(on),
                    on -> new Annealing(on.part(), on.task.seed()),
                    CLAUSE_WEIGHTING),
            new Method(
                    "annealing",
                    Set.of(BESIDE_PROOF),
                    on -> true,
                    on -> on.value(Tunable.ANNEAL_ALONGSIDE) * warmUp(on),
                    on -> new Annealing(on.part(), on.task.seed() + 1)),
            new Method(
                    "branch and bound",
                    Set.of(COUNTEREXAMPLE, OPENING),
                    on -> on.task.engine() == Engine.AUTO,
                    ticks(Tunable.QUICK_BRANCHING),
                    on -> new BranchAndBound(on.part(), on.memoBytes())),
            BRANCH_AND_BOUND,
            RELAXATION,
            INVARIANTS,
            new Method(
                    "invariants",
                    Set.of(CERTIFICATE),
                    on -> true,
                    ticks(Tunable.FIRST_PROOF_TURN),
                    on -> new InvariantSearch(on.model(), on.part(), on.task.seed(), on.derivations)),
            new Method(
                    "states",
                    Set.of(STATES),
                    on -> true,
                    on -> Double.POSITIVE_INFINITY,
                    on -> new StateSpaceSearch(on.task, on.overall)),
            new Method(
                    "rule by rule",
                    Set.of(BEFORE_MODELS),
                    on -> true,
                    on -> on.task.tuning().isOn(Tunable.RULE_BY_RULE) ? Double.POSITIVE_INFINITY : 0,
                    on -> new RuleByRule(on.task, on.overall)),
            new Method(
                    "built-in orders",
                    Set.of(BESIDE_MODELS),
                    on -> true,
                    on -> on.task.tuning().isOn(Tunable.BUILT_IN_ORDERS) ? Double.POSITIVE_INFINITY : 0,
                    on -> new GreedyOrders(on.task, on.overall)));

    private Method(
            String name,
            Set<Phase> phases,
            Predicate<Target> applies,
            ToDoubleFunction<Target> firstTurn,
            Function<Target, SearchMethod> setUp) {
        this(name, phases, applies, firstTurn, setUp, null);
    }

    private static ToDoubleFunction<Target> ticks(Tunable setting) {
        return on -> on.value(setting);
    }

    private static double warmUp(Target on) {
        return Annealing.warmUpTicks(on.part().part());
    }

    private static boolean suitsClauseWeighting(Target on) {
        Part part = on.part().part();
        return part.size() >= on.value(Tunable.FEWEST_VALUES_TO_WEIGHT)
                && part.circuit.edges() <= on.value(Tunable.MOST_EDGES_TO_WEIGHT)
                && !on.relaxationPromisesLittle();
    }
}
