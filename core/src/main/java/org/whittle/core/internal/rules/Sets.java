package org.whittle.core.internal.rules;

import org.whittle.core.internal.Arc;
import org.whittle.core.internal.Bits;
import org.whittle.core.internal.Domains;
import org.whittle.core.internal.Relation;

/** The operations on bit sets that the rules of this package combine. Both sets have the same length. */
final class Sets {
    private Sets() {}

    static boolean isEmpty(long[] set) {
        return Bits.next(set, 0) < 0;
    }

    static long[] and(long[] first, long[] second) {
        long[] both = new long[first.length];
        for (int w = 0; w < both.length; w++) {
            both[w] = first[w] & second[w];
        }
        return both;
    }

    static long[] minus(long[] first, long[] second) {
        long[] rest = new long[first.length];
        for (int w = 0; w < rest.length; w++) {
            rest[w] = first[w] & ~second[w];
        }
        return rest;
    }

    static boolean meet(long[] first, long[] second) {
        for (int w = 0; w < first.length; w++) {
            if ((first[w] & second[w]) != 0) {
                return true;
            }
        }
        return false;
    }

    static boolean isSubset(long[] part, long[] whole) {
        for (int w = 0; w < part.length; w++) {
            if ((part[w] & ~whole[w]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether a row allows every member of a set of columns. */
    static boolean allowsAll(Relation relation, int row, long[] set) {
        for (int w = 0; w < set.length; w++) {
            if ((set[w] & ~relation.bits[row * set.length + w]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Keeps the columns that every one of some rows allows, and says whether any is left. */
    static boolean keepAllowedByAll(long[] set, Relation relation, long[] rows) {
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
        return !isEmpty(set);
    }

    /** The members of a set of columns that none of some rows allows, as a new set. */
    static long[] allowedByNone(long[] set, Relation relation, long[] rows) {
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
    static long[] substitutes(Domains domains, int x, int b, int ignored) {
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
