package org.whittle.search.internal.bnb;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * Lists every state in which a sequence can end. It uses the sleep sets of {@link Position}, so it does not visit each
 * order of the steps that commute.
 */
public final class ConvergentStates {
    private final Position position;
    private final Residual residual;
    private final int[] all;
    private final Deadline deadline;
    private final Map<BitSet, int[]> ends = new LinkedHashMap<>();

    private ConvergentStates(Part part, Deadline deadline) {
        // The search for the shortest has to keep every end reachable, which is just what is needed here.
        this.position = new Position(part, true);
        this.residual = new Residual(position, true, position.part.survivorSets);
        this.all = IntStream.range(0, part.size()).toArray();
        this.deadline = deadline;
    }

    /** One sequence to each convergent state; all wipe-outs count as one. The rules must have a {@link Model}. */
    public static List<Sequence> of(
            Instance instance, RuleSet rules, List<Step> given, Tuning tuning, Deadline deadline) {
        return Threads.withDeepStack(deadline, stop -> {
            Model model = Model.of(SafePrefix.keepingTwins(instance, rules, given, tuning, stop), Goal.SHORTEST, stop);
            List<List<int[]>> choices = List.of(List.of());
            for (Part part : model.parts()) {
                ConvergentStates states = new ConvergentStates(part, stop);
                states.explore();
                MemoryBudget.check(
                        tuning, (long) choices.size() * states.ends.size(), Tunable.MOST_CONVERGENT_STATES, 1);
                choices = choices.stream()
                        .flatMap(earlier -> states.ends.values().stream()
                                .map(order -> Stream.concat(earlier.stream(), Stream.of(order))
                                        .toList()))
                        .toList();
            }
            return choices.stream().map(model::sequence).toList();
        });
    }

    private void explore() {
        deadline.check("listing convergent states");
        List<Component> components = residual.split(all);
        if (components.isEmpty()) {
            BitSet gone = new BitSet();
            Arrays.stream(position.trail.toArray()).forEach(gone::set);
            ends.putIfAbsent(gone, position.trail.toArray());
            MemoryBudget.check(position.part.tuning, ends.size(), Tunable.MOST_CONVERGENT_STATES, 1);
            return;
        }
        Component component = components.get(0);
        boolean forced = component.forced().length > 0;
        int value = forced ? component.forced()[0] : component.branch();
        if (value >= 0) {
            int[] woken = position.eliminate(value);
            explore();
            position.undo(woken);
        }
        if (value >= 0 && !forced) {
            position.asleep[value] = true;
            explore();
            position.asleep[value] = false;
        }
    }
}
