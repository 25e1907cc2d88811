package org.whittle.reductions.internal.synthesis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.whittle.core.Domain;
import org.whittle.core.internal.util.UnionFind;
import org.whittle.reductions.internal.gadget.Block;
import org.whittle.reductions.internal.gadget.GadgetSketch;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.gadget.Pairs;

/** Finds the exchanges of two values that turn a sketch into itself. They turn a right gadget into a right one. */
final class Symmetries {
    /** A relation between two variables, which are numbered over both blocks. */
    private record Use(int from, int to, Pairs pairs) {}

    private final List<String> names = new ArrayList<>();
    private final List<Domain> domains = new ArrayList<>();
    private final List<Use> uses = new ArrayList<>();
    private final GadgetSpecification sketch;

    private Symmetries(GadgetSpecification sketch) {
        this.sketch = sketch;
        add("variable ", sketch.variable());
        add("clause ", sketch.clause());
        GadgetSpecification.Chain chain = sketch.chain();
        if (chain != null) {
            int repeated = names.indexOf("clause " + chain.variable());
            uses.add(new Use(repeated, repeated, chain.pairs()));
        }
    }

    /** For each exchange, the pairs of unknowns that change places, with the lower one as the key. */
    static List<SortedMap<Integer, Integer>> of(GadgetSpecification sketch) {
        return new Symmetries(sketch).exchanges();
    }

    private void add(String prefix, Block block) {
        block.domains().forEach((name, domain) -> {
            names.add(prefix + name);
            domains.add(domain);
        });
        ToIntFunction<String> number = name -> names.indexOf(
                block.domains().containsKey(name)
                        ? prefix + name
                        : "variable " + sketch.ports().positive());
        block.links()
                .forEach(link ->
                        uses.add(new Use(number.applyAsInt(link.from()), number.applyAsInt(link.to()), link.pairs())));
    }

    private List<SortedMap<Integer, Integer>> exchanges() {
        // The two ports, and the variables on one side of a shared relation, can only change together.
        UnionFind tied = new UnionFind(names.size());
        tied.join(
                names.indexOf("variable " + sketch.ports().positive()),
                names.indexOf("variable " + sketch.ports().negative()));
        IdentityHashMap<Pairs, Use> firstUses = new IdentityHashMap<>();
        for (Use use : uses) {
            Use first = firstUses.computeIfAbsent(use.pairs(), pairs -> use);
            tied.join(first.from(), use.from());
            tied.join(first.to(), use.to());
        }
        List<SortedMap<Integer, Integer>> exchanges = new ArrayList<>();
        int witness = names.indexOf("variable " + sketch.ports().witness());
        for (int x = 0; x < names.size(); x++) {
            int leader = x;
            Domain domain = domains.get(x);
            IntPredicate changes = y -> tied.find(y) == leader;
            if (changes.test(x)
                    && IntStream.range(0, names.size())
                            .filter(changes)
                            .allMatch(y -> domains.get(y).equals(domain))) {
                int[] free = IntStream.range(0, domain.size())
                        .filter(a ->
                                !changes.test(witness) || a != sketch.ports().value())
                        .toArray();
                for (int next = 1; next < free.length; next++) {
                    exchange(changes, free[next - 1], free[next]).ifPresent(exchanges::add);
                }
            }
        }
        return exchanges;
    }

    /** Empty if a pair that the sketch fixes would change. */
    private Optional<SortedMap<Integer, Integer>> exchange(IntPredicate changes, int one, int other) {
        IntBinaryOperator image = (x, a) -> !changes.test(x) || (a != one && a != other) ? a : one + other - a;
        SortedMap<Integer, Integer> moved = new TreeMap<>();
        for (Use use : uses) {
            int[][] cells = use.pairs().cells();
            for (int a = 0; a < cells.length; a++) {
                for (int b = 0; b < cells[a].length; b++) {
                    int target = cells[image.applyAsInt(use.from(), a)][image.applyAsInt(use.to(), b)];
                    if (cells[a][b] < target && cells[a][b] < GadgetSketch.FIRST_UNKNOWN) {
                        return Optional.empty();
                    } else if (cells[a][b] < target) {
                        moved.put(cells[a][b], target);
                    }
                }
            }
        }
        return Optional.of(moved);
    }
}
