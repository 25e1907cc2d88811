package org.whittle.search.internal.regret;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.Explanation;
import org.whittle.core.Instance;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.search.Goal;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * What a sequence should have done in place of a step that loses.
 *
 * @param sequence one that takes the better step at that point, and reaches the total that was still possible
 * @param kept its later steps that a longest sequence after the losing step goes without
 */
public record Alternative(Sequence sequence, List<Step> kept) {

    /**
     * Any longest sequence from before the step starts with a better one, but mostly with one far away that merely does no
     * harm. So this looks for a step that the losing one prevents, or else one near it.
     */
    public static Alternative to(
            int step, Sequence given, Reachable reachable, Goal goal, Tuning tuning, Deadline deadline) {
        List<Step> before = given.steps().subList(0, step - 1);
        Sequence longest = reachable.best(step - 1);
        // Of two equally long sequences after the loss, the one made from the longest differs from it in fewer steps.
        Sequence carried = Continuation.after(given.steps().subList(0, step), longest, deadline);
        State afterLoss = (goal.measure(carried) >= reachable.found(step) ? carried : reachable.best(step)).end();
        State end = longest.end();
        int[] distances = distancesFrom(given.steps().get(step - 1).variable(), given.instance());
        Sequence better =
                Explanation.possibleAfter(new Sequence(given.instance(), given.rules(), before, false), given.rules())
                        .stream()
                        .filter(candidate -> !Continuation.isLeft(candidate, end))
                        .sorted(Comparator.comparing((Step candidate) -> !Continuation.isLeft(candidate, afterLoss))
                                .thenComparing(candidate -> distances[candidate.variable()]))
                        .limit(tuning.asInt(Tunable.MOST_ALTERNATIVES))
                        .map(candidate -> Continuation.after(
                                Stream.concat(before.stream(), Stream.of(candidate))
                                        .toList(),
                                longest,
                                deadline))
                        .filter(tried -> goal.measure(tried) >= reachable.found(step - 1))
                        .findFirst()
                        .orElse(longest);
        return new Alternative(
                better,
                better.steps().stream()
                        .skip(step)
                        .filter(later -> Continuation.isLeft(later, afterLoss))
                        .toList());
    }

    private static int[] distancesFrom(int start, Instance instance) {
        int[] distances = new int[instance.variableCount()];
        Arrays.fill(distances, Integer.MAX_VALUE);
        distances[start] = 0;
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
            int x = queue.remove();
            for (int y : instance.neighbours(x)) {
                if (distances[y] == Integer.MAX_VALUE) {
                    distances[y] = distances[x] + 1;
                    queue.add(y);
                }
            }
        }
        return distances;
    }
}
