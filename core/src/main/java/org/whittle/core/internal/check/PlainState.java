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
    /** So few values are asked one by one, rather than going through ten times as many at the other end of a constraint. */
    private static final int FEW_VALUES = 50;

    private final Instance instance;
    private final BitSet[] values;
    private final BitSet active = new BitSet();
    private final BitSet empty = new BitSet();
    private final int[][] neighbours;
    private final IdentityHashMap<Relation, PlainRows> rows = new IdentityHashMap<>();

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
        PlainRows relation = rows(x, y);
        if (relation != null) {
            relation.clear(supports, a, false);
        }
        return supports;
    }

    /** Whether some current value of {@code y} is compatible with {@code x = a}. */
    public boolean hasSupport(int x, int a, int y) {
        PlainRows relation = rows(x, y);
        return relation == null ? !values[y].isEmpty() : relation.meets(a, values[y]);
    }

    /** Those of some values of {@code x} that conflict with all of some values of {@code y}, as a new set. */
    public BitSet unsupported(int x, BitSet among, int y, BitSet others) {
        PlainRows back = rows(y, x);
        BitSet unsupported = (BitSet) among.clone();
        if (back != null && among.cardinality() <= FEW_VALUES && others.cardinality() > 10 * FEW_VALUES) {
            PlainRows forth = requireNonNull(rows(x, y));
            among.stream().filter(a -> forth.meets(a, others)).forEach(unsupported::clear);
        } else if (back != null) {
            back.clear(unsupported, others, true);
        } else if (!others.isEmpty()) {
            unsupported.clear();
        }
        return unsupported;
    }

    /** Takes out of some values of {@code x} those that conflict with any of some values of its neighbour {@code y}. */
    public void keepCompatibleWithAll(int x, BitSet among, int y, BitSet others) {
        requireNonNull(rows(y, x)).clear(among, others, false);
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

    /** Null if the two variables share no binary constraint. */
    private @Nullable PlainRows rows(int x, int y) {
        Arc arc = instance.network().arc(x, y);
        return arc == null
                ? null
                : rows.computeIfAbsent(arc.relation, relation -> new PlainRows(relation, this::checkClock));
    }

    /** The current values of {@code y} that are compatible with {@code x = b} and not with {@code x = a}. */
    public BitSet blockers(int x, int b, int a, int y) {
        PlainRows relation = rows(x, y);
        if (relation == null) {
            return new BitSet();
        }
        BitSet blockers = (BitSet) values[y].clone();
        relation.clear(blockers, b, false);
        relation.clear(blockers, a, true);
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
