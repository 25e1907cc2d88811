package org.whittle.core.internal.check;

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

/** Visits every state that a rule set can reach, by the definitions alone. The yardstick for everything cleverer. */
public final class StateSpace {
    private final Instance instance;
    private final RuleSet rules;
    private final PlainState state;
    private final Definitions definitions;
    private final Set<BitSet> seen = new HashSet<>();
    private final BitSet gone = new BitSet();
    private final List<Step> path = new ArrayList<>();

    private StateSpace(Instance instance, RuleSet rules) {
        this.instance = instance;
        this.rules = rules;
        this.state = new PlainState(instance);
        this.definitions = new Definitions(state, rules);
    }

    /** One sequence to each convergent state; empty past {@code mostStates} states, or if a test is undecided. */
    public static Optional<List<Sequence>> ends(Instance instance, RuleSet rules, int mostStates, Deadline deadline) {
        try {
            return new StateSpace(instance, rules).explore(mostStates, deadline);
        } catch (Undecided incomplete) {
            return Optional.empty();
        }
    }

    private Optional<List<Sequence>> explore(int mostStates, Deadline deadline) {
        List<Sequence> ends = new ArrayList<>();
        Deque<Iterator<Step>> open = new ArrayDeque<>();
        open.push(expand(ends));
        while (!open.isEmpty()) {
            if (seen.size() > mostStates || deadline.passed()) {
                return Optional.empty();
            }
            if (open.element().hasNext()) {
                Step step = open.element().next();
                gone.flip(instance.network().subjectId(step));
                if (seen.add((BitSet) gone.clone())) {
                    state.apply(step);
                    path.add(step);
                    open.push(expand(ends));
                } else {
                    gone.flip(instance.network().subjectId(step));
                }
            } else {
                open.pop();
                if (!path.isEmpty()) {
                    Step step = path.remove(path.size() - 1);
                    gone.flip(instance.network().subjectId(step));
                    state.undo(step);
                }
            }
        }
        return Optional.of(ends);
    }

    private Iterator<Step> expand(List<Sequence> ends) {
        List<Step> possible = definitions.possible(Integer.MAX_VALUE);
        if (possible.isEmpty()) {
            ends.add(new Sequence(instance, rules, path, true));
        }
        return possible.iterator();
    }
}
