package org.whittle.core.internal.network;

import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Sets;

/** Answers questions about the supports that a relation gives to sets of values. */
public final class Supports {
    private Supports() {}

    /** Whether a row allows every member of a set of columns. */
    public static boolean allowsAll(Relation relation, int row, long[] set) {
        for (int w = 0; w < set.length; w++) {
            if ((set[w] & ~relation.bits[row * set.length + w]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Keeps the columns that every one of some rows allows, and says whether any is left. */
    public static boolean keepAllowedByAll(long[] set, Relation relation, long[] rows) {
        for (int row = Bits.next(rows, 0); row >= 0; row = Bits.next(rows, row + 1)) {
            long left = 0;
            for (int w = 0; w < set.length; w++) {
                set[w] &= relation.bits[row * set.length + w];
                left |= set[w];
            }
            if (left == 0) {
                return false;
            }
        }
        return !Sets.isEmpty(set);
    }

    /** The members of a set of columns that none of some rows allows, as a new set. */
    public static long[] allowedByNone(long[] set, Relation relation, long[] rows) {
        long[] rest = set.clone();
        long left = -1;
        for (int row = Bits.next(rows, 0); row >= 0 && left != 0; row = Bits.next(rows, row + 1)) {
            left = 0;
            for (int w = 0; w < rest.length; w++) {
                rest[w] &= ~relation.bits[row * rest.length + w];
                left |= rest[w];
            }
        }
        return rest;
    }

    /** The other values of {@code x} that can replace {@code b} on each binary constraint but that to {@code ignored}. */
    public static long[] substitutes(Domains domains, int x, int b, int ignored) {
        long[] substitutes = domains.bits(x).clone();
        Bits.clear(substitutes, b);
        for (Arc arc : domains.instance().network().arcs(x)) {
            if (arc.to != ignored
                    && domains.isActive(arc.to)
                    && !keepAllowedByAll(
                            substitutes, arc.reverse.relation, arc.relation.supports(b, domains.bits(arc.to)))) {
                break;
            }
        }
        return substitutes;
    }
}
