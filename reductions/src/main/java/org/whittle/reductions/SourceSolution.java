package org.whittle.reductions;

import java.util.List;

/**
 * A solution of a source problem.
 *
 * @param items sets or vertices, numbered from 1; or an assignment, as a DIMACS literal for each variable
 * @param value the number of items; with costs their sum, in the last decimal place that a cost has; the satisfied soft
 *     weight; or for SAT the number of satisfied clauses
 * @param feasible whether every element is covered, or every hard clause holds; for SAT every clause is hard
 */
public record SourceSolution(List<Integer> items, long value, boolean feasible) {
    public SourceSolution {
        items = List.copyOf(items);
    }
}
