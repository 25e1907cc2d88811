package org.whittle.verifier.internal.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;

/**
 * The values of an instance, numbered from 1 in the order of the variables. Each is removed by a first step, frozen, an
 * outsider, or open; the number of an open one is also the Boolean that says it is here.
 */
public final class Values {
    public final Instance instance;
    public final Rules rules;
    final Deadline deadline;
    private final int[] before;
    private final Edge[][] edges;
    private final BitSet[] present;
    private final BitSet[] frozen;
    private final BitSet[] outsiders;
    private int outsiderCount;

    public Values(Instance instance, Rules rules, Deadline deadline) {
        int count = instance.variableCount();
        this.deadline = deadline;
        this.instance = instance;
        this.rules = rules;
        before = new int[count + 1];
        edges = IntStream.range(0, count)
                .mapToObj(x -> Arrays.stream(instance.neighbours(x))
                        .mapToObj(y -> new Edge(instance, x, y, deadline))
                        .toArray(Edge[]::new))
                .toArray(Edge[][]::new);
        present = Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
        frozen = Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
        outsiders = Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
        for (int x = 0; x < count; x++) {
            before[x + 1] = before[x] + instance.domain(x).size();
            present[x].set(0, instance.domain(x).size());
        }
    }

    public int count() {
        return before[before.length - 1];
    }

    public int number(int x, int a) {
        return before[x] + a + 1;
    }

    public int variable(int number) {
        int low = 0;
        for (int high = before.length - 1; high - low > 1; ) {
            int middle = (low + high) / 2;
            low = before[middle] < number ? middle : low;
            high = before[middle] < number ? high : middle;
        }
        return low;
    }

    public int index(int number) {
        return number - number(variable(number), 0);
    }

    public String describe(int number) {
        return instance.describe(variable(number), index(number));
    }

    /** The values that the first steps leave. */
    public IntStream present() {
        return IntStream.range(0, present.length)
                .flatMap(x -> present[x].stream().map(a -> number(x, a)));
    }

    /** Those of them that are frozen or open. */
    public IntStream tracked() {
        return present().filter(this::isTracked);
    }

    BitSet present(int x) {
        return present[x];
    }

    BitSet frozen(int x) {
        return frozen[x];
    }

    BitSet outsiders(int x) {
        return outsiders[x];
    }

    /** In ascending order of the neighbours. */
    Edge[] edges(int x) {
        return edges[x];
    }

    public boolean isPresent(int number) {
        return number >= 1 && number <= count() && present[variable(number)].get(index(number));
    }

    public boolean isFrozen(int number) {
        return frozen[variable(number)].get(index(number));
    }

    /** False if the value is not open. */
    public boolean freeze(int number) {
        boolean open = isOpen(number);
        if (open) {
            frozen[variable(number)].set(index(number));
        }
        return open;
    }

    public boolean isTracked(int number) {
        return isPresent(number) && !outsiders[variable(number)].get(index(number));
    }

    /** False if the value is not open. */
    public boolean leaveOutside(int number) {
        boolean open = isOpen(number);
        if (open) {
            outsiders[variable(number)].set(index(number));
            outsiderCount++;
        }
        return open;
    }

    private boolean isOpen(int number) {
        return isTracked(number) && !isFrozen(number);
    }

    /** The number of variables that have nothing but outsiders. Steps with a substitute leave each of those a value. */
    public long untrackedVariables() {
        return IntStream.range(0, present.length)
                .filter(x -> !present[x].isEmpty() && outsiders[x].equals(present[x]))
                .count();
    }

    public int outsiderCount() {
        return outsiderCount;
    }

    public boolean isWipedOut() {
        return Arrays.stream(present).anyMatch(BitSet::isEmpty);
    }

    /** The caller answers for the step. */
    public void remove(int number) {
        present[variable(number)].clear(index(number));
    }
}
