package org.whittle.search.internal.regret;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.Optimum;

/**
 * Finds the longest total after each step that is possible in one state, with few searches.
 *
 * <p>No step leads further than the state does, so the bound of the state holds for all. Its best sequence is carried over to
 * each step. A safe step takes nothing that the sequence needs, so the sequence stays as long, and settles that step without a
 * search.
 */
public final class StepTotals {
    private StepTotals() {}

    /** The optimum is the best that is known after the given steps. */
    public static Map<Step, Optimum> of(List<Step> given, Optimum best, SearchAfter search, Deadline deadline) {
        Sequence model = best.sequence();
        Deadline checking = Threads.afterGrace(deadline);
        Map<Step, Optimum> totals = new LinkedHashMap<>();
        for (Step step : Agenda.after(model.instance(), model.rules(), given, Deadline.none())
                .possible()) {
            List<Step> first = Stream.concat(given.stream(), Stream.of(step)).toList();
            totals.put(
                    step,
                    new Optimum(best.goal(), carried(first, model, deadline, checking), best.bound(), first.size()));
        }
        List<Step> suspects = totals.keySet().stream()
                .filter(step -> isSuspect(requireNonNull(totals.get(step)), best))
                .toList();
        for (int index = 0; index < suspects.size() && !deadline.passed(); index++) {
            Optimum known = requireNonNull(totals.get(suspects.get(index)));
            Optimum found = search.run(
                    known.sequence().steps().subList(0, known.given()),
                    known,
                    deadline.within(deadline.secondsLeft() / (suspects.size() - index)));
            // A search that is stopped gives only the steps that it had time to check.
            totals.put(
                    suspects.get(index),
                    found.best() >= known.best()
                            ? found
                            : new Optimum(best.goal(), known.sequence(), found.bound(), known.given()));
        }
        return Collections.unmodifiableMap(totals);
    }

    /** A step that does as well as the best sequence leaves open only what the search from the state could not settle. */
    private static boolean isSuspect(Optimum after, Optimum before) {
        return after.best() < before.best() || !after.sequence().converged();
    }

    /** The first steps alone, if there is no time to go on from them and to check the result. */
    private static Sequence carried(List<Step> first, Sequence model, Deadline deadline, Deadline checking) {
        try {
            deadline.check("eliminating");
            Sequence sequence = Continuation.after(first, model, deadline);
            Checker.verify(sequence, checking);
            return sequence;
        } catch (DeadlineException late) {
            return new Sequence(model.instance(), model.rules(), first, false);
        }
    }
}
