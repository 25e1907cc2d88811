package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.Suspects;
import org.whittle.core.internal.rules.View;
import org.whittle.core.internal.util.Bits;

/** {@code ac}: a value with no support at some variable is in no solution. */
public final class ArcConsistency implements Finder {
    private final View view;
    private final Suspects unsupported;

    // Where each suspect was last seen without support, which saves searching its arcs again.
    private final @Nullable Arc[] culprits;

    public ArcConsistency(View view) {
        this.view = view;
        this.unsupported = Suspects.noValues(view.network);
        this.culprits = new Arc[view.network.valueCount()];
        for (int x = 0; x < view.network.variableCount(); x++) {
            for (Arc arc : view.network.arcs(x)) {
                if (mayLackSupport(arc)) {
                    long[] values = view.present.bits(x);
                    for (int w = 0; w < values.length; w++) {
                        revise(arc, w, values[w]);
                    }
                }
            }
        }
    }

    /** A value has a support as long as the other domain is larger than its number of conflicts. */
    private boolean mayLackSupport(Arc arc) {
        return view.present.size(arc.to) <= arc.relation.mostConflicts;
    }

    private void revise(Arc arc, int w, long values) {
        long[] others = view.present.bits(arc.to);
        for (long rest = values & ~unsupported.word(arc.from, w); rest != 0; rest &= rest - 1) {
            int b = Bits.lowest(w, rest);
            if (!arc.relation.meets(b, others)) {
                unsupported.add(arc.from, b);
                culprits[view.network.valueId(arc.from, b)] = arc;
            }
        }
    }

    @Override
    public Suspects suspects() {
        return unsupported;
    }

    @Override
    public @Nullable Step find(int x, int b) {
        Arc culprit = culprits[view.network.valueId(x, b)];
        if (culprit != null && lacksSupport(culprit, b)) {
            return new Step(x, b, Rule.AC, Step.NONE, culprit.to);
        }
        for (Arc arc : view.network.arcs(x)) {
            if (lacksSupport(arc, b)) {
                return new Step(x, b, Rule.AC, Step.NONE, arc.to);
            }
        }
        return null;
    }

    private boolean lacksSupport(Arc arc, int b) {
        return view.present.isActive(arc.to) && !arc.relation.meets(b, view.present.bits(arc.to));
    }

    @Override
    public void removed(int x, int value) {
        for (Arc arc : view.network.arcs(x)) {
            if (mayLackSupport(arc.reverse)) {
                long[] values = view.present.bits(arc.to);
                for (int w = 0; w < values.length; w++) {
                    revise(arc.reverse, w, values[w] & arc.relation.bits[value * values.length + w]);
                }
            }
        }
    }

    @Override
    public void disturbed(int x) {
        view.suspectAround(x, unsupported);
    }
}
