package org.whittle.core.internal.network;

import org.jspecify.annotations.Nullable;

/** One direction of a binary constraint: the relation's rows are values of {@code from}. */
public final class Arc {
    /** Unique in its network, from 0 to the number of arcs. */
    public final int id;

    public final int from;
    public final int to;
    public final Relation relation;
    public final Arc reverse;

    /** Whether neither variable has more than 64 values. */
    public final boolean fitsOneWord;

    /** Makes the arcs numbered {@code id} and {@code id + 1}. */
    Arc(int id, int from, int to, Relation relation, @Nullable Arc reverse) {
        this.id = id;
        this.from = from;
        this.to = to;
        this.relation = relation;
        this.fitsOneWord = Math.max(relation.rows, relation.columns) <= Long.SIZE;
        this.reverse = reverse != null ? reverse : new Arc(id + 1, to, from, relation.transposed(), this);
    }
}
