package org.whittle.core.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Relation;

/** The checker's own domains and relations, as {@link BitSet}s. Callers must not write the sets it returns. */
public final class PlainState {
    private final Instance instance;
    private final BitSet[] values;
    private final BitSet active = new BitSet();
    private final BitSet empty = new BitSet();
    private final int[][] neighbours;
    private final IdentityHashMap<Relation, @Nullable BitSet[]> rows = new IdentityHashMap<>();
    private final Deadline deadline;
    private @Nullable PlainTables tables;
    private int version;

    public PlainState(Instance instance) {
        this(instance, Deadline.none());
    }

    /** The definitions that read this state throw {@link org.whittle.core.DeadlineException} when time is up. */
    public PlainState(Instance instance, Deadline deadline) {
        this.deadline = deadline;
        this.instance = instance;
        values = new BitSet[instance.variableCount()];
        neighbours = new int[values.length][];
        for (int x = 0; x < values.length; x++) {
            values[x] = new BitSet();
            values[x].set(0, instance.domain(x).size());
            neighbours[x] = instance.neighbours(x);
            empty.set(x, values[x].isEmpty());
        }
        active.set(0, values.length);
    }

    public Instance instance() {
        return instance;
    }

    public BitSet values(int x) {
        return values[x];
    }

    public boolean isActive(int x) {
        return active.get(x);
    }

    public BitSet activeVariables() {
        return active;
    }

    public boolean isWipedOut() {
        return !empty.isEmpty();
    }

    /** Changes with every change of the state, so that a memo can tell when it is stale. */
    public int version() {
        return version;
    }

    /** The variables not eliminated that share a binary constraint with {@code x}. */
    public int[] neighbours(int x) {
        return neighbours[x];
    }

    /** The current values of {@code y} that are compatible with {@code x = a}, as a new set. */
    public BitSet supports(int x, int a, int y) {
        BitSet supports = (BitSet) values[y].clone();
        Arc arc = instance.network().arc(x, y);
        if (arc != null) {
            supports.and(row(arc.relation, a));
        }
        return supports;
    }

    /** Whether some current value of {@code y} is compatible with {@code x = a}. */
    public boolean hasSupport(int x, int a, int y) {
        Arc arc = instance.network().arc(x, y);
        return arc == null ? !values[y].isEmpty() : values[y].intersects(row(arc.relation, a));
    }

    /** Those of some values of {@code x} that conflict with all of some values of its neighbour {@code y}. */
    public BitSet unsupported(int x, BitSet among, int y, BitSet others) {
        Relation back = requireNonNull(instance.network().arc(y, x)).relation;
        BitSet unsupported = (BitSet) among.clone();
        for (int c = others.nextSetBit(0); c >= 0 && !unsupported.isEmpty(); c = others.nextSetBit(c + 1)) {
            unsupported.andNot(row(back, c));
        }
        return unsupported;
    }

    /** Takes out of some values of {@code x} those that conflict with any of some values of its neighbour {@code y}. */
    public void keepCompatibleWithAll(int x, BitSet among, int y, BitSet others) {
        Relation back = requireNonNull(instance.network().arc(y, x)).relation;
        @Nullable BitSet[] known = knownRows(back);
        for (int c = others.nextSetBit(0); c >= 0 && !among.isEmpty(); c = others.nextSetBit(c + 1)) {
            among.and(row(back, known, c));
        }
    }

    public PlainTables tables() {
        if (tables == null) {
            tables = new PlainTables(instance, values, this::version);
        }
        return tables;
    }

    public void checkClock() {
        deadline.check("checking");
    }

    private @Nullable BitSet[] knownRows(Relation relation) {
        return rows.computeIfAbsent(relation, r -> new BitSet[r.rows]);
    }

    private BitSet row(Relation relation, int a) {
        return row(relation, knownRows(relation), a);
    }

    private static BitSet row(Relation relation, @Nullable BitSet[] known, int a) {
        BitSet row = known[a];
        if (row == null) {
            row = new BitSet();
            for (int b = 0; b < relation.columns; b++) {
                if (relation.allows(a, b)) {
                    row.set(b);
                }
            }
            known[a] = row;
        }
        return row;
    }

    /** The current values of {@code y} that are compatible with {@code x = b} and not with {@code x = a}. */
    public BitSet blockers(int x, int b, int a, int y) {
        Arc arc = instance.network().arc(x, y);
        if (arc == null) {
            return new BitSet();
        }
        BitSet blockers = (BitSet) row(arc.relation, b).clone();
        blockers.andNot(row(arc.relation, a));
        blockers.and(values[y]);
        return blockers;
    }

    /** A live view, which cannot change the state. */
    public State asState() {
        return new State() {
            @Override
            public Instance instance() {
                return instance;
            }

            @Override
            public boolean isActive(int variable) {
                return active.get(variable);
            }

            @Override
            public boolean contains(int variable, int value) {
                return values[variable].get(value);
            }

            @Override
            public int size(int variable) {
                return values[variable].cardinality();
            }

            @Override
            public int[] values(int variable) {
                return values[variable].stream().toArray();
            }

            @Override
            public boolean isWipedOut() {
                return !empty.isEmpty();
            }
        };
    }

    public void apply(Step step) {
        set(step.variable(), step.value(), false);
    }

    public void undo(Step step) {
        set(step.variable(), step.value(), true);
    }

    /** Takes out or puts back a value, or with {@link Step#NONE} the variable. */
    public void set(int x, int value, boolean present) {
        version++;
        if (value == Step.NONE) {
            active.set(x, present);
            for (int y : instance.neighbours(x)) {
                neighbours[y] = Arrays.stream(instance.neighbours(y))
                        .filter(active::get)
                        .toArray();
            }
        } else {
            values[x].set(value, present);
            empty.set(x, values[x].isEmpty());
        }
    }
}
