package org.whittle.core.internal.check.rulesets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.Undecided;

/**
 * Visits every state that a rule set can reach, using the definitions alone. This exhaustive search is the reference
 * against which the engines and the gadgets are tested.
 */
public final class StateSpace {
    private final Instance instance;
    private final PlainState state;
    private final Definitions definitions;
    private final Set<BitSet> seen = new HashSet<>();
    private final BitSet gone = new BitSet();
    private final List<Step> path = new ArrayList<>();
    private final Deque<Iterator<Step>> open = new ArrayDeque<>();

    /** Hears of each state once. */
    @FunctionalInterface
    public interface Visitor {
        /**
         * Returns whether to go on.
         *
         * @param gone the ids of what is eliminated; the visitor may keep this
         * @param path one way to the state; a live view
         */
        boolean visit(BitSet gone, List<Step> path, boolean convergent);
    }

    private StateSpace(Instance instance, RuleSet rules) {
        this.instance = instance;
        this.state = new PlainState(instance);
        this.definitions = new Definitions(state, rules);
    }

    /** One sequence to each convergent state; empty past {@code mostStates} states, or if a test is undecided. */
    public static Optional<List<Sequence>> ends(Instance instance, RuleSet rules, int mostStates, Deadline deadline) {
        List<Sequence> ends = new ArrayList<>();
        StateSpace space = new StateSpace(instance, rules);
        try {
            boolean complete = space.explore((gone, path, convergent) -> {
                if (convergent) {
                    ends.add(new Sequence(instance, rules, path, true));
                }
                return space.seen.size() - 1 <= mostStates && !deadline.passed();
            });
            return complete ? Optional.of(ends) : Optional.empty();
        } catch (Undecided incomplete) {
            return Optional.empty();
        }
    }

    /** Visits the state after the first steps and those beyond it, depth first; false if the visitor stopped that. */
    public static boolean visit(Instance instance, RuleSet rules, List<Step> first, Visitor visitor) {
        StateSpace space = new StateSpace(instance, rules);
        for (Step step : first) {
            space.flip(step);
            space.state.apply(step);
            space.path.add(step);
        }
        return space.explore(visitor);
    }

    private boolean explore(Visitor visitor) {
        boolean going = enter(visitor);
        while (going && (open.size() > 1 || open.element().hasNext())) {
            if (open.element().hasNext()) {
                Step step = open.element().next();
                flip(step);
                if (seen.contains(gone)) {
                    flip(step);
                } else {
                    state.apply(step);
                    path.add(step);
                    going = enter(visitor);
                }
            } else {
                open.pop();
                Step step = path.remove(path.size() - 1);
                flip(step);
                state.undo(step);
            }
        }
        return going;
    }

    private void flip(Step step) {
        gone.flip(instance.network().subjectId(step.variable(), step.value()));
    }

    private boolean enter(Visitor visitor) {
        BitSet copy = (BitSet) gone.clone();
        seen.add(copy);
        List<Step> possible = definitions.possible(Integer.MAX_VALUE);
        open.push(possible.iterator());
        return visitor.visit(copy, path, possible.isEmpty());
    }
}
