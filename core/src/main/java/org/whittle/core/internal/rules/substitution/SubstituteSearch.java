package org.whittle.core.internal.rules.substitution;

import java.util.Arrays;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.NonBinaryFilter;
import org.whittle.core.internal.network.SafeDirection;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;

/**
 * Tests all possible substitutes of a value at once. It starts from the whole domain as a bit set, lets each constraint's
 * {@link Filter} strike values out, and stops when none is left. Only a change in what struck them out can make the test
 * succeed later, which is what {@link Watches} and {@link Reach} look for.
 */
public final class SubstituteSearch {

    private final FinderContext context;
    private final Filter filter;
    private final boolean[] tested;
    private final boolean[] succeeded;
    private final long[] free;
    private final long[] near;
    private final long[] kept;
    private final long[] unopposed;

    // For each arc that was the first objection to some substitutes: its position, and those substitutes.
    private int[] objectors = new int[8];
    private long[] objected;
    private int objections;

    public SubstituteSearch(FinderContext context, Filter filter) {
        this.context = context;
        this.filter = filter;
        this.tested = new boolean[context.network.variableCount()];
        succeeded = new boolean[tested.length];
        free = new long[context.mostWords];
        near = new long[context.mostWords];
        kept = new long[context.mostWords];
        unopposed = new long[context.mostWords];
        objected = new long[context.mostWords];
    }

    /** Until a value of a variable has been tested, none waits to be woken. */
    boolean hasTested(int x) {
        return tested[x];
    }

    /** The first value that can replace {@code b} on every constraint, or -1. */
    int substitute(int x, int b) {
        // Where steps follow each other, an early value tends to do, and the others need not be tested.
        boolean early = succeeded[x] && context.network.size(x) > Long.SIZE && context.bandedArcs(x).length == 0;
        int found = early ? substitute(x, b, Long.SIZE) : -1;
        found = found >= 0 ? found : substitute(x, b, Integer.MAX_VALUE);
        succeeded[x] = found >= 0;
        return found;
    }

    /** Looks at a range of so many values, from the first that is left. */
    private int substitute(int x, int b, int range) {
        int words = startWithOthers(x, b, kept);
        if (words == 0) {
            return -1;
        } else if (range < words * Long.SIZE) {
            Bits.clear(kept, Bits.first(kept, 0, words * Long.SIZE) + range, words * Long.SIZE);
        }
        Arc[] arcs = context.arcs(x);
        for (int position = 0; position < arcs.length; position++) {
            filter.narrow(arcs[position], b, kept);
            if (kept[0] == 0 && Bits.first(kept, 0, words * Long.SIZE) < 0) {
                FinderContext.promote(arcs, position);
                return -1;
            }
        }
        if (context.nonBinary != null) {
            context.nonBinary.narrowByTables(x, b, kept, words, context.present);
        }
        int first = Bits.next(kept, 0);
        return first < words * Long.SIZE ? first : -1;
    }

    /** The values that can replace {@code b} on every constraint but at most one. */
    public NearSubstitutes nearSubstitutes(int x, int b) {
        int words = startWithOthers(x, b, free);
        if (words == 0) {
            return NearSubstitutes.NONE;
        }
        for (int w = 0; w < words; w++) {
            near[w] = free[w];
        }
        objections = 0;
        Arc[] arcs = context.arcs(x);
        for (int position = 0; position < arcs.length; position++) {
            if (!strike(arcs, position, b, words)) {
                FinderContext.promote(arcs, position);
                return NearSubstitutes.NONE;
            }
        }
        if (context.nonBinary != null) {
            context.nonBinary.narrowByTables(x, b, near, words, context.present);
            for (int w = 0; w < words; w++) {
                free[w] &= near[w];
            }
        }
        return collect(arcs, words);
    }

    /** Fills the set with the other values that {@code x} may change to; returns its words, or 0 if that leaves nothing. */
    private int startWithOthers(int x, int b, long[] set) {
        tested[x] = true;
        NonBinaryFilter nonBinary = context.nonBinary;
        long[] domain = context.usable.bits(x);
        // Where blockers and substitutes come from different states, the tested value need not be usable itself.
        if (context.usable.size(x) == (Bits.get(domain, b) ? 1 : 0)
                || (nonBinary != null && nonBinary.direction(x) == SafeDirection.HELD)) {
            return 0;
        }
        set[0] = domain[0];
        if (domain.length > 1) {
            System.arraycopy(domain, 0, set, 0, domain.length);
        }
        Bits.clear(set, b);
        boolean any = nonBinary == null || nonBinary.narrowByDrift(x, b, set, domain.length);
        boolean hasBlockers = domain.length > 1 && filter.neighboursMove() && context.bandedArcs(x).length > 0;
        return any && (!hasBlockers || survivesImmovable(x, b, set, domain.length)) ? domain.length : 0;
    }

    /** Moves are costly to look at, so this first strikes out what the blockers of two constraints of bands object to. */
    private boolean survivesImmovable(int x, int b, long[] set, int words) {

        System.arraycopy(set, 0, unopposed, 0, words);
        Arc[] arcs = context.arcs(x);
        for (int position = 0; position < arcs.length; position++) {
            System.arraycopy(set, 0, near, 0, words);
            filter.narrowByBands(arcs[position], b, near);
            long left = 0;
            for (int w = 0; w < words; w++) {
                set[w] = near[w] | unopposed[w];
                left |= set[w];
                unopposed[w] &= near[w];
            }
            if (left == 0) {
                FinderContext.promote(arcs, position);
                return false;
            }
        }
        return true;
    }

    /** Applies one constraint, and says whether any substitute still has fewer than two objections. */
    private boolean strike(Arc[] arcs, int position, int b, int words) {
        Arc arc = arcs[position];
        for (int w = 0; w < words; w++) {
            kept[w] = near[w];
        }
        filter.narrow(arc, b, kept);
        int offset = objections * words;
        if (offset + words > objected.length) {
            objected = Arrays.copyOf(objected, 2 * (offset + words));
        }

        long firstStruck = 0;
        long left = 0;
        for (int w = 0; w < words; w++) {

            objected[offset + w] = free[w] & ~kept[w];
            firstStruck |= objected[offset + w];
            near[w] = kept[w] | free[w];
            left |= near[w];
            free[w] &= kept[w];
        }

        if (firstStruck != 0) {
            if (objections == objectors.length) {
                objectors = Arrays.copyOf(objectors, 2 * objections);
            }
            objectors[objections++] = position;
        }
        return left != 0;
    }

    private NearSubstitutes collect(Arc[] all, int words) {
        Arc[] arcs = new Arc[objections];
        long[][] ignoring = new long[arcs.length][];
        int found = 0;
        for (int index = 0; index < arcs.length; index++) {
            long any = 0;
            for (int w = 0; w < words; w++) {
                any |= objected[index * words + w] & near[w];
                kept[w] = (objected[index * words + w] & near[w]) | free[w];
            }
            if (any != 0) {
                arcs[found] = all[objectors[index]];
                ignoring[found++] = Arrays.copyOf(kept, words);
            }
        }
        long anyFree = 0;
        for (int w = 0; w < words; w++) {
            anyFree |= free[w];
        }
        return new NearSubstitutes(
                anyFree == 0 ? null : Arrays.copyOf(free, words),
                found == arcs.length ? arcs : Arrays.copyOf(arcs, found),
                ignoring);
    }
}
