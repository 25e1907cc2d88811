package org.whittle.search.internal.regret;

import java.util.List;
import org.whittle.core.Deadline;
import org.whittle.core.Step;
import org.whittle.search.Optimum;

/** Searches the sequences that start with some steps. */
@FunctionalInterface
public interface SearchAfter {
    /** What is known is a sequence that starts with the given steps, and a bound on all that do. */
    Optimum run(List<Step> given, Optimum known, Deadline deadline);
}
