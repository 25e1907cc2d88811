package org.whittle.reductions.internal.circuits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.PairPredicate;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.util.Limits;

/**
 * Builds the parts that the reductions on circuits and graphs share; docs/hardness.md proves what they do. Every domain counts
 * from 0, and a variable is <em>on</em> once it has lost 0. A gate never blocks its inputs, and gives them no new step.
 */
public final class Gates {
    /** So that every domain fits a machine word. */
    public static final int MOST_INPUTS_OR_STEPS = Long.SIZE - 1;

    private final InstanceBuilder builder;
    private final Deadline deadline;
    private final Map<Integer, Domain> domains = new HashMap<>();
    private final Map<Integer, Integer> guards = new HashMap<>();
    private final Map<List<Object>, Relation> relations = new HashMap<>();
    private int payouts;

    public Gates(InstanceBuilder builder, Deadline deadline) {
        this.builder = builder;
        this.deadline = deadline;
    }

    /** Refuses an instance before it is built. The counts are doubles, since weights can add up past any integer. */
    public static void requireRoom(double variables, double values, double constraints) {
        Limits.checkCount((long) values, Limits.VALUES, "values");
        Limits.checkCount((long) variables, Limits.VARIABLES, "variables");
        Limits.checkCount((long) constraints, Limits.CONSTRAINTS, "constraints");
    }

    public int add(String name, int size) {
        deadline.check("building the instance");
        return builder.addVariable(name, domains.computeIfAbsent(size, key -> Domain.range(0, size - 1)));
    }

    /** Has pictures and explanations call one value "with NAME", and another "without NAME". */
    public void nameChoice(int x, int with, int without, String name) {
        builder.nameValues(
                x, Map.of(Integer.toString(with), "with " + name, Integer.toString(without), "without " + name));
    }

    /** The relation is given by rows: in {@code 01/0/12}, the value 0 of {@code x} suits 0 and 1, and its 1 suits 0. */
    public void relate(int x, int y, String rows) {
        relate(x, y, rows, (a, b) -> rows.split("/", -1)[(int) a].contains(Long.toString(b)));
    }

    private void relate(int x, int y, Object kind, PairPredicate allowed) {
        int rows = builder.domain(x).size();
        int columns = builder.domain(y).size();
        builder.addRelation(
                x,
                y,
                relations.computeIfAbsent(List.of(kind, rows, columns), key -> Relation.of(rows, columns, allowed)));
    }

    /** A frozen variable of the same size as {@code x}. No rule changes it, so one serves for all. */
    public int guardOf(int x) {
        return guards.computeIfAbsent(builder.domain(x).size(), size -> {
            int[] triangle = Stream.of("", "_copy1", "_copy2")
                    .mapToInt(end -> add("g" + size + "_guard" + end, size))
                    .toArray();
            for (int corner = 0; corner < triangle.length; corner++) {
                relate(triangle[corner], triangle[(corner + 1) % triangle.length], "equal", (a, b) -> a == b);
            }
            return triangle[0];
        });
    }

    /** Lets only larger values replace a value of {@code x}. */
    public void guardOrder(int x) {
        relate(x, guardOf(x), "at least", (a, guard) -> guard <= a);
    }

    /** Keeps a value of {@code x} from replacing another until the input is on. */
    private void waitFor(int input, int x, int value) {
        relate(input, x, value, (a, b) -> a > 0 || b != value);
    }

    /** A gate that goes on, in one step, once all its inputs are on. */
    public int and(String name, int... inputs) {
        int gate = add(name, 2);
        guardOrder(gate);
        Arrays.stream(inputs).distinct().forEach(input -> waitFor(input, gate, 1));
        return gate;
    }

    /** A gate that goes on, in one step, once any of its inputs is on. The inputs must be distinct, and at least one. */
    public int or(String name, int... inputs) {
        int gate = add(name, inputs.length + 1);
        relate(gate, guardOf(gate), "itself or 0", (a, guard) -> guard == 0 || guard == a);
        for (int index = 0; index < inputs.length; index++) {
            waitFor(inputs[index], gate, index + 1);
        }
        return gate;
    }

    /** Adds variables that allow so many steps once all the gates are on, and none before. */
    public void payOut(long steps, int... gates) {
        for (long left = steps; left > 0; left -= MOST_INPUTS_OR_STEPS) {
            int top = (int) Math.min(left, MOST_INPUTS_OR_STEPS);
            int payout = add("p" + ++payouts + "_payout", top + 1);
            relate(payout, guardOf(payout), "itself, or all", (a, guard) -> a == top || a == guard);
            Arrays.stream(gates).forEach(gate -> waitFor(gate, payout, top));
        }
    }

    public Instance build() {
        return builder.build(deadline);
    }
}
