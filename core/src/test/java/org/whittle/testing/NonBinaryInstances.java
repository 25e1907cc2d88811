package org.whittle.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.CarriedConstraints;
import org.whittle.core.internal.network.Formulation;
import org.whittle.core.internal.network.SafeDirection;

/** Random instances with loose tables, and with variables that something carried holds or lets move one way only. */
public final class NonBinaryInstances {
    /** Stands in for a file: it has no say on solutions. */
    private record Unread() implements Formulation {
        @Override
        public String canonicalText(boolean withObjective) {
            return "";
        }

        @Override
        public Optional<String> violation(List<Domain> domains, int[] assignment) {
            return Optional.empty();
        }

        @Override
        public OptionalLong cost(List<Domain> domains, int[] assignment) {
            return OptionalLong.empty();
        }
    }

    private NonBinaryInstances() {}

    public static Instance of(long seed) {
        return around(seed % 3 == 0 ? RandomInstances.mixed(seed, 5, 4) : RandomInstances.anchored(seed), seed);
    }

    public static Instance around(Instance binary, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        InstanceBuilder builder = Instance.builder();
        Map<Integer, SafeDirection> directions = new TreeMap<>();
        int variables = binary.variableCount();
        IntStream.range(0, variables).forEach(x -> builder.addVariable(binary.name(x), binary.domain(x)));
        for (int x = 0; x < variables; x++) {
            for (Arc arc : binary.network().arcs(x)) {
                builder.addRelation(x, arc.to, arc.relation);
            }
            directions.put(x, random.nextInt(3) == 0 ? SafeDirection.values()[random.nextInt(4)] : SafeDirection.FREE);
        }
        for (int tables = variables < 3 ? 0 : random.nextInt(3); tables > 0; tables--) {
            int[] scope = random.ints(0, variables).distinct().limit(3).toArray();
            int[] sizes = Arrays.stream(scope).map(x -> binary.domain(x).size()).toArray();
            int all = sizes[0] * sizes[1] * sizes[2];
            double looseness = random.nextBoolean() ? 0.95 : 0.6;
            if (all <= 5000) {
                builder.addTable(
                        scope,
                        IntStream.range(0, all)
                                .filter(tuple -> random.nextDouble() < looseness)
                                .mapToObj(tuple -> new int[] {
                                    tuple % sizes[0], tuple / sizes[0] % sizes[1], tuple / sizes[0] / sizes[1]
                                })
                                .toArray(int[][]::new));
            }
        }
        if (seed % 4 != 0) {
            builder.statedAs(
                    new Unread(),
                    new CarriedConstraints(List.of(CarriedConstraints.Item.of("the objective", directions)), true));
        }
        return builder.build();
    }
}
