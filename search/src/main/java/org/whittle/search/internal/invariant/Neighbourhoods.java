package org.whittle.search.internal.invariant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;

/**
 * Groups the values of a part by variable, and knows which of those variables are neighbours. {@link Houdini} uses it to
 * keep each candidate clause within one constraint.
 */
final class Neighbourhoods {
    private final int[] groupOf;
    private final int[][] groups;
    private final int[][] neighbours;

    Neighbourhoods(Model model, Part part) {
        int[] variables = IntStream.range(0, part.size())
                .map(value -> model.variable(part, value))
                .distinct()
                .sorted()
                .toArray();
        groupOf = IntStream.range(0, part.size())
                .map(value -> Arrays.binarySearch(variables, model.variable(part, value)))
                .toArray();
        groups = IntList.inverse(
                Arrays.stream(groupOf).mapToObj(group -> new int[] {group}).toArray(int[][]::new), variables.length);
        neighbours = Arrays.stream(variables)
                .mapToObj(x -> Arrays.stream(model.start().instance().neighbours(x))
                        .map(y -> Arrays.binarySearch(variables, y))
                        .filter(group -> group >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The values that a clause on one or two variables can take in, and still lie on two neighbours at most. */
    IntStream sharingAnEdgeWith(int[] clause) {
        int[] own = Arrays.stream(clause)
                .map(literal -> groupOf[ClauseSet.value(literal)])
                .distinct()
                .toArray();
        return IntStream.concat(
                        Arrays.stream(own), own.length == 1 ? Arrays.stream(neighbours[own[0]]) : IntStream.of())
                .flatMap(group -> Arrays.stream(groups[group]));
    }
}
