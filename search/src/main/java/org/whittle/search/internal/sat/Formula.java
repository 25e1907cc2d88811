package org.whittle.search.internal.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.search.internal.limits.MemoryBudget;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/** Hard clauses over Booleans numbered from 1, and a cost for some literals being true. */
public final class Formula {
    /** A literal that is always true. */
    public static final int TRUE = 1;

    public static final int FALSE = -1;

    private static final int BYTES_PER_LITERAL = 64;

    private final List<int[]> clauses = new ArrayList<>();
    private final Map<Integer, Long> costs = new LinkedHashMap<>();
    public final Tuning tuning;
    private int variables = 1;
    private long literals;

    public Formula() {
        this(Tuning.USUAL);
    }

    public Formula(Tuning tuning) {
        this.tuning = tuning;
        clauses.add(new int[] {TRUE});
    }

    public int newVariable() {
        return ++variables;
    }

    public int variables() {
        return variables;
    }

    public long literals() {
        return literals;
    }

    public List<int[]> clauses() {
        return clauses;
    }

    public Map<Integer, Long> costs() {
        return costs;
    }

    /** Adds a clause; throws {@link TooLarge} past the size limit. */
    public void add(int... clause) {
        int[] simple = simplified(clause);
        if (simple.length != 1 || simple[0] != TRUE) {
            literals += simple.length;
            MemoryBudget.check(tuning, literals, Tunable.MOST_FORMULA_LITERALS, BYTES_PER_LITERAL);
            clauses.add(simple.length == 0 ? new int[] {FALSE} : simple);
        }
    }

    /** A clause in ascending order without repeats or {@link #FALSE}; just {@link #TRUE} if it always holds. */
    public static int[] simplified(int[] clause) {
        int[] sorted = clause.clone();
        Arrays.sort(sorted);
        int[] kept = new int[sorted.length];
        int size = 0;
        for (int literal : sorted) {
            if (literal == TRUE || (literal > 0 && Arrays.binarySearch(sorted, -literal) >= 0)) {
                return new int[] {TRUE};
            } else if (literal != FALSE && (size == 0 || kept[size - 1] != literal)) {
                kept[size++] = literal;
            }
        }
        return Arrays.copyOf(kept, size);
    }

    /** Charges a positive amount when a literal is true. */
    public void addCost(int literal, long cost) {
        costs.merge(literal, cost, Math::addExact);
    }

    public long cost(BitSet model) {
        return costs.entrySet().stream()
                .filter(cost -> holds(model, cost.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    /** A model is the set of its true variables. */
    public static boolean holds(BitSet model, int literal) {
        return model.get(Math.abs(literal)) == (literal > 0);
    }
}
