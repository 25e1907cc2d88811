package org.whittle.core.internal.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.CheckFailure;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleContract;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.rulesets.Definitions;
import org.whittle.core.internal.check.variables.Extension;

/**
 * Looks at one instance for a step that breaks a promise of its rule. Solutions are found by trying every
 * assignment.
 */
final class Flaws {
    private static final int WALKS = 3;
    /** The last walk mixes these in, to reach states that the rule does not reach alone. */
    private static final List<Rule> OTHER_RULES = List.of(Rule.CNS, Rule.named("btp"));

    private final Instance instance;
    private final Rule rule;
    private final RuleSet mixed;
    private final PlainState state;
    private final List<Step> path = new ArrayList<>();

    private Flaws(Instance instance, Rule rule) {
        this.instance = instance;
        this.rule = rule;
        this.mixed =
                RuleSet.of(Stream.concat(Stream.of(rule), OTHER_RULES.stream()).toArray(Rule[]::new));
        this.state = new PlainState(instance);
    }

    /** Tries each step of the rule in each state of a few random sequences, the same ones for the same instance. */
    static Optional<RuleContract.Flaw> in(Instance instance, Rule rule) {
        return IntStream.range(0, WALKS)
                .mapToObj(walk -> new Flaws(instance, rule).walk(new SplittableRandom(walk), walk == WALKS - 1))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<RuleContract.Flaw> walk(RandomGenerator random, boolean withOtherRules) {
        Definitions own = new Definitions(state, RuleSet.of(rule));
        Definitions all = new Definitions(state, mixed);
        List<int[]> solutions = solutions();
        while (true) {
            List<Step> possible = own.possible(Integer.MAX_VALUE);
            for (Step step : possible) {
                String broken =
                        step.removesVariable() ? brokenByVariable(step, solutions) : brokenByValue(step, solutions);
                if (broken != null) {
                    path.add(step);
                    RuleSet used = path.stream().allMatch(earlier -> earlier.rule() == rule) ? RuleSet.of(rule) : mixed;
                    return Optional.of(new RuleContract.Flaw(broken, new Sequence(instance, used, path, false)));
                }
            }
            List<Step> next = withOtherRules ? all.possible(Integer.MAX_VALUE) : possible;
            if (next.isEmpty()) {
                return Optional.empty();
            }
            Step taken = next.get(random.nextInt(next.size()));
            path.add(taken);
            state.apply(taken);
            solutions = taken.removesVariable()
                    ? solutions()
                    : solutions.stream()
                            .filter(solution -> solution[taken.variable()] != taken.value())
                            .toList();
        }
    }

    private @Nullable String brokenByValue(Step step, List<int[]> solutions) {
        int x = step.variable();
        List<int[]> lost = solutions.stream()
                .filter(solution -> solution[x] == step.value())
                .toList();
        if (!lost.isEmpty() && lost.size() == solutions.size()) {
            return "there is a solution before the last step, and none after it";
        }
        boolean rebuilt = !rule.rebuildsAllSolutions()
                || lost.stream()
                        .allMatch(solution ->
                                state.values(x).stream().anyMatch(a -> a != step.value() && fits(solution, x, a)));
        return rebuilt
                ? null
                : "the rule says that all solutions can be rebuilt, but the last step loses one in which"
                        + " no other value fits";
    }

    private @Nullable String brokenByVariable(Step step, List<int[]> solutions) {
        int x = step.variable();
        state.apply(step);
        List<int[]> rest = solutions();
        state.undo(step);
        if (solutions.isEmpty() && !rest.isEmpty()) {
            return "there is no solution before the last step, and one after it";
        }
        for (int[] solution : rest) {
            if (rule.rebuildsAllSolutions() && state.values(x).stream().noneMatch(a -> fits(solution, x, a))) {
                return "the rule says that all solutions can be rebuilt, but after the last step there is one"
                        + " that does not extend";
            } else if (!isRepaired(step, solution)) {
                return "after the last step there is a solution that is not repaired into one of the state before";
            }
        }
        return null;
    }

    private boolean isRepaired(Step step, int[] solution) {
        try {
            Extension.repair(state, step, solution);
            return IntStream.range(0, solution.length)
                    .allMatch(x -> state.isActive(x)
                            ? solution[x] >= 0 && state.values(x).get(solution[x]) && fits(solution, x, solution[x])
                            : solution[x] == Step.NONE);
        } catch (CheckFailure unrepaired) {
            return false;
        }
    }

    private boolean fits(int[] assignment, int x, int a) {
        for (int y : state.neighbours(x)) {
            if (assignment[y] != Step.NONE && !instance.allows(x, a, y, assignment[y])) {
                return false;
            }
        }
        return true;
    }

    /** An eliminated variable has {@link Step#NONE}. */
    private List<int[]> solutions() {
        int[] empty = new int[instance.variableCount()];
        Arrays.fill(empty, Step.NONE);
        List<int[]> partial = List.of(empty);
        for (int x : state.activeVariables().stream().toArray()) {
            List<int[]> longer = new ArrayList<>();
            for (int[] assignment : partial) {
                state.values(x).stream().filter(a -> fits(assignment, x, a)).forEach(a -> {
                    longer.add(assignment.clone());
                    longer.get(longer.size() - 1)[x] = a;
                });
            }
            partial = longer;
        }
        return partial;
    }
}
