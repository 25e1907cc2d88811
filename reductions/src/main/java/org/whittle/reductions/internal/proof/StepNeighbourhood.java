package org.whittle.reductions.internal.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.whittle.core.Claim;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.rulesets.Definitions;
import org.whittle.core.internal.network.Relation;

/**
 * All that the test of a step on one variable reads: its values, its neighbours, and their neighbours, unfolded into a
 * tree. A relation is a row of bits for each value of the nearer variable, and has only the values that are present.
 */
record StepNeighbourhood(long values, List<Limb> limbs) {
    /** A neighbour, with its relations to its other neighbours. */
    record Limb(long values, List<Long> relation, Set<List<Long>> leaves) {}

    /** The tree of a variable in one state of a formula, with more limbs hung twice on any variable. */
    static StepNeighbourhood of(FormulaEncoding encoding, BitSet gone, int x, IntFunction<Set<Limb>> hung) {
        List<Limb> limbs = new ArrayList<>();
        for (int y : encoding.instance.neighbours(x)) {
            Limb own = limb(encoding, gone, x, y);
            hung.apply(y).forEach(further -> own.leaves().add(further.relation()));
            limbs.add(own);
        }
        limbs.addAll(hung.apply(x));
        limbs.addAll(hung.apply(x));
        return new StepNeighbourhood(encoding.present(gone, x), limbs);
    }

    static Limb limb(FormulaEncoding encoding, BitSet gone, int x, int y) {
        Set<List<Long>> leaves = new HashSet<>();
        for (int z : encoding.instance.neighbours(y)) {
            if (z != x) {
                leaves.add(relation(encoding, gone, y, z));
            }
        }
        return new Limb(encoding.present(gone, y), relation(encoding, gone, x, y), leaves);
    }

    private static List<Long> relation(FormulaEncoding encoding, BitSet gone, int x, int y) {
        Relation relation = requireNonNull(encoding.instance.network().arc(x, y)).relation;
        long columns = encoding.present(gone, y);
        return IntStream.range(0, relation.rows)
                .mapToObj(a -> gone.get(encoding.id(x, a)) ? 0 : relation.row(a) & columns)
                .toList();
    }

    static IntStream bits(long set) {
        return BitSet.valueOf(new long[] {set}).stream();
    }

    private boolean isSupported(int value) {
        return limbs.stream().allMatch(limb -> limb.relation().get(value) != 0);
    }

    /** The values that can go by a step with a substitute, as the checker's definitions say on this tree as an instance. */
    long removable(RuleSet rules) {
        InstanceBuilder builder = Instance.builder();
        Domain root = Domain.of(bits(values).toArray());
        builder.addVariable("root", root);
        int count = 0;
        for (Limb limb : limbs) {
            int y = hang(builder, 0, "v" + ++count, limb.values(), limb.relation());
            for (List<Long> leaf : limb.leaves()) {
                hang(builder, y, "v" + ++count, leaf.stream().reduce(0L, (some, more) -> some | more), leaf);
            }
        }
        Definitions definitions = new Definitions(new PlainState(builder.build()), rules);
        long removable = 0;
        for (int b = 0; b < root.size(); b++) {
            // Conditioned on a variable where it has no support, a value would go without a substitute.
            List<Rule> usable = isSupported(root.value(b))
                    ? List.of(Rule.NS, Rule.SS, Rule.CNS, Rule.SCSS)
                    : List.of(Rule.NS, Rule.SS);
            Claim claim = Claim.of(0, b);
            if (usable.stream()
                    .anyMatch(
                            rule -> rules.includes(rule) && definitions.of(rule).prove(claim) != null)) {
                removable |= 1L << root.value(b);
            }
        }
        return removable;
    }

    boolean isConsistent() {
        return bits(values).allMatch(this::isSupported);
    }

    private static int hang(InstanceBuilder builder, int parent, String name, long values, List<Long> relation) {
        int child = builder.addVariable(name, Domain.of(bits(values).toArray()));
        builder.constrain(parent, child, (a, b) -> (relation.get(a) >> b & 1) == 1);
        return child;
    }
}
