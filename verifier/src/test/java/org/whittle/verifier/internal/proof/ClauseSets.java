package org.whittle.verifier.internal.proof;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random clauses, and the plainest ways to reason about them. */
final class ClauseSets {
    private ClauseSets() {}

    static int[] randomClause(int booleans, int longest, RandomGenerator random) {
        return random.ints(random.nextInt(1, longest + 1), 1, booleans + 1)
                .map(variable -> random.nextBoolean() ? variable : -variable)
                .toArray();
    }

    /** Adds to some true literals those that unit propagation gives; false on a conflict. */
    static boolean propagate(List<int[]> clauses, Set<Integer> truths) {
        for (int before = -1; before != truths.size(); ) {
            before = truths.size();
            for (int[] clause : clauses) {
                int[] open = Arrays.stream(clause)
                        .filter(literal -> !truths.contains(-literal))
                        .distinct()
                        .toArray();
                if (open.length == 0) {
                    return false;
                } else if (open.length == 1) {
                    truths.add(open[0]);
                }
            }
        }
        return truths.stream().noneMatch(literal -> truths.contains(-literal));
    }

    static boolean isSatisfiable(List<int[]> clauses, Set<Integer> assumed) {
        Set<Integer> truths = new HashSet<>(assumed);
        if (!propagate(clauses, truths)) {
            return false;
        }
        return clauses.stream()
                .filter(clause -> Arrays.stream(clause).noneMatch(truths::contains))
                .findFirst()
                .map(clause -> Arrays.stream(clause)
                        .filter(literal -> !truths.contains(-literal))
                        .anyMatch(literal -> isSatisfiable(
                                clauses,
                                Stream.concat(truths.stream(), Stream.of(literal))
                                        .collect(Collectors.toSet()))))
                .orElse(true);
    }

    static Set<Integer> negated(int[] clause) {
        return Arrays.stream(clause).mapToObj(literal -> -literal).collect(Collectors.toCollection(HashSet::new));
    }
}
