package org.whittle.search.internal;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.Agenda;
import org.whittle.search.Engine;

/** Memoised search over the reachable states, for the rules and goals that have no model of their preconditions. */
final class GeneralSearch {
    private static final long MEMO_BYTES = Runtime.getRuntime().maxMemory() / 4;
    private static final int ENTRY_OVERHEAD = 96;

    private final Task task;
    private final Standing standing;
    private final Agenda agenda;
    private final BitSet gone = new BitSet();
    private final Set<BitSet> seen = new HashSet<>();

    GeneralSearch(Task task, Standing standing) {
        this.task = task;
        this.standing = standing;
        this.agenda = new Agenda(task.instance(), task.rules(), task.deadline());
    }

    static void requireSupported(Task task) {
        if (task.engine() == Engine.SAT4J || task.engine() == Engine.CPSAT) {
            throw new InputException(
                    task.engine() + " counts values under ac, ns, ss, cns and scss on binary instances only;"
                            + " use --engine bnb for " + task.rules());
        }
    }

    void run() {
        try {
            explore();
            standing.prove(task.goal().measure(standing.best()));
        } catch (DeadlineException stopped) {
            // The bound stays as it was.
        }
    }

    private void explore() {
        task.deadline().check("searching");
        List<Step> possible = agenda.possible();
        if (possible.isEmpty()) {
            standing.offer(agenda.sequence(true));
        }
        for (int index = 0; index < possible.size() && !standing.isClosed(); index++) {
            Step step = possible.get(index);
            int id = step.removesVariable()
                    ? task.instance().valueCount() + step.variable()
                    : task.instance().network().valueId(step.variable(), step.value());
            gone.set(id);
            if (isNew()) {
                agenda.apply(step);
                explore();
                agenda.undo();
            }
            gone.clear(id);
        }
    }

    /** Forgetting states only costs time. */
    private boolean isNew() {
        if (seen.size() * (ENTRY_OVERHEAD + (long) gone.size() / Byte.SIZE) > MEMO_BYTES) {
            seen.clear();
        }
        return seen.add((BitSet) gone.clone());
    }
}
