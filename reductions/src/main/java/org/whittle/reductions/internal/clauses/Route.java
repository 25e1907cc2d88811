package org.whittle.reductions.internal.clauses;

import java.util.List;
import java.util.function.IntPredicate;
import org.whittle.reductions.internal.Construction;

/**
 * A reduction of SAT to another source problem, whose longest sequence reaches a target exactly when the formula is
 * satisfiable.
 */
interface Route {
    Construction inner();

    int targetLength();

    /** A solution of the other problem; one that reaches the target if the assignment satisfies the formula. */
    List<Integer> forward(List<Integer> assignment);

    /** Whether a solution of the other problem makes a variable true. */
    IntPredicate backward(List<Integer> items);
}
