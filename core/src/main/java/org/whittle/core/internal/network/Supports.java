package org.whittle.core.internal.network;

import org.whittle.core.internal.runs.Runs;
import org.whittle.core.internal.util.Bits;

/** Answers questions about the supports that a relation gives to sets of values. */
public final class Supports {
    private Supports() {}

    /** Whether a row allows every member of a set of columns. */
    public static boolean allowsAll(Relation relation, int row, long[] set) {
        return relation.lastConflictIn(row, set, relation.columns) < 0;
    }

    /** Keeps the columns that every one of some rows allows, and says whether any is left. */
    public static boolean keepAllowedByAll(long[] set, Relation relation, long[] rows) {
        return clearForAny(set, relation, rows, false);
    }

    /** The members of a set of columns that none of some rows allows, as a new set. */
    public static long[] allowedByNone(long[] set, Relation relation, long[] rows) {
        long[] rest = set.clone();
        clearForAny(rest, relation, rows, true);
        return rest;
    }

    /** Takes out of a set the columns that any of some rows allows, or forbids, and says whether one is left. */
    public static boolean clearForAny(long[] set, Relation relation, long[] rows, boolean allowed) {
        Runs bands = relation.bands();
        if (bands != null) {
            bands.clearForAny(rows, set, allowed);
        }
        int row = bands != null ? -1 : Bits.first(rows, 0, relation.rows);
        for (; Bits.first(set, 0, relation.columns) >= 0; row = Bits.first(rows, row + 1, relation.rows)) {
            if (row < 0) {
                return true;
            }
            relation.clear(row, set, allowed);
        }
        return false;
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
