package org.whittle.core.internal.rules.consistency;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.Worklist;
import org.whittle.core.internal.util.Bits;

/**
 * Finds the steps of {@code ac} on a binary instance. They are sound because a value that has no support at some variable
 * is in no solution.
 */
public final class ArcConsistency implements Finder {
    private final FinderContext context;
    private final Worklist unsupported;

    // Where each pending value was last seen without support, which saves searching its arcs again.
    private final @Nullable Arc[] culprits;

    public ArcConsistency(FinderContext context) {
        this.context = context;
        this.unsupported = Worklist.noValues(context.network);
        this.culprits = new Arc[context.network.valueCount()];
        for (int x = 0; x < context.network.variableCount(); x++) {
            for (Arc arc : context.network.arcs(x)) {
                if (mayLackSupport(arc)) {
                    long[] values = context.present.bits(x);
                    for (int w = 0; w < values.length; w++) {
                        revise(arc, w, values[w]);
                    }
                }
            }
        }
    }

    /** A value has a support as long as the other domain is larger than its number of conflicts. */
    private boolean mayLackSupport(Arc arc) {
        return context.present.size(arc.to) <= arc.relation.mostConflicts;
    }

    private void revise(Arc arc, int w, long values) {
        long[] others = context.present.bits(arc.to);
        for (long rest = values & ~unsupported.word(arc.from, w); rest != 0; rest &= rest - 1) {
            int b = Bits.lowest(w, rest);
            if (!arc.relation.meets(b, others)) {
                unsupported.add(arc.from, b);
                culprits[context.network.valueId(arc.from, b)] = arc;
            }
        }
    }

    @Override
    public Worklist worklist() {
        return unsupported;
    }

    @Override
    public @Nullable Step find(int x, int b) {
        Arc culprit = culprits[context.network.valueId(x, b)];
        if (culprit != null && lacksSupport(culprit, b)) {
            return new Step(x, b, Rule.AC, Step.NONE, culprit.to);
        }
        for (Arc arc : context.network.arcs(x)) {
            if (lacksSupport(arc, b)) {
                return new Step(x, b, Rule.AC, Step.NONE, arc.to);
            }
        }
        return null;
    }

    private boolean lacksSupport(Arc arc, int b) {
        return context.present.isActive(arc.to) && !arc.relation.meets(b, context.present.bits(arc.to));
    }

    @Override
    public void removed(int x, int value) {
        for (Arc arc : context.network.arcs(x)) {
            if (mayLackSupport(arc.reverse)) {
                reviseSupportedBy(arc, value);
            }
        }
    }

    /** What the nearest value left supports is still supported. Where rows change little, that leaves next to nothing. */
    private void reviseSupportedBy(Arc arc, int lost) {
        Relation rows = arc.relation;
        long[] values = context.present.bits(arc.to);
        int nearest = rows.words == 1 ? -1 : Bits.nearest(context.present.bits(arc.from), lost, rows.rows);
        if (nearest < 0) {
            for (int w = 0; w < values.length; w++) {
                revise(arc.reverse, w, values[w] & rows.word(lost, w));
            }
            return;
        }
        for (int b = rows.nextBlocker(lost, nearest, values, 0);
                b >= 0;
                b = rows.nextBlocker(lost, nearest, values, b + 1)) {
            revise(arc.reverse, b >>> 6, 1L << b);
        }
    }

    @Override
    public boolean restoring(int x, int value) {
        unsupported.add(x, value);
        return true;
    }

    @Override
    public void disturbed(int x) {
        context.suspectAround(x, unsupported);
    }
}
