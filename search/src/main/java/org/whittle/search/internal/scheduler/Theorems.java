package org.whittle.search.internal.scheduler;

import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.search.Goal;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.task.Task;

/** Gives the bounds that follow from theorems and need no search. docs/safe-steps.md has the arguments. */
public final class Theorems {
    private Theorems() {}
    /** Under {@code ac} and {@code ns} alone, all convergent sequences end in isomorphic instances (Cooper 1997). */
    static boolean isConfluent(RuleSet rules) {
        return rules.list().stream().allMatch(rule -> rule == Rule.AC || rule == Rule.NS);
    }

    /**
     * Whether any convergent sequence is as good as this one. With the five rules, one wipes out only if all do: see
     * {@link SafePrefix}.
     */
    private static boolean settle(Task task, Sequence convergent) {
        return convergent.steps().size() == task.given().size()
                || isConfluent(task.rules())
                || (task.isModelled() && convergent.wipesOut());
    }

    /** The bound that holds before any search. */
    public static int trivialBound(Goal goal, Instance instance) {
        return switch (goal) {
            case LONGEST -> instance.valueCount();
            case SHORTEST -> 0;
            case MOST_VARIABLES -> instance.variableCount();
        };
    }

    /** The bound that follows from one convergent sequence. */
    static int bound(Task task, Sequence convergent) {
        if (settle(task, convergent)) {
            return task.goal().measure(convergent);
        } else if (!task.isModelled()) {
            return trivialBound(task.goal(), task.instance());
        }
        // No sequence wipes out, so each variable keeps a value; and none ends with the given steps, since a next one
        // exists.
        return task.goal() == Goal.LONGEST
                ? task.instance().valueCount() - task.instance().variableCount()
                : task.given().size() + 1;
    }
}
