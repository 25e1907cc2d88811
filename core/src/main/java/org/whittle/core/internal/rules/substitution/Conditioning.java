package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.util.Bits;

/** Finds the conditioning variable of a {@code cns} or {@code scss} step. */
final class Conditioning {
    private final FinderContext context;
    private final Filter filter;
    private final Rule rule;
    private final Watches watches;
    private final long[] substitutes;
    private final long[] open;

    /** A support without a substitute is put in the given watches. */
    Conditioning(FinderContext context, Filter filter, Watches watches, Rule rule) {
        this.watches = watches;
        this.open = new long[context.mostWords];
        this.context = context;
        this.filter = filter;
        this.rule = rule;
        this.substitutes = new long[context.mostWords];
    }

    /** A step that uses at least one substitute; those that hold only for want of a support are left to {@code ac}. */
    @Nullable
    Step find(int x, int b, NearSubstitutes near) {
        int given = Step.NONE;
        long[] free = near.free();
        if (free != null && load(x, free)) {
            given = context.otherVariable(x);
        }
        for (int index = 0; given == Step.NONE && index < near.arcs().length; index++) {
            if (load(x, near.ignoring()[index]) && coversSupports(near.arcs()[index], b)) {
                given = near.arcs()[index].to;
            }
        }
        return given == Step.NONE ? null : new Step(x, b, rule, Step.NONE, given);
    }

    private boolean load(int x, long[] values) {
        long[] usable = context.usable.bits(x);
        long any = 0;
        for (int w = 0; w < usable.length; w++) {
            substitutes[w] = values[w] & usable[w];
            any |= substitutes[w];
        }
        return any != 0;
    }

    private boolean coversSupports(Arc arc, int b) {
        Relation rows = arc.relation;
        System.arraycopy(context.present.bits(arc.to), 0, open, 0, rows.words);
        rows.clear(b, open, false);
        if (rows.bands() != null) {
            Supports.clearForAny(open, rows, substitutes, true);
        }
        for (int c = Bits.first(open, 0, rows.columns); c >= 0; c = Bits.first(open, c + 1, rows.columns)) {
            if (!filter.covers(arc, c, substitutes)) {
                watches.watch(arc, b, c);
                return false;
            }
        }
        return true;
    }
}
