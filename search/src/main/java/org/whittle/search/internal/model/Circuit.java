package org.whittle.search.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * A monotone circuit over the atoms {@code gone(u)} and {@code here(u)} of values numbered from 0. A gate is true when
 * at least {@code need} of its children are, and children come before their parents.
 *
 * <p>A <i>pool</i> gate lists {@code here} atoms, that of the value being tested among them, and needs two. It says that
 * another value of the pool is here, in a form that the whole pool can share.
 */
public final class Circuit {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    private static final int BYTES_PER_EDGE = 48;
    private static final int[] NO_CHILDREN = {};

    final Tuning tuning;

    private final int values;
    private final List<int[]> children = new ArrayList<>();
    private final List<Kind> kinds = new ArrayList<>();
    private final Map<Gate, Integer> known = new HashMap<>();
    private long edges;

    /** What a node is. The two constants are gates without children. */
    public enum Kind {
        ATOM,
        ALL,
        ANY,
        POOL
    }

    private record Gate(Kind kind, int[] children) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Gate that && kind == that.kind && Arrays.equals(children, that.children);
        }

        @Override
        public int hashCode() {
            long hash = kind.name().hashCode();
            for (int child : children) {
                hash = (hash + child) * 0x9e3779b97f4a7c15L;
            }
            return Long.hashCode(hash);
        }
    }

    Circuit(int values, Tuning tuning) {
        this.tuning = tuning;
        this.values = values;
        append(Kind.ANY, NO_CHILDREN);
        append(Kind.ALL, NO_CHILDREN);
        for (int atom = 0; atom < 2 * values; atom++) {
            append(Kind.ATOM, NO_CHILDREN);
        }
    }

    public static int gone(int value) {
        return 2 + 2 * value;
    }

    public static int here(int value) {
        return 3 + 2 * value;
    }

    public static int valueOf(int atom) {
        return atom / 2 - 1;
    }

    public static boolean isHere(int atom) {
        return atom % 2 == 1;
    }

    public int size() {
        return children.size();
    }

    public long edges() {
        return edges;
    }

    public boolean isAtom(int node) {
        return node > TRUE && node < gone(values);
    }

    public Kind kind(int node) {
        return kinds.get(node);
    }

    public int[] children(int node) {
        return children.get(node);
    }

    int all(int... operands) {
        return combine(Kind.ALL, operands);
    }

    int any(int... operands) {
        return combine(Kind.ANY, operands);
    }

    /** As {@link #any}, in the precondition of {@code owner}: a pool if the operands are all {@code here} atoms. */
    int anyOther(int owner, int... operands) {
        int[] distinct = distinct(operands, FALSE);
        for (int operand : distinct) {
            if (!isAtom(operand) || !isHere(operand)) {
                return any(distinct);
            }
        }
        int[] pool = Arrays.copyOf(distinct, distinct.length + 1);
        pool[distinct.length] = here(owner);
        return distinct.length == 0 ? FALSE : shared(Kind.POOL, distinct(pool, FALSE));
    }

    /** A node with the atoms of one value fixed to say that it is here. Pools keep them, since they count that value. */
    int whileHere(int value, int node, Map<Integer, Integer> done) {
        if (isAtom(node) && valueOf(node) == value) {
            return isHere(node) ? TRUE : FALSE;
        } else if (node < gone(values) || kind(node) == Kind.POOL) {
            return node;
        }
        Integer fixed = done.get(node);
        if (fixed == null) {
            int[] operands = children(node).clone();
            Arrays.setAll(operands, index -> whileHere(value, operands[index], done));
            fixed = Arrays.equals(operands, children(node)) ? node : combine(kind(node), operands);
            done.put(node, fixed);
        }
        return fixed;
    }

    private int combine(Kind kind, int[] operands) {
        int decisive = kind == Kind.ALL ? FALSE : TRUE;
        int relevant = 0;
        int last = 1 - decisive;
        for (int operand : operands) {
            if (operand == decisive) {
                return decisive;
            } else if (operand != 1 - decisive) {
                relevant++;
                last = operand;
            }
        }
        return relevant <= 1 ? last : simplified(kind, operands, decisive);
    }

    private int simplified(Kind kind, int[] operands, int decisive) {
        IntList flat = new IntList();
        for (int operand : operands) {
            if (kind(operand) == kind && children(operand).length <= tuning.asInt(Tunable.MOST_CHILDREN_TO_FLATTEN)) {
                for (int child : children(operand)) {
                    flat.add(child);
                }
            } else {
                flat.add(operand);
            }
        }
        int[] distinct = distinct(flat.toArray(), 1 - decisive);
        for (int index = 1; index < distinct.length; index++) {
            // At any one moment, exactly one of gone(u) and here(u) holds.
            if (isAtom(distinct[index]) && (distinct[index] ^ 1) == distinct[index - 1]) {
                return decisive;
            }
        }
        int[] needed = withoutAbsorbed(kind, distinct);
        return needed.length == 0 ? 1 - decisive : needed.length == 1 ? needed[0] : shared(kind, needed);
    }

    /** In "a or (a and b)" and in its dual, the second operand adds nothing. */
    private int[] withoutAbsorbed(Kind kind, int[] sorted) {
        Kind dual = kind == Kind.ALL ? Kind.ANY : Kind.ALL;
        IntList kept = new IntList();
        for (int operand : sorted) {
            boolean absorbed = false;
            for (int child : kind(operand) == dual ? children(operand) : NO_CHILDREN) {
                absorbed |= Arrays.binarySearch(sorted, child) >= 0;
            }
            if (!absorbed) {
                kept.add(operand);
            }
        }
        return kept.toArray();
    }

    private static int[] distinct(int[] operands, int neutral) {
        int[] sorted = operands.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int operand : sorted) {
            if (operand != neutral && (size == 0 || sorted[size - 1] != operand)) {
                sorted[size++] = operand;
            }
        }
        return Arrays.copyOf(sorted, size);
    }

    private int shared(Kind kind, int[] operands) {
        return known.computeIfAbsent(new Gate(kind, operands), gate -> append(kind, operands));
    }

    /** Adds a gate as it is. */
    int append(Kind kind, int[] operands) {
        edges += operands.length;
        MemoryBudget.check(tuning, edges, Tunable.MOST_CIRCUIT_EDGES, BYTES_PER_EDGE);
        kinds.add(kind);
        children.add(operands);
        return children.size() - 1;
    }
}
