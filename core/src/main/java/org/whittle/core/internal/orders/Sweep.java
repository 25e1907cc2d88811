package org.whittle.core.internal.orders;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Tier;
import org.whittle.core.internal.rules.Suspects;

/**
 * Takes a step of the first tier that has one. Each tier goes round the variables from where it stopped, so that a
 * value is tested again once per round and not once per step of a neighbour.
 */
public final class Sweep implements Picker {
    private final List<Tier> tiers;
    private final int[] cursors;

    public Sweep(List<Tier> tiers) {
        this.tiers = tiers;
        this.cursors = new int[tiers.size()];
    }

    @Override
    public @Nullable Step next() {
        for (int index = 0; index < cursors.length; index++) {
            Tier tier = tiers.get(index);
            for (int x = advance(index); x >= 0; x = advance(index)) {
                Step step = tier.firstOf(x);
                if (step != null) {
                    return step;
                }
            }
        }
        return null;
    }

    private int advance(int index) {
        Suspects suspects = tiers.get(index).suspects();
        int x = suspects.nextVariable(cursors[index]);
        if (x < 0) {
            x = suspects.nextVariable(0);
        }
        if (x >= 0) {
            cursors[index] = x;
        }
        return x;
    }
}
